#include "render/blocks.h"

#include "state/drawn_fog.h"

namespace brume::render {

static_assert(sizeof(TransformRow) == 192 && sizeof(state::Materials) == 160 && sizeof(RasterBlock) == 336);

FogRow::FogRow(const state::State& state) {
    // A fragment program's fog option does not ask whether GL_FOG is on.
    fog::FogState enabled = state::drawn_fog(state);
    enabled.set_enabled(true);
    const fog::Block block = enabled.block();
    color_and_mode = {state.index_mode ? block.index : block.color[0], block.color[1], block.color[2],
                      static_cast<float>(block.mode)};
    curve = {block.curve[0], block.curve[1], block.curve[2], block.curve[3]};
}

LightsBlock::LightsBlock(const state::State& state) : scene_ambient(state.light_model.ambient) {
    auto* out = lights.data();
    for (const int i : state::Bits(state.enables.run<GL_LIGHT0>())) {
        const state::Light& light = state.lights[i];
        *out = {light.ambient, light.diffuse, light.specular};
        out->position = light.is_positional() ? light.position * (1 / light.position.w) : normalized3(light.position);
        out->attenuation = {light.attenuation[0], light.attenuation[1], light.attenuation[2], light.spot_exponent};
        if (light.is_spot()) {
            out->spot = normalized3(light.spot_direction);
            out->spot.w = light.spot_cosine();
        }
        ++out;
    }
}

UnitsBlock::UnitsBlock(const state::State& state) {
    for (int u = 0; u < state::max_texture_units; ++u) {
        units[u].matrix = state.texture_matrices[u].top;
        for (int axis = 0; axis < 4; ++axis) {
            const state::TexGen& generator = state.units[u].generators[axis];
            units[u].planes[axis] = generator.mode == GL_OBJECT_LINEAR ? generator.object_plane : generator.eye_plane;
        }
    }
}

RasterBlock::RasterBlock(const state::State& state, const driver::DrawTarget& target, bool clip_position)
    : point_size{state.point.size, state.point.min_size, state.point.max_size},
      point_attenuation{state.point.attenuation[0], state.point.attenuation[1], state.point.attenuation[2]},
      outline_slope(state.polygon.offset_factor),
      line_width(std::min(state.line.width, state::max_line_width)),
      line_stipple_factor(static_cast<float>(state.line.stipple_factor)),
      line_stipple_pattern(state.line.stipple_pattern),
      polygon_stipple(state.polygon_stipple) {
    auto* plane = clip_planes.data();
    for (const int i : state::Bits(state.enables.run<GL_CLIP_PLANE0>())) {
        *plane++ = clip_position ? transform_plane(state.clip_planes[i], state.projection.top) : state.clip_planes[i];
    }

    const state::Box& box = state.viewport.box;
    const float half_width = static_cast<float>(box.width) / 2, half_height = static_cast<float>(box.height) / 2;
    viewport = {static_cast<float>(box.x) + half_width, static_cast<float>(box.y) + half_height, half_width,
                half_height};

    // A float holds no finer step than that of 23 bits near the far plane.
    const double step = std::ldexp(1.0, -std::clamp(target.depth_bits - 1, 1, 23));
    const double half_range = (state.viewport.z_far - state.viewport.z_near) / 2;
    outline_constant = half_range != 0 ? static_cast<float>(state.polygon.offset_units * step / half_range) : 0;
    if (half_range < 0) outline_slope = -outline_slope;

    const bool is_exact = state.on<GL_LINE_SMOOTH>() || (target.is_multisampled && state.on<GL_MULTISAMPLE>());
    if (!is_exact) line_width = std::floor(line_width + 0.5F);
}

}  // namespace brume::render
