// SDL 1.2. It has one window and one context, and cannot ask for a core profile; the SDL 2 under sdl12-compat can.

#include <dlfcn.h>

#include "platform/port/sdl.h"
#include "platform/read_window.h"

BRUME_REAL void* SDL_GetVideoSurface();
BRUME_REAL void SDL_GL_SwapBuffers();

namespace brume::platform::sdl {
namespace {

// How SDL_Surface begins.
struct VideoSurface {
    uint32_t flags;
    void* format;
    int width, height;
};

constexpr uint32_t opengl_flag = 2;

// Of the SDL 2 under sdl12-compat, which stays loaded while that has a window.
template <typename Function>
Function sdl2_function(const char* name) {
    void* const sdl2 = dlopen("libSDL2-2.0.so.0", RTLD_LAZY | RTLD_NOLOAD);
    if (!sdl2) return nullptr;
    void* const function = dlsym(sdl2, name);
    dlclose(sdl2);
    return reinterpret_cast<Function>(function);
}

// sdl12-compat gives its own glBindFramebuffer, for its scaling, which it sets up only on desktop OpenGL.
api::Proc load_for_context(const char* name) {
    const auto get_string = reinterpret_cast<const char* (*)(unsigned)>(load("glGetString"));
    constexpr unsigned gl_version = 0x1F02;
    const char* const version = get_string ? get_string(gl_version) : nullptr;
    if (!version || !std::string_view(version).starts_with("OpenGL ES")) return load(name);
    const auto get_address = sdl2_function<void* (*)(const char*)>("SDL_GL_GetProcAddress");
    return get_address ? reinterpret_cast<api::Proc>(call_toolkit(get_address, name)) : load(name);
}

// SDL keeps the context through some changes of mode and not others, and does not say which. So a sampler object, of
// which SDL makes none, marks the one that brume knows.
unsigned marker = 0;
const Binding the_binding{nullptr, &marker, 1, 1};

bool is_marked() {
    const auto is_sampler = reinterpret_cast<unsigned char (*)(unsigned)>(load("glIsSampler"));
    return marker != 0 && is_sampler && is_sampler(marker);
}

bool mark() {
    const auto generate = reinterpret_cast<void (*)(int, unsigned*)>(load("glGenSamplers"));
    marker = 0;
    if (generate) generate(1, &marker);
    return marker != 0;
}

std::array<int, 2> video_size(void* /*display*/, Surface /*window*/) {
    const auto* const surface = static_cast<const VideoSurface*>(SDL_GetVideoSurface());
    return surface ? std::array{surface->width, surface->height} : std::array<int, 2>{};
}

void swap(void* /*display*/, Surface /*window*/) {
    call_toolkit(SDL_GL_SwapBuffers);
}

void* with_driver_apis(Callback<void*> set_mode) {
    const auto get = sdl2_function<ContextAttributes::Get>("SDL_GL_GetAttribute");
    const auto set = sdl2_function<ContextAttributes::Set>("SDL_GL_SetAttribute");
    return get && set ? ContextAttributes(get, set).with_driver_apis(set_mode) : nullptr;
}

void* set_video_mode(int width, int height, int bits, uint32_t flags) {
    WindowSystem& system = sdl1_system();
    const auto set_mode = [&] { return call_toolkit(SDL_SetVideoMode, width, height, bits, flags); };
    system.submit();
    void* surface = flags & opengl_flag ? with_driver_apis(set_mode) : nullptr;
    const bool is_compat = surface != nullptr;
    if (!surface) surface = set_mode();
    const bool has_context = surface && (flags & opengl_flag);

    if (has_context && WindowSystem::current_layer() && is_marked()) {
        api::forget_driver_state(*WindowSystem::current_layer());
    } else {
        system.drop_current();
        system.destroy_all(nullptr);
        if (!has_context) return surface;
        const bool is_layered = has_fit_version(load) && mark();
        if (!is_layered) report_fallback();
        system.add({nullptr, &marker, nullptr, is_layered, toolkit_accum_bits, is_double_buffered(), is_compat});
        system.make_current(the_binding, [] { return true; });
    }
    // sdl12-compat clears the window and swaps it.
    if (is_compat) system.count_swap(the_binding);
    return surface;
}

}  // namespace

WindowSystem& sdl1_system() {
    // Never destroyed: a game may still draw from another thread or an atexit handler.
    static auto& system = *new WindowSystem({load_for_context, [](const Binding&) { return false; }, video_size, swap});
    return system;
}

BRUME_ADAPTER void* brume_SDL_SetVideoMode(int width, int height, int bits, uint32_t flags) {
    return set_video_mode(width, height, bits, flags);
}

BRUME_ADAPTER void brume_SDL_GL_SwapBuffers() {
    sdl1_system().finish_frame(the_binding.draw);
    call_toolkit(SDL_GL_SwapBuffers);
}

}  // namespace brume::platform::sdl
