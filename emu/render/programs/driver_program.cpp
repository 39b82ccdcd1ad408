#include "render/programs/driver_program.h"

#include "render/driver.h"
#include "state/gl_limits.h"

namespace brume::render {

namespace {

std::vector<ActiveVariable> active_variables(Driver& gl, GLuint program, GLenum count_name, GLenum length_name,
                                             PFNGLGETACTIVEUNIFORMPROC get_active) {
    GLint count = 0;
    GLint longest = 0;
    gl.GetProgramiv(program, count_name, &count);
    gl.GetProgramiv(program, length_name, &longest);
    std::vector<ActiveVariable> variables(count);
    std::string name(longest + 1, '\0');
    for (GLint i = 0; i < count; ++i) {
        ActiveVariable& variable = variables[i];
        GLsizei length = 0;
        get_active(program, i, longest + 1, &length, &variable.size, &variable.type, name.data());
        variable.name = name.substr(0, length);
        // Drivers may leave the subscript out.
        if (variable.size > 1 && !variable.name.ends_with(']')) variable.name += "[0]";
    }
    return variables;
}

}  // namespace

translate::Limits shader_limits(Driver& gl) {
    static_assert(state::max_lights == translate::built_in_array_size &&
                  state::max_texture_units == translate::built_in_array_size &&
                  state::max_program_matrices == translate::built_in_array_size);
    // The position takes one vector of the varyings, and shaders/fragment.glsl up to four of the uniforms.
    constexpr int reserved = 4;
    return {
        .clip_planes = state::max_clip_planes,
        .draw_buffers = state::max_draw_buffers,
        .vertex_attribs = state::max_generic_attributes,
        .texture_image_units = state::max_image_units / 2,
        .vertex_texture_image_units = state::max_image_units / 2,
        .combined_texture_image_units = state::max_image_units,
        .vertex_uniform_components = gl.integer(GL_MAX_VERTEX_UNIFORM_COMPONENTS),
        .fragment_uniform_components = gl.integer(GL_MAX_FRAGMENT_UNIFORM_COMPONENTS) - 4 * reserved,
        .varying_floats =
            std::min(gl.integer(GL_MAX_VERTEX_OUTPUT_COMPONENTS), gl.integer(GL_MAX_FRAGMENT_INPUT_COMPONENTS)) -
            reserved,
    };
}

std::vector<ActiveVariable> active_uniforms(Driver& gl, GLuint program) {
    return active_variables(gl, program, GL_ACTIVE_UNIFORMS, GL_ACTIVE_UNIFORM_MAX_LENGTH, gl.GetActiveUniform);
}

std::vector<ActiveVariable> active_attributes(Driver& gl, GLuint program) {
    return active_variables(gl, program, GL_ACTIVE_ATTRIBUTES, GL_ACTIVE_ATTRIBUTE_MAX_LENGTH, gl.GetActiveAttrib);
}

void set_uniform(Driver& gl, GLint location, const state::UniformType& type, GLsizei count, const void* values) {
    if (type.kind != state::UniformType::real) {
        const std::array setters{gl.Uniform1iv, gl.Uniform2iv, gl.Uniform3iv, gl.Uniform4iv};
        setters[type.rows - 1](location, count, static_cast<const GLint*>(values));
    } else if (type.columns == 1) {
        const std::array setters{gl.Uniform1fv, gl.Uniform2fv, gl.Uniform3fv, gl.Uniform4fv};
        setters[type.rows - 1](location, count, static_cast<const GLfloat*>(values));
    } else {
        const std::array setters{gl.UniformMatrix2fv,   gl.UniformMatrix2x3fv, gl.UniformMatrix2x4fv,
                                 gl.UniformMatrix3x2fv, gl.UniformMatrix3fv,   gl.UniformMatrix3x4fv,
                                 gl.UniformMatrix4x2fv, gl.UniformMatrix4x3fv, gl.UniformMatrix4fv};
        setters[(type.columns - 2) * 3 + type.rows - 2](location, count, GL_FALSE, static_cast<const GLfloat*>(values));
    }
}

void set_depth_mode(Driver& gl, GLint location, const UnitSampling& sampling) {
    const GLenum mode = sampling.base_format;
    const bool is_missing = !sampling.is_active;
    const float red = is_missing || mode == GL_ALPHA ? 0 : 1;
    const float green_and_blue = mode == GL_RED ? 0 : red;
    const float alpha = !is_missing && one_of(mode, GL_ALPHA, GL_INTENSITY) ? 1 : 0;
    const std::array<float, 8> columns{red, green_and_blue, green_and_blue, alpha, 0, 0, 0, 1 - alpha};
    gl.UniformMatrix2x4fv(location, 1, GL_FALSE, columns.data());
}

}  // namespace brume::render
