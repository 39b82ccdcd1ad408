// The plain symbols that take a shader's text. They are apart, so that only a program which names one gets the
// compiler.

#define BRUME_GL_PREFIXED
#include <brume/gl_calls.h>

extern const int brume_compiler;

// Nothing reads it, so a link that leaves the compiler out still succeeds.
const int* const brume_compiler_for_symbols = &brume_compiler;

__attribute__((weak)) void glCompileShader(GLuint shader) {
    brume_glCompileShader(shader);
}

__attribute__((weak)) void glCompileShaderARB(GLhandleARB shader) {
    brume_glCompileShaderARB(shader);
}

__attribute__((weak)) void glProgramStringARB(GLenum target, GLenum format, GLsizei length, const void* text) {
    brume_glProgramStringARB(target, format, length, text);
}
