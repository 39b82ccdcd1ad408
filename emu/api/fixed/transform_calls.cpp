#include "api/fixed/calls.h"
#include "state/vertex_processing.h"

namespace brume::api {

namespace {

using state::Mat4;

constexpr Error no_texture_matrix = invalid_operation("the active unit has no texture matrix");

// The modelview matrix is a draw's own, so changing it seldom ends a batch.
template <class Change>
Error change_matrix(Context& context, Change change) {
    state::State& state = context.state;
    if (state.matrix_mode == GL_MODELVIEW) [[likely]] {
        context.change(dirty::transform);
        change(state.modelview.top);
        return {};
    }
    state::MatrixStack* const stack = current_matrix(state).stack;
    if (!stack) return no_texture_matrix;
    Mat4 matrix = stack->top;
    change(matrix);
    if (state.matrix_mode == GL_PROJECTION) return context.update(stack->top, matrix, dirty::transform);
    if (state.matrix_mode != GL_TEXTURE) return context.update(stack->top, matrix, dirty::user_uniforms);
    if (matrix == stack->top) return {};
    if (!context.batcher.outlives_texture_matrix(state.active_texture)) context.flush();
    state.dirty |= dirty::unit_numbers | ((matrix == Mat4{}) != (stack->top == Mat4{}) ? dirty::key : dirty::none);
    stack->top = matrix;
    return {};
}

Error update_viewport(Context& context, const state::Viewport& viewport) {
    const state::Viewport& old = context.state.viewport;
    const state::DirtyMask turns = (old.z_near > old.z_far) != (viewport.z_near > viewport.z_far) ? dirty::key : 0;
    return context.update(context.state.viewport, viewport, dirty::driver | dirty::raster_numbers | turns);
}

}  // namespace

CurrentMatrix current_matrix(state::State& state) {
    constexpr int depth = state::max_other_matrix_depth;
    switch (state.matrix_mode) {
        case GL_MODELVIEW: return {&state.modelview, state::max_modelview_depth};
        case GL_PROJECTION: return {&state.projection, depth};
        case GL_TEXTURE:
            return {state.active_texture < state::max_texture_units ? &state.texture_matrices[state.active_texture]
                                                                    : nullptr,
                    depth};
        default: return {&state.program_matrices[state.matrix_mode - GL_MATRIX0_ARB], depth};
    }
}

Error matrix_mode(Context& context, GLenum mode) {
    if (!one_of(mode, GL_MODELVIEW, GL_PROJECTION, GL_TEXTURE) &&
        mode - GL_MATRIX0_ARB >= state::max_program_matrices) {
        return invalid_enum("not a matrix mode");
    }
    context.state.matrix_mode = mode;
    return {};
}

Error push_matrix(Context& context) {
    const auto [stack, max_depth] = current_matrix(context.state);
    if (!stack) return no_texture_matrix;
    if (stack->depth() >= max_depth) return {GL_STACK_OVERFLOW, "the matrix stack is full"};
    stack->push();
    return {};
}

Error pop_matrix(Context& context) {
    state::MatrixStack* const stack = current_matrix(context.state).stack;
    if (!stack) return no_texture_matrix;
    if (stack->depth() == 1) return {GL_STACK_UNDERFLOW, "there was no glPushMatrix"};
    const Error error = load_matrix(context, stack->saved());
    stack->drop_saved();
    return error;
}

Error load_matrix(Context& context, const Mat4& matrix) {
    return change_matrix(context, [&](Mat4& top) { top = matrix; });
}

Error multiply_matrix(Context& context, const Mat4& matrix) {
    return change_matrix(context, [&](Mat4& top) { top = top * matrix; });
}

Error translate_matrix(Context& context, float x, float y, float z) {
    return change_matrix(context, [&](Mat4& top) { top.columns[3] = top * Vec4{x, y, z, 1}; });
}

Error scale(Context& context, float x, float y, float z) {
    return change_matrix(context, [&](Mat4& top) {
        top = {{top.columns[0] * x, top.columns[1] * y, top.columns[2] * z, top.columns[3]}};
    });
}

Error rotate(Context& context, float degrees, float x, float y, float z) {
    return multiply_matrix(context, state::rotation(degrees, x, y, z));
}

Error frustum(Context& context, double left, double right, double bottom, double top, double z_near, double z_far) {
    if (z_near <= 0 || z_far <= 0) return invalid_value("near and far must be positive");
    if (left == right || bottom == top || z_near == z_far) return invalid_value("the volume is empty");
    return multiply_matrix(context, state::frustum(left, right, bottom, top, z_near, z_far));
}

Error ortho(Context& context, double left, double right, double bottom, double top, double z_near, double z_far) {
    if (left == right || bottom == top || z_near == z_far) return invalid_value("the volume is empty");
    return multiply_matrix(context, state::ortho(left, right, bottom, top, z_near, z_far));
}

Error viewport(Context& context, GLint x, GLint y, GLsizei width, GLsizei height) {
    if (width < 0 || height < 0) return invalid_value("the size is negative");
    const auto [most_width, most_height] = context.device.info.max_viewport;
    state::Viewport viewport = context.state.viewport;
    viewport.box = {x, y, std::min(width, most_width), std::min(height, most_height)};
    return update_viewport(context, viewport);
}

Error depth_range(Context& context, double z_near, double z_far) {
    return update_viewport(context, {context.state.viewport.box, saturate(z_near), saturate(z_far)});
}

Error clip_plane(Context& context, GLenum plane, const Params& equation) {
    if (plane - GL_CLIP_PLANE0 >= state::max_clip_planes) return invalid_enum("not a clip plane");
    state::State& state = context.state;
    return context.update(state.clip_planes[plane - GL_CLIP_PLANE0],
                          transform_plane(equation.numbers(), state.modelview.top), dirty::raster_numbers);
}

Error get_clip_plane(Context& context, GLenum plane, Answer answer) {
    if (plane - GL_CLIP_PLANE0 >= state::max_clip_planes) return invalid_enum("not a clip plane");
    answer.set(context.state.clip_planes[plane - GL_CLIP_PLANE0]);
    return {};
}

// A pixel rectangle takes the raster position along in its vertices, so only a vertex shader makes these end a batch.
Error raster_position(Context& context, const Vec4& position) {
    if (const Error error = context.programs->check_draw()) return error;
    if (context.renderer.user_stages().vertex) {
        context.flush();
        state::AttributeValues attributes = context.state.current;
        attributes[attribute::position] = position;
        context.state.raster = raster_position_of(context.state, context.renderer.probe(attributes));
    } else {
        context.state.raster = raster_position_at(context.state, position, context.config.settings.fog_distance);
    }
    context.batcher.feedback.add_raster_hit(context.state.raster);
    return {};
}

Error window_position(Context& context, const Vec4& position) {
    context.state.raster = window_position_at(context.state, position);
    context.batcher.feedback.add_raster_hit(context.state.raster);
    return {};
}

}  // namespace brume::api
