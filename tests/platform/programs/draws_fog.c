// For each of its arguments, glx or egl, draws two frames of red a quarter of the way into blue fog. It prints its own
// width, the version and a pixel. Given `time`, it prints the date.

#include <EGL/egl.h>
#include <GL/glx.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

enum { side = 16, frames = 2 };

static void draw(void) {
    const float blue[] = {0, 0, 1, 1};
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogfv(GL_FOG_COLOR, blue);
    glColor3f(1, 0, 0);
    glLoadIdentity();
    glTranslatef(0, 0, -0.25F);
    glRectf(-1, -1, 1, 1);
}

static void print_result(void) {
    unsigned char pixel[4] = {0};
    draw();
    glReadPixels(1, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    printf("%zu %.3s %d,%d,%d\n", 8 * sizeof(void*), glGetString(GL_VERSION), pixel[0], pixel[1], pixel[2]);
}

static void through_glx(void) {
    Display* display = XOpenDisplay(NULL);
    int wanted[] = {GLX_RGBA, GLX_DOUBLEBUFFER, None};
    XVisualInfo* visual = glXChooseVisual(display, DefaultScreen(display), wanted);
    const Window root = DefaultRootWindow(display);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
    const Window window = XCreateWindow(display, root, 0, 0, side, side, 0, visual->depth, InputOutput, visual->visual,
                                        CWColormap | CWBorderPixel, &attributes);
    glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True));
    for (int frame = 0; frame < frames; ++frame) {
        draw();
        glXSwapBuffers(display, window);
    }
    print_result();
    glXMakeCurrent(display, None, NULL);
}

static void through_egl(void) {
    EGLDisplay display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    eglInitialize(display, NULL, NULL);
    const int wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_ALPHA_SIZE, 8,
                          EGL_NONE};
    EGLConfig config = NULL;
    int count = 0;
    eglChooseConfig(display, wanted, &config, 1, &count);
    const int size[] = {EGL_WIDTH, side, EGL_HEIGHT, side, EGL_NONE};
    EGLSurface surface = eglCreatePbufferSurface(display, config, size);
    eglBindAPI(EGL_OPENGL_API);
    eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, EGL_NO_CONTEXT, NULL));
    for (int frame = 0; frame < frames; ++frame) {
        draw();
        eglSwapBuffers(display, surface);
    }
    print_result();
    eglReleaseThread();
}

int main(int argc, char** argv) {
    for (int i = 1; i < argc; ++i) {
        if (!strcmp(argv[i], "glx")) through_glx();
        if (!strcmp(argv[i], "egl")) through_egl();
        if (!strcmp(argv[i], "time")) printf("%lld\n", (long long)time(NULL));
    }
    return 0;
}
