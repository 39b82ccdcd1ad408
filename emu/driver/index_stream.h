#pragma once

#include "driver/indices.h"
#include "driver/stream_buffer.h"

namespace brume::driver {

// Indices that are drawn once.
class IndexStream {
public:
    struct Written {
        GLuint buffer = 0;  // zero for a run of vertices
        GLenum type = GL_UNSIGNED_INT;
        Run run{};
    };

    IndexStream(Device& device, const char* label, size_t block_size)
        : caps_(device.caps), stream_(device, Holds::indices, label, block_size) {}

    // If they may not, all that was written before must be drawn first.
    bool fits(const Indices& indices) const { return stream_.fits(indices.count * sizeof(uint32_t), sizeof(uint32_t)); }

    // `base` is to be added to each.
    Written write(const Indices& indices, GLint base);

    void release() { stream_.release(); }

private:
    const Caps& caps_;
    StreamBuffer stream_;
    std::vector<uint32_t> rebased_;
    std::vector<uint16_t> rebased_shorts_;
};

}  // namespace brume::driver
