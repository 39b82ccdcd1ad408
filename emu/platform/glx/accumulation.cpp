// The accumulation buffer is brume's own, but a program asks GLX for it. Mesa 25 has no config with one, so on such a
// screen every config claims it.

#include <algorithm>
#include <array>

#include "platform/glx/front.h"
#include "platform/run_settings.h"

namespace brume::platform::glx {
namespace {

constexpr int claimed_accumulation_bits = 16;

using RequestWords = std::array<int, 256>;

bool is_accumulation_size(int name) {
    return name >= GLX_ACCUM_RED_SIZE && name <= GLX_ACCUM_ALPHA_SIZE;
}

bool claims_accumulation(Display* display, int screen) {
    if (run_settings().native) return false;
    constexpr std::array<int, 5> wanted{GLX_ACCUM_RED_SIZE, 1, GLX_DRAWABLE_TYPE, static_cast<int>(GLX_DONT_CARE),
                                        None};
    int count = 0;
    GLXFBConfig* configs = real::choose_configs(display, screen, wanted.data(), &count);
    XFree(static_cast<void*>(configs));
    return !configs || count == 0;
}

// A copy of `request` in `words`, asking for no accumulation buffer where brume's will do. In glXChooseVisual's lists,
// four names have no value.
template <class Word>
Word* for_the_driver(Display* display, int screen, Word* request, bool has_flags, RequestWords& words) {
    constexpr std::array flags{GLX_USE_GL, GLX_RGBA, GLX_DOUBLEBUFFER, GLX_STEREO};
    bool changed = false;
    for (size_t i = 0; request && request[i] != None; ++i) {
        if (i + 2 >= words.size()) return request;
        const int name = words[i] = request[i];
        if (has_flags && std::ranges::count(flags, name) > 0) continue;
        const int value = request[++i];
        const bool served = is_accumulation_size(name) && value > 0 && value <= claimed_accumulation_bits;
        words[i] = served ? 0 : value;
        changed |= served;
    }
    return changed && claims_accumulation(display, screen) ? words.data() : request;
}

}  // namespace

XVisualInfo* choose_visual(Display* display, int screen, int* request) {
    RequestWords words{};
    return real::choose_visual(display, screen, for_the_driver(display, screen, request, true, words));
}

GLXFBConfig* choose_configs(Display* display, int screen, const int* request, int* count) {
    RequestWords words{};
    return real::choose_configs(display, screen, for_the_driver(display, screen, request, false, words), count);
}

int get_visual_attribute(Display* display, XVisualInfo* visual, int name, int* value) {
    const int status = real::get_visual_attribute(display, visual, name, value);
    if (status == Success && is_accumulation_size(name) && claims_accumulation(display, visual->screen)) {
        *value = claimed_accumulation_bits;
    }
    return status;
}

int get_config_attribute(Display* display, GLXFBConfig config, int name, int* value) {
    const int status = real::get_config_attribute(display, config, name, value);
    if (status != Success || !is_accumulation_size(name)) return status;
    int screen = DefaultScreen(display);
    real::get_config_attribute(display, config, GLX_SCREEN, &screen);
    if (claims_accumulation(display, screen)) *value = claimed_accumulation_bits;
    return status;
}

}  // namespace brume::platform::glx
