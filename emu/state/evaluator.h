#pragma once

#include <optional>
#include <vector>

#include "base/answer.h"

namespace brume::state {

// In the order of GL_MAP1_COLOR_4 and the names after it.
enum MapKind { map_color, map_index, map_normal, map_texcoord1, map_vertex3 = 7, map_vertex4, map_kind_count };

struct MapTarget {
    int dimensions;  // 1 or 2
    MapKind kind;

    static std::optional<MapTarget> find(GLenum name);
    int components() const;
};

struct MapAxis {
    double from = 0, to = 1;
    GLint stride = 0, order = 1;
};

// A Bezier curve or surface. A curve is a surface of order 1 in v.
struct Map {
    MapAxis u, v;
    std::vector<Vec4> points;  // v varies fastest

    struct Sample {
        Vec4 value, along_u, along_v;
    };
    Sample evaluate(float at_u, float at_v) const;
};

// The arguments of glMap1 or glMap2, checked and copied.
struct MapDefinition {
    Error problem;
    MapTarget target{};
    Map map;
};

template <class Real>
MapDefinition define_map(int dimensions, GLenum name, MapAxis u, MapAxis v, const Real* points);

class Maps {
public:
    Maps();

    Map& operator[](MapTarget target) { return maps_[target.dimensions - 1][target.kind]; }
    bool query(MapTarget target, GLenum name, Answer& answer);

private:
    std::array<std::array<Map, map_kind_count>, 2> maps_;
};

}  // namespace brume::state
