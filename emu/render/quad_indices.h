#pragma once

#include "driver/index_stream.h"

namespace brume::render {

// Two triangles for each four vertices, so that the vertex stage runs once for a corner that they share. The indices
// are written again only when more are needed.
class QuadIndices {
public:
    explicit QuadIndices(driver::Device& device) : stream_(device, "corners of wide lines", 0) {}

    // Makes `call` draw so many quads, of fewer than 65,535 vertices in all.
    void describe(uint32_t quads, driver::DrawCall& call) {
        if (6 * quads > written_.run.count) {
            constexpr uint32_t least_quads = 512;
            std::vector<uint16_t> indices(6 * size_t{std::bit_ceil(std::max(quads, least_quads))});
            for (size_t i = 0; i < indices.size(); ++i) indices[i] = i / 6 * 4 + (i % 6 < 3 ? i % 6 : i % 6 - 2);
            const auto* const bytes = reinterpret_cast<const std::byte*>(indices.data());
            written_ = stream_.write({static_cast<uint32_t>(indices.size()), bytes, GL_UNSIGNED_SHORT}, 0);
        }
        call.index_buffer = written_.buffer;
        call.index_type = written_.type;
        call.ranges.add({6 * quads, written_.run.index_offset, 0});
    }

    void release() {
        stream_.release();
        written_ = {};
    }

private:
    driver::IndexStream stream_;
    driver::IndexStream::Written written_;
};

}  // namespace brume::render
