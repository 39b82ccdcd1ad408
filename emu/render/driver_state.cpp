#include "render/driver_state.h"

#include "render/driver.h"

namespace brume::render {

namespace {

// In the order of `DriverState::wanted`; the clip distances follow.
constexpr auto switch_names = std::to_array<GLenum>(
    {GL_BLEND, GL_DEPTH_TEST, GL_STENCIL_TEST, GL_SCISSOR_TEST, GL_DITHER, GL_COLOR_LOGIC_OP, GL_FRAMEBUFFER_SRGB,
     GL_MULTISAMPLE, GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_ALPHA_TO_ONE, GL_SAMPLE_COVERAGE, GL_DEPTH_CLAMP,
     GL_CULL_FACE, GL_POLYGON_OFFSET_FILL, GL_POLYGON_SMOOTH, GL_LINE_SMOOTH});
constexpr int switch_count = switch_names.size() + state::max_clip_planes;

template <class... Flags>
uint32_t pack(Flags... flags) {
    static_assert(sizeof...(flags) == switch_names.size());
    uint32_t bits = 0;
    int i = 0;
    ((bits |= static_cast<uint32_t>(flags) << i++), ...);
    return bits;
}

}  // namespace

void DriverState::forget() {
    shape_.reset();
    applied_.reset();
}

int DriverState::pixel_viewport_size() const {
    constexpr int large_enough = 16384;
    return static_cast<int>(
        std::bit_floor<unsigned>(std::min({gl_.info.max_viewport[0], gl_.info.max_viewport[1], large_enough})));
}

DriverState::Values DriverState::wanted(const state::State& state, const Shape& shape) const {
    const bool is_polygon = shape.is_filled_polygon;
    const bool is_rgba = !state.index_mode;
    Values values;
    values.switches =
        pack(is_rgba && state.on<GL_BLEND>(), state.on<GL_DEPTH_TEST>(), state.on<GL_STENCIL_TEST>(),
             state.on<GL_SCISSOR_TEST>(), state.on<GL_DITHER>(), is_rgba && state.on<GL_COLOR_LOGIC_OP>(),
             state.on<GL_FRAMEBUFFER_SRGB>(), state.on<GL_MULTISAMPLE>(), state.on<GL_SAMPLE_ALPHA_TO_COVERAGE>(),
             state.on<GL_SAMPLE_ALPHA_TO_ONE>(), state.on<GL_SAMPLE_COVERAGE>(),
             shape.is_pixels || state.on<GL_DEPTH_CLAMP>(), is_polygon && shape.faces != (front_faces | back_faces),
             is_polygon && state.on<GL_POLYGON_OFFSET_FILL>(), is_polygon && state.on<GL_POLYGON_SMOOTH>(),
             shape.is_thin_line && state.on<GL_LINE_SMOOTH>());
    values.switches |= (state::bit(shape.clip_planes) - 1) << switch_names.size();
    values.viewport = state.viewport;
    if (shape.is_pixels) values.viewport = {{0, 0, pixel_viewport_size(), pixel_viewport_size()}};
    values.scissor = state.scissor;
    values.blend = state.blend;
    values.depth = state.depth;

    // Only a filled polygon has a back for the driver; the triangles of wide lines and rectangles face either way.
    using state::Stencil;
    const Stencil::Face back = state.on<GL_STENCIL_TEST_TWO_SIDE_EXT>() ? Stencil::two_side_back : Stencil::back;
    values.stencil = {state.stencil.faces[Stencil::front], state.stencil.faces[is_polygon ? back : Stencil::front]};
    values.writes = state.color_writes;
    if (state.index_mode) values.writes.mask.fill(state.color_writes.index_mask != 0);
    values.coverage = state.sample_coverage;
    values.cull_face = shape.faces == 0 ? GL_FRONT_AND_BACK : shape.faces == back_faces ? GL_FRONT : GL_BACK;
    values.front_face = state.polygon.front_face;
    values.sprite_origin = state.point.sprite_origin;
    values.offset = {state.polygon.offset_factor, state.polygon.offset_units};
    return values;
}

void DriverState::apply_constants() {
    gl_.Enable(GL_PROGRAM_POINT_SIZE);
    for (const GLenum name :
         {GL_PRIMITIVE_RESTART, GL_RASTERIZER_DISCARD, GL_SAMPLE_MASK, GL_TEXTURE_CUBE_MAP_SEAMLESS}) {
        gl_.Disable(name);
    }
    gl_.PolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    gl_.ProvokingVertex(GL_LAST_VERTEX_CONVENTION);
    gl_.LineWidth(1);
}

void DriverState::apply_changes(const state::State& state, const Shape& shape) {
    const Values now = wanted(state, shape);
    const auto differs = [&](auto Values::*field) { return !applied_ || !(*applied_.*field == now.*field); };
    if (!applied_) apply_constants();

    for (const size_t i : state::Bits(applied_ ? applied_->switches ^ now.switches : state::bit(switch_count) - 1)) {
        const GLenum name = i < switch_names.size() ? switch_names[i] : GL_CLIP_DISTANCE0 + (i - switch_names.size());
        (now.switches >> i & 1 ? gl_.Enable : gl_.Disable)(name);
    }
    if (differs(&Values::viewport)) {
        const state::Box& box = now.viewport.box;
        gl_.Viewport(box.x, box.y, box.width, box.height);
        gl_.DepthRange(now.viewport.z_near, now.viewport.z_far);
    }
    if (differs(&Values::scissor)) gl_.Scissor(now.scissor.x, now.scissor.y, now.scissor.width, now.scissor.height);
    if (differs(&Values::blend)) {
        const state::Blend& blend = now.blend;
        gl_.BlendFuncSeparate(blend.source_rgb, blend.destination_rgb, blend.source_alpha, blend.destination_alpha);
        gl_.BlendEquationSeparate(blend.equation_rgb, blend.equation_alpha);
        gl_.BlendColor(blend.color.x, blend.color.y, blend.color.z, blend.color.w);
    }
    if (differs(&Values::depth)) {
        gl_.DepthFunc(now.depth.function);
        gl_.DepthMask(now.depth.writes);
    }
    if (differs(&Values::stencil)) {
        for (const GLenum side : {GL_FRONT, GL_BACK}) {
            const state::StencilFace& face = now.stencil[side == GL_BACK];
            gl_.StencilFuncSeparate(side, face.function, face.reference, face.value_mask);
            gl_.StencilOpSeparate(side, face.on_fail, face.on_depth_fail, face.on_pass);
            gl_.StencilMaskSeparate(side, face.write_mask);
        }
    }
    if (differs(&Values::writes)) {
        gl_.ColorMask(now.writes.mask[0], now.writes.mask[1], now.writes.mask[2], now.writes.mask[3]);
        gl_.LogicOp(now.writes.logic_op);
    }
    if (differs(&Values::coverage)) gl_.SampleCoverage(now.coverage.value, now.coverage.invert);
    if (differs(&Values::cull_face)) gl_.CullFace(now.cull_face);
    if (differs(&Values::front_face)) gl_.FrontFace(now.front_face);
    if (differs(&Values::sprite_origin)) {
        gl_.PointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, static_cast<GLint>(now.sprite_origin));
    }
    if (differs(&Values::offset)) gl_.PolygonOffset(now.offset[0], now.offset[1]);
    applied_ = now;
    shape_ = shape;
}

}  // namespace brume::render
