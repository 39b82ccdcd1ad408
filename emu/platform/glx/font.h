#pragma once

#include <X11/Xlib.h>

#include "platform/window_system.h"

namespace brume::platform {

// glXUseXFont for a layered context: a display list with one glBitmap for each glyph.
void make_font_lists(WindowSystem& glx, Display* display, Font font, int first, int count, int list_base) noexcept;

}  // namespace brume::platform
