/* A port to brume::gl that still calls the system's GLU, and so loses its sphere. Given an argument, it calls none. */
#include <brume/gl.h>
/* After it, as a porter would. */
#include <GL/glu.h>
#include <GLFW/glfw3.h>

int main(int count, char** words) {
    brume_gl_config config = BRUME_GL_CONFIG_INIT;
    (void)words;
    glfwInit();
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    GLFWwindow* window = glfwCreateWindow(64, 48, "window", NULL, NULL);
    if (!window) return 1;
    glfwMakeContextCurrent(window);
    config.load = glfwGetProcAddress;
    brume_gl* gl = brume_gl_create(&config);
    GLUquadric* quadric = gluNewQuadric();
    for (int frame = 0; frame < 3; ++frame) {
        glColor3f(0, 1, 0);
        glRecti(-1, -1, 1, 1);
        if (count == 1) gluSphere(quadric, 1, 8, 8);
        brume_gl_end_frame(gl);
        glfwSwapBuffers(window);
    }
    gluDeleteQuadric(quadric);
    brume_gl_destroy(gl);
    glfwTerminate();
    return 0;
}
