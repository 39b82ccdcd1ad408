#pragma once

// The ten legacy primitives as lists of points, lines and triangles. The provoking vertex always comes last, and quads
// split along the diagonal from their second vertex to their fourth, as Mesa splits them.

#include "render/program_key.h"

namespace brume::geometry {

using render::Primitive;

inline bool is_draw_mode(GLenum mode) {
    return mode <= GL_POLYGON;
}

inline Primitive primitive_of(GLenum mode) {
    return mode >= GL_TRIANGLES ? Primitive::triangles : mode == GL_POINTS ? Primitive::points : Primitive::lines;
}

inline GLenum list_mode(Primitive primitive) {
    return primitive == Primitive::points ? GL_POINTS : primitive == Primitive::lines ? GL_LINES : GL_TRIANGLES;
}

inline int corner_count(Primitive primitive) {
    return std::min(static_cast<int>(primitive) + 1, 3);
}

struct Element {
    std::array<uint32_t, 3> corners{};
    uint8_t boundary = 0b111;  // a bit for each corner whose edge to the next is an edge of the polygon
    bool starts = true;        // it is the first element of its polygon or line strip
    uint8_t first_corner = 0;  // where its part of a polygon's outline starts
};

// Vertices that do not complete a primitive are left out.
template <class Visit>
void for_each_element(GLenum mode, uint32_t count, Visit visit) {
    switch (mode) {
        case GL_QUADS:
            for (uint32_t i = 0; i + 3 < count; i += 4) {
                visit(Element{{i, i + 1, i + 3}, 0b101});
                visit(Element{{i + 1, i + 2, i + 3}, 0b011, false});
            }
            break;
        case GL_TRIANGLES:
            for (uint32_t i = 0; i + 2 < count; i += 3) visit(Element{{i, i + 1, i + 2}});
            break;
        case GL_TRIANGLE_STRIP:
            for (uint32_t i = 0; i + 2 < count; ++i) visit(Element{{i + i % 2, i + 1 - i % 2, i + 2}});
            break;
        case GL_TRIANGLE_FAN:
            for (uint32_t i = 1; i + 1 < count; ++i) visit(Element{{0, i, i + 1}});
            break;
        case GL_QUAD_STRIP:
            for (uint32_t i = 0; i + 3 < count; i += 2) {
                visit(Element{{i + 2, i, i + 3}, 0b101});
                visit(Element{{i, i + 1, i + 3}, 0b011, false});
            }
            break;
        case GL_POLYGON:
            for (uint32_t i = 1; i + 1 < count; ++i) {
                const auto boundary = static_cast<uint8_t>(1 | (i + 2 == count) << 1 | (i == 1) << 2);
                visit(Element{{i, i + 1, 0}, boundary, i == 1, static_cast<uint8_t>(i == 1 ? 2 : 0)});
            }
            break;
        case GL_LINES:
            for (uint32_t i = 0; i + 1 < count; i += 2) visit(Element{{i, i + 1}});
            break;
        case GL_LINE_STRIP:
        case GL_LINE_LOOP:
            for (uint32_t i = 0; i + 1 < count; ++i) visit(Element{{i, i + 1}, 1, i == 0});
            if (mode == GL_LINE_LOOP && count > 1) visit(Element{{count - 1, 0}, 1, false});
            break;
        default:
            for (uint32_t i = 0; i < count; ++i) visit(Element{{i}});
    }
}

// No mode makes more indices than this, with the room that `write_indices` may scribble on.
inline size_t most_indices(size_t count) {
    return 3 * count + 2;
}

// `vertex(i)` gives the index of the primitive's `i`th vertex. Gives the end of what was written.
template <class Vertex>
uint32_t* write_indices(GLenum mode, uint32_t count, uint32_t* out, Vertex vertex) {
    const int corners = corner_count(primitive_of(mode));
    for_each_element(mode, count, [&](const Element& element) {
        for (int i = 0; i < 3; ++i) out[i] = vertex(element.corners[i]);
        out += corners;
    });
    return out;
}

// Edge flags apply to separate polygons only.
inline bool takes_edge_flags(GLenum mode) {
    return one_of(mode, GL_TRIANGLES, GL_QUADS, GL_POLYGON);
}

}  // namespace brume::geometry
