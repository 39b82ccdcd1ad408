#pragma once

#include "geometry/vertex_stream.h"
#include "state/vertex_array.h"

namespace brume::geometry {

// The arrays that a draw reads, in CPU memory.
struct ArrayViews {
    AttributeMask supplied = 0;
    std::array<state::ArrayView, attribute::count> of;
};

// Adds `count` vertices to the stream: those that `indices` names, or else a run from `first`. Of the `wanted`
// attributes, one that has no array takes its current value.
inline void stream_vertices(VertexStream& stream, AttributeMask wanted, const ArrayViews& views,
                            const state::AttributeValues& current, const uint32_t* indices, size_t first,
                            size_t count) {
    Vec4* const out = stream.grow(count);
    const size_t step = stream.rows_per_vertex();
    for (const int index : state::Bits(wanted & ~state::bit(attribute::draw_rows))) {
        Vec4* const column = out + stream.row_of(index);
        if (views.supplied & state::bit(index)) {
            views.of[index].fetch(indices, first, count, column, step);
        } else {
            for (size_t i = 0; i < count; ++i) column[i * step] = current[index];
        }
    }
    for (size_t i = 0; i < count; ++i) stream.stamp_rows(out + i * step);
}

}  // namespace brume::geometry
