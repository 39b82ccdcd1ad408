// A toolkit's function look-up. Nobody can tell at link time what will be asked for, so it brings the compiler.

#include <stddef.h>

#include "../port/library.h"

extern const int brume_compiler;

// Nothing reads it, so a link that leaves the compiler out still succeeds.
const int* const brume_compiler_for_look_up = &brume_compiler;

#define LOOK_UP(function)                                     \
    Function brume_##function(const char* name) {             \
        return name ? brume_port_function(name, NULL) : NULL; \
    }

LOOK_UP(eglGetProcAddress)
LOOK_UP(glfwGetProcAddress)
LOOK_UP(glutGetProcAddress)
LOOK_UP(SDL_GL_GetProcAddress)
