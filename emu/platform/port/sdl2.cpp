// SDL 2.

#include "base/notice.h"
#include "platform/port/sdl.h"

BRUME_REAL void* SDL_GL_CreateContext(void* window);
BRUME_REAL void SDL_GL_DeleteContext(void* context);  // SDL 3 has another name for it
BRUME_REAL int SDL_GL_MakeCurrent(void* window, void* context);
BRUME_REAL void* SDL_GL_GetCurrentContext();
BRUME_REAL int SDL_GL_SwapWindow(void* window);  // only SDL 3's has a result
BRUME_REAL void SDL_GL_GetDrawableSize(void* window, int* width, int* height);
BRUME_REAL int SDL_GL_ExtensionSupported(const char* name);
BRUME_REAL void SDL_DestroyWindow(void* window);
BRUME_REAL int SDL_SetError(const char* format, ...);

namespace brume::platform::sdl {
namespace {

Binding binding_of(void* window, void* context) {
    if (!context) return {};
    return {nullptr, context, reinterpret_cast<Surface>(window), reinterpret_cast<Surface>(window)};
}

bool bind_window(const Binding& binding) {
    return call_toolkit(SDL_GL_MakeCurrent, reinterpret_cast<void*>(binding.draw), binding.context) == 0;
}

std::array<int, 2> window_size(void* /*display*/, Surface window) {
    std::array<int, 2> size{};
    SDL_GL_GetDrawableSize(reinterpret_cast<void*>(window), &size[0], &size[1]);
    return size;
}

void swap_window(void* /*display*/, Surface window) {
    call_toolkit(SDL_GL_SwapWindow, reinterpret_cast<void*>(window));
}

bool make_current(const Binding& binding) {
    return sdl2_system().make_current(binding, [&] { return bind_window(binding); });
}

void* create_context(void* window) {
    const ContextAttributes attributes(SDL_GL_GetAttribute, SDL_GL_SetAttribute);
    const Provider provider = provider_for(attributes.request());
    if (provider == Provider::nobody) {
        SDL_SetError("brume has no compatibility profile of this version");
        return nullptr;
    }
    // SDL makes the new context current, so brume has to be done with the old one first.
    WindowSystem& system = sdl2_system();
    const Binding before = system.current_binding();
    system.make_current({}, [] { return true; });

    const auto create = [&] { return call_toolkit(SDL_GL_CreateContext, window); };
    void* context = provider == Provider::layer ? attributes.with_driver_apis(create) : nullptr;
    const bool is_layered = context != nullptr;
    if (!context) context = create();
    if (context && provider == Provider::layer && !is_layered) report_fallback();

    const NewContext created{nullptr,
                             context,
                             attributes.shares() ? before.context : nullptr,
                             is_layered,
                             toolkit_accum_bits,
                             is_double_buffered()};
    if (context && system.add(created) && make_current(binding_of(window, context))) return context;
    if (context) {
        system.destroy(context);
        call_toolkit(SDL_GL_DeleteContext, context);
    }
    if (before.context) make_current(before);
    return nullptr;
}

}  // namespace

WindowSystem& sdl2_system() {
    // Never destroyed: a game may still draw from another thread or an atexit handler.
    static auto& system = *new WindowSystem({load, bind_window, window_size, swap_window});
    return system;
}

BRUME_ADAPTER void* brume_SDL_GL_CreateContext(void* window) {
    if (SDL_GL_DeleteContext) return create_context(window);
    say_once("brume::port does not know this version of SDL, so its contexts are the driver's own: see brume::gl");
    return SDL_GL_CreateContext(window);
}

BRUME_ADAPTER void brume_SDL_GL_DeleteContext(void* context) {
    if (context) sdl2_system().destroy(context);
    if (context && sdl2_system().current_binding().context == context) make_current({});
    call_toolkit(SDL_GL_DeleteContext, context);
}

BRUME_ADAPTER int brume_SDL_GL_MakeCurrent(void* window, void* context) {
    if (!SDL_GL_DeleteContext) return SDL_GL_MakeCurrent(window, context);
    return make_current(binding_of(window, context)) ? 0 : -1;
}

BRUME_ADAPTER void brume_SDL_DestroyWindow(void* window) {
    if (window && sdl2_system().current_binding().draw == reinterpret_cast<Surface>(window)) make_current({});
    call_toolkit(SDL_DestroyWindow, window);
}

BRUME_ADAPTER int brume_SDL_GL_SwapWindow(void* window) {
    if (WindowSystem::current_layer() && SDL_GL_GetCurrentContext() != sdl2_system().current_binding().context) {
        say_once(
            "SDL has made another context current behind brume, as SDL_Renderer does: call SDL_GL_MakeCurrent after "
            "it");
    }
    sdl2_system().finish_frame(reinterpret_cast<Surface>(window));
    return call_toolkit(SDL_GL_SwapWindow, window);
}

BRUME_ADAPTER int brume_SDL_GL_ExtensionSupported(const char* name) {
    const std::optional<bool> answer = layer_has_extension(name);
    return answer ? *answer : call_toolkit(SDL_GL_ExtensionSupported, name);
}

}  // namespace brume::platform::sdl
