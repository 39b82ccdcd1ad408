#include "geometry/array_views.h"

namespace brume::geometry {

// Arrays are converted column by column, so a few vertices at a time, which stay in the cache.
void stream_vertices(VertexStream& stream, AttributeMask wanted, const ArrayViews& views,
                     const state::AttributeValues& current, const uint32_t* indices, size_t first, size_t count) {
    constexpr size_t at_once = 128;
    const size_t step = stream.rows_per_vertex();
    Vec4* out = stream.grow(count);
    for (size_t done = 0; done < count; done += at_once) {
        const size_t part = std::min(at_once, count - done);
        for (const int index : state::Bits(wanted & ~state::bit(attribute::draw_rows))) {
            Vec4* const column = out + stream.row_of(index);
            if (views.supplied & state::bit(index)) {
                views.of[index].fetch(indices ? indices + done : nullptr, first + done, part, column, step);
            } else {
                for (size_t i = 0; i < part; ++i) column[i * step] = current[index];
            }
        }
        for (size_t i = 0; i < part; ++i, out += step) stream.stamp_rows(out);
    }
}

}  // namespace brume::geometry
