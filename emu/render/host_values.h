#pragma once

// The plain values in a host's driver state, for host_state.cpp.

#include <algorithm>
#include <bitset>

#include "base/error.h"
#include "render/driver.h"
#include "state/gl_limits.h"

namespace brume::render::host {

template <size_t Count>
std::array<GLint, Count> integers(const Driver& gl, GLenum name) {
    std::array<GLint, Count> values{};
    gl.GetIntegerv(name, values.data());
    return values;
}

template <size_t Count>
std::array<GLfloat, Count> floats(const Driver& gl, GLenum name) {
    std::array<GLfloat, Count> values{};
    gl.GetFloatv(name, values.data());
    return values;
}

template <size_t Count>
std::array<GLdouble, Count> doubles(const Driver& gl, GLenum name) {
    std::array<GLdouble, Count> values{};
    gl.GetDoublev(name, values.data());
    return values;
}

// A mask does not fit a GLint, and some drivers clamp it to one.
inline GLuint mask(const Driver& gl, GLenum name) {
    GLint64 value = 0;
    gl.GetInteger64v(name, &value);
    return static_cast<GLuint>(value);
}

inline void set_enabled(const Driver& gl, GLenum name, bool enabled) {
    (enabled ? gl.Enable : gl.Disable)(name);
}

// Each of the classes below reads a part of the driver's state when it is made, and puts it back in `restore`.

class Switches {
public:
    explicit Switches(const Driver& gl) {
        for (size_t i = 0; i < names.size(); ++i) enabled_[i] = gl.IsEnabled(names[i]);
        for (int i = 0; i < state::max_clip_planes; ++i) clips_[i] = gl.IsEnabled(GL_CLIP_DISTANCE0 + i);
    }

    void restore(const Driver& gl) const {
        for (size_t i = 0; i < names.size(); ++i) set_enabled(gl, names[i], enabled_[i]);
        for (int i = 0; i < state::max_clip_planes; ++i) set_enabled(gl, GL_CLIP_DISTANCE0 + i, clips_[i]);
    }

private:
    // clang-format off
    static constexpr auto names = std::to_array<GLenum>({
        GL_COLOR_LOGIC_OP, GL_CULL_FACE, GL_DEPTH_CLAMP, GL_DEPTH_TEST, GL_DITHER, GL_FRAMEBUFFER_SRGB, GL_LINE_SMOOTH,
        GL_MULTISAMPLE, GL_POLYGON_OFFSET_FILL, GL_POLYGON_OFFSET_LINE, GL_POLYGON_OFFSET_POINT, GL_POLYGON_SMOOTH,
        GL_PRIMITIVE_RESTART, GL_PROGRAM_POINT_SIZE, GL_RASTERIZER_DISCARD, GL_SAMPLE_ALPHA_TO_COVERAGE,
        GL_SAMPLE_ALPHA_TO_ONE, GL_SAMPLE_COVERAGE, GL_SAMPLE_MASK, GL_SCISSOR_TEST, GL_STENCIL_TEST,
        GL_TEXTURE_CUBE_MAP_SEAMLESS});
    // clang-format on

    std::bitset<names.size()> enabled_;
    std::bitset<state::max_clip_planes> clips_;
};

class Rasterizer {
public:
    explicit Rasterizer(const Driver& gl)
        : viewport_(integers<4>(gl, GL_VIEWPORT)),
          scissor_(integers<4>(gl, GL_SCISSOR_BOX)),
          depth_range_(doubles<2>(gl, GL_DEPTH_RANGE)),
          cull_face_(gl.integer(GL_CULL_FACE_MODE)),
          front_face_(gl.integer(GL_FRONT_FACE)),
          polygon_mode_(integers<2>(gl, GL_POLYGON_MODE)[0]),
          provoking_vertex_(gl.integer(GL_PROVOKING_VERTEX)),
          sprite_origin_(gl.integer(GL_POINT_SPRITE_COORD_ORIGIN)),
          line_width_(floats<1>(gl, GL_LINE_WIDTH)[0]),
          fade_threshold_(floats<1>(gl, GL_POINT_FADE_THRESHOLD_SIZE)[0]),
          offset_factor_(floats<1>(gl, GL_POLYGON_OFFSET_FACTOR)[0]),
          offset_units_(floats<1>(gl, GL_POLYGON_OFFSET_UNITS)[0]),
          coverage_(floats<1>(gl, GL_SAMPLE_COVERAGE_VALUE)[0]),
          inverts_coverage_(gl.integer(GL_SAMPLE_COVERAGE_INVERT)) {}

