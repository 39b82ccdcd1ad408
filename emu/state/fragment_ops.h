#pragma once

// The tests and blends that a fragment meets on its way to the framebuffer.

#include "base/params.h"

namespace brume::state {

struct Blend {
    GLenum source_rgb = GL_ONE, destination_rgb = GL_ZERO;
    GLenum source_alpha = GL_ONE, destination_alpha = GL_ZERO;
    GLenum equation_rgb = GL_FUNC_ADD, equation_alpha = GL_FUNC_ADD;
    Vec4 color;

    bool operator==(const Blend&) const = default;
};

struct AlphaTest {
    GLenum function = GL_ALWAYS;
    float reference = 0;

    bool operator==(const AlphaTest&) const = default;
};

struct ColorWrites {
    std::array<bool, 4> mask{true, true, true, true};
    GLuint index_mask = ~0U;
    GLenum logic_op = GL_COPY;

    bool operator==(const ColorWrites&) const = default;
};

struct DepthTest {
    GLenum function = GL_LESS;
    bool writes = true;

    bool operator==(const DepthTest&) const = default;
};

struct StencilFace {
    GLenum function = GL_ALWAYS;
    GLint reference = 0;
    GLuint value_mask = ~0U, write_mask = ~0U;
    GLenum on_fail = GL_KEEP, on_depth_fail = GL_KEEP, on_pass = GL_KEEP;

    bool operator==(const StencilFace&) const = default;
};

struct Stencil {
    // OpenGL 2.0 and EXT_stencil_two_side each have a back face of their own.
    enum Face { front, back, two_side_back };

    std::array<StencilFace, 3> faces;
    Face active = front;

    bool operator==(const Stencil&) const = default;
};

struct ClearValues {
    Vec4 color;
    float index = 0;
    double depth = 1;
    GLint stencil = 0;
};

inline bool is_comparison(GLenum function) {
    return function >= GL_NEVER && function <= GL_ALWAYS;
}

}  // namespace brume::state
