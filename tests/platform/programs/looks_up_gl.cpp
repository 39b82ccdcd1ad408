// A program that links no GL library. For each word that it is given, it makes a context that way, draws, and prints
// the version and a pixel; then it closes all that it opened.

#include <EGL/egl.h>
#include <GL/glx.h>
#include <GLFW/glfw3.h>
#include <dlfcn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <string>

namespace {

constexpr int width = 40;
constexpr int height = 30;

std::function<void*(const char*)> look_up;

#define LOOKED_UP(name) reinterpret_cast<decltype(&(name))>(look_up(#name))

void require(bool holds, const char* what) {
    if (holds) return;
    std::printf("no %s\n", what);
    std::exit(1);
}

// Red, a quarter of the way into blue fog.
void draw_fogged_quad() {
    const std::array<float, 4> blue{0, 0, 1, 1};
    LOOKED_UP(glEnable)(GL_FOG);
    LOOKED_UP(glFogi)(GL_FOG_MODE, GL_LINEAR);
    LOOKED_UP(glFogfv)(GL_FOG_COLOR, blue.data());
    LOOKED_UP(glColor3f)(1, 0, 0);
    LOOKED_UP(glTranslatef)(0, 0, -0.25F);
    LOOKED_UP(glRectf)(-1, -1, 1, 1);
}

void print_result() {
    std::array<unsigned char, 4> pixel{};
    LOOKED_UP(glReadPixels)(width / 2, height / 2, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel.data());
    std::printf("%.3s %d,%d,%d\n", LOOKED_UP(glGetString)(GL_VERSION), pixel[0], pixel[1], pixel[2]);
    std::fflush(stdout);
}

void* open_library(const char* name) {
    void* library = dlopen(name, RTLD_NOW | RTLD_LOCAL);
    require(library, name);
    look_up = [library](const char* function) { return dlsym(library, function); };
    return library;
}

void through_glx(bool by_global_scope = false) {
    void* library = open_library("libGL.so.1");
    Display* display = LOOKED_UP(XOpenDisplay)(nullptr);
    require(display, "display");
    const std::array wanted{GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, GLX_RED_SIZE, 8, GLX_DOUBLEBUFFER, 1, 0};
    int count = 0;
    GLXFBConfig* configs = LOOKED_UP(glXChooseFBConfig)(display, DefaultScreen(display), wanted.data(), &count);
    require(count > 0, "config");
    const std::array size{GLX_PBUFFER_WIDTH, width, GLX_PBUFFER_HEIGHT, height, 0};
    const GLXPbuffer surface = LOOKED_UP(glXCreatePbuffer)(display, configs[0], size.data());
    GLXContext context = LOOKED_UP(glXCreateNewContext)(display, configs[0], GLX_RGBA_TYPE, nullptr, True);
    LOOKED_UP(XFree)(static_cast<void*>(configs));
    require(context && LOOKED_UP(glXMakeCurrent)(display, surface, context), "context");
    const auto in_library = look_up;
    if (by_global_scope) look_up = [](const char* function) { return dlsym(RTLD_DEFAULT, function); };
    draw_fogged_quad();
    print_result();
    look_up = in_library;
    LOOKED_UP(glXMakeCurrent)(display, None, nullptr);
    LOOKED_UP(glXDestroyContext)(display, context);
    LOOKED_UP(glXDestroyPbuffer)(display, surface);
    LOOKED_UP(XCloseDisplay)(display);
    dlclose(library);
}

void through_egl() {
    void* library = open_library("libEGL.so.1");
    look_up = [find = LOOKED_UP(eglGetProcAddress)](const char* name) { return reinterpret_cast<void*>(find(name)); };
    EGLDisplay display = LOOKED_UP(eglGetDisplay)(EGL_DEFAULT_DISPLAY);
    require(LOOKED_UP(eglInitialize)(display, nullptr, nullptr), "display");
    const std::array wanted{EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_ALPHA_SIZE, 8,
                            EGL_NONE};
    EGLConfig config = nullptr;
    int count = 0;
    require(LOOKED_UP(eglChooseConfig)(display, wanted.data(), &config, 1, &count) && count == 1, "config");
    const std::array size{EGL_WIDTH, width, EGL_HEIGHT, height, EGL_NONE};
    EGLSurface surface = LOOKED_UP(eglCreatePbufferSurface)(display, config, size.data());
    LOOKED_UP(eglBindAPI)(EGL_OPENGL_API);
    EGLContext context = LOOKED_UP(eglCreateContext)(display, config, EGL_NO_CONTEXT, nullptr);
    require(context && LOOKED_UP(eglMakeCurrent)(display, surface, surface, context), "context");
    draw_fogged_quad();
    print_result();
    LOOKED_UP(eglReleaseThread)();
    LOOKED_UP(eglTerminate)(display);
    dlclose(library);
}

GLFWwindow* open_window(const std::string& kind) {
    require(glfwInit(), "GLFW");
    if (kind.ends_with("egl") || kind.ends_with("-es")) glfwWindowHint(GLFW_CONTEXT_CREATION_API, GLFW_EGL_CONTEXT_API);
    if (kind.ends_with("-es") || kind.ends_with("core")) glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    if (kind.ends_with("-es")) glfwWindowHint(GLFW_CLIENT_API, GLFW_OPENGL_ES_API);
    if (kind.ends_with("core")) {
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    }
    GLFWwindow* window = glfwCreateWindow(width, height, "looks_up_gl", nullptr, nullptr);
    require(window, "context");
    glfwMakeContextCurrent(window);
    look_up = [](const char* name) { return reinterpret_cast<void*>(glfwGetProcAddress(name)); };
    return window;
}

void ask_for_version(int major) {
    require(glfwInit(), "GLFW");
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, major);
    std::puts(glfwCreateWindow(width, height, "looks_up_gl", nullptr, nullptr) ? "granted" : "refused");
    glfwTerminate();
}

