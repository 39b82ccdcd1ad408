#pragma once

#include "render/programs/translated_stage.h"

namespace brume::render {

// All that a GLSL program's uniforms are set from.
struct GlslUniforms {
    std::shared_ptr<const state::UniformTable> table;
    translate::Usage usage;
    GLuint program_name = 0;  // of both stages
    int sampler_units = 0;    // that the driver has
};

// Null if the program has no such stage. Without `uniforms` it can be linked, but not drawn with.
std::shared_ptr<const UserStage> make_glsl_stage(translate::TranslatedStage stage,
                                                 const std::shared_ptr<const GlslUniforms>& uniforms);

}  // namespace brume::render
