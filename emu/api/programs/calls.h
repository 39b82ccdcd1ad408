#pragma once

#include <algorithm>
#include <string_view>

#include "api/context.h"

namespace brume::api {

// Shaders and programs share their names. ARB_shader_objects has calls that take either.
enum class Kind : uint8_t { shader, program, either };

// A caller's buffer for text.
struct TextOut {
    GLsizei size;
    GLsizei* length;
    GLchar* text;

    Error write(std::string_view whole) const;
};

// The components of `count` vectors or matrices, or of as many as the address space could hold.
template <class T>
Items<T> vectors(T* data, GLsizei count, int components) {
    const std::ptrdiff_t most = PTRDIFF_MAX / sizeof(T) / components;
    return {data, std::clamp<std::ptrdiff_t>(count, -1, most) * components};
}

// object_calls.cpp
GLuint create_shader(Context& context, GLenum type);
GLuint create_program(Context& context);
Error delete_object(Context& context, Kind kind, GLuint name);
GLboolean is_object(Context& context, Kind kind, GLuint name);
Error set_shader_source(Context& context, GLuint name, Items<const GLchar* const> strings, const GLint* lengths);
Error compile_shader(Context& context, GLuint name);
Error attach_shader(Context& context, GLuint program_name, GLuint shader_name);
Error detach_shader(Context& context, GLuint program_name, GLuint shader_name);
Error bind_attribute_location(Context& context, GLuint name, GLuint index, const GLchar* attribute_name);
Error link_program(Context& context, GLuint name);
Error validate_program(Context& context, GLuint name);
Error use_program(Context& context, GLuint name);

// object_queries.cpp
GLuint get_handle(Context& context, GLenum what);
Error get_object(Context& context, Kind kind, GLuint name, GLenum what, Answer answer);
Error get_log(Context& context, Kind kind, GLuint name, TextOut out);
Error get_shader_source(Context& context, GLuint name, TextOut out);
Error get_attached_shaders(Context& context, GLuint name, GLsizei room, GLsizei* count, GLuint* shaders);
Error get_active_uniform(Context& context, GLuint name, GLuint index, TextOut out, GLint* size, GLenum* type);
Error get_active_attribute(Context& context, GLuint name, GLuint index, TextOut out, GLint* size, GLenum* type);
GLint get_attribute_location(Context& context, GLuint name, const GLchar* attribute_name);
GLint get_uniform_location(Context& context, GLuint name, const GLchar* uniform_name);
Error get_uniform(Context& context, GLuint name, GLint location, Answer answer);

// uniform_calls.cpp
struct Shape {
    int columns, rows;
    bool is_transposed = false;
};
Error set_float_uniform(Context& context, GLint location, int rows, const std::array<GLfloat, 4>& values);
Error set_integer_uniform(Context& context, GLint location, int rows, const std::array<GLint, 4>& values);
Error set_float_uniforms(Context& context, GLint location, Shape shape, Items<const GLfloat> values);
Error set_integer_uniforms(Context& context, GLint location, int rows, Items<const GLint> values);

// arb_calls.cpp
enum class Bank : uint8_t { Env, Local };  // spelled as in the entry points' names
Error generate_arb_programs(Context& context, Items<GLuint> names);
Error delete_arb_programs(Context& context, Items<const GLuint> names);
GLboolean is_arb_program(Context& context, GLuint name);
Error bind_arb_program(Context& context, GLenum target, GLuint name);
Error set_arb_text(Context& context, GLenum target, GLenum format, Items<const char> text);
Error get_arb_text(Context& context, GLenum target, GLenum what, void* out);
Error get_arb_program(Context& context, GLenum target, GLenum what, Answer answer);
Error set_parameter(Context& context, Bank bank, GLenum target, GLuint index, const Vec4& value);
Error set_parameters(Context& context, Bank bank, GLenum target, GLuint index, Items<const GLfloat> values);
Error get_parameter(Context& context, Bank bank, GLenum target, GLuint index, Answer answer);

}  // namespace brume::api
