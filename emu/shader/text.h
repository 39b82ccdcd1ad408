#pragma once

#include <string>

#include "shader/generate.h"
#include "shader/module.h"

namespace brume::shader {

// The module in the request's shading language, under a comment that says how to use it.
std::string to_text(const Words& module, const Request& request);

}  // namespace brume::shader
