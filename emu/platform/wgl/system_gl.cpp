#include "platform/wgl/system_gl.h"

#include <brume/gl_enums.h>

#include <atomic>
#include <cstdint>
#include <cwchar>
#include <string_view>

#include "base/notice.h"
#include "platform/wgl/fixed_clock.h"

namespace brume::platform::wgl {

HMODULE load_system_library(const wchar_t* name) noexcept {
    std::array<wchar_t, 2 * MAX_PATH> path{};
    GetSystemDirectoryW(path.data(), MAX_PATH);
    std::wcscat(std::wcscat(path.data(), L"\\"), name);
    HMODULE library = LoadLibraryW(path.data());
    if (library && library != own_module()) return library;
    say_once(library ? "brume's opengl32.dll has taken the place of the system's: it belongs beside the game"
                     : "the system's OpenGL cannot be loaded");
    return nullptr;
}

HMODULE system_gl() noexcept {
    // No lock: a thread that waited for one might hold the loader's.
    static std::atomic<HMODULE> known = nullptr;
    if (HMODULE library = known) return library;
    // From here on two modules have one name. If this one went, the game's next LoadLibrary would find the other.
    HMODULE pinned = nullptr;
    GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN,
                       reinterpret_cast<const wchar_t*>(&known), &pinned);
    start_fixed_clock_late();
    return known = load_system_library(L"opengl32.dll");
}

api::Proc load(const char* name) noexcept {
    const KeptError kept;
    if (const api::Proc found = exported<void()>(system_gl(), name)) return found;
    const auto address = reinterpret_cast<intptr_t>(BRUME_SYSTEM(wglGetProcAddress)(name));
    // Some drivers answer a name that they lack with a small number.
    return address >= -1 && address <= 3 ? nullptr : reinterpret_cast<api::Proc>(address);
}

api::Proc load_for_layer(const char* name) noexcept {
    if (const api::Proc found = load(name)) return found;
    const std::string_view full(name);
    std::array<char, 80> desktop{};
    const bool has_suffix = full.ends_with("EXT") || full.ends_with("KHR") || full.ends_with("OES");
    if (!has_suffix || full.size() > desktop.size()) return nullptr;
    const KeptError kept;
    const char* const version = SystemCall<const char * WINAPI(GLenum)>{"glGetString"}(GL_VERSION);
    if (!version || !std::string_view(version).starts_with("OpenGL ES")) return nullptr;
    full.copy(desktop.data(), full.size() - 3);
    return load(desktop.data());
}

}  // namespace brume::platform::wgl
