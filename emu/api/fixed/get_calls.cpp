#include "api/fixed/calls.h"

namespace brume::api {

namespace {

using state::State;

bool query_current(const State& state, GLenum name, Answer& answer) {
    const state::AttributeValues& current = state.current;
    const state::RasterPosition& raster = state.raster;
    const Vec4& normal = current[attribute::normal];
    switch (name) {
        case GL_CURRENT_COLOR: return answer.set_unit(current[attribute::color]);
        case GL_CURRENT_SECONDARY_COLOR: return answer.set_unit(current[attribute::secondary_color]);
        case GL_CURRENT_NORMAL: return answer.set_unit(normal.x, normal.y, normal.z);
        case GL_CURRENT_FOG_COORD: return answer.set(current[attribute::fog_coord].x);
        case GL_CURRENT_INDEX: return answer.set(current[attribute::color_index].x);
        case GL_EDGE_FLAG: return answer.set(current[attribute::edge_flag].x != 0);
        case GL_CURRENT_RASTER_POSITION: return answer.set(raster.window);
        case GL_CURRENT_RASTER_POSITION_VALID: return answer.set(raster.valid);
        case GL_CURRENT_RASTER_DISTANCE: return answer.set(raster.distance);
        case GL_CURRENT_RASTER_COLOR: return answer.set_unit(raster.color);
        case GL_CURRENT_RASTER_SECONDARY_COLOR: return answer.set_unit(raster.secondary_color);
        case GL_CURRENT_RASTER_INDEX: return answer.set(raster.index);
        default: return false;
    }
}

// These are an error while a unit without coordinates is active.
bool query_coordinate_unit(const State& state, int unit, GLenum name, Answer& answer) {
    const state::MatrixStack& matrices = state.texture_matrices[unit];
    switch (name) {
        case GL_CURRENT_TEXTURE_COORDS: return answer.set(state.current[attribute::texcoord(unit)]);
        case GL_CURRENT_RASTER_TEXTURE_COORDS: return answer.set(state.raster.texcoords[unit]);
        case GL_TEXTURE_MATRIX: return answer.set(matrices.top.columns);
        case GL_TRANSPOSE_TEXTURE_MATRIX: return answer.set(transposed(matrices.top).columns);
        case GL_TEXTURE_STACK_DEPTH: return answer.set(matrices.depth());
        default: return false;
    }
}

bool query_transform(State& state, GLenum name, Answer& answer) {
    const state::Box& box = state.viewport.box;
    const state::MatrixStack* const current = current_matrix(state).stack;
    switch (name) {
        case GL_MATRIX_MODE: return answer.set(state.matrix_mode);
        case GL_MODELVIEW_MATRIX: return answer.set(state.modelview.top.columns);
        case GL_PROJECTION_MATRIX: return answer.set(state.projection.top.columns);
        case GL_TRANSPOSE_MODELVIEW_MATRIX: return answer.set(transposed(state.modelview.top).columns);
        case GL_TRANSPOSE_PROJECTION_MATRIX: return answer.set(transposed(state.projection.top).columns);
        case GL_MODELVIEW_STACK_DEPTH: return answer.set(state.modelview.depth());
        case GL_PROJECTION_STACK_DEPTH: return answer.set(state.projection.depth());
        case GL_CURRENT_MATRIX_ARB: return current && answer.set(current->top.columns);
        case GL_TRANSPOSE_CURRENT_MATRIX_ARB: return current && answer.set(transposed(current->top).columns);
        case GL_CURRENT_MATRIX_STACK_DEPTH_ARB: return current && answer.set(current->depth());
        case GL_VIEWPORT: return answer.set(box.x, box.y, box.width, box.height);
        case GL_DEPTH_RANGE: return answer.set_unit(state.viewport.z_near, state.viewport.z_far);
        case GL_ACTIVE_TEXTURE: return answer.set(GL_TEXTURE0 + state.active_texture);
        default: return false;
    }
}

bool query_fog(const State& state, GLenum name, Answer& answer) {
    std::array<float, 4> values{};
    const int count = state.fog.get(name, values.data());
    return count == 4 ? answer.set_unit(values) : count == 1 && answer.set(values[0]);
}

bool query_shading(const State& state, GLenum name, Answer& answer) {
    switch (name) {
        case GL_SHADE_MODEL: return answer.set(state.shading.model);
        case GL_COLOR_MATERIAL_FACE: return answer.set(state.shading.color_material_face);
        case GL_COLOR_MATERIAL_PARAMETER: return answer.set(state.shading.color_material_name);
        case GL_LIGHT_MODEL_AMBIENT: return answer.set_unit(state.light_model.ambient);
        case GL_LIGHT_MODEL_LOCAL_VIEWER: return answer.set(state.light_model.local_viewer);
        case GL_LIGHT_MODEL_TWO_SIDE: return answer.set(state.light_model.two_side);
        case GL_LIGHT_MODEL_COLOR_CONTROL: return answer.set(state.light_model.color_control);
        case GL_RGBA_MODE: return answer.set(!state.index_mode);
        case GL_INDEX_MODE: return answer.set(state.index_mode);
        default: return false;
    }
}

bool query_rasterization(const State& state, GLenum name, Answer& answer) {
    switch (name) {
        case GL_POINT_SIZE: return answer.set(state.point.size);
        case GL_POINT_SIZE_MIN: return answer.set(state.point.min_size);
        case GL_POINT_SIZE_MAX: return answer.set(state.point.max_size);
        case GL_POINT_FADE_THRESHOLD_SIZE: return answer.set(state.point.fade_threshold);
        case GL_POINT_DISTANCE_ATTENUATION: return answer.set(state.point.attenuation);
        case GL_POINT_SPRITE_COORD_ORIGIN: return answer.set(state.point.sprite_origin);
        case GL_LINE_WIDTH: return answer.set(state.line.width);
        case GL_LINE_STIPPLE_PATTERN: return answer.set(state.line.stipple_pattern);
        case GL_LINE_STIPPLE_REPEAT: return answer.set(state.line.stipple_factor);
        case GL_CULL_FACE_MODE: return answer.set(state.polygon.cull_face);
        case GL_FRONT_FACE: return answer.set(state.polygon.front_face);
        case GL_POLYGON_MODE: return answer.set(state.polygon.modes);
        case GL_POLYGON_OFFSET_FACTOR: return answer.set(state.polygon.offset_factor);
        case GL_POLYGON_OFFSET_UNITS: return answer.set(state.polygon.offset_units);
        case GL_SAMPLE_COVERAGE_VALUE: return answer.set(state.sample_coverage.value);
        case GL_SAMPLE_COVERAGE_INVERT: return answer.set(state.sample_coverage.invert);
        default: return false;
    }
}

bool query_stencil(Context& context, GLenum name, Answer& answer) {
    const state::Stencil& stencil = context.state.stencil;
    const state::StencilFace &face = stencil.faces[stencil.active], &back = stencil.faces[state::Stencil::back];
    const auto held = [&](GLint reference) {
        GLint bits = 0;
        Answer bits_answer(&bits);
        context.images->query(GL_STENCIL_BITS, bits_answer);
        return std::clamp(reference, 0, (1 << bits) - 1);
    };
    switch (name) {
        case GL_STENCIL_FUNC: return answer.set(face.function);
        case GL_STENCIL_REF: return answer.set(held(face.reference));
        case GL_STENCIL_VALUE_MASK: return answer.set(face.value_mask);
        case GL_STENCIL_WRITEMASK: return answer.set(face.write_mask);
        case GL_STENCIL_FAIL: return answer.set(face.on_fail);
        case GL_STENCIL_PASS_DEPTH_FAIL: return answer.set(face.on_depth_fail);
        case GL_STENCIL_PASS_DEPTH_PASS: return answer.set(face.on_pass);
        case GL_STENCIL_BACK_FUNC: return answer.set(back.function);
        case GL_STENCIL_BACK_REF: return answer.set(held(back.reference));
        case GL_STENCIL_BACK_VALUE_MASK: return answer.set(back.value_mask);
        case GL_STENCIL_BACK_WRITEMASK: return answer.set(back.write_mask);
        case GL_STENCIL_BACK_FAIL: return answer.set(back.on_fail);
        case GL_STENCIL_BACK_PASS_DEPTH_FAIL: return answer.set(back.on_depth_fail);
        case GL_STENCIL_BACK_PASS_DEPTH_PASS: return answer.set(back.on_pass);
        case GL_ACTIVE_STENCIL_FACE_EXT:
            return answer.set(stencil.active == state::Stencil::front ? GL_FRONT : GL_BACK);
        default: return false;
    }
}

bool query_fragment_ops(const State& state, GLenum name, Answer& answer) {
    const state::Blend& blend = state.blend;
    switch (name) {
        case GL_SCISSOR_BOX:
            return answer.set(state.scissor.x, state.scissor.y, state.scissor.width, state.scissor.height);
        case GL_ALPHA_TEST_FUNC: return answer.set(state.alpha_test.function);
        case GL_ALPHA_TEST_REF: return answer.set_unit(state.alpha_test.reference);
        case GL_DEPTH_FUNC: return answer.set(state.depth.function);
        case GL_DEPTH_WRITEMASK: return answer.set(state.depth.writes);
        case GL_BLEND_SRC:
        case GL_BLEND_SRC_RGB: return answer.set(blend.source_rgb);
        case GL_BLEND_DST:
        case GL_BLEND_DST_RGB: return answer.set(blend.destination_rgb);
        case GL_BLEND_SRC_ALPHA: return answer.set(blend.source_alpha);
        case GL_BLEND_DST_ALPHA: return answer.set(blend.destination_alpha);
        case GL_BLEND_EQUATION_RGB: return answer.set(blend.equation_rgb);
        case GL_BLEND_EQUATION_ALPHA: return answer.set(blend.equation_alpha);
        case GL_BLEND_COLOR: return answer.set_unit(blend.color);
        case GL_LOGIC_OP_MODE: return answer.set(state.color_writes.logic_op);
        case GL_COLOR_WRITEMASK: return answer.set(state.color_writes.mask);
        case GL_INDEX_WRITEMASK: return answer.set(static_cast<GLint>(state.color_writes.index_mask));
        case GL_COLOR_CLEAR_VALUE: return answer.set_unit(saturate(state.clear.color));
        case GL_INDEX_CLEAR_VALUE: return answer.set(state.clear.index);
        case GL_DEPTH_CLEAR_VALUE: return answer.set_unit(state.clear.depth);
        case GL_STENCIL_CLEAR_VALUE: return answer.set(state.clear.stencil);
        default: return false;
    }
}

bool query_modes(const Context& context, GLenum name, Answer& answer) {
    const State& state = context.state;
    const geometry::Feedback& feedback = context.batcher.feedback;
    const auto& [u, v] = state.grid2;
    switch (name) {
        case GL_LIST_BASE: return answer.set(state.list_base);
        case GL_LIST_INDEX: return answer.set(context.compiler.name());
        case GL_LIST_MODE: return answer.set(context.compiler.mode());
        case GL_ATTRIB_STACK_DEPTH: return answer.set(context.attrib_stack.size());
        case GL_CLIENT_ATTRIB_STACK_DEPTH: return answer.set(context.client_attrib_stack.size());
        case GL_RENDER_MODE: return answer.set(feedback.mode());
        case GL_NAME_STACK_DEPTH: return answer.set(feedback.names.size());
        case GL_SELECTION_BUFFER_SIZE: return answer.set(feedback.hits.size);
        case GL_FEEDBACK_BUFFER_SIZE: return answer.set(feedback.tokens.size);
        case GL_FEEDBACK_BUFFER_TYPE: return answer.set(feedback.token_type);
        case GL_MAP1_GRID_DOMAIN: return answer.set(state.grid1.from, state.grid1.to);
        case GL_MAP1_GRID_SEGMENTS: return answer.set(state.grid1.segments);
        case GL_MAP2_GRID_DOMAIN: return answer.set(u.from, u.to, v.from, v.to);
        case GL_MAP2_GRID_SEGMENTS: return answer.set(u.segments, v.segments);
        default: break;
    }
    const auto found = std::ranges::find(state::hint_names, name);
    return found != state::hint_names.end() && answer.set(state.hints[found - state::hint_names.begin()]);
}

bool query_limits(const Context& context, GLenum name, Answer& answer) {
    const driver::Info& driver = context.device.info;
    const size_t palette_size = context.config.palette.size();
    switch (name) {
        case GL_MAX_LIGHTS: return answer.set(state::max_lights);
        case GL_MAX_CLIP_PLANES: return answer.set(state::max_clip_planes);
        case GL_MAX_TEXTURE_UNITS:
        case GL_MAX_TEXTURE_COORDS: return answer.set(state::max_texture_units);
        case GL_MAX_TEXTURE_IMAGE_UNITS:
        case GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS: return answer.set(state::max_image_units / 2);
        case GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS: return answer.set(state::max_image_units);
        case GL_MAX_VERTEX_ATTRIBS: return answer.set(state::max_generic_attributes);
        case GL_MAX_MODELVIEW_STACK_DEPTH: return answer.set(state::max_modelview_depth);
        case GL_MAX_PROJECTION_STACK_DEPTH:
        case GL_MAX_TEXTURE_STACK_DEPTH:
        case GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB: return answer.set(state::max_other_matrix_depth);
        case GL_MAX_PROGRAM_MATRICES_ARB: return answer.set(state::max_program_matrices);
        case GL_MAX_ATTRIB_STACK_DEPTH:
        case GL_MAX_CLIENT_ATTRIB_STACK_DEPTH: return answer.set(state::max_attrib_depth);
        case GL_MAX_NAME_STACK_DEPTH: return answer.set(state::max_name_depth);
        case GL_MAX_LIST_NESTING: return answer.set(state::max_list_nesting);
        case GL_MAX_EVAL_ORDER: return answer.set(state::max_eval_order);
        case GL_MAX_ELEMENTS_VERTICES:
        case GL_MAX_ELEMENTS_INDICES: return answer.set(state::best_draw_vertices);
        case GL_MAX_VIEWPORT_DIMS: return answer.set(driver.max_viewport);
        case GL_SUBPIXEL_BITS: return answer.set(driver.subpixel_bits);
        case GL_INDEX_BITS: return answer.set(palette_size > 0 ? std::bit_width(palette_size - 1) : 0);
        case GL_ALIASED_POINT_SIZE_RANGE:
        case GL_SMOOTH_POINT_SIZE_RANGE: return answer.set(1, driver.max_point_size);
        case GL_ALIASED_LINE_WIDTH_RANGE:
        case GL_SMOOTH_LINE_WIDTH_RANGE: return answer.set(1, state::max_line_width);
        case GL_SMOOTH_POINT_SIZE_GRANULARITY:
        case GL_SMOOTH_LINE_WIDTH_GRANULARITY: return answer.set(0.125);
        default: return false;
    }
}

}  // namespace

Error get(Context& context, GLenum name, Answer answer) {
    State& state = context.state;
    if (state.active_texture < state::max_texture_units) {
        if (query_coordinate_unit(state, state.active_texture, name, answer)) return {};
    } else if (Answer nowhere(static_cast<GLint*>(nullptr)); query_coordinate_unit(state, 0, name, nowhere)) {
        return invalid_operation("the active unit has no texture coordinates");
    }
    if (query_transform(state, name, answer) || query_current(state, name, answer) || query_fog(state, name, answer) ||
        query_shading(state, name, answer) || query_rasterization(state, name, answer) ||
        query_stencil(context, name, answer) || query_fragment_ops(state, name, answer) ||
        query_limits(context, name, answer) || query_modes(context, name, answer) ||
        context.images->query(name, answer) || context.programs->query(name, answer) ||
        query_arrays(context, name, answer)) {
        return {};
    }
    const std::optional<bool> enabled = find_enabled(context, name);
    if (!enabled) return invalid_enum("not a name that glGet knows");
    answer.set(*enabled);
    return {};
}

GLenum get_error(Context& context) {
    return context.take_error();
}

}  // namespace brume::api
