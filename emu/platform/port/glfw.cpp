// GLFW 3.2 and later.

#include <utility>

#include "platform/capture.h"
#include "platform/port/toolkit.h"
#include "platform/run_settings.h"

BRUME_REAL void glfwWindowHint(int hint, int value);
BRUME_REAL void glfwDefaultWindowHints();
BRUME_REAL void* glfwCreateWindow(int width, int height, const char* title, void* monitor, void* share);
BRUME_REAL void glfwDestroyWindow(void* window);
BRUME_REAL void glfwTerminate();
BRUME_REAL void glfwMakeContextCurrent(void* window);
BRUME_REAL void* glfwGetCurrentContext();
BRUME_REAL void glfwSwapBuffers(void* window);
BRUME_REAL void glfwGetFramebufferSize(void* window, int* width, int* height);
BRUME_REAL int glfwGetWindowAttrib(void* window, int attribute);
BRUME_REAL brume::api::Proc glfwGetProcAddress(const char* name);
BRUME_REAL brume::api::Proc glfwSetErrorCallback(brume::api::Proc callback);
BRUME_REAL int glfwExtensionSupported(const char* name);

namespace brume::platform::glfw {
namespace {

enum Hint : int {
    doublebuffer = 0x21010,
    client_api = 0x22001,
    version_major = 0x22002,
    version_minor = 0x22003,
    revision = 0x22004,
    forward_compatible = 0x22006,
    profile = 0x22008,
    no_error = 0x2200A,
};
constexpr int opengl_api = 0x30001, es_api = 0x30002, no_api = 0, core_profile = 0x32001,
              compatibility_profile = 0x32002;

// GLFW cannot be asked for its hints.
struct Hints {
    int doublebuffer = 1, api = opengl_api, major = 1, minor = 0, forward_compatible = 0, profile = 0, no_error = 0;

    void note(int hint, int value) {
        for (const auto& [name, field] : fields) {
            if (name == hint) this->*field = value;
        }
    }

    void give() const {
        for (const auto& [name, field] : fields) glfwWindowHint(name, this->*field);
    }

    Hints for_api(DriverApi chosen) const {
        if (chosen == DriverApi::es) return {doublebuffer, es_api, 3, 0, 0, 0, 0};
        return {doublebuffer, opengl_api, 3, 3, 1, core_profile, 0};
    }

    Provider provider() const {
        if (api != opengl_api) return Provider::driver;
        const Profile asked = profile == core_profile            ? Profile::core
                              : profile == compatibility_profile ? Profile::compatibility
                                                                 : Profile::unstated;
        return provider_for({major, minor, asked, forward_compatible != 0});
    }

