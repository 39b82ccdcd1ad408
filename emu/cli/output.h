#pragma once

#include <string>
#include <string_view>

namespace brume::cli {

// Replaces the file whole or not at all; "-" is standard output. Throws an error that names the file and the cause.
void write_output(const std::string& path, std::string_view content);

}  // namespace brume::cli