    void restore(const Driver& gl) const {
        gl.Viewport(viewport_[0], viewport_[1], viewport_[2], viewport_[3]);
        gl.Scissor(scissor_[0], scissor_[1], scissor_[2], scissor_[3]);
        gl.DepthRange(depth_range_[0], depth_range_[1]);
        gl.CullFace(cull_face_);
        gl.FrontFace(front_face_);
        gl.PolygonMode(GL_FRONT_AND_BACK, polygon_mode_);
        gl.ProvokingVertex(provoking_vertex_);
        gl.PointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, sprite_origin_);
        gl.PointParameterf(GL_POINT_FADE_THRESHOLD_SIZE, fade_threshold_);
        gl.LineWidth(line_width_);
        gl.PolygonOffset(offset_factor_, offset_units_);
        gl.SampleCoverage(coverage_, inverts_coverage_);
    }

private:
    std::array<GLint, 4> viewport_, scissor_;
    std::array<GLdouble, 2> depth_range_;
    GLint cull_face_, front_face_, polygon_mode_, provoking_vertex_, sprite_origin_;
    GLfloat line_width_, fade_threshold_, offset_factor_, offset_units_, coverage_;
    bool inverts_coverage_;
};

class StencilFace {
public:
    StencilFace(const Driver& gl, GLenum face)
        : face_(face),
          function_(gl.integer(pick(GL_STENCIL_FUNC, GL_STENCIL_BACK_FUNC))),
          reference_(gl.integer(pick(GL_STENCIL_REF, GL_STENCIL_BACK_REF))),
          on_fail_(gl.integer(pick(GL_STENCIL_FAIL, GL_STENCIL_BACK_FAIL))),
          on_depth_fail_(gl.integer(pick(GL_STENCIL_PASS_DEPTH_FAIL, GL_STENCIL_BACK_PASS_DEPTH_FAIL))),
          on_pass_(gl.integer(pick(GL_STENCIL_PASS_DEPTH_PASS, GL_STENCIL_BACK_PASS_DEPTH_PASS))),
          value_mask_(mask(gl, pick(GL_STENCIL_VALUE_MASK, GL_STENCIL_BACK_VALUE_MASK))),
          write_mask_(mask(gl, pick(GL_STENCIL_WRITEMASK, GL_STENCIL_BACK_WRITEMASK))) {}

    void restore(const Driver& gl) const {
        gl.StencilFuncSeparate(face_, function_, reference_, value_mask_);
        gl.StencilOpSeparate(face_, on_fail_, on_depth_fail_, on_pass_);
        gl.StencilMaskSeparate(face_, write_mask_);
    }

    void reread_reference(const Driver& gl) {
        reference_ = std::max(reference_, gl.integer(pick(GL_STENCIL_REF, GL_STENCIL_BACK_REF)));
    }

private:
    GLenum pick(GLenum front, GLenum back) const { return face_ == GL_FRONT ? front : back; }

    GLenum face_;
    GLint function_, reference_, on_fail_, on_depth_fail_, on_pass_;
    GLuint value_mask_, write_mask_;
};

