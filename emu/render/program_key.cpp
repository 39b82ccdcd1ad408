#include "render/program_key.h"

#include "driver/logic_op.h"
#include "state/vertex_processing.h"

namespace brume::render {

namespace {

using state::bit;
using state::Bits;
using state::State;

CombineFunction combine_function(GLenum function) {
    switch (function) {
        case GL_REPLACE: return CombineFunction::replace;
        case GL_MODULATE: return CombineFunction::modulate;
        case GL_ADD: return CombineFunction::add;
        case GL_ADD_SIGNED: return CombineFunction::add_signed;
        case GL_INTERPOLATE: return CombineFunction::interpolate;
        case GL_SUBTRACT: return CombineFunction::subtract;
        case GL_MODULATE_ADD_ATI: return CombineFunction::modulate_add;
        case GL_MODULATE_SIGNED_ADD_ATI: return CombineFunction::modulate_signed_add;
        case GL_MODULATE_SUBTRACT_ATI: return CombineFunction::modulate_subtract;
        default: return CombineFunction::dot3;
    }
}

uint8_t combine_source(GLenum source, int unit) {
    switch (source) {
        case GL_TEXTURE: return unit;
        case GL_CONSTANT: return constant;
        case GL_PRIMARY_COLOR: return primary;
        case GL_PREVIOUS: return previous;
        case GL_ZERO: return zero;
        case GL_ONE: return one;
        default: return source - GL_TEXTURE0;
    }
}

// Gives nothing if an argument is the texture of a unit that has none.
std::optional<CombinerKey> combiner_key(const state::Combiner& combiner, int unit, uint8_t units_on) {
    const bool is_unscaled = one_of(combiner.function, GL_DOT3_RGB_EXT, GL_DOT3_RGBA_EXT);
    CombinerKey key{combine_function(combiner.function), {zero, zero, zero}};
    key.scale = is_unscaled ? 1 : combiner.scale;
    for (int i = 0; i < combiner.argument_count(); ++i) {
        const uint8_t source = combine_source(combiner.sources[i], unit);
        if (source < constant && !(units_on & bit(source))) return {};
        const GLenum operand = combiner.operands[i];
        key.arguments[i] = source | (one_of(operand, GL_ONE_MINUS_SRC_COLOR, GL_ONE_MINUS_SRC_ALPHA) ? one_minus : 0) |
                           (one_of(operand, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA) ? alpha_of : 0);
    }
    return key;
}

void choose_texturing(ProgramKey& key, const KeyInputs& in) {
    for (int u = 0; u < state::max_texture_units; ++u) key.units_on |= in.sampling[u].is_complete << u;
    for (const int u : Bits(key.units_on)) {
        const driver::Sampling& sampling = in.sampling[u];
        UnitKey& unit = key.units[u];
        unit.target = sampling.target;
        unit.is_shadow = sampling.is_shadow;
        unit.sampling = sampling.choices;

        const auto halves = in.state.units[u].environment.as_combiners(sampling.base_format);
        const bool dot_is_alpha = one_of(halves[0].function, GL_DOT3_RGBA, GL_DOT3_RGBA_EXT);
        const auto rgb = combiner_key(halves[0], u, key.units_on);
        const auto alpha = dot_is_alpha ? rgb : combiner_key(halves[1], u, key.units_on);
        constexpr CombinerKey unchanged{CombineFunction::replace, {previous, zero, zero}, 1};
        unit.rgb = rgb && alpha ? *rgb : unchanged;
        unit.alpha = rgb && alpha ? *alpha : unchanged;
        if (rgb && halves[0].function == GL_DOT3_RGBA) unit.alpha.scale = halves[1].scale;
    }
}

void choose_fragment_stage(ProgramKey& key, const KeyInputs& in) {
    const State& state = in.state;
    if (const StageCode* code = in.fragment) {
        key.color = code->reads_color;
        key.secondary = code->reads_secondary_color;
        key.texcoords = code->reads_texcoords;
        key.frag_data = code->writes_frag_data;
    } else if (state.index_mode) {
        key.color = 1;
    } else {
        const bool is_lit = !in.vertex && state.on<GL_LIGHTING>();
        choose_texturing(key, in);
        key.color = 1;
        key.secondary = is_lit ? state.light_model.color_control != GL_SINGLE_COLOR : state.on<GL_COLOR_SUM>();
        key.texcoords = key.units_on;
    }
    // The comparisons' names end in three bits: passes if less, if equal, if greater.
    if (state.on<GL_ALPHA_TEST>() && !state.index_mode) key.alpha_fails = ~state.alpha_test.function & 7;
    key.outputs = std::max(in.target.draw_buffers, 1);
    if (key.frag_data) key.output_colors = in.target.colors;
    if (state.on<GL_COLOR_LOGIC_OP>() && !state.index_mode && !in.caps.logic_op) {
        key.logic_source = static_cast<uint8_t>(driver::logic_source(state.color_writes.logic_op));
    }
    key.flat = state.shading.model == GL_FLAT && (key.color || key.secondary) && !key.pixels;
}

void choose_fog(ProgramKey& key, const KeyInputs& in) {
    const fog::Mode asked = in.fragment ? in.fragment->fog_option : in.state.fog.key().mode;
    const fog::Mode mode = in.state.no_fog ? fog::Mode::off : asked;
    key.fog_mode = static_cast<uint8_t>(mode);
    key.fog_dither = mode != fog::Mode::off && in.settings.fog_dither && !in.state.index_mode;
    if (mode == fog::Mode::off && !(in.fragment && in.fragment->reads_fog_coord)) return;

    const fog::Key fog = state::chosen_fog(in.state.fog, in.settings.fog_distance);
    const bool is_given = in.vertex || key.pixels || fog.source == fog::Source::coord;
    if (is_given || in.settings.fog_distance == FogDistanceOverride::vertex) {
        key.fog_place = is_given ? fog_from_coord : fog_absolute_z;
        key.fog_source = static_cast<uint8_t>(fog::Source::coord);
    } else {
        key.fog_place = fog.distance == fog::Distance::radial ? fog_eye : fog_eye_z;
        key.fog_distance = static_cast<uint8_t>(fog.distance);
    }
}

void choose_point(ProgramKey& key, const KeyInputs& in) {
    const State& state = in.state;
    key.points = 1;
    key.program_point_size = in.vertex && in.vertex->writes_point_size && state.on<GL_VERTEX_PROGRAM_POINT_SIZE>();
    key.point_attenuation = !in.vertex && state.point.is_attenuated();
    key.point_sprite = state.on<GL_POINT_SPRITE>();
    key.flips_sprite = !in.caps.sprite_origin && state.point.sprite_origin == GL_LOWER_LEFT;
    if (key.point_sprite) key.sprite_coords = key.texcoords & state.point.replaced_coords;
    key.texcoords &= ~key.sprite_coords;
}

void choose_rasterization(ProgramKey& key, const KeyInputs& in, Primitive primitive, Pass pass) {
    const State& state = in.state;
    const bool is_multisampled = in.target.is_multisampled && state.on<GL_MULTISAMPLE>();
    const GLenum shape = primitive == Primitive::points  ? GL_POINT
                         : primitive == Primitive::lines ? GL_LINE
                                                         : pass.polygon_mode;
    if (shape == GL_POINT) {
        choose_point(key, in);
        key.smooth = !key.point_sprite && (state.on<GL_POINT_SMOOTH>() || is_multisampled);
    } else if (shape == GL_LINE) {
        const bool is_exact = state.on<GL_LINE_SMOOTH>() || is_multisampled;
        key.wide_lines = is_exact ? state.line.width != 1 : state.line.width >= 1.5F;
        key.wide_lines |= state.on<GL_LINE_SMOOTH>() && !is_multisampled && !in.caps.smooth_lines;
        key.line_stipple = state.on<GL_LINE_STIPPLE>();
        key.smooth = is_exact && (key.wide_lines || key.line_stipple);
        if (key.wide_lines || key.line_stipple) key.assembly = segments;
    } else {
        key.polygon_stipple = state.on<GL_POLYGON_STIPPLE>();
    }
    key.antialiased = key.smooth && !is_multisampled;
    if (primitive == Primitive::triangles && shape != GL_FILL) {
        key.assembly = shape == GL_LINE ? polygon_edges : polygon_vertices;
        key.outlined_faces = pass.faces;
        key.clockwise = state.polygon.front_face == GL_CW;
        key.outline_offset =
            shape == GL_LINE ? state.on<GL_POLYGON_OFFSET_LINE>() : state.on<GL_POLYGON_OFFSET_POINT>();
    }
    key.depth_clamp = key.assembly && state.on<GL_DEPTH_CLAMP>() && in.caps.depth_clamp;
    key.flips_depth = !in.caps.reversed_depth_range && state.viewport.z_near > state.viewport.z_far;
}

TexGenMode texgen_mode(GLenum mode) {
    switch (mode) {
        case GL_OBJECT_LINEAR: return TexGenMode::object;
        case GL_EYE_LINEAR: return TexGenMode::eye;
        case GL_SPHERE_MAP: return TexGenMode::sphere;
        case GL_REFLECTION_MAP: return TexGenMode::reflection;
        default: return TexGenMode::normal;
    }
}

bool reads_normal(const ProgramKey& key) {
    for (const int u : Bits(key.texcoords)) {
        if (std::ranges::max(key.units[u].texgen) >= TexGenMode::sphere) return true;
    }
    return key.light_count > 0;
}

void choose_fixed_vertex_stage(ProgramKey& key, const State& state) {
    key.lighting = state.on<GL_LIGHTING>() && (key.color || key.secondary);
    if (key.lighting) {
        for (const int i : Bits(state.enables.run<GL_LIGHT0>())) {
            key.positional_lights |= state.lights[i].is_positional() << key.light_count;
            key.spot_lights |= state.lights[i].is_spot() << key.light_count;
            ++key.light_count;
        }
        key.local_viewer = state.light_model.local_viewer;
        key.separate_specular = state.light_model.color_control != GL_SINGLE_COLOR;
        key.tracked_colors = state.tracked_colors() & (key.two_side ? 0xFF : 0x0F);
    }
    for (const int u : Bits(key.texcoords)) {
        const state::TextureUnit& unit = state.units[u];
        key.texture_matrices |= (state.texture_matrices[u].top != state::Mat4{}) << u;
        for (const int axis : Bits(unit.enables.generated)) {
            key.units[u].texgen[axis] = texgen_mode(unit.generators[axis].mode);
        }
    }
    key.normalize = state.on<GL_NORMALIZE>() && reads_normal(key);
}

// Whether an outline's edges need nothing of their polygon but its culling, which the batcher can do where it knows the
// positions.
bool is_plain_lines(const ProgramKey& key, const KeyInputs& in) {
    const bool is_culled = in.state.on<GL_CULL_FACE>();
    const bool shows_facing = key.two_side || (in.fragment && in.fragment->reads_facing);
    if (is_culled ? in.vertex != nullptr : key.outlined_faces != (front_faces | back_faces)) return false;
    return !(shows_facing && key.outlined_faces != front_faces) && !key.wide_lines && !key.line_stipple && !key.flat &&
           !key.outline_offset && !key.clip_planes;
}

}  // namespace

Passes passes_of(const State& state, Primitive primitive) {
    if (primitive != Primitive::triangles) return {};
    const auto [front, back] = state.polygon.modes;
    const GLenum culled = state.on<GL_CULL_FACE>() ? state.polygon.cull_face : GL_NONE;
    switch (culled) {
        case GL_BACK: return {{{{front, front_faces}}}};
        case GL_FRONT: return {{{{back, back_faces}}}};
        case GL_FRONT_AND_BACK: return {{{{GL_FILL, 0}}}};
        default: return front == back ? Passes{{{{front}}}} : Passes{{{{front, front_faces}, {back, back_faces}}}, 2};
    }
}

ProgramKey make_key(const KeyInputs& in, Primitive primitive, Pass pass) {
    const State& state = in.state;
    ProgramKey key{};
    key.palette_bits = in.palette_bits;
    if (in.vertex || in.fragment) key.sampling_steps = in.sampling_steps;
    if (is_pixels(primitive)) key.pixels = 1 + static_cast<int>(primitive) - static_cast<int>(Primitive::bitmaps);
    choose_fragment_stage(key, in);
    choose_fog(key, in);
    if (key.pixels) return key;

    choose_rasterization(key, in, primitive, pass);
    const bool has_back_colors =
        in.vertex ? state.on<GL_VERTEX_PROGRAM_TWO_SIDE>() : state.on<GL_LIGHTING>() && state.light_model.two_side;
    key.two_side = has_back_colors && primitive == Primitive::triangles && (key.color || key.secondary);
    key.clip_planes = std::popcount(state.enables.run<GL_CLIP_PLANE0>());
    key.clip_position = key.clip_planes && in.vertex && !in.vertex->writes_clip_vertex;
    if (key.assembly == polygon_edges && is_plain_lines(key, in)) {
        key.assembly = by_driver;
        key.outlined_faces = key.clockwise = key.depth_clamp = key.two_side = 0;
    }
    if (!in.vertex) choose_fixed_vertex_stage(key, state);
    return key;
}

AssemblyCounts assembly_counts(const ProgramKey& key) {
    const int corners = key.points ? 1 : key.wide_lines ? 4 : 2;
    return key.assembly == segments ? AssemblyCounts{2, corners} : AssemblyCounts{3, (3 + key.clip_planes) * corners};
}

state::AttributeMask attributes_of(const ProgramKey& key, const StageCode* vertex) {
    namespace attribute = state::attribute;
    state::AttributeMask mask = 0;
    if (key.assembly >= polygon_edges) mask |= bit(attribute::edge_flag);
    if (key.line_stipple) mask |= bit(attribute::stipple_start);
    if (vertex) {
        for (const StageCode::Input& input : vertex->inputs) {
            for (int column = 0; column < input.columns; ++column) {
                mask |= bit(column_attribute(input, column));
            }
        }
        return mask;
    }
    mask |= bit(attribute::position) | bit(attribute::draw_rows) | key.texcoords << attribute::texcoord0;
    if (key.lighting ? key.tracked_colors : key.color) {
        mask |= bit(key.palette_bits ? attribute::color_index : attribute::color);
    }
    if (key.secondary && !key.lighting) mask |= bit(attribute::secondary_color);
    if (key.pixels || reads_normal(key)) mask |= bit(attribute::normal);
    if (key.fog_place == fog_from_coord) mask |= bit(attribute::fog_coord);
    return mask;
}

}  // namespace brume::render
