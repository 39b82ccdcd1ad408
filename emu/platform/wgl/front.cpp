// Making a context current, swapping, and looking functions up.

#include "platform/wgl/front.h"

#include <algorithm>
#include <string_view>
#include <utility>

#include "api/routing.h"

extern "C" BOOL WINAPI wglSwapBuffers(HDC);

namespace brume::platform::wgl {
namespace {

namespace real {
BOOL(WINAPI* make_context_current)(HDC, HDC, HGLRC);
}

HDC dc_of(Surface surface) {
    return reinterpret_cast<HDC>(surface);
}

Surface surface_of(HDC dc) {
    return reinterpret_cast<Surface>(dc);
}

bool bind_as_asked(const Binding& binding) {
    HGLRC context = driver_context(static_cast<HGLRC>(binding.context));
    if (binding.draw == binding.read) return BRUME_SYSTEM(wglMakeCurrent)(dc_of(binding.draw), context);
    const ToolkitCall call;
    return real::make_context_current(dc_of(binding.draw), dc_of(binding.read), context);
}

// WGL has no context without a surface, so one that is only borrowed gets a window until the next binding.
bool bind_quietly(const Binding& binding) {
    thread_local SpareWindow* in_use = nullptr;
    const KeptError kept;
    const std::unique_ptr<SpareWindow> before(std::exchange(in_use, nullptr));
    if (binding.draw || !binding.context) return bind_as_asked(binding);
    in_use = new (std::nothrow) SpareWindow(pixel_format_of(static_cast<HGLRC>(binding.context)));
    const Surface spare = surface_of(in_use ? in_use->dc() : nullptr);
    return spare && bind_as_asked({nullptr, binding.context, spare, spare});
}

std::array<int, 2> size_of(void* /*display*/, Surface surface) {
    const auto size = client_size(dc_of(surface));
    return size ? *size : pbuffer_size(dc_of(surface));
}

void swap_quietly(void* /*display*/, Surface surface) {
    BRUME_SYSTEM(wglSwapBuffers)(dc_of(surface));
}

// A game may swap through another device context of its window.
void finish_frame(HDC dc) {
    const Surface current = window_system().current_binding().read;
    HWND window = WindowFromDC(dc);
    window_system().finish_frame(window && window == WindowFromDC(dc_of(current)) ? current : surface_of(dc));
}

BOOL WINAPI make_context_current(HDC draw, HDC read, HGLRC context) {
    return make_current({nullptr, context, surface_of(draw), surface_of(context ? read : draw)});
}

std::span<const Hook> binding_hooks() {
    static const std::array table{hook("wglMakeContextCurrentARB", real::make_context_current, make_context_current),
                                  hook("wglMakeContextCurrentEXT", real::make_context_current, make_context_current)};
    return table;
}

// Drivers give their extensions only while a context is current, so a hook is filled when the game asks for it.
api::Proc wgl_extension(const char* name, api::Proc native) {
    for (const std::span<const Hook> hooks : {binding_hooks(), context_hooks(), pbuffer_hooks()}) {
        const auto is_named = [&](const Hook& entry) { return std::string_view(entry.name) == name; };
        const auto found = std::ranges::find_if(hooks, is_named);
        if (found == hooks.end()) continue;
        std::memcpy(found->real, &native, sizeof native);
        return found->wrapper;
    }
    return native;
}

// Where OpenGL 1.1 goes in a context that brume passed through, or in none.
api::Proc pass_to_system(int number) noexcept {
    const char* const name = api::entry_points()[number].name;
    window_system().gl_function(name);  // the next call then finds it in the table
    return load(name);
}

[[gnu::constructor]] void route_to_system() {
    api::last_resort = pass_to_system;
}

void flush(const char* name) {
    reinterpret_cast<void(WINAPI*)()>(WindowSystem::entry_point(name))();
}

}  // namespace

WindowSystem& window_system() {
    // Never destroyed: a game may still draw from another thread or an atexit handler.
    static auto& system = *new WindowSystem({load_for_layer, bind_quietly, size_of, swap_quietly});
    return system;
}

bool make_current(const Binding& wanted) noexcept {
    DWORD error = ERROR_NOT_ENOUGH_MEMORY;
    const auto driver_call = [&] {
        const bool is_bound = bind_as_asked(wanted);
        if (!is_bound) error = GetLastError();
        return is_bound;
    };
    if (window_system().make_current(wanted, driver_call)) return true;
    if (!BRUME_SYSTEM(wglGetCurrentContext)()) window_system().drop_current();
    return fail(error);
}

BRUME_EXPORT(BOOL, wglMakeCurrent)(HDC dc, HGLRC context) {
    return make_context_current(dc, dc, context);
}

BRUME_EXPORT(HGLRC, wglGetCurrentContext)() {
    HGLRC current = BRUME_SYSTEM(wglGetCurrentContext)();
    auto* const handle = static_cast<HGLRC>(window_system().current_binding().context);
    return handle && driver_context(handle) == current ? handle : current;
}

BRUME_EXPORT(BOOL, wglSwapBuffers)(HDC dc) {
    finish_frame(dc);
    return BRUME_SYSTEM(wglSwapBuffers)(dc);
}

BRUME_EXPORT(BOOL, wglSwapLayerBuffers)(HDC dc, UINT planes) {
    if (planes & WGL_SWAP_MAIN_PLANE) finish_frame(dc);
    return BRUME_SYSTEM(wglSwapLayerBuffers)(dc, planes);
}

BRUME_EXPORT(DWORD, wglSwapMultipleBuffers)(UINT count, const WGLSWAP* swaps) {
    for (UINT i = 0; swaps && count <= WGL_SWAPMULTIPLE_MAX && i < count; ++i) finish_frame(swaps[i].hdc);
    return BRUME_SYSTEM(wglSwapMultipleBuffers)(count, swaps);
}

// Games take a null for "not supported". A function that only the driver has may be meant for a later core context.
BRUME_EXPORT(api::Proc, wglGetProcAddress)(const char* name) {
    const bool is_export = name && exported<void()>(system_gl(), name);
    if (!name || is_export || !BRUME_SYSTEM(wglGetCurrentContext)()) {
        SetLastError(name ? ERROR_PROC_NOT_FOUND : ERROR_INVALID_PARAMETER);
        return nullptr;
    }
    const api::Proc native = load(name);
    if (!native && !(WindowSystem::current_layer() && api::is_built_command(name))) {
        SetLastError(ERROR_PROC_NOT_FOUND);
        return nullptr;
    }
    if (!std::string_view(name).starts_with("wgl")) return window_system().gl_function(name);
    return ToolkitCall::is_under_way() ? native : wgl_extension(name, native);
}

// The frames of a game with one buffer end at these.
BRUME_EXPORT(void, counted_glFlush)() {
    flush("glFlush");
}

BRUME_EXPORT(void, counted_glFinish)() {
    flush("glFinish");
}

}  // namespace brume::platform::wgl
