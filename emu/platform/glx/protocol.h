#pragma once

// GLX's requests and error codes. glxproto.h leaves it to its user to include the other two first.

#include <GL/glx.h>
#include <X11/Xproto.h>

#include <GL/glxproto.h>
