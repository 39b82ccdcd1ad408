#pragma once

// GLSL 330 by way of SPIR-V: to ESSL 300, which has no implicit conversions, or from several units to one.

#include <map>

#include "translate/stage.h"

namespace brume::translate {

enum class Language : bool { glsl, essl };

// By the name that a driver gives each, without the last subscript: floats, or integers for any other kind.
using UniformValues = std::map<std::string, std::vector<uint32_t>, std::less<>>;

struct CrossCompiled {
    std::string prelude;  // #version, #extension and default precisions
    std::string body;     // empty if the units are wrong
    std::string log;
    UniformValues initializers;  // which ESSL cannot spell, and the body leaves out
};

CrossCompiled cross_compile(Stage stage, std::vector<std::string> units, Language language);

}  // namespace brume::translate
