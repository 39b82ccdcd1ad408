#pragma once

// What stands in front of WGL. A Binding's surfaces are device contexts, and its context is the game's handle.

#include "platform/hooks.h"
#include "platform/wgl/system_gl.h"
#include "platform/window_system.h"

namespace brume::platform::wgl {

WindowSystem& window_system();

// For WindowSystem::make_current, and with WGL's rule that a failure may leave no context current.
bool make_current(const Binding& wanted) noexcept;

// The driver's context behind a handle. They differ once wglShareLists has had to replace it.
HGLRC driver_context(HGLRC handle) noexcept;

// A hidden window, for work with a context whose own device context may be gone.
class SpareWindow {
public:
    explicit SpareWindow(int pixel_format) noexcept;
    SpareWindow(const SpareWindow&) = delete;
    SpareWindow& operator=(const SpareWindow&) = delete;
    ~SpareWindow();

    // Null if no window can have that format.
    HDC dc() const { return has_format_ ? dc_ : nullptr; }

private:
    HWND window_;
    HDC dc_;
    bool has_format_;
};

// Zero if the handle is no layered context's.
int pixel_format_of(HGLRC handle) noexcept;

// Zeros unless `dc` is a pbuffer's.
std::array<int, 2> pbuffer_size(HDC dc) noexcept;

// The extensions' functions that brume stands in front of.
std::span<const Hook> context_hooks();
std::span<const Hook> pbuffer_hooks();

inline BOOL fail(DWORD code) {
    SetLastError(code);
    return FALSE;
}

}  // namespace brume::platform::wgl
