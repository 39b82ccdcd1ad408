#pragma once

// The system's OpenGL, as a legacy program sees it. libGL exports every entry point.

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
