// Returns from main with a batch pending, and cleans up in a handler that runs after the driver's own.

#include <brume/gl.h>

#include <GLFW/glfw3.h>
#include <stdio.h>
#include <stdlib.h>

static brume_gl* gl;

static void clean_up(void) {
    glFinish();
    brume_gl_destroy(gl);
    // This goes to the driver.
    if (glGetString(GL_VERSION)) puts("clean");
}

int main(void) {
    atexit(clean_up);
    if (!glfwInit()) return 1;
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    glfwMakeContextCurrent(glfwCreateWindow(64, 64, "exits", NULL, NULL));
    brume_gl_config config = BRUME_GL_CONFIG_INIT;
    config.load = glfwGetProcAddress;
    gl = brume_gl_create(&config);
    if (!gl) return 1;
    glEnable(GL_FOG);
    glRectf(-1, -1, 1, 1);
    return 0;
}
