#include "driver/index_stream.h"

namespace brume::driver {

IndexStream::Written IndexStream::write(const Indices& indices, GLint base) {
    if (base != 0 && !caps_.base_vertex) {
        indices.widen(-static_cast<uint32_t>(base), rebased_);
        return write({indices.count, reinterpret_cast<const std::byte*>(rebased_.data())}, 0);
    }
    const size_t offset = stream_.reserve(indices.bytes(), sizeof(uint32_t));
    stream_.write(offset, indices.data, indices.bytes());
    return {stream_.buffer(), indices.type, {indices.count, offset, base}};
}

}  // namespace brume::driver
