#pragma once

// Texture look-ups as GLSL, with the steps of shaders/sampling.glsl that a variant needs, and no others.

#include <set>
#include <string>

#include "driver/images/sampling.h"
#include "translate/stage.h"

namespace brume::render {

// Where a variant has such steps, or the driver lacks a kind of texture, a program's sampler is a structure. So what
// brume knows of it follows it through arrays, structures and parameters.
struct SamplerMembers {
    static constexpr std::string_view how = ".brume_how";    // a mat4 for brume_sampling()
    static constexpr std::string_view image = ".brume_as_";  // before the type's own name, such as "sampler1D"
};

std::string sampler_type(state::TextureTarget target, bool is_shadow);

// The argument of brume_sampling().
std::array<Vec4, 4> sampling_columns(const driver::Sampling& sampling);

struct LookUps {
    std::string declarations;  // for each unit of the stage
    std::string definitions;   // for one
};

// Each type of sampler, and the look-ups that `names` has, for a program's own stage.
LookUps program_look_ups(const std::set<std::string, std::less<>>& names, translate::Stage stage, uint8_t steps,
                         const driver::Caps& caps);

// brume_samplerN, and brume_sampleN(vec4), for a unit of the fixed-function stage.
std::string unit_look_up(int unit, state::TextureTarget target, bool is_shadow, const driver::SamplingChoices& choices,
                         const driver::Caps& caps);

}  // namespace brume::render
