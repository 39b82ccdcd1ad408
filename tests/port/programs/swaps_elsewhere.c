/* Its swap is in another file. Given an argument, it swaps here. */
#include <GLFW/glfw3.h>

void swap_elsewhere(GLFWwindow* window);

int main(int count, char** words) {
    (void)words;
    glfwInit();
    GLFWwindow* window = glfwCreateWindow(64, 48, "window", NULL, NULL);
    if (!window) return 1;
    glfwMakeContextCurrent(window);
    glRecti(-1, -1, 1, 1);
    (count > 1 ? glfwSwapBuffers : swap_elsewhere)(window);
    glfwTerminate();
    return 0;
}
