#include "driver/index_stream.h"

namespace brume::driver {

IndexStream::Written IndexStream::write(const Indices& indices, GLint base) {
    if (base != 0 && !caps_.base_vertex) {
        if (indices.shift_within_16_bits(base, rebased_shorts_)) {
            return write({indices.count, reinterpret_cast<const std::byte*>(rebased_shorts_.data()), indices.type}, 0);
        }
        indices.widen(-static_cast<uint32_t>(base), rebased_);
        return write({indices.count, reinterpret_cast<const std::byte*>(rebased_.data())}, 0);
    }
    const size_t offset = stream_.reserve(indices.bytes(), Indices::size_of(indices.type));
    stream_.write(offset, indices.data, indices.bytes());
    return {stream_.buffer(), indices.type, {indices.count, offset, base}};
}

}  // namespace brume::driver
