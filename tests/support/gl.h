#pragma once

// The system's OpenGL, as a legacy program sees it. libGL exports every entry point.

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>

// <windows.h> comes with it there, and takes these two words.
#undef near
#undef far
