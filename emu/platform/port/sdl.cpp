#include "platform/port/sdl.h"

BRUME_REAL void SDL_Quit();
BRUME_REAL void SDL_QuitSubSystem(uint32_t systems);
BRUME_REAL uint32_t SDL_WasInit(uint32_t systems);

namespace brume::platform::sdl {
namespace {

// Of SDL_GLattr.
constexpr int doublebuffer = 5, accum_red_size = 8, accum_alpha_size = 11, share_with_current = 22;
constexpr std::array context_attributes{17, 18, 20, 21, 26};  // the version, the flags, the profile, and no-error
constexpr int forward_compatible_flag = 2, es_profile = 4;

bool wants_two_buffers = true;  // SDL asks the driver for it, and OpenGL ES cannot say

bool is_accum_size(int attribute) {
    return attribute >= accum_red_size && attribute <= accum_alpha_size;
}

WindowSystem& window_system() {
    return SDL_SetVideoMode ? sdl1_system() : sdl2_system();
}

void quit(Callback<void> driver_call) {
    constexpr uint32_t video = 0x20;
    window_system().submit();
    driver_call();
    if (SDL_WasInit(video)) return;
    window_system().drop_current();
    window_system().destroy_all(nullptr);
}

}  // namespace

api::Proc load(const char* name) {
    return reinterpret_cast<api::Proc>(call_toolkit(SDL_GL_GetProcAddress, name));
}

ContextAttributes::ContextAttributes(Get get, Set set) : set_(set) {
    for (size_t i = 0; i < values_.size(); ++i) get(context_attributes[i], &values_[i]);
    get(share_with_current, &shares_);
}

ContextRequest ContextAttributes::request() const {
    const auto [major, minor, flags, profile, no_error] = values_;
    return {major, minor, profile == es_profile ? Profile::embedded : profile_of(profile),
            (flags & forward_compatible_flag) != 0};
}

bool is_double_buffered() {
    return wants_two_buffers;
}

void ContextAttributes::give(const Values& values) const {
    for (size_t i = 0; i < values.size(); ++i) set_(context_attributes[i], values[i]);
}

void* ContextAttributes::with_driver_apis(Callback<void*> create) const {
    constexpr int core_profile = 1;
    void* created = nullptr;
    for (const DriverApi api : driver_apis()) {
        give(api == DriverApi::core ? Values{3, 3, values_[2] | forward_compatible_flag, core_profile, 0}
                                    : Values{3, 0, values_[2], es_profile, 0});
        if (!created) created = create();
    }
    give(values_);
    return created;
}

BRUME_ADAPTER void* brume_SDL_GL_GetProcAddress(const char* name) {
    return reinterpret_cast<void*>(window_system().gl_function(name));
}

// The accumulation buffer is brume's own, and the driver may have no visual with one.
BRUME_ADAPTER int brume_SDL_GL_SetAttribute(int attribute, int value) {
    if (attribute == doublebuffer) wants_two_buffers = value != 0;
    return SDL_GL_SetAttribute(attribute, is_accum_size(attribute) ? 0 : value);
}

BRUME_ADAPTER int brume_SDL_GL_GetAttribute(int attribute, int* value) {
    if (!is_accum_size(attribute) || !value || !WindowSystem::current_layer()) {
        return call_toolkit(SDL_GL_GetAttribute, attribute, value);
    }
    *value = toolkit_accum_bits[attribute - accum_red_size];
    return 0;
}

BRUME_ADAPTER void brume_SDL_Quit() {
    quit([] { call_toolkit(SDL_Quit); });
}

BRUME_ADAPTER void brume_SDL_QuitSubSystem(uint32_t systems) {
    quit([systems] { call_toolkit(SDL_QuitSubSystem, systems); });
}

}  // namespace brume::platform::sdl
