#pragma once

// On trouble, each function throws std::runtime_error with the cause, after "PATH: " if it has one.

#include <string>
#include <string_view>

#include "picture/file.h"
#include "picture/picture.h"

namespace brume::picture {

// Reads any kind of PNG of up to max_pixels. Samples are taken as stored, with no gamma; 16 bits are rounded to 8.
Picture decode_png(std::string_view bytes);
Picture read_png(const std::string& path);

std::string encode_png(const Picture& picture);
void write_png(const std::string& path, const Picture& picture);

}  // namespace brume::picture
