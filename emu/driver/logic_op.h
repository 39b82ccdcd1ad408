#pragma once

// A logic operation by blending. It is exact where each component of the source, or of the destination, is 0 or 1.
// GL_NAND and GL_OR_REVERSE take the source for white.

#include "state/fragment_ops.h"

namespace brume::driver {

// What the fragment shader must make of its colour first.
enum class LogicSource : uint8_t { as_it_is, inverted, white };

LogicSource logic_source(GLenum operation);
state::Blend logic_blend(GLenum operation);

}  // namespace brume::driver
