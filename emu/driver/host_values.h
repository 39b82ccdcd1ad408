#pragma once

// The plain values in a host's driver state, for host_state.cpp.

#include <algorithm>
#include <bitset>

#include "base/error.h"
#include "driver/gl.h"
#include "driver/pipeline.h"
#include "state/gl_limits.h"

namespace brume::driver::host {

template <size_t Count>
std::array<GLint, Count> integers(const Gl& gl, GLenum name) {
    std::array<GLint, Count> values{};
    gl.GetIntegerv(name, values.data());
    return values;
}

template <size_t Count>
std::array<GLfloat, Count> floats(const Gl& gl, GLenum name) {
    std::array<GLfloat, Count> values{};
    gl.GetFloatv(name, values.data());
    return values;
}

template <size_t Count>
std::array<GLdouble, Count> doubles(const Gl& gl, GLenum name) {
    std::array<GLdouble, Count> values{};
    if (gl.info.is_embedded) {
        std::ranges::copy(floats<Count>(gl, name), values.begin());
    } else {
        gl.GetDoublev(name, values.data());
    }
    return values;
}

// A mask does not fit a GLint, and some drivers clamp it to one.
inline GLuint mask(const Gl& gl, GLenum name) {
    GLint64 value = 0;
    gl.GetInteger64v(name, &value);
    return static_cast<GLuint>(value);
}

// Each of the classes below reads a part of the driver's state when it is made, and puts it back in `restore`.

class Switches {
public:
    explicit Switches(const Gl& gl) {
        for (const GLenum name : driver_switches(gl)) values_.emplace_back(name, gl.IsEnabled(name));
    }

    void restore(const Gl& gl) const {
        for (const auto& [name, is_on] : values_) gl.set_enabled(name, is_on);
    }

private:
    std::vector<std::pair<GLenum, bool>> values_;
};

class Rasterizer {
public:
    explicit Rasterizer(const Gl& gl)
        : viewport_(integers<4>(gl, GL_VIEWPORT)),
          scissor_(integers<4>(gl, GL_SCISSOR_BOX)),
          depth_range_(doubles<2>(gl, GL_DEPTH_RANGE)),
          cull_face_(gl.integer(GL_CULL_FACE_MODE)),
          front_face_(gl.integer(GL_FRONT_FACE)),
          line_width_(floats<1>(gl, GL_LINE_WIDTH)[0]),
          offset_factor_(floats<1>(gl, GL_POLYGON_OFFSET_FACTOR)[0]),
          offset_units_(floats<1>(gl, GL_POLYGON_OFFSET_UNITS)[0]),
          coverage_(floats<1>(gl, GL_SAMPLE_COVERAGE_VALUE)[0]),
          inverts_coverage_(gl.integer(GL_SAMPLE_COVERAGE_INVERT)) {}

    void restore(const Gl& gl) const {
        gl.Viewport(viewport_[0], viewport_[1], viewport_[2], viewport_[3]);
        gl.Scissor(scissor_[0], scissor_[1], scissor_[2], scissor_[3]);
        gl.set_depth_range(depth_range_[0], depth_range_[1]);
        gl.CullFace(cull_face_);
        gl.FrontFace(front_face_);
        gl.LineWidth(line_width_);
        gl.PolygonOffset(offset_factor_, offset_units_);
        gl.SampleCoverage(coverage_, inverts_coverage_);
    }

private:
    std::array<GLint, 4> viewport_, scissor_;
    std::array<GLdouble, 2> depth_range_;
    GLint cull_face_, front_face_;
    GLfloat line_width_, offset_factor_, offset_units_, coverage_;
    bool inverts_coverage_;
};

class StencilFace {
public:
    StencilFace(const Gl& gl, GLenum face)
        : face_(face),
          function_(gl.integer(pick(GL_STENCIL_FUNC, GL_STENCIL_BACK_FUNC))),
          reference_(gl.integer(pick(GL_STENCIL_REF, GL_STENCIL_BACK_REF))),
          on_fail_(gl.integer(pick(GL_STENCIL_FAIL, GL_STENCIL_BACK_FAIL))),
          on_depth_fail_(gl.integer(pick(GL_STENCIL_PASS_DEPTH_FAIL, GL_STENCIL_BACK_PASS_DEPTH_FAIL))),
          on_pass_(gl.integer(pick(GL_STENCIL_PASS_DEPTH_PASS, GL_STENCIL_BACK_PASS_DEPTH_PASS))),
          value_mask_(mask(gl, pick(GL_STENCIL_VALUE_MASK, GL_STENCIL_BACK_VALUE_MASK))),
          write_mask_(mask(gl, pick(GL_STENCIL_WRITEMASK, GL_STENCIL_BACK_WRITEMASK))) {}

    void restore(const Gl& gl) const {
        gl.StencilFuncSeparate(face_, function_, reference_, value_mask_);
        gl.StencilOpSeparate(face_, on_fail_, on_depth_fail_, on_pass_);
        gl.StencilMaskSeparate(face_, write_mask_);
    }

