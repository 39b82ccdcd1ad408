/* A file that was not rebuilt with brume::port's flags. */
#undef glfwSwapBuffers
#include <GLFW/glfw3.h>

void swap_elsewhere(GLFWwindow* window) {
    glfwSwapBuffers(window);
}
