#pragma once

#include <fstream>
#include <string>
#include <string_view>

namespace brume::picture {

// Paths are UTF-8, on Windows too.

// Read once from its start, so it may be a pipe. On trouble, throws std::runtime_error with the cause.
class InputFile {
public:
    explicit InputFile(const std::string& path);

    // At least `count` bytes, if the file has them. A view lasts until the next call.
    std::string_view start(size_t count);
    std::string_view whole();

private:
    std::ifstream file_;
    std::string bytes_;
};

// On trouble, throws std::runtime_error with "PATH: CAUSE".
void write_file(const std::string& path, std::string_view bytes);

}  // namespace brume::picture
