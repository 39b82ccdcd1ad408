#pragma once

// The picture files that games save. Only the command links this room, so its readers stay out of other programs.

#include <filesystem>
#include <string>

#include "picture/picture.h"

namespace brume::screenshot {

// Reads PNG, BMP, TGA, JPEG, PPM or PGM, by content. On trouble, throws std::runtime_error with "PATH: CAUSE".
picture::Picture read(const std::string& path);

// Whether the file's ending or its content is a picture's, in any format, even one that `read` refuses.
bool is_picture(const std::filesystem::path& path);

// In lower case, with its dot.
std::string ending(const std::filesystem::path& path);

}  // namespace brume::screenshot
