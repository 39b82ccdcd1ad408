// brume::port in a browser: every WebGL context is a legacy one, and a frame ends when the program returns.

#include <algorithm>
#include <utility>

#include "api/routing.h"
#include "platform/port/toolkit.h"
#include "platform/web/page.h"

namespace brume::platform::web {
namespace {

api::Proc load(const char* name) {
    return reinterpret_cast<api::Proc>(emscripten_webgl_get_proc_address(name));
}

std::array<int, 2> size_of(void* /*display*/, Surface /*canvas*/) {
    std::array<int, 2> size{};
    brume_page_drawing_buffer_size(size.data());
    return size;
}

// WebGL contexts share nothing, so brume never has to bind one by itself.
WindowSystem& window_system() {
    static auto& system =
        *new WindowSystem({load, [](const Binding&) { return false; }, size_of, [](void*, Surface) {}});
    return system;
}

// Between callbacks no context is current. So the first call of a frame finds none, and comes here; no other pays.
bool is_in_frame = false;
api::Context* suspended = nullptr;

void end_frame() {
    window_system().finish_frame(window_system().current_binding().draw);
    is_in_frame = false;
    suspended = api::current_context();
    if (suspended) api::make_current(nullptr, nullptr);
}

void begin_frame() {
    if (std::exchange(is_in_frame, true)) return;
    if (suspended) api::make_current(std::exchange(suspended, nullptr), nullptr);
    brume_page_after_callback(end_frame);
}

api::Proc first_call(int number) noexcept {
    begin_frame();
    return api::current_context() ? api::entry_points()[number].function : nullptr;
}

void created(intptr_t handle) {
    window_system().add(
        {.context = reinterpret_cast<void*>(handle), .layered = true, .accum_bits = toolkit_accum_bits});
}

void made_current(intptr_t handle) {
    begin_frame();
    // The canvas that is left will be shown too.
    if (api::Context* const context = WindowSystem::current_layer()) api::end_frame(*context);
    const auto canvas = static_cast<Surface>(handle);
    window_system().make_current({nullptr, reinterpret_cast<void*>(handle), canvas, canvas}, [] { return true; });
}

void deleted(intptr_t handle) {
    auto* const context = reinterpret_cast<void*>(handle);
    if (window_system().current_binding().context == context) made_current(0);
    window_system().destroy(context);
}

// Before the program's own constructors, which may open a window.
[[gnu::constructor(200)]] void start() {
    api::last_resort = first_call;
    WindowSystem::before_linked_call = begin_frame;
    brume_page_follow_contexts(created, made_current, deleted);
}

bool has_extension(const char* name) {
    begin_frame();
    return name && api::current_context() && api::has_extension(*api::current_context(), name);
}

// GLEW names a version as if it were an extension.
bool has_feature(const std::string& name) {
    constexpr std::string_view prefix = "GL_VERSION_";
    if (!name.starts_with(prefix)) return has_extension(name.c_str());
    const auto* const version =
        reinterpret_cast<const char* (*)(unsigned)>(api::find_entry_point("glGetString"))(0x1F02);
    return version && name.substr(prefix.size()) <= std::string{version[0], '_', version[2]};
}

}  // namespace

BRUME_ADAPTER api::Proc brume_port_function(const char* name, api::Proc /*found*/) {
    return WindowSystem::entry_point(name);
}

BRUME_ADAPTER int brume_glfwExtensionSupported(const char* name) {
    return has_extension(name);
}

BRUME_ADAPTER int brume_glutExtensionSupported(const char* name) {
    return has_extension(name);
}

BRUME_ADAPTER int brume_SDL_GL_ExtensionSupported(const char* name) {
    return has_extension(name);
}

BRUME_ADAPTER unsigned char brume_glewIsSupported(const char* names) {
    try {
        return names && std::ranges::all_of(split_list(names, " \t\n"), has_feature);
    } catch (const std::exception&) {
        return false;
    }
}

BRUME_ADAPTER unsigned char brume_glewGetExtension(const char* name) {
    return brume_glewIsSupported(name);
}

}  // namespace brume::platform::web
