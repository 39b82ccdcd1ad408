#include "geometry/array_views.h"

namespace brume::geometry {

// Arrays are converted column by column, but mapped memory is only quick to write in order. So a few vertices at a time
// are put together in the cache.
void stream_vertices(VertexStream& stream, AttributeMask wanted, const ArrayViews& views,
                     const state::AttributeValues& current, const uint32_t* indices, size_t first, size_t count) {
    const size_t step = stream.rows_per_vertex();
    Vec4* const out = stream.grow(count);
    const std::span<Vec4> scratch = stream.scratch();
    const size_t at_once = scratch.size() / step;
    for (size_t done = 0; done < count; done += at_once) {
        const size_t part = std::min(at_once, count - done);
        for (const int index : state::Bits(wanted & ~state::bit(attribute::draw_rows))) {
            Vec4* const column = &scratch[stream.row_of(index)];
            if (views.supplied & state::bit(index)) {
                views.of[index].fetch(indices ? indices + done : nullptr, first + done, part, column, step);
            } else {
                for (size_t i = 0; i < part; ++i) column[i * step] = current[index];
            }
        }
        for (size_t i = 0; i < part; ++i) stream.stamp_rows(&scratch[i * step]);
        std::copy_n(scratch.begin(), part * step, out + done * step);
    }
}

}  // namespace brume::geometry
