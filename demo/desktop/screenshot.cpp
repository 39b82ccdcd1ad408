#include "screenshot.h"

#include <brume/gl.h>
#include <png.h>

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>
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
    png_alloc_size_t length = PNG_IMAGE_PNG_SIZE_MAX(image);
    std::vector<char> png(length);
    if (!png_image_write_to_memory(&image, png.data(), &length, 0, pixels.data(), bottom_row_first, nullptr)) {
        throw std::runtime_error(path + ": " + image.message);
    }
    std::ofstream file(std::filesystem::path(std::u8string(path.begin(), path.end())), std::ios::binary);
    file.write(png.data(), static_cast<std::streamsize>(length)).flush();
    if (!file) throw std::runtime_error(path + ": cannot write: " + std::strerror(errno));
}

}  // namespace viewer
