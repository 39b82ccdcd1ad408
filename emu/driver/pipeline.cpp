#include "driver/pipeline.h"

#include <utility>

#include "base/notice.h"
#include "driver/gl.h"
#include "driver/logic_op.h"

namespace brume::driver {

namespace {

struct Switch {
    GLenum name;
    bool Caps::*needs = nullptr;
    const char* otherwise = nullptr;  // said when a program turns it on, and the driver cannot
};

// In the order of `Pipeline::wanted`; the clip distances follow.
constexpr auto switches = std::to_array<Switch>({
    {GL_BLEND},
    {GL_DEPTH_TEST},
    {GL_STENCIL_TEST},
    {GL_SCISSOR_TEST},
    {GL_DITHER},
    {GL_COLOR_LOGIC_OP, &Caps::logic_op,
     "this driver has no logic operations: blending stands for them, and is exact only for components of 0 or 1"},
    {GL_FRAMEBUFFER_SRGB, &Caps::srgb_control, "this driver cannot switch GL_FRAMEBUFFER_SRGB, so that is ignored"},
    {GL_MULTISAMPLE, &Caps::multisample_control},
    {GL_SAMPLE_ALPHA_TO_COVERAGE},
    {GL_SAMPLE_ALPHA_TO_ONE, &Caps::multisample_control,
     "this driver has no GL_SAMPLE_ALPHA_TO_ONE, so that is ignored"},
    {GL_SAMPLE_COVERAGE},
    {GL_DEPTH_CLAMP, &Caps::depth_clamp, "this driver has no GL_DEPTH_CLAMP, so the near and far planes still clip"},
    {GL_CULL_FACE},
    {GL_POLYGON_OFFSET_FILL},
    {GL_POLYGON_SMOOTH, &Caps::smooth_polygons, "this driver has no GL_POLYGON_SMOOTH, so edges stay sharp"},
    {GL_LINE_SMOOTH, &Caps::smooth_lines},
});
constexpr int switch_count = switches.size() + state::max_clip_planes;

// Only GL_PROGRAM_POINT_SIZE stays on.
constexpr auto desktop_switches =
    std::to_array<GLenum>({GL_PROGRAM_POINT_SIZE, GL_PRIMITIVE_RESTART, GL_SAMPLE_MASK, GL_TEXTURE_CUBE_MAP_SEAMLESS});

Switch switch_at(size_t i) {
    if (i < switches.size()) return switches[i];
    return {static_cast<GLenum>(GL_CLIP_DISTANCE0 + (i - switches.size())), &Caps::clip_distance};
}

const state::StencilFace& back_stencil(const state::State& state) {
    using state::Stencil;
    return state.stencil.faces[state.on<GL_STENCIL_TEST_TWO_SIDE_EXT>() ? Stencil::two_side_back : Stencil::back];
}

template <class... Flags>
uint32_t pack(Flags... flags) {
    static_assert(sizeof...(flags) == switches.size());
    uint32_t bits = 0;
    int i = 0;
    ((bits |= static_cast<uint32_t>(flags) << i++), ...);
    return bits;
}

// Gives whether it had to.
bool unmix_constants(state::Blend& blend) {
    const auto is_color = [](GLenum factor) { return one_of(factor, GL_CONSTANT_COLOR, GL_ONE_MINUS_CONSTANT_COLOR); };
    if (!is_color(blend.source_rgb) && !is_color(blend.destination_rgb)) return false;
    auto& other = is_color(blend.source_rgb) ? blend.destination_rgb : blend.source_rgb;
    if (!one_of(other, GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA)) return false;
    other = other == GL_CONSTANT_ALPHA ? GL_CONSTANT_COLOR : GL_ONE_MINUS_CONSTANT_COLOR;
    return true;
}

}  // namespace

bool has_separate_stencil_masks(const state::State& state, const Shape& shape) {
    const state::StencilFace &front = state.stencil.faces[state::Stencil::front], &back = back_stencil(state);
    return state.on<GL_STENCIL_TEST>() && shape.is_filled_polygon && shape.faces == (front_faces | back_faces) &&
           (front.reference != back.reference || front.value_mask != back.value_mask ||
            front.write_mask != back.write_mask);
}

std::vector<GLenum> driver_switches(const Gl& gl) {
    std::vector<GLenum> names{GL_RASTERIZER_DISCARD};
    for (size_t i = 0; i < switch_count; ++i) {
        const Switch one = switch_at(i);
        if (!one.needs || gl.offered.*one.needs) names.push_back(one.name);
    }
    if (gl.info.is_embedded) {
        names.push_back(GL_PRIMITIVE_RESTART_FIXED_INDEX);
    } else {
        names.insert(names.end(), desktop_switches.begin(), desktop_switches.end());
    }
    if (!gl.offered.optional_restart) names.pop_back();
    return names;
}

void Pipeline::forget() {
    shape_.reset();
    applied_.reset();
}

std::optional<state::Box> Pipeline::scissor_box() const {
    constexpr auto place = std::ranges::find(switches, GLenum{GL_SCISSOR_TEST}, &Switch::name) - switches.begin();
    if (!applied_ || !(applied_->switches >> place & 1)) return {};
    return applied_->scissor;
}

int Pipeline::pixel_viewport_size() const {
    constexpr int large_enough = 16384;
    return static_cast<int>(
        std::bit_floor<unsigned>(std::min({gl_.info.max_viewport[0], gl_.info.max_viewport[1], large_enough})));
}

uint32_t Pipeline::wanted_switches(const state::State& state, const Shape& shape) const {
    const bool is_polygon = shape.is_filled_polygon;
    const bool is_rgba = !state.index_mode;
    const GLenum logic_op = state.color_writes.logic_op;
    const bool has_logic_op = is_rgba && state.on<GL_COLOR_LOGIC_OP>();
    const bool blends = has_logic_op ? !gl_.caps.logic_op && logic_op != GL_COPY : is_rgba && state.on<GL_BLEND>();
    const uint32_t bits =
        pack(blends, state.on<GL_DEPTH_TEST>(), state.on<GL_STENCIL_TEST>(), state.on<GL_SCISSOR_TEST>(),
             state.on<GL_DITHER>(), has_logic_op && logic_op != GL_COPY, state.on<GL_FRAMEBUFFER_SRGB>(),
             state.on<GL_MULTISAMPLE>(), state.on<GL_SAMPLE_ALPHA_TO_COVERAGE>(), state.on<GL_SAMPLE_ALPHA_TO_ONE>(),
             state.on<GL_SAMPLE_COVERAGE>(), shape.is_pixels ? gl_.caps.depth_clamp : state.on<GL_DEPTH_CLAMP>(),
             is_polygon && shape.faces != (front_faces | back_faces), is_polygon && state.on<GL_POLYGON_OFFSET_FILL>(),
             is_polygon && state.on<GL_POLYGON_SMOOTH>(), shape.is_thin_line && state.on<GL_LINE_SMOOTH>());
    return bits | (state::bit(shape.clip_distances) - 1) << switches.size();
}

Pipeline::Values Pipeline::wanted(const state::State& state, const Shape& shape) const {
    const bool is_polygon = shape.is_filled_polygon;
    Values values;
    values.switches = wanted_switches(state, shape);
    values.viewport = state.viewport;
    if (shape.is_pixels) values.viewport = {{0, 0, pixel_viewport_size(), pixel_viewport_size()}};
    if (!gl_.caps.reversed_depth_range && values.viewport.z_near > values.viewport.z_far) {
        std::swap(values.viewport.z_near, values.viewport.z_far);
    }
    values.scissor = state.scissor;
    const bool has_logic_op = !state.index_mode && state.on<GL_COLOR_LOGIC_OP>();
    values.blend = has_logic_op ? logic_blend(state.color_writes.logic_op) : state.blend;
    if (!gl_.caps.mixed_blend_constants && unmix_constants(values.blend) && state.on<GL_BLEND>()) {
        say_once(
            "this driver cannot blend by the constant colour and the constant alpha at once, so both are the colour");
    }
    values.depth = state.depth;

    // Only a filled polygon has a back for the driver; the triangles of wide lines and rectangles face either way.
    const state::StencilFace& front = state.stencil.faces[state::Stencil::front];
    values.stencil = {front, is_polygon ? back_stencil(state) : front};
    if (!gl_.caps.separate_stencil_masks && is_polygon && shape.faces != (front_faces | back_faces)) {
        values.stencil.fill(shape.faces == back_faces ? back_stencil(state) : front);
    }
    values.writes = state.color_writes;
    if (state.index_mode) values.writes.mask.fill(state.color_writes.index_mask != 0);
    values.coverage = state.sample_coverage;
    values.cull_face = shape.faces == 0 ? GL_FRONT_AND_BACK : shape.faces == back_faces ? GL_FRONT : GL_BACK;
    values.front_face = state.polygon.front_face;
    values.sprite_origin = gl_.caps.sprite_origin ? state.point.sprite_origin : GL_UPPER_LEFT;
    values.offset = {state.polygon.offset_factor, state.polygon.offset_units};
    return values;
}

void Pipeline::apply_constants() const {
    gl_.Disable(GL_RASTERIZER_DISCARD);
    gl_.LineWidth(1);
    if (gl_.info.is_embedded) {
        if (gl_.offered.optional_restart) gl_.Disable(GL_PRIMITIVE_RESTART_FIXED_INDEX);
        return;
    }
    for (const GLenum name : desktop_switches) gl_.set_enabled(name, name == GL_PROGRAM_POINT_SIZE);
    gl_.PolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    gl_.ProvokingVertex(GL_LAST_VERTEX_CONVENTION);
}

void Pipeline::apply_switches(uint32_t wanted) const {
    for (const int i : state::Bits(applied_ ? applied_->switches ^ wanted : state::bit(switch_count) - 1)) {
        const auto [name, needs, otherwise] = switch_at(i);
        const bool is_on = wanted >> i & 1;
        if (!needs || gl_.caps.*needs) {
            gl_.set_enabled(name, is_on);
            continue;
        }
        if (gl_.offered.*needs) gl_.set_enabled(name, name == GL_MULTISAMPLE);
        if (is_on && otherwise) say_once(otherwise);
    }
}

void Pipeline::apply_changes(const state::State& state, const Shape& shape) {
    if (std::exchange(is_switched_, false) && shape_ == shape && gl_.caps.mixed_blend_constants) {
        const uint32_t bits = wanted_switches(state, shape);
        apply_switches(bits);
        applied_->switches = bits;
        return;
    }
    const Values now = wanted(state, shape);
    const auto differs = [&](auto Values::*field) { return !applied_ || !(*applied_.*field == now.*field); };
    if (!applied_) apply_constants();

    apply_switches(now.switches);
    if (differs(&Values::viewport)) {
        const state::Box& box = now.viewport.box;
        gl_.Viewport(box.x, box.y, box.width, box.height);
        gl_.set_depth_range(now.viewport.z_near, now.viewport.z_far);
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
        if (gl_.caps.logic_op) gl_.LogicOp(now.writes.logic_op);
    }
    if (differs(&Values::coverage)) gl_.SampleCoverage(now.coverage.value, now.coverage.invert);
    if (differs(&Values::cull_face)) gl_.CullFace(now.cull_face);
    if (differs(&Values::front_face)) gl_.FrontFace(now.front_face);
    if (differs(&Values::sprite_origin) && gl_.offered.sprite_origin) {
        gl_.PointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, static_cast<GLint>(now.sprite_origin));
    }
    if (differs(&Values::offset)) gl_.PolygonOffset(now.offset[0], now.offset[1]);
    applied_ = now;
    shape_ = shape;
}

}  // namespace brume::driver
