// What the page's scripts call. They own the loop, so there is no main.

#include <imgui.h>

#include <exception>
#include <optional>

#include "../flags.h"
#include "../viewer.h"
#include "link.h"
#include "page.h"

// Emscripten exports what is marked as used.
#define VIEWER_EXPORT extern "C" __attribute__((used, visibility("default")))

namespace {

std::map<std::string, std::string> from_link;
std::optional<viewer::Viewer> running;

// The text lasts until the next call.
const char* lend(std::string text) {
    static std::string lent;
    lent = std::move(text);
    return lent.c_str();
}

}  // namespace

// Before viewer_start. Gives the reason if it ignores the setting.
VIEWER_EXPORT const char* viewer_take_setting(const char* name, const char* value) {
    const std::string fault = viewer::fault_in(name, value);
    if (fault.empty()) from_link[name] = value;
    return lend(fault);
}

// Gives the reason if it fails.
VIEWER_EXPORT const char* viewer_start() {
    try {
        const viewer::Settings settings = viewer::settings_from(from_link);
        if (!page_make_context(settings.antialias)) return "the browser gives no WebGL 2 context";
        brume_gl_config config = BRUME_GL_CONFIG_INIT;
        config.load_pointer = emscripten_webgl_get_proc_address;
        running.emplace(settings, config);
        ImGui::GetIO().SetClipboardTextFn = [](void*, const char* text) { page_copy_text(text); };
        return "";
    } catch (const std::exception& error) {
        return lend(error.what());
    }
}

// Gives whether another frame is due without an event. A page has no quitting.
VIEWER_EXPORT bool viewer_draw_frame(int width, int height, float pixel_ratio) {
    running->draw_frame({width, height}, pixel_ratio);
    return !running->is_resting();
}

VIEWER_EXPORT void viewer_frame_finished() {
    running->frame_finished();
}

VIEWER_EXPORT const char* viewer_query() {
    return lend(viewer::query_for(running->settings()));
}

VIEWER_EXPORT void viewer_move(float x, float y) {
    running->input().move(x, y);
}

VIEWER_EXPORT void viewer_scroll(float right, float up) {
    running->input().scroll(right, up);
}

VIEWER_EXPORT void viewer_button(int button, bool down) {
    running->input().button(button, down);
}

VIEWER_EXPORT void viewer_key(int key, bool down) {
    running->input().key(key, down);
}

VIEWER_EXPORT void viewer_letter(unsigned code_point) {
    running->input().letter(code_point);
}
