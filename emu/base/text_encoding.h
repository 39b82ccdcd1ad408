#pragma once

#include <string>
#include <string_view>

namespace brume {

// A text file as valid UTF-8, with no byte-order mark. It may be UTF-8, UTF-16 in either order, or else Windows-1252.
std::string decode_text(std::string_view bytes);

}  // namespace brume
