#pragma once

#include "driver/stream_buffer.h"
#include "render/blocks.h"

namespace brume::render {

// Streams the blocks that a variant reads to the driver, each only when it has changed.
class UniformBlocks {
public:
    UniformBlocks(driver::Device& device, std::vector<uint32_t> palette);

    DrawTables tables;

    int palette_bits() const { return palette_.empty() ? 0 : std::countr_zero(palette_.size()); }
    const std::vector<uint32_t>& palette() const { return palette_; }
    Vec4 palette_color(float index) const;
    void set_palette(size_t first, const std::vector<uint32_t>& colors);

    void mark_changed(state::DirtyMask changed);
    // `wanted` has a bit for each BlockBinding.
    void upload(uint32_t wanted, const ProgramKey& key, const state::State& state, const driver::DrawTarget& target);
    // After `upload`, for a variant that assembles its primitives.
    void upload_vertices(std::span<const Vec4> rows);
    void forget_driver_state() { stale_ = ~0U; }
    void release() { stream_.release(); }

private:
    template <class Row>
    void upload_table(BlockBinding binding, Table<Row>& table);
    template <class Block>
    void put(BlockBinding binding, const Block& block) {
        put(binding, &block, sizeof block, sizeof block);
    }
    void put(BlockBinding binding, const void* data, size_t size, size_t declared_size);

    size_t alignment_;
    std::vector<uint32_t> palette_;
    driver::StreamBuffer stream_;
    uint32_t stale_ = ~0U;  // a bit for each BlockBinding
    bool clip_position_ = false;
};

}  // namespace brume::render
