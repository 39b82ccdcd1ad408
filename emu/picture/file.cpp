#include "picture/file.h"

#include <array>
#include <cerrno>
#include <cstring>
#include <stdexcept>

#include "base/utf8_path.h"

namespace brume::picture {

InputFile::InputFile(const std::string& path) : file_(utf8_path(path), std::ios::binary) {
    if (!file_) throw std::runtime_error(std::strerror(errno));
}

std::string_view InputFile::start(size_t count) {
    std::array<char, 4096> block{};
    while (bytes_.size() < count && !file_.eof()) {
        file_.read(block.data(), block.size());
        if (file_.bad()) throw std::runtime_error(std::strerror(errno));
        bytes_.append(block.data(), static_cast<size_t>(file_.gcount()));
    }
    return bytes_;
}

std::string_view InputFile::whole() {
    // Enough for the largest picture as a PPM in text.
    constexpr size_t limit = size_t{1} << 30;
    if (start(limit + 1).size() > limit) throw std::runtime_error("too large: the limit for a file is 1 GiB");
    return bytes_;
}

void write_file(const std::string& path, std::string_view bytes) {
    std::ofstream file(utf8_path(path), std::ios::binary);
    file.write(bytes.data(), static_cast<std::streamsize>(bytes.size())).flush();
    if (!file) throw std::runtime_error(path + ": cannot write: " + std::strerror(errno));
}

}  // namespace brume::picture
