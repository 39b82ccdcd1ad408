#pragma once

// The only door to glslang. Each `text` has its #version.

#include <map>
#include <string>
#include <vector>

#include "translate/stage.h"

namespace brume::translate::glsl {

struct Verdict {
    bool valid = false;
    std::string log;
};

Verdict check(Stage stage, const std::string& text, const Limits& limits);

// The number of elements of each uniform that main() uses, by name. Empty if the shader is wrong.
std::map<std::string, int> uniform_sizes(Stage stage, const std::string& text, const Limits& limits);

// The units of one stage, in GLSL 330, linked. Empty, with the reason in `log`, if they are wrong.
std::vector<uint32_t> to_spirv(Stage stage, const std::vector<std::string>& texts, std::string& log);

}  // namespace brume::translate::glsl
