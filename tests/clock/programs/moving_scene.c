// Triangles placed by a seed from the date and turned by GLFW's timer, behind a frame limiter.

#include <GLFW/glfw3.h>
#include <stdlib.h>
#include <sys/time.h>

static float random_unit(void) {
    return (float)(rand() % 1000) / 1000;
}

int main(void) {
    struct timeval now;
    gettimeofday(&now, NULL);
    srand((unsigned)(now.tv_sec ^ now.tv_usec));
    GLFWwindow* window = glfwInit() ? glfwCreateWindow(64, 64, "moving", NULL, NULL) : NULL;
    if (!window) return 1;
    glfwMakeContextCurrent(window);
    float corners[12][2];
    for (int i = 0; i < 12; ++i) {
        corners[i][0] = random_unit() * 2 - 1;
        corners[i][1] = random_unit() * 2 - 1;
    }
    for (int frame = 0; frame < 8; ++frame) {
        const double start = glfwGetTime();
        glClear(GL_COLOR_BUFFER_BIT);
        glLoadIdentity();
        glRotated(start * 300, 0, 0, 1);
        glBegin(GL_TRIANGLES);
        for (int i = 0; i < 12; ++i) glVertex2fv(corners[i]);
        glEnd();
        glfwSwapBuffers(window);
        while (glfwGetTime() < start + 0.03) glfwWaitEventsTimeout(0.005);
    }
    glfwTerminate();
    return 0;
}
