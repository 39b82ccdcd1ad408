#include "api/fixed/calls.h"
#include "base/notice.h"

namespace brume::api {

namespace {

using state::Stencil;
using state::StencilFace;

constexpr Error not_a_comparison = invalid_enum("not a comparison");

template <class Change>
Error change_stencil(Context& context, StencilFaces faces, Change change) {
    if (faces && !state::is_face(*faces)) return invalid_enum("not a face");
    Stencil stencil = context.state.stencil;
    if (!faces && stencil.active != Stencil::front) {
        change(stencil.faces[stencil.active]);
    } else {
        if (faces != GL_BACK) change(stencil.faces[Stencil::front]);
        if (faces != GL_FRONT) change(stencil.faces[Stencil::back]);
    }
    return context.update(context.state.stencil, stencil, dirty::driver);
}

bool is_stencil_operation(GLenum operation) {
    return one_of(operation, GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP);
}

bool is_destination_factor(GLenum factor) {
    return one_of(factor, GL_ZERO, GL_ONE) || (factor >= GL_SRC_COLOR && factor <= GL_ONE_MINUS_DST_COLOR) ||
           (factor >= GL_CONSTANT_COLOR && factor <= GL_ONE_MINUS_CONSTANT_ALPHA);
}

bool is_source_factor(GLenum factor) {
    return is_destination_factor(factor) || factor == GL_SRC_ALPHA_SATURATE;
}

bool is_equation(GLenum equation) {
    return one_of(equation, GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX);
}

}  // namespace

Error scissor(Context& context, GLint x, GLint y, GLsizei width, GLsizei height) {
    if (width < 0 || height < 0) return invalid_value("the size is negative");
    return context.update(context.state.scissor, {x, y, width, height}, dirty::driver);
}

Error alpha_function(Context& context, GLenum function, float reference) {
    if (!state::is_comparison(function)) return not_a_comparison;
    state::AlphaTest& test = context.state.alpha_test;
    return context.update(test, {function, saturate(reference)},
                          dirty::raster_numbers | (function == test.function ? dirty::none : dirty::key));
}

Error stencil_function(Context& context, StencilFaces faces, GLenum function, GLint reference, GLuint mask) {
    if (!state::is_comparison(function)) return not_a_comparison;
    return change_stencil(context, faces, [&](StencilFace& face) {
        face.function = function;
        face.reference = reference;
        face.value_mask = mask;
    });
}

Error stencil_operations(Context& context, StencilFaces faces, GLenum on_fail, GLenum on_depth_fail, GLenum on_pass) {
    if (!is_stencil_operation(on_fail) || !is_stencil_operation(on_depth_fail) || !is_stencil_operation(on_pass)) {
        return invalid_enum("not a stencil operation");
    }
    return change_stencil(context, faces, [&](StencilFace& face) {
        face.on_fail = on_fail;
        face.on_depth_fail = on_depth_fail;
        face.on_pass = on_pass;
    });
}

Error stencil_mask(Context& context, StencilFaces faces, GLuint mask) {
    return change_stencil(context, faces, [&](StencilFace& face) { face.write_mask = mask; });
}

Error active_stencil_face(Context& context, GLenum face) {
    if (!one_of(face, GL_FRONT, GL_BACK)) return invalid_enum("not one face");
    context.state.stencil.active = face == GL_FRONT ? Stencil::front : Stencil::two_side_back;
    return {};
}

Error depth_function(Context& context, GLenum function) {
    if (!state::is_comparison(function)) return not_a_comparison;
    return context.update(context.state.depth.function, function, dirty::driver);
}

Error depth_mask(Context& context, GLboolean writes) {
    return context.update(context.state.depth.writes, writes != 0, dirty::driver);
}

Error blend_function(Context& context, GLenum source_rgb, GLenum destination_rgb, GLenum source_alpha,
                     GLenum destination_alpha) {
    if (!is_source_factor(source_rgb) || !is_source_factor(source_alpha) || !is_destination_factor(destination_rgb) ||
        !is_destination_factor(destination_alpha)) {
        return invalid_enum("not a blend factor of that side");
    }
    state::Blend& blend = context.state.blend;
    return context.update(blend,
                          {source_rgb, destination_rgb, source_alpha, destination_alpha, blend.equation_rgb,
                           blend.equation_alpha, blend.color},
                          dirty::driver);
}

Error blend_equation(Context& context, GLenum rgb, GLenum alpha) {
    if (!is_equation(rgb) || !is_equation(alpha)) return invalid_enum("not a blend equation");
    state::Blend blend = context.state.blend;
    blend.equation_rgb = rgb;
    blend.equation_alpha = alpha;
    return context.update(context.state.blend, blend, dirty::driver);
}

Error blend_color(Context& context, const Vec4& color) {
    return context.update(context.state.blend.color, saturate(color), dirty::driver);
}

Error logic_op(Context& context, GLenum operation) {
    if (operation < GL_CLEAR || operation > GL_SET) return invalid_enum("not a logic operation");
    if (context.state.index_mode && operation != GL_COPY)
        say_once("logic operations do not apply in colour-index mode");
    return context.update(context.state.color_writes.logic_op, operation, dirty::driver | dirty::key);
}

Error color_mask(Context& context, GLboolean red, GLboolean green, GLboolean blue, GLboolean alpha) {
    return context.update(context.state.color_writes.mask, {red != 0, green != 0, blue != 0, alpha != 0},
                          dirty::driver);
}

Error index_mask(Context& context, GLuint mask) {
    // The framebuffer holds the palette's colours, not their indices.
    const size_t used_bits = std::bit_ceil(context.config.palette.size()) - 1;
    if (mask != 0 && (~mask & used_bits)) say_once("glIndexMask writes all of an index or none of it");
    return context.update(context.state.color_writes.index_mask, mask, dirty::driver);
}

}  // namespace brume::api
