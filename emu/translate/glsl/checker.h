#pragma once

// The only door to glslang.

#include <string>
#include <vector>

#include "translate/stage.h"

namespace brume::translate::glsl {

// An attribute or a varying that a shader declares.
struct Port {
    Varying variable;
    bool is_attribute = false;
    bool used = false;
    int columns = 1;
};

// A uniform array whose elements are or hold samplers.
struct SamplerArray {
    std::string name;
    int size = 0;
    bool of_structures = false;
};

struct Verdict {
    bool valid = false;
    std::string log;
    std::vector<Port> ports;
    std::vector<SamplerArray> sampler_arrays;
};

// `text` has its #version.
Verdict check(Stage stage, const std::string& text, const Limits& limits);

}  // namespace brume::translate::glsl
