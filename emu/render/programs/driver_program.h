#pragma once

// Asking the driver about a linked program, and setting its uniforms.

#include <string>
#include <vector>

#include "render/driver_info.h"
#include "render/image_binder.h"
#include "state/programs/uniform_table.h"
#include "translate/stage.h"

namespace brume::render {

// What the shaders of this driver may use.
translate::Limits shader_limits(Driver& gl);

struct ActiveVariable {
    std::string name;  // an array's ends in "[0]"
    GLenum type = 0;
    GLint size = 0;
};

std::vector<ActiveVariable> active_uniforms(Driver& gl, GLuint program);
std::vector<ActiveVariable> active_attributes(Driver& gl, GLuint program);

// `values` are floats, or integers for any other kind, column by column.
void set_uniform(Driver& gl, GLint location, const state::UniformType& type, GLsizei count, const void* values);

// Sets a translate::depth_mode_uniform() to what the depth texture's mode makes of a comparison.
void set_depth_mode(Driver& gl, GLint location, const UnitSampling& sampling);

}  // namespace brume::render
