#include "geometry/vertex_stream.h"

#include <utility>

namespace brume::geometry {

namespace {

constexpr size_t usual_rows = 1 << 14;
constexpr size_t most_rows = size_t{1} << 28;

}  // namespace

void VertexStream::open(AttributeMask attributes) {
    layout_ = render::VertexLayout(attributes);
    rows_per_vertex_ = layout_.rows();
    reserve(usual_rows);
}

void VertexStream::reserve(size_t capacity) {
    const size_t used = row_count();
    if (storage_.size() < capacity) storage_.resize(capacity);
    start_ = storage_.data();
    cursor_ = start_ + used;
    limit_ = start_ + storage_.size();
    fast_room_ = layout_.extras ? nullptr : limit_ - base_rows;
    set_fast_path(fast_limit_ != nullptr);
}

Vec4* VertexStream::grow(size_t count) {
    const size_t more = count * rows_per_vertex_;
    if (more > static_cast<size_t>(limit_ - cursor_)) {
        if (row_count() + more > most_rows) throw std::bad_alloc();
        reserve(std::max<size_t>(row_count() + more, 2 * (limit_ - start_)));
    }
    return std::exchange(cursor_, cursor_ + more);
}

void VertexStream::add(const Vec4& position, const state::AttributeValues& current) {
    Vec4* at = grow(1);
    write_base(at, position, current);
    at += base_rows;
    for (const int index : state::Bits(layout_.extras)) *at++ = current[index];
}

void VertexStream::submit(driver::DrawCall& draw) {
    const size_t vertex_bytes = row_count() * sizeof(Vec4);
    // At a multiple of the stride, so that the attribute pointers stay as they are from batch to batch.
    const size_t offset = vertex_ring_.reserve(vertex_bytes, stride());
    vertex_ring_.write(offset, start_, vertex_bytes);

    const auto [buffer, type, run] = index_ring_.write(
        {index_count_, reinterpret_cast<const std::byte*>(indices_.data())}, static_cast<GLint>(offset / stride()));
    draw.index_buffer = buffer;
    draw.index_type = type;
    draw.ranges.add(run);

    driver::VertexSource& source = draw.source;
    source.supplied = attributes();
    if (source.describes(vertex_ring_.buffer(), driver::Layout::streamed)) return;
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
    if (storage_.size() > large_rows && row_count() < storage_.size() / 64) {
        storage_ = std::vector<Vec4>();
        indices_ = std::vector<uint32_t>();
    }
    cursor_ = fast_limit_ = fast_room_ = start_ = limit_ = nullptr;
    index_count_ = 0;
}

}  // namespace brume::geometry
