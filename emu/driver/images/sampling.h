#pragma once

// A texture's parameters, divided between the driver and the shader.

#include "base/vec.h"
#include "driver/caps.h"
#include "state/images/texture.h"

namespace brume::driver {

// What a shader does around a look-up, as bits. shaders/sampling.glsl has a function for each.
enum SamplingStep : uint8_t {
    clamps = 1,         // GL_CLAMP under a linear filter: the coordinate stays inside, where half is the border's
    keeps_lod = 2,      // the level of detail can change the result, and is that of the unclamped coordinate
    blends_border = 4,  // the driver clamps to the edge
    adds_lod_bias = 8,
    swizzles = 16,
};

// Bytes alone, for a program's key. One that cannot matter is zero.
struct SamplingChoices {
    uint8_t steps;
    uint8_t clamped_axes, border_axes;  // a bit for each of s, t and r
    uint8_t linear_filters;             // 1 for minification, 2 for magnification, 4 between levels
    uint8_t level_scale;                // how many times coarser the driver's LOD bias makes a mipmap
    std::array<uint8_t, 4> swizzle;     // 0 to 3 for a component, 4 for zero and 5 for one

    void swizzle_to(const state::Swizzle& sources);
    bool operator==(const SamplingChoices&) const = default;
};

struct Sampling {
    bool is_complete = false;
    bool is_shadow = false;  // needs a shadow sampler, whose one result the shader spreads as luminance
    bool is_integer = false;
    state::TextureTarget target{};
    GLenum base_format = GL_RGBA;  // of a depth texture, its depth mode
    SamplingChoices choices{};

    Vec4 border;  // swizzled. For a comparison: its depth, and the results for a reference below, at and above that
    Vec4 lod;     // the bias that the shader adds, the least and the most level of detail, and the coarsest level

    // Whether they differ at most in numbers.
    bool suits_key_of(const Sampling& other) const {
        return is_complete == other.is_complete && is_shadow == other.is_shadow && target == other.target &&
               base_format == other.base_format && has_same_bytes(choices, other.choices);
    }
};

struct SamplingRules {
    const Caps& caps;
    bool clamp_to_edge;  // the player's choice, for GL_CLAMP
};

Sampling shader_sampling(const state::Texture& texture, float unit_lod_bias, const SamplingRules& rules);
state::TextureParameters driver_parameters(const state::Texture& texture, const SamplingRules& rules);

}  // namespace brume::driver
