#include "platform/system.h"

#include "platform/windows/win32.h"

namespace brume::platform {

std::string program_name() {
    return module_path(nullptr).filename().string();
}

void before_thread_exits(void (* /*work*/)(bool)) noexcept {}

void in_forked_child(void (* /*work*/)()) noexcept {}

bool can_be_native() noexcept {
    return true;
}

// A loader takes OpenGL 1.1 from the exports of opengl32.dll, which may be this.
bool is_own_function(api::Proc function) noexcept {
    return module_at(reinterpret_cast<const void*>(function)) == own_module();
}

bool is_above_vendor() noexcept {
    return false;
}

std::optional<std::array<int, 2>> drawable_size() {
    auto* const current_dc = exported<decltype(wglGetCurrentDC)>(GetModuleHandleW(L"opengl32.dll"), "wglGetCurrentDC");
    return client_size(current_dc ? current_dc() : nullptr);
}

}  // namespace brume::platform
