#include "geometry/vertex_stream.h"

#include <utility>

namespace brume::geometry {

namespace {

constexpr size_t usual_rows = 1 << 14;
constexpr size_t most_rows = size_t{1} << 28;

}  // namespace

void VertexStream::open(AttributeMask attributes, bool will_be_read) {
    extras_ = attributes & ~base_attributes;
    rows_per_vertex_ = base_rows + std::popcount(extras_);
    // At a multiple of the stride, so that the attribute pointers stay as they are from batch to batch.
    const size_t offset = vertex_ring_.reserve(usual_rows * sizeof(Vec4), stride());
    ring_offset_ = offset;
    cursor_ = start_ = static_cast<Vec4*>(vertex_ring_.address(offset));
    if (!start_ || will_be_read) return move_to_cpu(usual_rows);
    set_limit(start_ + usual_rows);
}

void VertexStream::set_limit(Vec4* limit) {
    limit_ = limit;
    fast_room_ = extras_ ? nullptr : limit - base_rows;
    set_fast_path(fast_limit_ != nullptr);
}

void VertexStream::move_to_cpu(size_t capacity) {
    const size_t used = row_count();
    if (cpu_rows_.size() < capacity) cpu_rows_.resize(capacity);
    if (ring_offset_) {
        std::copy_n(start_, used, cpu_rows_.begin());
        vertex_ring_.trim(*std::exchange(ring_offset_, std::nullopt));
    }
    start_ = cpu_rows_.data();
    cursor_ = start_ + used;
    set_limit(start_ + cpu_rows_.size());
}

int VertexStream::row_of(int index) const {
    switch (index) {
        case attribute::position: return 0;
        case attribute::color: return 1;
        case attribute::texcoord0: return 2;
        case attribute::normal:
        case attribute::draw_rows: return 3;
        default: return base_rows + std::popcount(extras_ & (state::bit(index) - 1));
    }
}

Vec4* VertexStream::grow(size_t count) {
    const size_t more = count * rows_per_vertex_;
    if (more > static_cast<size_t>(limit_ - cursor_)) {
        if (row_count() + more > most_rows) throw std::bad_alloc();
        move_to_cpu(std::max<size_t>(row_count() + more, 2 * (limit_ - start_)));
    }
    return std::exchange(cursor_, cursor_ + more);
}

void VertexStream::add(const Vec4& position, const state::AttributeValues& current) {
    Vec4* at = grow(1);
    write_base(at, position, current);
    at += base_rows;
    for (const int index : state::Bits(extras_)) *at++ = current[index];
}

void VertexStream::submit(render::Draw& draw) {
    const size_t vertex_bytes = row_count() * sizeof(Vec4);
    const size_t offset = ring_offset_ ? *ring_offset_ : vertex_ring_.reserve(vertex_bytes, stride());
    if (!std::exchange(ring_offset_, std::nullopt)) vertex_ring_.write(offset, start_, vertex_bytes);
    vertex_ring_.trim(offset + vertex_bytes);

    const size_t index_bytes = index_count_ * sizeof(uint32_t);
    const size_t index_offset = index_ring_.reserve(index_bytes, sizeof(uint32_t));
    index_ring_.write(index_offset, indices_.data(), index_bytes);
    draw.index_buffer = index_ring_.buffer();
    draw.index_type = GL_UNSIGNED_INT;
    draw.ranges.add({index_count_, index_offset, static_cast<GLint>(offset / stride())});

    render::VertexSource& source = draw.source;
    source.supplied = attributes();
    for (const int index : state::Bits(source.supplied)) {
        source.formats[index] = {vertex_ring_.buffer(), GL_FLOAT, row_of(index) * sizeof(Vec4),
                                 static_cast<GLsizei>(stride())};
    }
    source.formats[attribute::normal].size = 3;
    source.formats[attribute::draw_rows].type = GL_UNSIGNED_BYTE;
    source.formats[attribute::draw_rows].offset += offsetof(Vec4, w);
}

void VertexStream::clear() {
    // The room that one huge primitive took is kept only while the batches stay so large.
    constexpr size_t large_rows = 64 * usual_rows;
    if (cpu_rows_.size() > large_rows && row_count() < cpu_rows_.size() / 64) {
        cpu_rows_ = std::vector<Vec4>();
        indices_ = std::vector<uint32_t>();
    }
    if (ring_offset_) vertex_ring_.trim(*std::exchange(ring_offset_, std::nullopt));
    cursor_ = fast_limit_ = fast_room_ = start_ = limit_ = nullptr;
    index_count_ = 0;
}

}  // namespace brume::geometry
