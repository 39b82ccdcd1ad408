#include "platform/port/toolkit.h"

#include <string_view>

#include "base/notice.h"

namespace brume::platform {

std::optional<bool> layer_has_extension(const char* name) noexcept {
    const api::Context* const context = api::current_context();
    if (!context || !name || !std::string_view(name).starts_with("GL_")) return {};
    return api::has_extension(*context, name);
}

void report_fallback() noexcept {
    say_once(
        "the driver does not offer OpenGL 3.3 core, which brume needs, so the program runs on the driver's own "
        "profile");
}

}  // namespace brume::platform
