#include "render/uniform_blocks.h"

namespace brume::render {

namespace {

using state::bit;
namespace dirty = state::dirty;

constexpr size_t largest_block = 64 << 10;
constexpr size_t stream_size = 1 << 20;

}  // namespace

UniformBlocks::UniformBlocks(driver::Device& device, std::vector<uint32_t> palette)
    : tables(std::min<size_t>(device.info.max_block_size, largest_block)),
      alignment_(device.info.uniform_alignment),
      palette_(std::move(palette)),
      stream_(device, driver::Holds::data, "legacy state", stream_size, largest_block) {
    // An index is masked to the bits that the palette needs.
    if (!palette_.empty()) palette_.resize(std::bit_ceil(std::max<size_t>(palette_.size(), 4)), 0xFF000000);
}

Vec4 UniformBlocks::palette_color(float index) const {
    const uint32_t color = palette_[to_int(index) & (palette_.size() - 1)];
    const auto channel = [color](int shift) { return to_unit(static_cast<GLubyte>(color >> shift)); };
    return {channel(0), channel(8), channel(16), channel(24)};
}

void UniformBlocks::set_palette(size_t first, const std::vector<uint32_t>& colors) {
    std::ranges::copy(colors, palette_.data() + first);
    stale_ |= bit(palette_block);
}

void UniformBlocks::mark_changed(state::DirtyMask changed) {
    if (changed & dirty::lights) stale_ |= bit(lights_block);
    if (changed & dirty::unit_numbers) stale_ |= bit(units_block);
    if (changed & (dirty::raster_numbers | dirty::framebuffer)) stale_ |= bit(raster_block);
    if (clip_position_ && (changed & dirty::transform)) stale_ |= bit(raster_block);
}

void UniformBlocks::put(BlockBinding binding, const void* data, size_t size, size_t declared_size) {
    const size_t offset = stream_.reserve(size, alignment_);
    stream_.write(offset, data, size);
    stream_.bind_as_block(binding, offset, declared_size);
    stale_ &= ~bit(binding);
}

void UniformBlocks::upload_vertices(std::span<const Vec4> rows) {
    put(vertices_block, rows.data(), rows.size_bytes(), tables.vertex_rows * sizeof(Vec4));
}

template <class Row>
void UniformBlocks::upload_table(BlockBinding binding, Table<Row>& table) {
    if (table.is_uploaded && !(stale_ & bit(binding))) return;
    put(binding, table.data(), table.size() * sizeof(Row), table.capacity() * sizeof(Row));
    table.is_uploaded = true;
}

void UniformBlocks::upload(uint32_t wanted, const ProgramKey& key, const state::State& state,
                           const driver::DrawTarget& target) {
    // All the blocks of a draw lie in one lap of the stream, so that one fence covers them.
    constexpr size_t most_for_a_draw = 4 * largest_block;
    if (!stream_.fits(most_for_a_draw, 1)) {
        stream_.advance(most_for_a_draw);
        stale_ = ~0U;
    }
    if (key.clip_planes && key.clip_position != clip_position_) {
        clip_position_ = key.clip_position;
        stale_ |= bit(raster_block);
    }
    if (wanted & bit(transforms_block)) upload_table(transforms_block, tables.transforms);
    if (wanted & bit(fogs_block)) upload_table(fogs_block, tables.fogs);
    if (wanted & bit(materials_block)) upload_table(materials_block, tables.materials);
    const uint32_t due = wanted & stale_;
    if (due & bit(lights_block)) {
        const LightsBlock lights(state);
        const size_t unused = state::max_lights - std::popcount(state.enables.run<GL_LIGHT0>());
        put(lights_block, &lights, sizeof lights - unused * sizeof(LightsBlock::Light), sizeof lights);
    }
    if (due & bit(units_block)) put(units_block, UnitsBlock(state));
    if (due & bit(raster_block)) put(raster_block, RasterBlock(state, target, clip_position_));
    if (due & bit(palette_block)) {
        put(palette_block, palette_.data(), palette_.size() * sizeof(uint32_t), palette_.size() * sizeof(uint32_t));
    }
}

}  // namespace brume::render
