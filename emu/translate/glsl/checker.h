#pragma once

// The only door to glslang. Each `text` has its #version.

#include <map>
#include <string>

#include "translate/stage.h"

namespace brume::translate::glsl {

struct Verdict {
    bool valid = false;
    std::string log;
};

Verdict check(Stage stage, const std::string& text, const Limits& limits);

// The number of elements of each uniform that main() uses, by name. Empty if the shader is wrong.
std::map<std::string, int> uniform_sizes(Stage stage, const std::string& text, const Limits& limits);

}  // namespace brume::translate::glsl