void through_glfw(const std::string& kind) {
    open_window(kind);
    draw_fogged_quad();
    print_result();
    glfwTerminate();
}

int integer(GLenum name) {
    int value = 0;
    LOOKED_UP(glGetIntegerv)(name, &value);
    return value;
}

// In frame N the window's green is 50 N, with a red lower half in a legacy context. All state that bears on reading
// is awkward at each swap, and must be the same after it.
void show_frames(const std::string& kind) {
    GLFWwindow* window = open_window(kind);
    const bool legacy = !kind.ends_with("core") && !kind.ends_with("-es");
    GLuint buffer = 0;
    GLuint framebuffer = 0;
    LOOKED_UP(glPixelStorei)(GL_PACK_ROW_LENGTH, 1000);
    LOOKED_UP(glPixelStorei)(GL_PACK_SKIP_ROWS, 7);
    if (legacy) LOOKED_UP(glPixelTransferf)(GL_GREEN_BIAS, 1);
    reinterpret_cast<PFNGLGENBUFFERSPROC>(look_up("glGenBuffers"))(1, &buffer);
    reinterpret_cast<PFNGLBINDBUFFERPROC>(look_up("glBindBuffer"))(GL_PIXEL_PACK_BUFFER, buffer);
    reinterpret_cast<PFNGLGENFRAMEBUFFERSPROC>(look_up("glGenFramebuffers"))(1, &framebuffer);
    reinterpret_cast<PFNGLBINDFRAMEBUFFERPROC>(look_up("glBindFramebuffer"))(GL_READ_FRAMEBUFFER, framebuffer);
    for (int frame = 1; frame <= 4; ++frame) {
        LOOKED_UP(glClearColor)(0, 50.0F * frame / 255, 0, 0);
        LOOKED_UP(glClear)(GL_COLOR_BUFFER_BIT);
        if (legacy) {
            LOOKED_UP(glColor3f)(1, 0, 0);
            LOOKED_UP(glRectf)(-1, -1, 1, 0);
        }
        glfwSwapBuffers(window);
        require(integer(GL_PACK_ROW_LENGTH) == 1000 && integer(GL_PACK_SKIP_ROWS) == 7, "pixel store");
        require(integer(GL_PIXEL_PACK_BUFFER_BINDING) == static_cast<int>(buffer), "pack buffer");
        require(integer(GL_READ_FRAMEBUFFER_BINDING) == static_cast<int>(framebuffer), "read framebuffer");
        require(!legacy || integer(GL_GREEN_BIAS) == 1, "pixel transfer");
        require(LOOKED_UP(glGetError)() == GL_NO_ERROR, "clean error state");
    }
    glfwTerminate();
}

// Draws from an exit handler, with the context still current, after a child has exited too.
void exit_while_current(const std::string& kind) {
    open_window(kind);
    const pid_t child = fork();
    if (child == 0) std::exit(0);
    int status = -1;
    require(waitpid(child, &status, 0) == child && status == 0, "clean exit of the child");
    draw_fogged_quad();
    LOOKED_UP(glFinish)();
    std::atexit([] {
        LOOKED_UP(glRectf)(-1, -1, 1, 1);
        print_result();
    });
    std::exit(0);
}

// The handler is older than the driver's own, so it runs after them. The batch needs a program that is not yet built.
void exit_with_a_batch_pending(const std::string& kind) {
    static const bool flushes = kind.find("flush") != std::string::npos;
    std::atexit([] {
        if (flushes) return print_result();
        glfwMakeContextCurrent(nullptr);
    });
    open_window(kind);
    draw_fogged_quad();
    if (kind.find("signal") != std::string::npos) {
        std::signal(SIGINT, std::exit);
        std::raise(SIGINT);
    }
    if (kind.find("child") != std::string::npos) {
        const pid_t child = fork();
        int status = -1;
        if (child != 0) _exit(waitpid(child, &status, 0) == child && status == 0 ? 0 : 1);
    }
    std::exit(0);
}

void wait_to_be_terminated() {
    open_window("glfw");
    draw_fogged_quad();
    print_result();
    kill(getpid(), SIGTERM);
    constexpr int patience_seconds = 60;
    for (unsigned left = patience_seconds; left > 0;) left = sleep(left);
}

}  // namespace

int main(int argc, char** argv) {
    for (int i = 1; i < argc; ++i) {
        const std::string way = argv[i];
        if (way == "glx") through_glx();
        if (way == "glx-global") through_glx(true);
        if (way == "egl") through_egl();
        if (way.starts_with("glfw")) through_glfw(way);
        if (way.starts_with("frames")) show_frames(way);
        if (way == "2.0" || way == "3.0") ask_for_version(way[0] - '0');
        if (way == "close") dlclose(open_library("libGL.so.1"));
        if (way.starts_with("pending")) exit_with_a_batch_pending(way);
        if (way.starts_with("exit")) exit_while_current(way);
        if (way == "terminated") wait_to_be_terminated();
    }
}
