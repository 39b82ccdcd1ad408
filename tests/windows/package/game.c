/* Prints red, a quarter of the way into blue fog: unchanged, or with OWN_CONTEXT through <brume/gl.h>. */
#include <stdio.h>
#include <windows.h>

#ifdef OWN_CONTEXT
#include <brume/gl.h>

static brume_gl_proc load(const char* name) {
    PROC found = wglGetProcAddress(name);
    return (brume_gl_proc)(found ? found : GetProcAddress(GetModuleHandleA("opengl32.dll"), name));
}

static int start_on_core_context(HDC device) {
    enum { major_version = 0x2091, minor_version = 0x2092 };
    const int attributes[] = {major_version, 3, minor_version, 3, 0};
    typedef HGLRC(WINAPI * Create)(HDC, HGLRC, const int*);
    wglMakeCurrent(device, ((Create)load("wglCreateContextAttribsARB"))(device, NULL, attributes));
    brume_gl_config config = BRUME_GL_CONFIG_INIT;
    config.load = load;
    return brume_gl_create(&config) != NULL;
}
#else
#include <GL/gl.h>
#endif

int main(void) {
    HDC device = GetDC(CreateWindowA("static", "game", WS_POPUP | WS_VISIBLE, 0, 0, 64, 64, NULL, NULL, NULL, NULL));
    const PIXELFORMATDESCRIPTOR format = {sizeof format, 1, PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER,
                                          PFD_TYPE_RGBA, 24};
    SetPixelFormat(device, ChoosePixelFormat(device, &format), &format);
    if (!wglMakeCurrent(device, wglCreateContext(device))) return 1;
#ifdef OWN_CONTEXT
    if (!start_on_core_context(device)) return 1;
#endif

    const GLfloat blue[] = {0, 0, 1, 1};
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogfv(GL_FOG_COLOR, blue);
    glTranslatef(0, 0, -0.25F);
    glColor3f(1, 0, 0);
    glRectf(-1, -1, 1, 1);
    GLubyte pixel[4] = {0};
    glReadPixels(32, 32, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    printf("%d %d %d\n", pixel[0], pixel[1], pixel[2]);
    return 0;
}
