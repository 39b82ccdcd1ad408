#include "platform/windows/win32.h"

namespace brume::platform {
namespace {

constexpr DWORD longest_text = 32768;  // of a path, and of a variable

}  // namespace

std::filesystem::path module_path(HMODULE module) {
    std::wstring path(longest_text, 0);
    path.resize(GetModuleFileNameW(module, path.data(), longest_text));
    return path;
}

HMODULE module_at(const void* address) noexcept {
    HMODULE module = nullptr;
    GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
                       static_cast<const wchar_t*>(address), &module);
    return module;
}

HMODULE own_module() noexcept {
    return module_at(reinterpret_cast<const void*>(own_module));
}

std::string process_variable(const char* name) {
    std::wstring value(longest_text, 0);
    const DWORD size = GetEnvironmentVariableW(std::filesystem::path(name).c_str(), value.data(), longest_text);
    const int length = size < longest_text ? static_cast<int>(size) : 0;
    std::string text(3 * size_t{size}, 0);
    const int room = static_cast<int>(text.size());
    text.resize(WideCharToMultiByte(CP_UTF8, 0, value.data(), length, text.data(), room, nullptr, nullptr));
    return text;
}

std::optional<std::array<int, 2>> client_size(HDC dc) noexcept {
    RECT area{};
    HWND window = dc ? WindowFromDC(dc) : nullptr;
    if (!window || !GetClientRect(window, &area)) return {};
    return std::array<int, 2>{area.right, area.bottom};
}

}  // namespace brume::platform
