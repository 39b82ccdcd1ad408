#include "geometry/vertex_stream.h"

namespace brume::geometry {

namespace {

constexpr size_t usual_rows = 1 << 14;
constexpr size_t most_rows = size_t{1} << 28;

}  // namespace

VertexStream::VertexStream() : vertices_(usual_rows) {
    clear();
}

void VertexStream::set_layout(AttributeMask attributes) {
    extras_ = attributes & ~base_attributes;
    rows_per_vertex_ = base_rows + std::popcount(extras_);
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
    const size_t used = row_count();
    const size_t needed = used + count * rows_per_vertex_;
    if (needed > vertices_.size()) {
        if (needed > most_rows) throw std::bad_alloc();
        const bool was_fast = fast_limit_ != vertices_.data();
        vertices_.resize(std::max(needed, 2 * vertices_.size()));
        set_fast_path(was_fast);
    }
    cursor_ = vertices_.data() + needed;
    return vertices_.data() + used;
}

void VertexStream::add(const Vec4& position, const state::AttributeValues& current) {
    Vec4* at = grow(1);
    write_base(at, position, current);
    at += base_rows;
    for (const int index : state::Bits(extras_)) *at++ = current[index];
}

void VertexStream::upload(render::StreamBuffer& buffer, render::VertexSource& source, size_t& index_offset,
                          GLint& first_vertex) {
    const size_t stride = rows_per_vertex_ * sizeof(Vec4);
    const size_t vertex_bytes = row_count() * sizeof(Vec4);
    const size_t index_bytes = index_count_ * sizeof(uint32_t);
    // At a multiple of the stride, so that the attribute pointers stay as they are from batch to batch.
    const size_t offset = buffer.reserve(vertex_bytes + index_bytes, stride);
    buffer.write(offset, vertices_.data(), vertex_bytes);
    buffer.write(offset + vertex_bytes, indices_.data(), index_bytes);
    index_offset = offset + vertex_bytes;
    first_vertex = static_cast<GLint>(offset / stride);

    source.supplied = attributes();
    for (const int index : state::Bits(source.supplied)) {
        source.formats[index] = {buffer.buffer(), GL_FLOAT, row_of(index) * sizeof(Vec4), static_cast<GLsizei>(stride)};
    }
    source.formats[attribute::normal].size = 3;
    source.formats[attribute::draw_rows].type = GL_UNSIGNED_BYTE;
    source.formats[attribute::draw_rows].offset += offsetof(Vec4, w);
}

void VertexStream::clear() {
    // The room that one huge primitive took is kept only while the batches stay so large.
    constexpr size_t large_rows = 64 * usual_rows;
    if (vertices_.size() > large_rows && row_count() < vertices_.size() / 64) {
        vertices_ = std::vector<Vec4>(usual_rows);
        indices_ = std::vector<uint32_t>();
    }
    cursor_ = fast_limit_ = vertices_.data();
    index_count_ = 0;
}

}  // namespace brume::geometry
