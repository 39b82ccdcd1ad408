// What tests/support has from GLX and glibc, from WGL and Microsoft's C library.

#include <cstdio>
#include <filesystem>
#include <fstream>
#include <stdexcept>
#include <utility>

#include "support/gl_context.h"
#include "support/stderr_copy.h"
#include "windows/programs/window.h"

namespace brume::test {

struct GlContext::Handles {
    HDC dc;
    HGLRC context = wglCreateContext(dc);
};

GlContext::GlContext(const ContextOptions& options, const GlContext* share_with)
    : handles_(std::make_unique<Handles>(Handles{open_window(options.width, options.height)})) {
    if (!handles_->context) throw std::runtime_error("wglCreateContext failed");
    if (share_with && !wglShareLists(share_with->handles_->context, handles_->context)) {
        throw std::runtime_error("wglShareLists failed");
    }
    make_current();
}

GlContext::~GlContext() {
    wglDeleteContext(handles_->context);
    DestroyWindow(WindowFromDC(handles_->dc));
}

void GlContext::make_current() const {
    if (!wglMakeCurrent(handles_->dc, handles_->context)) throw std::runtime_error("wglMakeCurrent failed");
}

void GlContext::swap_buffers() const {
    SwapBuffers(handles_->dc);
}

void GlContext::release_current() {
    wglMakeCurrent(nullptr, nullptr);
}

// The DLL and the program have one C library, and so one stderr. It goes to a file, and from there to stdout.
std::string stderr_text(bool forget) {
    static const auto path = std::filesystem::temp_directory_path() / std::to_string(GetCurrentProcessId());
    static const bool is_open = _wfreopen(path.c_str(), L"wb", stderr) != nullptr;
    static size_t forgotten = 0, shown = 0;
    if (!is_open) throw std::runtime_error("cannot copy stderr");
    std::fflush(stderr);
    std::ifstream file(path, std::ios::binary);
    const std::string text(std::istreambuf_iterator<char>(file), {});
    std::fputs(text.c_str() + std::exchange(shown, text.size()), stdout);
    return text.substr(forget ? std::exchange(forgotten, text.size()) : forgotten);
}

}  // namespace brume::test
