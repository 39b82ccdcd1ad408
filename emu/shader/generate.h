#pragma once

// A variant of shaders/fog.glsl, as SPIR-V or as text for a porter's own renderer.

#include <cstdint>
#include <string>

#include "fog/fog_state.h"

namespace brume::shader {

enum class Target : uint8_t { glsl, essl, spirv, hlsl, msl };

struct Variant {
    fog::Key key;
    bool color_index = false;
    bool dither = false;

    bool operator==(const Variant&) const = default;
};

// With every choice that cannot matter set to zero.
Variant normalised(Variant variant);

struct Request {
    Variant variant;
    Target target = Target::glsl;
    bool snippet = false;  // the block and a function, in place of a whole fragment shader
    uint32_t set = 0;
    uint32_t binding = 0;
    std::string prefix = "brume_fog";  // of every function, input and output
    std::string block_name = "BrumeFog";
};

constexpr uint32_t max_set = 31;
constexpr uint32_t max_binding = 65535;
constexpr size_t max_name_length = 64;

// Text, or the bytes of SPIR-V words. Throws std::invalid_argument for a request that cannot be met.
std::string generate(const Request& request);

}  // namespace brume::shader
