#include "picture/file.h"

#include <array>
#include <cerrno>
#include <cstring>
#include <stdexcept>

namespace brume::picture {

InputFile::InputFile(const std::string& path) : file_(std::fopen(path.c_str(), "rb")) {
    if (!file_) throw std::runtime_error(std::strerror(errno));
}

std::string_view InputFile::start(size_t count) {
    std::array<char, 4096> block{};
    while (bytes_.size() < count && !std::feof(file_.get())) {
        const size_t got = std::fread(block.data(), 1, block.size(), file_.get());
        if (std::ferror(file_.get())) throw std::runtime_error(std::strerror(errno));
        bytes_.append(block.data(), got);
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
    const File file(std::fopen(path.c_str(), "wb"));
    const bool written =
        file && std::fwrite(bytes.data(), 1, bytes.size(), file.get()) == bytes.size() && std::fflush(file.get()) == 0;
    if (!written) throw std::runtime_error(path + ": cannot write: " + std::strerror(errno));
}

}  // namespace brume::picture