    static constexpr std::pair<Hint, int Hints::*> fields[]{{Hint::doublebuffer, &Hints::doublebuffer},
                                                            {client_api, &Hints::api},
                                                            {version_major, &Hints::major},
                                                            {version_minor, &Hints::minor},
                                                            {Hint::profile, &Hints::profile},
                                                            {Hint::forward_compatible, &Hints::forward_compatible},
                                                            {Hint::no_error, &Hints::no_error}};
};

Hints hints;  // the main thread's, like GLFW's own

api::Proc load(const char* name) {
    return call_toolkit(glfwGetProcAddress, name);
}

bool bind(const Binding& binding) {
    call_toolkit(glfwMakeContextCurrent, binding.context);
    return glfwGetCurrentContext() == binding.context;
}

std::array<int, 2> size_of(void* /*display*/, Surface window) {
    std::array<int, 2> size{};
    glfwGetFramebufferSize(reinterpret_cast<void*>(window), &size[0], &size[1]);
    return size;
}

void swap(void* /*display*/, Surface window) {
    call_toolkit(glfwSwapBuffers, reinterpret_cast<void*>(window));
}

WindowSystem& window_system() {
    // Never destroyed: a game may still draw from another thread or an atexit handler.
    static auto& system = *new WindowSystem({load, bind, size_of, swap});
    return system;
}

Binding binding_of(void* window) {
    return {nullptr, window, reinterpret_cast<Surface>(window), reinterpret_cast<Surface>(window)};
}

void make_current(void* window) {
    window_system().make_current(binding_of(window), [&] { return bind(binding_of(window)); });
}

// GLFW clears a new window and swaps it.
void count_first_swap(void* window) {
    if (!counts_frames() || !hints.doublebuffer) return;
    void* const before = glfwGetCurrentContext();
    if (!bind(binding_of(window))) return;
    constexpr unsigned color_buffer_bit = 0x4000;
    reinterpret_cast<void (*)(unsigned)>(load("glClear"))(color_buffer_bit);
    window_system().count_swap(binding_of(window));
    bind(binding_of(before));
}

void* create_window(int width, int height, const char* title, void* monitor, void* share) {
    const auto create = [&] { return call_toolkit(glfwCreateWindow, width, height, title, monitor, share); };
    const Provider provider = hints.provider();
    if (provider == Provider::nobody) return nullptr;
    void* window = nullptr;
    if (provider == Provider::layer) {
        // Many programs exit at the first error that they hear of.
        const api::Proc callback = glfwSetErrorCallback(nullptr);
        for (const DriverApi api : driver_apis()) {
            hints.for_api(api).give();
            if (!window) window = create();
        }
        glfwSetErrorCallback(callback);
        hints.give();
    }
    const bool is_layered = window != nullptr;
    if (!window) window = create();
    if (!window || hints.api == no_api) return window;
    if (provider == Provider::layer && !is_layered) report_fallback();
    if (!window_system().add({nullptr, window, share, is_layered, toolkit_accum_bits, hints.doublebuffer != 0})) {
        call_toolkit(glfwDestroyWindow, window);
        return nullptr;
    }
    count_first_swap(window);
    return window;
}

int window_attribute(void* window, int attribute) {
    if (!window_system().is_layered(window)) return glfwGetWindowAttrib(window, attribute);
    switch (attribute) {
        case version_major: return run_settings().layer.gl_version / 10;
        case version_minor: return run_settings().layer.gl_version % 10;
        case client_api: return opengl_api;
        case revision:
        case forward_compatible:
        case profile: return 0;
        default: return glfwGetWindowAttrib(window, attribute);
    }
}

}  // namespace

BRUME_ADAPTER void brume_glfwWindowHint(int hint, int value) {
    hints.note(hint, value);
    glfwWindowHint(hint, value);
}

BRUME_ADAPTER void brume_glfwDefaultWindowHints() {
    hints = {};
    glfwDefaultWindowHints();
}

BRUME_ADAPTER void* brume_glfwCreateWindow(int width, int height, const char* title, void* monitor, void* share) {
    return create_window(width, height, title, monitor, share);
}

BRUME_ADAPTER void brume_glfwDestroyWindow(void* window) {
    if (window) window_system().destroy(window);
    if (window && window_system().current_binding().context == window) make_current(nullptr);
    call_toolkit(glfwDestroyWindow, window);
}

BRUME_ADAPTER void brume_glfwTerminate() {
    window_system().submit();
    window_system().drop_current();
    window_system().destroy_all(nullptr);
    hints = {};
    call_toolkit(glfwTerminate);
}

BRUME_ADAPTER void brume_glfwMakeContextCurrent(void* window) {
    make_current(window);
}

BRUME_ADAPTER void brume_glfwSwapBuffers(void* window) {
    window_system().finish_frame(reinterpret_cast<Surface>(window));
    call_toolkit(glfwSwapBuffers, window);
}

BRUME_ADAPTER int brume_glfwGetWindowAttrib(void* window, int attribute) {
    return window_attribute(window, attribute);
}

BRUME_ADAPTER api::Proc brume_glfwGetProcAddress(const char* name) {
    return window_system().gl_function(name);
}

BRUME_ADAPTER int brume_glfwExtensionSupported(const char* name) {
    const std::optional<bool> answer = layer_has_extension(name);
    return answer ? *answer : call_toolkit(glfwExtensionSupported, name);
}

}  // namespace brume::platform::glfw
