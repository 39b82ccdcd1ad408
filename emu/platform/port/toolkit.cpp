#include "platform/port/toolkit.h"

#include <atomic>
#include <cstdio>
#include <string_view>

#include "base/notice.h"

namespace brume::platform {
namespace {

std::atomic<bool> fell_back = false;

}  // namespace

std::optional<bool> layer_has_extension(const char* name) noexcept {
    const api::Context* const context = api::current_context();
    if (!context || !name || !std::string_view(name).starts_with("GL_")) return {};
    return api::has_extension(*context, name);
}

bool has_fallen_back() noexcept {
    return fell_back;
}

void report_fallback() noexcept {
    fell_back = true;
    std::array<char, 200> line{};
    std::snprintf(line.data(), line.size(), "%s, so the program runs on the driver's own profile",
                  unfit_driver_problem());
    say_once(line.data());
}

}  // namespace brume::platform
