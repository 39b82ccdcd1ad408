/* An old program that knows nothing of brume. It draws red, a quarter of the way into blue fog, and prints it. */
#include <GLFW/glfw3.h>
#include <stdio.h>

static void draw(void) {
    const GLfloat blue[] = {0, 0, 1, 1};
    GLubyte pixel[4];
    glMatrixMode(GL_PROJECTION);
    glOrtho(-1, 1, -1, 1, 0, 100);
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogf(GL_FOG_END, 100);
    glFogfv(GL_FOG_COLOR, blue);
    glColor3f(1, 0, 0);
    glBegin(GL_QUADS);
    glVertex3f(-1, -1, -25);
    glVertex3f(1, -1, -25);
    glVertex3f(1, 1, -25);
    glVertex3f(-1, 1, -25);
    glEnd();
    glReadPixels(32, 32, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    printf("%d %d %d\n", pixel[0], pixel[1], pixel[2]);
}

int main(void) {
    glfwInit();
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    GLFWwindow* window = glfwCreateWindow(64, 64, "unported", NULL, NULL);
    if (!window) return 1;
    glfwMakeContextCurrent(window);

    draw();
    glfwTerminate();
    return 0;
}
