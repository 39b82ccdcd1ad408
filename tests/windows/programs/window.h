#pragma once

#include <windows.h>

/* A hidden window, double-buffered with 8-bit RGBA, 24-bit depth and 8-bit stencil. WindowFromDC gives it. */
static inline HDC open_window(int width, int height) {
    const PIXELFORMATDESCRIPTOR wanted = {.nSize = sizeof(PIXELFORMATDESCRIPTOR),
                                          .nVersion = 1,
                                          .dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER,
                                          .cColorBits = 32,
                                          .cAlphaBits = 8,
                                          .cDepthBits = 24,
                                          .cStencilBits = 8};
    /* NOLINTNEXTLINE(modernize-use-nullptr): C includes this too */
    HDC dc = GetDC(CreateWindowExA(0, "STATIC", "test", WS_POPUP, 0, 0, width, height, NULL, NULL, NULL, NULL));
    SetPixelFormat(dc, ChoosePixelFormat(dc, &wanted), &wanted);
    return dc;
}
