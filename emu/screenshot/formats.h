#pragma once

// Each takes a whole file. On trouble, it throws std::runtime_error with the cause.

#include <string_view>

#include "picture/picture.h"

namespace brume::screenshot {

picture::Picture decode_bmp(std::string_view bytes);
picture::Picture decode_jpeg(std::string_view bytes);
picture::Picture decode_ppm(std::string_view bytes);
picture::Picture decode_tga(std::string_view bytes);

}  // namespace brume::screenshot