class FragmentOps {
public:
    explicit FragmentOps(const Driver& gl)
        : stencil_{{{gl, GL_FRONT}, {gl, GL_BACK}}},
          factors_{gl.integer(GL_BLEND_SRC_RGB), gl.integer(GL_BLEND_DST_RGB), gl.integer(GL_BLEND_SRC_ALPHA),
                   gl.integer(GL_BLEND_DST_ALPHA)},
          equations_{gl.integer(GL_BLEND_EQUATION_RGB), gl.integer(GL_BLEND_EQUATION_ALPHA)},
          blend_color_(floats<4>(gl, GL_BLEND_COLOR)),
          clear_color_(floats<4>(gl, GL_COLOR_CLEAR_VALUE)),
          clear_depth_(doubles<1>(gl, GL_DEPTH_CLEAR_VALUE)[0]),
          clear_stencil_(gl.integer(GL_STENCIL_CLEAR_VALUE)),
          logic_op_(gl.integer(GL_LOGIC_OP_MODE)),
          depth_function_(gl.integer(GL_DEPTH_FUNC)),
          writes_depth_(gl.integer(GL_DEPTH_WRITEMASK)) {
        for (GLuint i = 0; i < state::max_draw_buffers; ++i) {
            blends_[i] = gl.IsEnabledi(GL_BLEND, i);
            gl.GetBooleani_v(GL_COLOR_WRITEMASK, i, color_masks_[i].data());
        }
    }

    void restore(const Driver& gl) const {
        for (const StencilFace& face : stencil_) face.restore(gl);
        gl.BlendFuncSeparate(factors_[0], factors_[1], factors_[2], factors_[3]);
        gl.BlendEquationSeparate(equations_[0], equations_[1]);
        gl.BlendColor(blend_color_[0], blend_color_[1], blend_color_[2], blend_color_[3]);
        gl.ClearColor(clear_color_[0], clear_color_[1], clear_color_[2], clear_color_[3]);
        gl.ClearDepth(clear_depth_);
        gl.ClearStencil(clear_stencil_);
        gl.LogicOp(logic_op_);
        gl.DepthFunc(depth_function_);
        gl.DepthMask(writes_depth_);
        for (GLuint i = 0; i < state::max_draw_buffers; ++i) {
            (blends_[i] ? gl.Enablei : gl.Disablei)(GL_BLEND, i);
            gl.ColorMaski(i, color_masks_[i][0], color_masks_[i][1], color_masks_[i][2], color_masks_[i][3]);
        }
    }

    // A reference reads back clamped to the stencil bits of the bound framebuffer, so ask with another one too.
    void reread_stencil_references(const Driver& gl) {
        for (StencilFace& face : stencil_) face.reread_reference(gl);
    }

private:
    std::array<StencilFace, 2> stencil_;
    std::array<GLint, 4> factors_;
    std::array<GLint, 2> equations_;
    std::array<GLfloat, 4> blend_color_, clear_color_;
    GLdouble clear_depth_;
    GLint clear_stencil_, logic_op_, depth_function_;
    bool writes_depth_;
    std::bitset<state::max_draw_buffers> blends_;
    std::array<std::array<GLboolean, 4>, state::max_draw_buffers> color_masks_{};
};

class PixelStore {
public:
    explicit PixelStore(const Driver& gl) : clamps_reads_(gl.integer(GL_CLAMP_READ_COLOR)) {
        for (size_t i = 0; i < names.size(); ++i) values_[i] = gl.integer(names[i]);
    }

    void restore(const Driver& gl) const {
        for (size_t i = 0; i < names.size(); ++i) gl.PixelStorei(names[i], values_[i]);
        gl.ClampColor(GL_CLAMP_READ_COLOR, clamps_reads_);
    }

    static void reset(const Driver& gl) {
        for (const GLenum name : names)
            gl.PixelStorei(name, one_of(name, GL_PACK_ALIGNMENT, GL_UNPACK_ALIGNMENT) ? 4 : 0);
        gl.ClampColor(GL_CLAMP_READ_COLOR, GL_FIXED_ONLY);
    }

private:
    // clang-format off
    static constexpr auto names = std::to_array<GLenum>({
        GL_PACK_ALIGNMENT, GL_PACK_IMAGE_HEIGHT, GL_PACK_LSB_FIRST, GL_PACK_ROW_LENGTH,
        GL_PACK_SKIP_IMAGES, GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_ROWS, GL_PACK_SWAP_BYTES,
        GL_UNPACK_ALIGNMENT, GL_UNPACK_IMAGE_HEIGHT, GL_UNPACK_LSB_FIRST, GL_UNPACK_ROW_LENGTH,
        GL_UNPACK_SKIP_IMAGES, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SWAP_BYTES});
    // clang-format on

    std::array<GLint, names.size()> values_{};
    GLint clamps_reads_;
};

}  // namespace brume::render::host
