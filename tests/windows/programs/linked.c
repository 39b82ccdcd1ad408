/* A port that hands the driver to new code, through brume::port or on a core context of its own. */

#define BRUME_GL_PREFIXED
#include <GL/gl.h>
#include <brume/gl.h>
#include <stdio.h>

#include "window.h"

#ifdef WITH_OWN_CONTEXT
static brume_gl_proc load(const char* name) {
    PROC found = wglGetProcAddress(name);
    return (brume_gl_proc)(found ? found : GetProcAddress(GetModuleHandleA("opengl32.dll"), name));
}

static brume_gl* start(HDC dc) {
    const int core[] = {0x2091, 3, 0x2092, 3, 0x9126, 1, 0};
    HGLRC(WINAPI * create)(HDC, HGLRC, const int*) = (__typeof__(create))load("wglCreateContextAttribsARB");
    wglMakeCurrent(dc, create(dc, NULL, core));
    brume_gl_config config = BRUME_GL_CONFIG_INIT;
    config.load = load;
    return brume_gl_create(&config);
}
#else
static brume_gl* start(HDC dc) {
    (void)dc;
    return brume_gl_current();
}
#endif

int main(void) {
    HDC dc = open_window(32, 24);
    wglMakeCurrent(dc, wglCreateContext(dc));
    brume_gl* const gl = start(dc);
    if (!gl) return 1;
    brume_glEnable(GL_FOG);
    ((void(APIENTRY*)(GLenum, GLint))brume_gl_get_proc_address("glFogi"))(GL_FOG_MODE, GL_LINEAR);
    brume_glTranslatef(0, 0, -0.6F);
    brume_glRectf(-1, -1, 1, 1);
    if (!brume_gl_leave(gl)) return 1;
    GLubyte pixel[4] = {0};
    glReadPixels(8, 8, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    printf("pixel=%d,%d,%d\nrenderer=%s\n", pixel[0], pixel[1], pixel[2], glGetString(GL_RENDERER));
    return !brume_gl_enter(gl);
}
