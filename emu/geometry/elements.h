#pragma once

#include <span>
#include <vector>

#include "geometry/topology.h"

namespace brume::geometry {

// Legacy primitives over one set of vertices, all of points, of lines or of polygons.
struct Primitives {
    struct Part {
        GLenum mode;
        uint32_t first, count;  // of `order`
    };

    std::span<const Part> parts;
    const uint32_t* order = nullptr;  // null for the vertices as they lie
};

// One attribute of each vertex.
struct Column {
    const Vec4* first = nullptr;
    size_t step = 0;

    const Vec4& operator[](size_t vertex) const { return first[vertex * step]; }
};

// Takes a triangle's clip coordinates, and holds for those behind the eye too.
inline bool is_front(const Vec4& a, const Vec4& b, const Vec4& c, GLenum front_face) {
    const auto flat = [](const Vec4& v) { return Vec4{v.x, v.y, v.w}; };
    return (dot3(flat(a), cross(flat(b - a), flat(c - a))) > 0) != (front_face == GL_CW);
}

// The points, lines or triangles of some primitives. It keeps its memory from one use to the next.
class Elements {
public:
    // Their corners become numbers of vertices. Without a column of edge flags, every flag is set.
    void list(const Primitives& primitives, Column edge_flags = {});

    std::span<const Element> all() const { return {elements_.data(), count_}; }

    // Drops the triangles whose face is culled.
    void cull(const state::State& state, Column positions, uint32_t vertex_count);

    // The triangles' boundary edges, as the indices of GL_LINES.
    std::span<const uint32_t> edges();

private:
    std::vector<Element> elements_;
    size_t count_ = 0;
    std::vector<Vec4> clip_;
    std::vector<uint32_t> edges_;
};

// Writes up to six indices, and gives the end of those that count.
inline uint32_t* write_edges(const Element& triangle, uint32_t* out) {
    for (int c = 0; c < 3; ++c) {
        out[0] = triangle.corners[c];
        out[1] = triangle.corners[(c + 1) % 3];
        out += triangle.boundary >> c & 1 ? 2 : 0;
    }
    return out;
}

}  // namespace brume::geometry
