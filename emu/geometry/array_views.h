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
void stream_vertices(VertexStream& stream, AttributeMask wanted, const ArrayViews& views,
                     const state::AttributeValues& current, const uint32_t* indices, size_t first, size_t count);

}  // namespace brume::geometry
