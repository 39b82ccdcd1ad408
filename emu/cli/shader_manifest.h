#pragma once

// The files of `brume shader --all`, and the JSON that describes them.

#include <string>
#include <vector>

#include "shader/generate.h"

namespace brume::cli {

std::string shader_file_name(const shader::Request& request);

// `requests` is not empty, and those of one variant are next to each other.
std::string shader_manifest(const std::vector<shader::Request>& requests);

}  // namespace brume::cli
