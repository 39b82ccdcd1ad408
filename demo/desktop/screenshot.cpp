#include "screenshot.h"

#include <brume/gl.h>
#include <png.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <stdexcept>
#include <vector>

namespace viewer {

void save_screenshot(const std::string& path, glm::ivec2 size) {
    std::vector<GLubyte> pixels(size_t{3} * size.x * size.y);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glReadPixels(0, 0, size.x, size.y, GL_RGB, GL_UNSIGNED_BYTE, pixels.data());

    png_image image{};
    image.version = PNG_IMAGE_VERSION;
    image.width = size.x;
    image.height = size.y;
    image.format = PNG_FORMAT_RGB;
    const int bottom_row_first = -3 * size.x;
    std::FILE* file = std::fopen(path.c_str(), "wb");
    const bool written = file && png_image_write_to_stdio(&image, file, 0, pixels.data(), bottom_row_first, nullptr);
    const bool closed = file && std::fclose(file) == 0;
    if (!written || !closed) throw std::runtime_error(path + ": cannot write: " + std::strerror(errno));
}

}  // namespace viewer
