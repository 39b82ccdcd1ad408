#pragma once

// On trouble, each function throws std::runtime_error with "PATH: CAUSE".

#include <string>
#include <string_view>

#include "picture/picture.h"

namespace brume::picture {

// Reads any kind of PNG of up to max_pixels. Samples are taken as stored, with no gamma; 16 bits are rounded to 8.
Picture read_png(const std::string& path);

std::string encode_png(const Picture& picture);
void write_png(const std::string& path, const Picture& picture);

void write_file(const std::string& path, std::string_view bytes);

}  // namespace brume::picture
