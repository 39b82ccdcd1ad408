#pragma once

#include <string>

#include "support/rendered_test.h"

namespace brume::test {

inline GLint shader_value(GLuint shader, GLenum name) {
    GLint value = -1;
    glGetShaderiv(shader, name, &value);
    return value;
}

inline GLint program_value(GLuint program, GLenum name) {
    GLint value = -1;
    glGetProgramiv(program, name, &value);
    return value;
}

inline std::string log_of(GLuint object) {
    std::string log(4096, '\0');
    GLsizei length = 0;
    (glIsShader(object) ? glGetShaderInfoLog : glGetProgramInfoLog)(object, 4096, &length, log.data());
    return log.substr(0, length);
}

inline GLuint compiled(GLenum type, const std::string& source) {
    const GLuint shader = glCreateShader(type);
    const char* text = source.c_str();
    glShaderSource(shader, 1, &text, nullptr);
    glCompileShader(shader);
    return shader;
}

// An empty source leaves that stage to fixed function.
inline GLuint attached(const std::string& vertex, const std::string& fragment) {
    const GLuint program = glCreateProgram();
    for (const GLenum type : {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER}) {
        const std::string& source = type == GL_VERTEX_SHADER ? vertex : fragment;
        if (source.empty()) continue;
        const GLuint shader = compiled(type, source);
        EXPECT_TRUE(shader_value(shader, GL_COMPILE_STATUS)) << log_of(shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }
    return program;
}

inline GLuint use_glsl(const std::string& vertex, const std::string& fragment) {
    const GLuint program = attached(vertex, fragment);
    glLinkProgram(program);
    EXPECT_TRUE(program_value(program, GL_LINK_STATUS)) << log_of(program);
    glUseProgram(program);
    return program;
}

inline void load_arb(GLenum target, const std::string& text) {
    glProgramStringARB(target, GL_PROGRAM_FORMAT_ASCII_ARB, static_cast<GLsizei>(text.size()), text.data());
}

// Binds and enables a new program.
inline GLuint use_arb(GLenum target, const std::string& body) {
    GLuint program = 0;
    glGenProgramsARB(1, &program);
    glBindProgramARB(target, program);
    load_arb(target, (target == GL_VERTEX_PROGRAM_ARB ? "!!ARBvp1.0\n" : "!!ARBfp1.0\n") + body + "\nEND");
    EXPECT_EQ(get_integer(GL_PROGRAM_ERROR_POSITION_ARB), -1) << glGetString(GL_PROGRAM_ERROR_STRING_ARB);
    glEnable(target);
    return program;
}

inline void use_fixed_function() {
    glUseProgram(0);
    glDisable(GL_VERTEX_PROGRAM_ARB);
    glDisable(GL_FRAGMENT_PROGRAM_ARB);
}

inline const std::string uniform_color_shader = "uniform vec4 color; void main() { gl_FragColor = color; }";

}  // namespace brume::test
