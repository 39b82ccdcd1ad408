#pragma once

#include <string>
#include <string_view>

#include "picture/picture.h"

namespace brume::screenshot {

// stb_image, but a file that is cut short or too large is an error. `format` is for the message.
picture::Picture decode_with_stb(const std::string& format, std::string_view bytes);

[[noreturn]] void fail_damaged(const std::string& format, const std::string& cause = "the file is cut short");

}  // namespace brume::screenshot
