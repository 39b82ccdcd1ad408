#pragma once

// A variant of shaders/fog.glsl, as SPIR-V or as text for a porter's own renderer.

#include <cstdint>
#include <string>
#include <string_view>

#include "shader/variant.h"

namespace brume::shader {

// The names as they stand in shaders/.
constexpr std::string_view default_prefix = "brume_fog";
constexpr std::string_view default_block_name = "BrumeFog";

struct Request {
    Variant variant;
    Target target = Target::glsl;
    bool snippet = false;  // the block and a function, in place of a whole fragment shader
    uint32_t set = 0;
    uint32_t binding = 0;
    std::string prefix{default_prefix};  // of every function, input and output
    std::string block_name{default_block_name};
};

// Text, or the bytes of SPIR-V words. Throws std::invalid_argument for a request that cannot be met.
std::string generate(Request request);

}  // namespace brume::shader