    void reread_reference(const Gl& gl) {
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
    explicit FragmentOps(const Gl& gl)
        : stencil_{{{gl, GL_FRONT}, {gl, GL_BACK}}},
          factors_{gl.integer(GL_BLEND_SRC_RGB), gl.integer(GL_BLEND_DST_RGB), gl.integer(GL_BLEND_SRC_ALPHA),
                   gl.integer(GL_BLEND_DST_ALPHA)},
          equations_{gl.integer(GL_BLEND_EQUATION_RGB), gl.integer(GL_BLEND_EQUATION_ALPHA)},
          blend_color_(floats<4>(gl, GL_BLEND_COLOR)),
          clear_color_(floats<4>(gl, GL_COLOR_CLEAR_VALUE)),
          clear_depth_(doubles<1>(gl, GL_DEPTH_CLEAR_VALUE)[0]),
          clear_stencil_(gl.integer(GL_STENCIL_CLEAR_VALUE)),
          depth_function_(gl.integer(GL_DEPTH_FUNC)),
          writes_depth_(gl.integer(GL_DEPTH_WRITEMASK)) {
        gl.GetBooleanv(GL_COLOR_WRITEMASK, color_mask_.data());
    }

    void restore(const Gl& gl) const {
        for (const StencilFace& face : stencil_) face.restore(gl);
        gl.BlendFuncSeparate(factors_[0], factors_[1], factors_[2], factors_[3]);
        gl.BlendEquationSeparate(equations_[0], equations_[1]);
        gl.BlendColor(blend_color_[0], blend_color_[1], blend_color_[2], blend_color_[3]);
        gl.ClearColor(clear_color_[0], clear_color_[1], clear_color_[2], clear_color_[3]);
        gl.set_clear_depth(clear_depth_);
        gl.ClearStencil(clear_stencil_);
        gl.DepthFunc(depth_function_);
        gl.DepthMask(writes_depth_);
        gl.ColorMask(color_mask_[0], color_mask_[1], color_mask_[2], color_mask_[3]);
    }

    // A reference reads back clamped to the stencil bits of the bound framebuffer, so ask with another one too.
    void reread_stencil_references(const Gl& gl) {
        for (StencilFace& face : stencil_) face.reread_reference(gl);
    }

private:
    std::array<StencilFace, 2> stencil_;
    std::array<GLint, 4> factors_;
    std::array<GLint, 2> equations_;
    std::array<GLfloat, 4> blend_color_, clear_color_;
    GLdouble clear_depth_;
    GLint clear_stencil_, depth_function_;
    bool writes_depth_;
    std::array<GLboolean, 4> color_mask_{};
};

// What OpenGL ES lacks. It is restored after the values that hold for all draw buffers at once.
class DesktopValues {
public:
    explicit DesktopValues(const Gl& gl) {
        if (gl.info.is_embedded) return;
        polygon_mode_ = integers<2>(gl, GL_POLYGON_MODE)[0];
        provoking_vertex_ = gl.integer(GL_PROVOKING_VERTEX);
        sprite_origin_ = gl.integer(GL_POINT_SPRITE_COORD_ORIGIN);
        fade_threshold_ = floats<1>(gl, GL_POINT_FADE_THRESHOLD_SIZE)[0];
        logic_op_ = gl.integer(GL_LOGIC_OP_MODE);
        clamps_reads_ = gl.integer(GL_CLAMP_READ_COLOR);
        for (GLuint i = 0; i < state::max_draw_buffers; ++i) {
            blends_[i] = gl.IsEnabledi(GL_BLEND, i);
            gl.GetBooleani_v(GL_COLOR_WRITEMASK, i, color_masks_[i].data());
        }
    }

    void restore(const Gl& gl) const {
        if (gl.info.is_embedded) return;
        gl.PolygonMode(GL_FRONT_AND_BACK, polygon_mode_);
        gl.ProvokingVertex(provoking_vertex_);
        gl.PointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, sprite_origin_);
        gl.PointParameterf(GL_POINT_FADE_THRESHOLD_SIZE, fade_threshold_);
        gl.LogicOp(logic_op_);
        gl.ClampColor(GL_CLAMP_READ_COLOR, clamps_reads_);
        for (GLuint i = 0; i < state::max_draw_buffers; ++i) {
            (blends_[i] ? gl.Enablei : gl.Disablei)(GL_BLEND, i);
            gl.ColorMaski(i, color_masks_[i][0], color_masks_[i][1], color_masks_[i][2], color_masks_[i][3]);
        }
    }

private:
    GLint polygon_mode_ = 0, provoking_vertex_ = 0, sprite_origin_ = 0, logic_op_ = 0, clamps_reads_ = 0;
    GLfloat fade_threshold_ = 0;
    std::bitset<state::max_draw_buffers> blends_;
    std::array<std::array<GLboolean, 4>, state::max_draw_buffers> color_masks_{};
};

class PixelStore {
public:
    explicit PixelStore(const Gl& gl) {
        for (size_t i = 0; i < count(gl); ++i) values_[i] = gl.integer(names[i]);
    }

    void restore(const Gl& gl) const {
        for (size_t i = 0; i < count(gl); ++i) gl.PixelStorei(names[i], values_[i]);
    }

    static void reset(const Gl& gl) {
        for (size_t i = 0; i < count(gl); ++i) {
            gl.PixelStorei(names[i], one_of(names[i], GL_PACK_ALIGNMENT, GL_UNPACK_ALIGNMENT) ? 4 : 0);
        }
        if (!gl.info.is_embedded) gl.ClampColor(GL_CLAMP_READ_COLOR, GL_FIXED_ONLY);
    }

private:
    // OpenGL ES lacks the last six.
    // clang-format off
    static constexpr auto names = std::to_array<GLenum>({
        GL_PACK_ALIGNMENT, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_ROWS,
        GL_UNPACK_ALIGNMENT, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SKIP_ROWS,
        GL_UNPACK_IMAGE_HEIGHT, GL_UNPACK_SKIP_IMAGES,
        GL_PACK_IMAGE_HEIGHT, GL_PACK_SKIP_IMAGES, GL_PACK_LSB_FIRST, GL_PACK_SWAP_BYTES,
        GL_UNPACK_LSB_FIRST, GL_UNPACK_SWAP_BYTES});
    // clang-format on

    static size_t count(const Gl& gl) { return names.size() - (gl.info.is_embedded ? 6 : 0); }

    std::array<GLint, names.size()> values_{};
};

}  // namespace brume::driver::host
