// A second libglvnd vendor, which draws with Mesa and signs its work. For EGL it serves the default display and the
// surfaceless platform, declines the window systems, and has no devices.

#include <GL/glx.h>
#include <dlfcn.h>
#include <glvnd/libeglabi.h>
#include <glvnd/libglxabi.h>
#include <stdio.h>
#include <string.h>

static __EGLapiImports mesa_egl;
static __GLXapiImports mesa_glx;

static void* mesa_entry(const char* library, const char* entry) {
    void* handle = dlopen(library, RTLD_LAZY);
    return handle ? dlsym(handle, entry) : NULL;
}

static EGLDisplay get_display(EGLenum platform, void* native, const EGLAttrib* attributes) {
    if (platform != EGL_NONE && platform != EGL_PLATFORM_SURFACELESS_MESA) return EGL_NO_DISPLAY;
    return mesa_egl.getPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, native, attributes);
}

static const char* get_platforms(int name) {
    return name == __EGL_VENDOR_STRING_PLATFORM_EXTENSIONS ? "EGL_MESA_platform_surfaceless EGL_MOCK_platform" : NULL;
}

static const char* get_driver_name(EGLDisplay display) {
    (void)display;
    return "mock";
}

static const GLubyte* get_string(GLenum name) {
    if (name == GL_VENDOR) return (const GLubyte*)"mock";
    return ((const GLubyte* (*)(GLenum))mesa_egl.getProcAddress("glGetString"))(name);
}

static void* egl_function(const char* name) {
    if (!strcmp(name, "eglQueryDevicesEXT")) return NULL;
    if (!strcmp(name, "eglGetDisplayDriverName")) return (void*)get_driver_name;
    return !strcmp(name, "glGetString") ? (void*)get_string : mesa_egl.getProcAddress(name);
}

static void* nothing(void) {
    return NULL;
}

static EGLBoolean supports_api(EGLenum api) {
    return api == EGL_OPENGL_API;
}

static void* idle_function(const char* name) {
    return strncmp(name, "egl", 3) == 0 ? (void*)nothing : NULL;
}

static void* no_function(const char* name) {
    (void)name;
    return NULL;
}

static void ignore_index(const char* name, int index) {
    (void)name;
    (void)index;
}

// Mesa 25 does not load beside an old libstdc++. The mock then serves no display, but still names its platforms.
static const __EGLapiImports without_mesa = {.getPlatformDisplay = (void*)nothing,
                                             .getSupportsAPI = supports_api,
                                             .getProcAddress = idle_function,
                                             .getDispatchAddress = no_function,
                                             .setDispatchIndex = ignore_index};

EGLBoolean __egl_Main(uint32_t version, const __EGLapiExports* exports, __EGLvendorInfo* vendor,
                      __EGLapiImports* imports) {
    // No vendor is written to be started twice.
    if (mesa_egl.getProcAddress) puts("mock started twice");
    const __PFNEGLMAINPROC entry = (__PFNEGLMAINPROC)mesa_entry("libEGL_mesa.so.0", "__egl_Main");
    if (!entry || !entry(version, exports, vendor, &mesa_egl)) mesa_egl = without_mesa;
    *imports = mesa_egl;
    imports->getPlatformDisplay = get_display;
    imports->getVendorString = get_platforms;
    imports->getProcAddress = egl_function;
    return EGL_TRUE;
}

static GLXPbuffer create_pbuffer(Display* display, GLXFBConfig config, const int* attributes) {
    printf("mock ");
    const GLubyte* name = (const GLubyte*)"glXCreatePbuffer";
    return ((PFNGLXCREATEPBUFFERPROC)mesa_glx.getProcAddress(name))(display, config, attributes);
}

static void* glx_function(const GLubyte* name) {
    return !strcmp((const char*)name, "glXCreatePbuffer") ? (void*)create_pbuffer : mesa_glx.getProcAddress(name);
}

Bool __glx_Main(uint32_t version, const __GLXapiExports* exports, __GLXvendorInfo* vendor, __GLXapiImports* imports) {
    const __PFNGLXMAINPROC entry = (__PFNGLXMAINPROC)mesa_entry("libGLX_mesa.so.0", "__glx_Main");
    if (!entry || !entry(version, exports, vendor, &mesa_glx)) return False;
    *imports = mesa_glx;
    imports->getProcAddress = glx_function;
    return True;
}
