// For each word that it is given, opens that kind of EGL display and prints who serves it. It is C, so that it needs no
// libstdc++ itself.

#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#include <dlfcn.h>
#include <stdio.h>
#include <string.h>

// The context stays current, so that the next display's takes its place.
static const char* string_in_context(EGLDisplay display, EGLenum api, const EGLint* attributes, GLenum name) {
    eglBindAPI(api);
    EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, attributes);
    if (!context || !eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context)) return "none";
    return (const char*)glGetString(name);
}

static void describe(EGLDisplay display) {
    if (!eglInitialize(display, NULL, NULL)) {
        puts("no display");
        return;
    }
    const char* driver = ((PFNEGLGETDISPLAYDRIVERNAMEPROC)eglGetProcAddress("eglGetDisplayDriverName"))(display);
    printf("%s,", driver && !strcmp(driver, "mock") ? "mock" : "Mesa");
    const EGLint es[] = {EGL_CONTEXT_MAJOR_VERSION, 2, EGL_NONE};
    const EGLint core[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE};
    printf(" ES %.4s,", string_in_context(display, EGL_OPENGL_ES_API, es, GL_VENDOR));
    printf(" core %.4s,", string_in_context(display, EGL_OPENGL_API, core, GL_VENDOR));
    printf(" legacy %.3s\n", string_in_context(display, EGL_OPENGL_API, NULL, GL_VERSION));
}

static EGLint list_devices(EGLDeviceEXT* devices, EGLint room) {
    const PFNEGLQUERYDEVICESEXTPROC query = (PFNEGLQUERYDEVICESEXTPROC)eglGetProcAddress("eglQueryDevicesEXT");
    EGLint count = 0;
    return query && query(room, devices, &count) ? count : 0;
}

// Mesa's last device is its software renderer.
static EGLDisplay display_of_last_device(void) {
    enum { room = 32 };
    EGLDeviceEXT devices[room];
    const EGLint count = list_devices(devices, room);
    return count > 0 ? eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, devices[count - 1], NULL) : EGL_NO_DISPLAY;
}

int main(int argc, char** argv) {
    for (int i = 1; i < argc; ++i) {
        const char* word = argv[i];
        if (!strcmp(word, "default")) describe(eglGetDisplay(EGL_DEFAULT_DISPLAY));
        if (!strcmp(word, "x11")) describe(eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, NULL, NULL));
        if (!strcmp(word, "device")) describe(display_of_last_device());
        if (!strcmp(word, "devices")) printf("%d devices\n", list_devices(NULL, 0));
        if (!strcmp(word, "extensions")) puts(eglQueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS));
        // As the Vulkan loader opens a driver.
        if (!strncmp(word, "lib", 3)) {
            void* driver = dlopen(word, RTLD_LAZY);
            puts(driver && dlclose(driver) == 0 ? "opened" : "not opened");
        }
        fflush(stdout);
    }
    return 0;
}
