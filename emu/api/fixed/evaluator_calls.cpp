#include "api/fixed/calls.h"

namespace brume::api {

namespace {

using state::bit;

constexpr Error too_fine = out_of_memory("the mesh has too many vertices");

uint16_t enabled_maps(const state::State& state, int dimensions) {
    return dimensions == 1 ? state.enables.run<GL_MAP1_COLOR_4>() : state.enables.run<GL_MAP2_COLOR_4>();
}

Vec4 surface_normal(state::Map::Sample sample, bool is_rational) {
    if (is_rational) {
        sample.along_u = sample.along_u * sample.value.w - sample.value * sample.along_u.w;
        sample.along_v = sample.along_v * sample.value.w - sample.value * sample.along_v.w;
    }
    return normalized3(cross(sample.along_u, sample.along_v));
}

// Draws the grid points that `place` gives for each number up to `count`.
template <class Place>
void draw_grid(Context& context, int dimensions, GLenum mode, int64_t count, Place place) {
    execute(context, {{}, VertexCall::begin, mode});
    for (int64_t n = 0; n < count; ++n) {
        const auto [i, j] = place(n);
        context.report(evaluate_point(context, dimensions, static_cast<GLint>(i), static_cast<GLint>(j)));
    }
    execute(context, {{}, VertexCall::end});
}

}  // namespace

Error set_map(Context& context, const state::MapDefinition& definition) {
    if (definition.problem) return definition.problem;
    if (context.state.active_texture != 0) return invalid_operation("maps can only be set while unit 0 is active");
    context.maps[definition.target] = definition.map;
    return {};
}

Error get_map(Context& context, GLenum target, GLenum name, Answer answer) {
    const auto found = state::MapTarget::find(target);
    return found && context.maps.query(*found, name, answer) ? Error{}
                                                             : invalid_enum("not a map, or not a parameter of one");
}

Error map_grid1(Context& context, GLint segments, float from, float to) {
    if (segments < 1) return invalid_value("the grid has no segments");
    context.state.grid1 = {segments, from, to};
    return {};
}

Error map_grid2(Context& context, GLint u_segments, float u_from, float u_to, GLint v_segments, float v_from,
                float v_to) {
    if (u_segments < 1 || v_segments < 1) return invalid_value("the grid has no segments");
    context.state.grid2 = {{{u_segments, u_from, u_to}, {v_segments, v_from, v_to}}};
    return {};
}

// What the maps give goes into the vertex alone: the current values stay as they are.
Error evaluate_coord(Context& context, int dimensions, const Vec4& coord) {
    const uint16_t enabled = enabled_maps(context.state, dimensions);
    if (!context.is_inside_begin || enabled < bit(state::map_vertex3)) return {};
    state::AttributeValues values = context.state.current;
    // In rising order, so that of several texture or vertex maps the one with the most components counts.
    for (const int kind : state::Bits(enabled)) {
        const state::MapTarget target{dimensions, static_cast<state::MapKind>(kind)};
        const state::Map::Sample sample = context.maps[target].evaluate(coord.x, coord.y);
        const int index = kind == state::map_color    ? attribute::color
                          : kind == state::map_index  ? attribute::color_index
                          : kind == state::map_normal ? attribute::normal
                          : kind < state::map_vertex3 ? attribute::texcoord0
                                                      : attribute::position;
        values[index] = sample.value;
        if (target.components() < 4) values[index].w = 1;
        if (index == attribute::position && dimensions == 2 && context.state.on<GL_AUTO_NORMAL>()) {
            values[attribute::normal] = surface_normal(sample, kind == state::map_vertex4);
        }
    }
    context.batcher.stream.add(values[attribute::position], values);
    return {};
}

Error evaluate_point(Context& context, int dimensions, GLint i, GLint j) {
    const state::State& state = context.state;
    const Vec4 coord = dimensions == 1 ? Vec4{state.grid1.at(i)} : Vec4{state.grid2[0].at(i), state.grid2[1].at(j)};
    return evaluate_coord(context, dimensions, coord);
}

Error evaluate_mesh1(Context& context, GLenum mode, GLint i1, GLint i2) {
    if (!one_of(mode, GL_POINT, GL_LINE)) return invalid_enum("not a mode of a curve");
    if (const Error error = context.check_begin(); error || enabled_maps(context.state, 1) < bit(state::map_vertex3))
        return error;
    const int64_t count = int64_t{i2} - i1 + 1;
    if (count > state::max_draw_vertices) return too_fine;
    draw_grid(context, 1, mode == GL_POINT ? GL_POINTS : GL_LINE_STRIP, count,
              [&](int64_t n) { return std::pair(i1 + n, 0); });
    return {};
}

Error evaluate_mesh2(Context& context, GLenum mode, GLint i1, GLint i2, GLint j1, GLint j2) {
    if (!one_of(mode, GL_POINT, GL_LINE, GL_FILL)) return invalid_enum("not a mode of a surface");
    if (const Error error = context.check_begin(); error || enabled_maps(context.state, 2) < bit(state::map_vertex3))
        return error;
    const int64_t columns = int64_t{i2} - i1 + 1, rows = int64_t{j2} - j1 + 1;
    if (columns <= 0 || rows <= 0) return {};
    if (columns > state::max_draw_vertices / rows) return too_fine;

    // Mesa splits these quads along the other diagonal. So does brume, wherever that is all that would change.
    const auto [front, back] = context.state.polygon.modes;
    const bool shows_quads = context.state.shading.model == GL_FLAT || front != GL_FILL || back != GL_FILL;
    const GLenum strip = shows_quads ? GL_QUAD_STRIP : GL_TRIANGLE_STRIP;
    for (int64_t j = j1; j < j1 + rows - (mode == GL_FILL); ++j) {
        if (mode == GL_FILL) {
            draw_grid(context, 2, strip, 2 * columns, [&](int64_t n) { return std::pair(i1 + n / 2, j + n % 2); });
        } else {
            draw_grid(context, 2, mode == GL_POINT ? GL_POINTS : GL_LINE_STRIP, columns,
                      [&](int64_t n) { return std::pair(i1 + n, j); });
        }
    }
    for (int64_t i = i1; mode == GL_LINE && i < i1 + columns; ++i) {
        draw_grid(context, 2, GL_LINE_STRIP, rows, [&](int64_t n) { return std::pair(i, j1 + n); });
    }
    return {};
}

}  // namespace brume::api
