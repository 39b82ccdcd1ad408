// The libGL.so.1 that scripts/wine gives Wine 8, which hangs when glGetString(GL_EXTENSIONS) is null, as it is on a
// driver with only the core profile. Every other function is found in libGLX and libOpenGL, which this links.
#define _GNU_SOURCE  // NOLINT(bugprone-reserved-identifier): for RTLD_NEXT
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <dlfcn.h>
#include <stdio.h>
#include <string.h>

const GLubyte* glGetString(GLenum name) {
    const GLubyte* (*driver_string)(GLenum) = dlsym(RTLD_NEXT, "glGetString");
    const char* version = (const char*)driver_string(GL_VERSION);
    if (name != GL_EXTENSIONS || !version || !strstr(version, "Core Profile")) return driver_string(name);

    static _Thread_local char extensions[1 << 15];
    GLint count = 0;
    glGetIntegerv(GL_NUM_EXTENSIONS, &count);
    size_t size = 0;
    for (GLint i = 0; i < count && size < sizeof extensions; ++i) {
        size += snprintf(extensions + size, sizeof extensions - size, "%s ", glGetStringi(GL_EXTENSIONS, i));
    }
    return (const GLubyte*)extensions;
}
