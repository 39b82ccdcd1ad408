#pragma once

// Windows' own types, for code that keeps its text in UTF-8.

#include <windows.h>

#include <array>
#include <filesystem>
#include <optional>
#include <string>

namespace brume::platform {

// Null is the executable.
std::filesystem::path module_path(HMODULE module);

// The module that holds an address, or null.
HMODULE module_at(const void* address) noexcept;
HMODULE own_module() noexcept;

// "" if it is not set.
std::string process_variable(const char* name);

// Empty unless `dc` is a window's.
std::optional<std::array<int, 2>> client_size(HDC dc) noexcept;

// Null if the module is, or lacks it.
template <class Function>
Function* exported(HMODULE module, const char* name) noexcept {
    return reinterpret_cast<Function*>(reinterpret_cast<void (*)()>(module ? GetProcAddress(module, name) : nullptr));
}

// A failure's code has to reach the program, whatever brume does after it.
class KeptError {
public:
    KeptError() noexcept = default;
    KeptError(const KeptError&) = delete;
    KeptError& operator=(const KeptError&) = delete;
    ~KeptError() { SetLastError(code_); }

private:
    DWORD code_ = GetLastError();
};

}  // namespace brume::platform
