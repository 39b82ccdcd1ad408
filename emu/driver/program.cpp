#include "driver/program.h"

#include <algorithm>
#include <cstring>

#include "driver/device.h"
#include "driver/gl.h"

namespace brume::driver {

namespace {

constexpr size_t most_kept_shaders = 24;

template <class GetLength, class GetLog>
std::string info_log(GLuint object, GetLength get_length, GetLog get_log) {
    GLint length = 0;
    get_length(object, GL_INFO_LOG_LENGTH, &length);
    std::string log(std::max(length, 1), '\0');
    get_log(object, static_cast<GLsizei>(log.size()), &length, log.data());
    log.resize(length);
    return log;
}

bool is_linked(const Gl& gl, GLuint program) {
    GLint status = GL_FALSE;
    gl.GetProgramiv(program, GL_LINK_STATUS, &status);
    return status;
}

std::vector<ActiveVariable> active_variables(const Gl& gl, GLuint program, GLenum count_name, GLenum length_name,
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

// No text is both a vertex and a fragment shader.
GLuint CompiledShaders::get(const Gl& gl, GLenum stage, const std::string& text) {
    const auto found = std::ranges::find(shaders_, text, &decltype(shaders_)::value_type::first);
    if (found != shaders_.end()) {
        std::rotate(found, found + 1, shaders_.end());
        return shaders_.back().second;
    }
    const GLuint shader = shaders_.emplace_back(text, gl.CreateShader(stage)).second;
    const char* const source = text.c_str();
    gl.ShaderSource(shader, 1, &source, nullptr);
    gl.CompileShader(shader);
    return shader;
}

void CompiledShaders::release(const Gl& gl, size_t kept) {
    for (; shaders_.size() > kept; shaders_.erase(shaders_.begin())) gl.DeleteShader(shaders_[0].second);
}

Program Program::link(Device& device, const ProgramText& text, const std::vector<AttributeLocation>& locations,
                      std::string& log, std::span<const char* const> captured) {
    if (locations.size() > state::max_generic_attributes) {
        log = "the vertex shader reads more than 16 attributes";
        return {};
    }
    const Gl& gl = device.gl();
    const GLuint program = gl.CreateProgram();
    const std::array shaders{device.shaders.get(gl, GL_VERTEX_SHADER, text.vertex),
                             device.shaders.get(gl, GL_FRAGMENT_SHADER, text.fragment)};
    bool compiles = true;
    for (const GLuint shader : shaders) {
        gl.AttachShader(program, shader);
        GLint status = GL_FALSE;
        gl.GetShaderiv(shader, GL_COMPILE_STATUS, &status);
        if (!status) log += info_log(shader, gl.GetShaderiv, gl.GetShaderInfoLog);
        compiles = compiles && status;
    }
    for (const AttributeLocation& input : locations) {
        if (!input.name.empty()) gl.BindAttribLocation(program, input.location, input.name.c_str());
    }
    if (!captured.empty()) {
        gl.TransformFeedbackVaryings(program, static_cast<GLsizei>(captured.size()), captured.data(),
                                     GL_INTERLEAVED_ATTRIBS);
    }
    if (gl.caps.program_binary) gl.ProgramParameteri(program, GL_PROGRAM_BINARY_RETRIEVABLE_HINT, GL_TRUE);
    if (compiles) gl.LinkProgram(program);
    for (const GLuint shader : shaders) gl.DetachShader(program, shader);
    device.shaders.release(gl, most_kept_shaders);
    if (compiles && is_linked(gl, program)) return {device, program};
    log += info_log(program, gl.GetProgramiv, gl.GetProgramInfoLog);
    gl.DeleteProgram(program);
    return {};
}

Program Program::load(Device& device, GLenum format, const std::string& binary) {
    const Gl& gl = device.gl();
    if (!gl.caps.program_binary || binary.empty()) return {};
    std::vector<GLint> formats(gl.integer(GL_NUM_PROGRAM_BINARY_FORMATS));
    gl.GetIntegerv(GL_PROGRAM_BINARY_FORMATS, formats.data());
    if (std::ranges::count(formats, static_cast<GLint>(format)) == 0) return {};
    const GLuint program = gl.CreateProgram();
    gl.ProgramBinary(program, format, binary.data(), static_cast<GLsizei>(binary.size()));
    if (is_linked(gl, program)) return {device, program};
    gl.DeleteProgram(program);
    return {};
}

Gl& Program::gl() const {
    return device_->gl();
}

std::string Program::binary(GLenum& format) const {
    GLint length = 0;
    if (gl().caps.program_binary) gl().GetProgramiv(name_, GL_PROGRAM_BINARY_LENGTH, &length);
    std::string bytes(length, '\0');
    if (length > 0) gl().GetProgramBinary(name_, length, &length, &format, bytes.data());
    bytes.resize(length);
    return bytes;
}

void Program::label(std::string_view text) const {
    gl().label(GL_PROGRAM, name_, text);
}

void Program::use() const {
    device_->use_program(name_);
}

void Program::destroy() {
    if (name_ == 0) return;
    device_->use_program(0);  // the driver may give the name out again
    gl().DeleteProgram(name_);
    name_ = 0;
}

std::vector<ActiveVariable> Program::active_uniforms() const {
    return active_variables(gl(), name_, GL_ACTIVE_UNIFORMS, GL_ACTIVE_UNIFORM_MAX_LENGTH, gl().GetActiveUniform);
}

std::vector<ActiveVariable> Program::active_attributes() const {
    return active_variables(gl(), name_, GL_ACTIVE_ATTRIBUTES, GL_ACTIVE_ATTRIBUTE_MAX_LENGTH, gl().GetActiveAttrib);
}

GLint Program::location(const std::string& uniform) const {
    return gl().GetUniformLocation(name_, uniform.c_str());
}

bool Program::bind_block(const char* name, GLuint binding) const {
    const GLuint block = gl().GetUniformBlockIndex(name_, name);
    if (block != GL_INVALID_INDEX) gl().UniformBlockBinding(name_, block, binding);
    return block != GL_INVALID_INDEX;
}

void Program::get(GLint location, const state::UniformType& type, uint32_t* values) const {
    if (type.kind != state::UniformType::real) {
        return gl().GetUniformiv(name_, location, reinterpret_cast<GLint*>(values));
    }
    std::array<GLfloat, 16> floats{};
    gl().GetUniformfv(name_, location, floats.data());
    std::memcpy(values, floats.data(), type.components() * sizeof *values);
}

void Program::set(GLint location, const state::UniformType& type, GLsizei count, const void* values) const {
    const Gl& gl = device_->gl();
    if (type.columns == 4 && type.rows == 4) {
        gl.UniformMatrix4fv(location, count, GL_FALSE, static_cast<const GLfloat*>(values));
    } else if (type.kind != state::UniformType::real) {
        const std::array setters{gl.Uniform1iv, gl.Uniform2iv, gl.Uniform3iv, gl.Uniform4iv};
        setters[type.rows - 1](location, count, static_cast<const GLint*>(values));
    } else if (type.columns == 1) {
        const std::array setters{gl.Uniform1fv, gl.Uniform2fv, gl.Uniform3fv, gl.Uniform4fv};
        setters[type.rows - 1](location, count, static_cast<const GLfloat*>(values));
    } else {
        const std::array setters{gl.UniformMatrix2fv,   gl.UniformMatrix2x3fv, gl.UniformMatrix2x4fv,
                                 gl.UniformMatrix3x2fv, gl.UniformMatrix3fv,   gl.UniformMatrix3x4fv,
                                 gl.UniformMatrix4x2fv, gl.UniformMatrix4x3fv};
        setters[(type.columns - 2) * 3 + type.rows - 2](location, count, GL_FALSE, static_cast<const GLfloat*>(values));
    }
}

void Program::set(GLint location, GLint value) const {
    gl().Uniform1i(location, value);
}

void Program::set(GLint location, float value) const {
    gl().Uniform1f(location, value);
}

void Program::set(GLint location, std::span<const Vec4> values) const {
    gl().Uniform4fv(location, static_cast<GLsizei>(values.size()), &values[0].x);
}

}  // namespace brume::driver
