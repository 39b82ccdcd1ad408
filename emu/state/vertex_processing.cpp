#include "state/vertex_processing.h"

#include <utility>

namespace brume::state {

namespace {

// How much of a light reaches a vertex.
struct Incidence {
    float ambient = 0, diffuse = 0, specular = 0;
};

Vec4 point_of(const Vec4& homogeneous) {
    return homogeneous.w != 0 ? homogeneous * (1 / homogeneous.w) : homogeneous;
}

Incidence incidence(const Light& light, const Vec4& eye, const Vec4& normal, float shininess, bool local_viewer) {
    const Vec4 to_light = light.is_positional() ? point_of(light.position) - eye : light.position;
    const Vec4 direction = normalized3(to_light);
    float strength = 1;
    if (light.is_positional()) {
        const float distance = length3(to_light);
        strength /= light.attenuation[0] + distance * (light.attenuation[1] + distance * light.attenuation[2]);
    }
    if (light.is_spot()) {
        const float cosine = -dot3(direction, normalized3(light.spot_direction));
        strength *= cosine >= light.spot_cosine() ? std::pow(std::max(cosine, 0.0F), light.spot_exponent) : 0;
    }
    const float facing = dot3(normal, direction);
    if (!(facing > 0)) return {strength};
    const Vec4 to_viewer = local_viewer ? normalized3(eye) * -1 : Vec4{0, 0, 1, 0};
    const float highlight = std::max(dot3(normal, normalized3(direction + to_viewer)), 0.0F);
    return {strength, strength * facing, strength * std::pow(highlight, shininess)};
}

// The primary and the secondary colour.
std::array<Vec4, 2> lit_colors(const State& state, const Material& material, const Vec4& eye, const Vec4& normal) {
    const auto& colors = material.colors;
    constexpr Vec4 luminance{0.30F, 0.59F, 0.11F, 0};
    Vec4 primary = colors[Material::emission] + colors[Material::ambient] * state.light_model.ambient;
    Vec4 specular;
    float diffuse_share = 0, specular_share = 0;
    for (const int i : Bits(state.enables.run<GL_LIGHT0>())) {
        const Light& light = state.lights[i];
        const Incidence share = incidence(light, eye, normal, material.shininess, state.light_model.local_viewer);
        primary = primary + colors[Material::ambient] * light.ambient * share.ambient +
                  colors[Material::diffuse] * light.diffuse * share.diffuse;
        specular = specular + colors[Material::specular] * light.specular * share.specular;
        diffuse_share += share.diffuse * dot3(light.diffuse, luminance);
        specular_share += share.specular * dot3(light.specular, luminance);
    }
    if (state.index_mode) {
        const auto [dark, diffuse, bright] = material.indexes;
        const float shine = std::min(specular_share, 1.0F);
        const float index = dark + diffuse_share * (1 - shine) * (diffuse - dark) + shine * (bright - dark);
        return {Vec4{std::min(index, bright)}, Vec4{}};
    }
    if (state.light_model.color_control == GL_SINGLE_COLOR) primary = primary + std::exchange(specular, {});
    primary.w = colors[Material::diffuse].w;
    specular.w = 1;
    return {saturate(primary), saturate(specular)};
}

float generated(const TexGen& generator, int axis, const Vec4& object, const Vec4& eye, const Vec4& normal) {
    const Vec4 view = normalized3(eye);
    const Vec4 reflection = view - normal * (2 * dot3(normal, view));
    switch (generator.mode) {
        case GL_OBJECT_LINEAR: return dot(generator.object_plane, object);
        case GL_EYE_LINEAR: return dot(generator.eye_plane, eye);
        case GL_NORMAL_MAP: return normal[axis];
        case GL_REFLECTION_MAP: return reflection[axis];
        default: return normalized3(reflection + Vec4{0, 0, 1, 0})[axis] / 2 + 0.5F;
    }
}

Vec4 unlit_color(const State& state, const AttributeValues& vertex) {
    return state.index_mode ? vertex[attribute::color_index] : saturate(vertex[attribute::color]);
}

void set_color(RasterPosition& raster, const State& state, const Vec4& color) {
    if (state.index_mode) {
        raster.index = color.x;
    } else {
        raster.color = color;
    }
}

}  // namespace

VertexProcessor::VertexProcessor(const State& state, int units)
    : state_(state),
      units_(units),
      modelview_projection_(state.modelview_projection()),
      normal_matrix_(normal_matrix(state.modelview.top)) {}

Vec4 VertexProcessor::eye_normal(const Vec4& normal) const {
    const Vec4 turned = normal_matrix_[0] * normal.x + normal_matrix_[1] * normal.y + normal_matrix_[2] * normal.z;
    if (state_.on<GL_NORMALIZE>()) return normalized3(turned);
    return state_.on<GL_RESCALE_NORMAL>() ? turned * normal_scale(normal_matrix_) : turned;
}

ProcessedVertex VertexProcessor::process(const AttributeValues& vertex, Materials materials) const {
    const Vec4& object = vertex[attribute::position];
    const Vec4 normal = eye_normal(vertex[attribute::normal]);
    ProcessedVertex out{state_.modelview.top * object, modelview_projection_ * object};
    out.colors.fill(unlit_color(state_, vertex));
    out.secondary_color = saturate(vertex[attribute::secondary_color]);
    if (state_.on<GL_LIGHTING>()) {
        materials.set_colors(state_.tracked_colors(), vertex[attribute::color]);
        const Vec4 eye = point_of(out.eye);
        const auto front = lit_colors(state_, materials.faces[0], eye, normal);
        out.colors.fill(front[0]);
        out.secondary_color = front[1];
        if (state_.light_model.two_side) out.colors[1] = lit_colors(state_, materials.faces[1], eye, normal * -1)[0];
    }
    for (int u = 0; u < units_; ++u) {
        const TextureUnit& unit = state_.units[u];
        Vec4 coord = vertex[attribute::texcoord(u)];
        for (const int axis : Bits(unit.enables.generated)) {
            coord[axis] = generated(unit.generators[axis], axis, object, out.eye, normal);
        }
        out.texcoords[u] = state_.texture_matrices[u].top * coord;
    }
    return out;
}

float ClipVolume::distance(int plane, const Vec4& eye, const Vec4& clip) const {
    if (plane >= 6) return dot(state_.clip_planes[plane - 6], eye);
    if (plane >= 4 && clamps_depth_) return clip.w;
    return clip.w + (plane % 2 ? -1.0F : 1.0F) * clip[plane / 2];
}

fog::Key chosen_fog(fog::FogState fog, FogDistanceOverride choice) {
    fog.set_enabled(true);
    fog::Key key = fog.key();
    if (key.source == fog::Source::depth && choice != FogDistanceOverride::none) {
        key.distance = choice == FogDistanceOverride::radial ? fog::Distance::radial : fog::Distance::plane;
    }
    return key;
}

RasterPosition raster_position_of(const State& state, const ProcessedVertex& vertex) {
    RasterPosition raster = state.raster;
    raster.valid = !ClipVolume(state).outside(vertex.eye, vertex.clip) && vertex.clip.w > 0;
    if (!raster.valid) return raster;
    raster.window = state.viewport.to_window(vertex.clip);
    raster.window.z = saturate(raster.window.z);
    set_color(raster, state, vertex.colors[0]);
    raster.secondary_color = vertex.secondary_color;
    raster.texcoords = vertex.texcoords;
    raster.distance = vertex.fog_coord;
    return raster;
}

RasterPosition raster_position_at(const State& state, const Vec4& position, FogDistanceOverride choice) {
    AttributeValues attributes = state.current;
    attributes[attribute::position] = position;
    const ProcessedVertex vertex = VertexProcessor(state).process(attributes, state.materials);
    RasterPosition raster = raster_position_of(state, vertex);
    if (!raster.valid) return raster;

    const fog::Key fog = chosen_fog(state.fog, choice);
    const Vec4& eye = vertex.eye;
    if (fog.source == fog::Source::coord) {
        raster.distance = attributes[attribute::fog_coord].x;
    } else if (fog.distance == fog::Distance::radial) {
        raster.distance = length3(eye);
    } else {
        raster.distance = fog.distance == fog::Distance::plane ? std::abs(eye.z) : eye.z;
    }
    return raster;
}

RasterPosition window_position_at(const State& state, const Vec4& window) {
    RasterPosition raster = state.raster;
    const Viewport& viewport = state.viewport;
    raster.valid = true;
    raster.window = {window.x, window.y,
                     static_cast<float>(viewport.z_near + saturate(window.z) * (viewport.z_far - viewport.z_near)), 1};
    set_color(raster, state, unlit_color(state, state.current));
    raster.secondary_color = saturate(state.current[attribute::secondary_color]);
    std::copy_n(&state.current[attribute::texcoord0], max_texture_units, raster.texcoords.begin());
    const bool uses_coord = chosen_fog(state.fog, FogDistanceOverride::none).source == fog::Source::coord;
    raster.distance = uses_coord ? state.current[attribute::fog_coord].x : 0;
    return raster;
}

}  // namespace brume::state
