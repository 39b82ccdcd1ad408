/* Two windows that share their objects. With a loader's macro defined, every gl* call goes through that loader. */
#if defined(WITH_GLEW)
#include <GL/glew.h>
#elif defined(WITH_GLAD)
#include <glad/gl.h>
#elif defined(WITH_EPOXY)
#include <epoxy/gl.h>
#endif
#include <GLFW/glfw3.h>

#include "scene.h"

static void load(void) {
#if defined(WITH_GLEW)
    glewInit();
    need_fog_coord(GLEW_EXT_fog_coord && glewIsSupported("GL_EXT_fog_coord"), glFogCoordfEXT);
#elif defined(WITH_GLAD)
    gladLoaderLoadGL();
    need_fog_coord(GLAD_GL_EXT_fog_coord, glFogCoordfEXT);
#elif defined(WITH_EPOXY)
    need_fog_coord(epoxy_has_gl_extension("GL_EXT_fog_coord"), glFogCoordfEXT);
#else
    need_fog_coord(glfwExtensionSupported("GL_EXT_fog_coord"), (FogCoordFunction)glfwGetProcAddress("glFogCoordfEXT"));
#endif
}

int main(void) {
    GLFWwindow* windows[2];
    glfwInit();
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 2);
    windows[0] = glfwCreateWindow(WIDTH, HEIGHT, "first", NULL, NULL);
    windows[1] = glfwCreateWindow(WIDTH, HEIGHT, "second", NULL, windows[0]);
    if (!windows[0] || !windows[1]) return 1;
    glfwMakeContextCurrent(windows[0]);
    load();
    make_objects();
    for (int frame = 0; frame < FRAMES; ++frame) {
        glfwMakeContextCurrent(windows[frame % 2]);
        draw_scene(glfwGetTime());
        glfwSwapBuffers(windows[frame % 2]);
    }
    glfwDestroyWindow(windows[0]);
    glfwTerminate();
    return 0;
}
