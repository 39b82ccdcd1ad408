/* port [--moved] [--once]
 * A red wall in blue fog. --moved draws the wall with new core code; --once prints the middle pixel and exits. */
#include <brume/gl.h>

#include <GLFW/glfw3.h>
#include <stdio.h>
#include <string.h>

void draw_moved_wall(const brume_gl* gl);

static void set_scene(int width, int height) {
    const GLfloat blue[] = {0, 0, 1, 1};
    const double aspect = (double)width / (height ? height : 1);
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-aspect, aspect, -1, 1, 2, 200);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslatef(0, 0, -25);

    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogf(GL_FOG_END, 100);
    glFogfv(GL_FOG_COLOR, blue);
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

static void draw_ground(void) {
    glColor3f(0, 0.8F, 0);
    glBegin(GL_QUADS);
    glVertex3f(-200, -5, 20);
    glVertex3f(200, -5, 20);
    glVertex3f(200, -5, -100);
    glVertex3f(-200, -5, -100);
    glEnd();
}

static void draw_wall(void) {
    glColor3f(1, 0, 0);
    glRectf(-5, -5, 5, 5);
}

static GLFWwindow* open_window(int visible) {
    if (!glfwInit()) return NULL;
    glfwWindowHint(GLFW_VISIBLE, visible);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    return glfwCreateWindow(640, 400, "port", NULL, NULL);
}

static int has_flag(char** words, const char* flag) {
    while (*words && strcmp(*words, flag) != 0) ++words;
    return *words != NULL;
}

int main(int argc, char** argv) {
    const int moved = argc > 1 && has_flag(argv, "--moved");
    const int once = argc > 1 && has_flag(argv, "--once");
    GLFWwindow* window = open_window(!once);
    if (!window) {
        fputs("port: cannot open an OpenGL 3.3 window\n", stderr);
        return 1;
    }

    glfwMakeContextCurrent(window);
    brume_gl_config config = BRUME_GL_CONFIG_INIT;
    config.load = glfwGetProcAddress;
    brume_gl* gl = brume_gl_create(&config);
    if (!gl) {
        fprintf(stderr, "port: %s\n", brume_gl_error());
        return 1;
    }

    while (!glfwWindowShouldClose(window)) {
        int width, height;
        glfwGetFramebufferSize(window, &width, &height);
        set_scene(width, height);
        draw_ground();
        if (moved) {
            brume_gl_leave(gl);
            draw_moved_wall(gl);
            brume_gl_enter(gl);
        } else {
            draw_wall();
        }
        if (once) {
            GLubyte pixel[4];
            glReadPixels(width / 2, height / 2, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
            printf("%d %d %d\n", pixel[0], pixel[1], pixel[2]);
            break;
        }
        brume_gl_end_frame(gl);
        glfwSwapBuffers(window);
        glfwWaitEvents();
    }
    brume_gl_destroy(gl);
    glfwTerminate();
    return 0;
}
