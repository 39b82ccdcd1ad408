#include "state/evaluator.h"

#include "state/gl_limits.h"

namespace brume::state {

namespace {

using Controls = std::array<Vec4, max_eval_order>;

struct CurvePoint {
    Vec4 value, slope;
};

// De Casteljau's algorithm. The last two points that it leaves span the tangent.
CurvePoint bezier(Controls points, const MapAxis& axis, float at) {
    if (axis.order == 1) return {points[0], {}};
    const auto t = static_cast<float>((at - axis.from) / (axis.to - axis.from));
    for (int left = axis.order - 1; left > 1; --left) {
        for (int i = 0; i < left; ++i) points[i] = points[i] * (1 - t) + points[i + 1] * t;
    }
    return {points[0] * (1 - t) + points[1] * t, (points[1] - points[0]) * static_cast<float>(axis.order - 1)};
}

Error check_axis(const MapAxis& axis, int components) {
    if (axis.from == axis.to) return invalid_value("the domain is empty");
    if (axis.order < 1 || axis.order > max_eval_order) return invalid_value("the order is out of range");
    return axis.stride < components ? invalid_value("the stride is less than a point") : Error{};
}

}  // namespace

std::optional<MapTarget> MapTarget::find(GLenum name) {
    if (name - GL_MAP1_COLOR_4 < map_kind_count) return MapTarget{1, static_cast<MapKind>(name - GL_MAP1_COLOR_4)};
    if (name - GL_MAP2_COLOR_4 < map_kind_count) return MapTarget{2, static_cast<MapKind>(name - GL_MAP2_COLOR_4)};
    return {};
}

int MapTarget::components() const {
    constexpr std::array<int, map_kind_count> sizes{4, 1, 3, 1, 2, 3, 4, 3, 4};
    return sizes[kind];
}

Map::Sample Map::evaluate(float at_u, float at_v) const {
    Controls row, values, slopes;
    for (int i = 0; i < u.order; ++i) {
        std::copy_n(&points[i * v.order], v.order, row.begin());
        const CurvePoint point = bezier(row, v, at_v);
        values[i] = point.value;
        slopes[i] = point.slope;
    }
    const CurvePoint point = bezier(values, u, at_u);
    return {point.value, point.slope, bezier(slopes, u, at_u).value};
}

template <class Real>
MapDefinition define_map(int dimensions, GLenum name, MapAxis u, MapAxis v, const Real* points) {
    const auto target = MapTarget::find(name);
    if (!target || target->dimensions != dimensions) return {invalid_enum("not a map of this call")};
    const int components = target->components();
    if (const Error error = check_axis(u, components)) return {error};
    if (const Error error = check_axis(v, dimensions == 2 ? components : 0)) return {error};
    if (!points) return {invalid_value("the points are null")};

    MapDefinition definition{{}, *target, {u, v}};
    for (std::ptrdiff_t i = 0; i < u.order; ++i) {
        for (std::ptrdiff_t j = 0; j < v.order; ++j) {
            Vec4& point = definition.map.points.emplace_back();
            for (int c = 0; c < components; ++c) point[c] = static_cast<float>(points[i * u.stride + j * v.stride + c]);
        }
    }
    return definition;
}

template MapDefinition define_map(int, GLenum, MapAxis, MapAxis, const float*);
template MapDefinition define_map(int, GLenum, MapAxis, MapAxis, const double*);

Maps::Maps() {
    for (auto& maps : maps_) {
        for (Map& map : maps) map.points = {{0, 0, 0, 1}};
        maps[map_color].points = {{1, 1, 1, 1}};
        maps[map_index].points = {{1, 0, 0, 1}};
        maps[map_normal].points = {{0, 0, 1, 1}};
    }
}

bool Maps::query(MapTarget target, GLenum name, Answer& answer) {
    const Map& map = (*this)[target];
    const bool is_surface = target.dimensions == 2;
    switch (name) {
        case GL_ORDER: return is_surface ? answer.set(map.u.order, map.v.order) : answer.set(map.u.order);
        case GL_DOMAIN: return answer.set(map.u.from, map.u.to) && (!is_surface || answer.set(map.v.from, map.v.to));
        case GL_COEFF:
            for (const Vec4& point : map.points) {
                for (int c = 0; c < target.components(); ++c) answer.set(point[c]);
            }
            return true;
        default: return false;
    }
}

}  // namespace brume::state
