#include "platform/wgl/front.h"

namespace brume::platform::wgl {
namespace {

bool set_format(HDC dc, int pixel_format) {
    PIXELFORMATDESCRIPTOR format{};
    return DescribePixelFormat(dc, pixel_format, sizeof format, &format) && SetPixelFormat(dc, pixel_format, &format);
}

}  // namespace

SpareWindow::SpareWindow(int pixel_format) noexcept
    : window_(CreateWindowExW(0, L"STATIC", L"", WS_POPUP, 0, 0, 1, 1, nullptr, nullptr, nullptr, nullptr)),
      dc_(window_ ? GetDC(window_) : nullptr),
      has_format_(dc_ && set_format(dc_, pixel_format)) {}

SpareWindow::~SpareWindow() {
    if (dc_) ReleaseDC(window_, dc_);
    if (window_) DestroyWindow(window_);
}

}  // namespace brume::platform::wgl
