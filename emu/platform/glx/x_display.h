#pragma once

// What brume needs from the inside of Xlib.

#include <X11/Xlib.h>

#include "platform/callback.h"

namespace brume::platform {

// Runs `action`, and keeps the X errors that it causes from the program, whose default handler would end it.
// Unlike XSetErrorHandler, this affects neither other threads nor other displays.
void without_x_errors(Display* display, Callback<void> action);

// Gives the program an error, as if the server had sent it in answer to the GLX request `request`.
void raise_x_error(Display* display, int request, int code, XID resource = 0);
void raise_glx_error(Display* display, int request, int glx_code);

// Has XCloseDisplay call `closed`, once however often this is called for the display.
void on_display_close(Display* display, void (*closed)(Display*)) noexcept;

}  // namespace brume::platform
