#pragma once

#include <string>

#include "support/rendered_test.h"

namespace brume::test {

// Red, a quarter of the way into blue linear fog.
inline constexpr Color fogged_red{0.75, 0, 0.25, 1};

// Covers the viewport in that colour, and leaves the draw pending.
void draw_fogged_quad();

std::string gl_version();

// Whether the current context is a legacy one that draws fog, on a driver that has no such thing itself.
testing::AssertionResult is_layered();

// A texture of one colour, left bound.
GLuint make_texture(const Pixel& color);

}  // namespace brume::test
