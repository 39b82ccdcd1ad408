#include "cli/output.h"

#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <stdexcept>
#include <system_error>

#include "base/utf8_path.h"

namespace brume::cli {
namespace {

namespace fs = std::filesystem;

std::error_code last_error() {
    return {errno, std::generic_category()};
}

std::error_code write_stream(std::FILE* file, std::string_view content) {
    const bool written = std::fwrite(content.data(), 1, content.size(), file) == content.size();
    return written && std::fflush(file) == 0 ? std::error_code() : last_error();
}

std::error_code write_in_place(const fs::path& path, std::string_view content) {
    std::ofstream file(path, std::ios::binary);
    if (file.write(content.data(), static_cast<std::streamsize>(content.size())).flush()) file.close();
    return file ? std::error_code() : last_error();
}

std::error_code write_by_rename(const fs::path& path, std::string_view content) {
    std::error_code error;
    const fs::path target = fs::weakly_canonical(path, error);  // a symbolic link stays one
    if (error) return error;
    const fs::path temporary = target.parent_path() / (".brume-" + std::to_string(getpid()) + ".tmp");
    error = write_in_place(temporary, content);
    if (!error) fs::rename(temporary, target, error);
    std::error_code ignored;
    if (error) fs::remove(temporary, ignored);
    return error;
}

std::error_code write(const std::string& path, std::string_view content) {
    if (path == "-" || path == "/dev/stdout") return write_stream(stdout, content);
    const fs::path file = utf8_path(path);
    std::error_code missing;
    const fs::file_status status = fs::status(file, missing);
    const bool is_device_or_pipe = fs::exists(status) && !fs::is_regular_file(status);
    return is_device_or_pipe || path.empty() ? write_in_place(file, content) : write_by_rename(file, content);
}

}  // namespace

void write_output(const std::string& path, std::string_view content) {
    if (const std::error_code error = write(path, content)) {
        const std::string name = path == "-" ? "standard output" : "'" + path + "'";
        throw std::runtime_error("cannot write " + name + ": " + error.message());
    }
}

}  // namespace brume::cli
