// SDL 1.2. It has one window and one context, and cannot ask for a core profile; the SDL 2 under sdl12-compat can.

#include <dlfcn.h>

#include "platform/port/sdl.h"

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

// SDL keeps the context through some changes of mode and not others, and does not say which. So a sampler object, of
// which SDL makes none, marks the one that brume knows.
unsigned marker = 0;
const Binding the_binding{nullptr, &marker, 1, 1};

bool is_marked() {
    const auto is_sampler = reinterpret_cast<unsigned char (*)(unsigned)>(load("glIsSampler"));
    return marker != 0 && is_sampler && is_sampler(marker);
}

// False if the context is too old to have sampler objects, and so for brume.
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

void* with_core_profile(Callback<void*> set_mode) {
    void* const sdl2 = dlopen("libSDL2-2.0.so.0", RTLD_LAZY | RTLD_NOLOAD);
    if (!sdl2) return nullptr;
    const ContextAttributes attributes(reinterpret_cast<ContextAttributes::Get>(dlsym(sdl2, "SDL_GL_GetAttribute")),
                                       reinterpret_cast<ContextAttributes::Set>(dlsym(sdl2, "SDL_GL_SetAttribute")));
    void* const surface = attributes.with_core_profile(set_mode);
    dlclose(sdl2);
    return surface;
}

void* set_video_mode(int width, int height, int bits, uint32_t flags) {
    WindowSystem& system = sdl1_system();
    const auto set_mode = [&] { return call_toolkit(SDL_SetVideoMode, width, height, bits, flags); };
    system.submit();
    void* surface = flags & opengl_flag ? with_core_profile(set_mode) : nullptr;
    const bool is_compat = surface != nullptr;
    if (!surface) surface = set_mode();
    const bool has_context = surface && (flags & opengl_flag);

    if (has_context && WindowSystem::current_layer() && is_marked()) {
        api::forget_driver_state(*WindowSystem::current_layer());
    } else {
        system.drop_current();
        system.destroy_all(nullptr);
        if (!has_context) return surface;
        const bool is_layered = mark();
        if (!is_layered) report_fallback();
        system.add({nullptr, &marker, nullptr, is_layered, toolkit_accum_bits, is_compat});
        system.make_current(the_binding, [] { return true; });
    }
    // sdl12-compat clears the window and swaps it.
    if (is_compat) system.count_swap(the_binding);
    return surface;
}

}  // namespace

WindowSystem& sdl1_system() {
    // Never destroyed: a game may still draw from another thread or an atexit handler.
    static auto& system = *new WindowSystem({load, [](const Binding&) { return false; }, video_size});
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
