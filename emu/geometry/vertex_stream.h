#pragma once

#include <cstring>
#include <vector>

#include "render/stream_buffer.h"
#include "render/vertex_input.h"

namespace brume::geometry {

namespace attribute = state::attribute;
using state::AttributeMask;

// A draw's rows in the batch's tables, as a vertex carries them.
struct DrawRows {
    uint8_t transform = 0, fog = 0, material = 0, unused = 0;
};

// The vertices and indices of the batch that is being gathered. A vertex is four rows that nearly every draw wants
// (position, colour, first texture coordinate, and normal with the draw's rows), then a row for each further attribute
// that the program reads.
class VertexStream {
public:
    static constexpr int base_rows = 4;
    static constexpr AttributeMask base_attributes = state::bit(attribute::position) | state::bit(attribute::color) |
                                                     state::bit(attribute::texcoord0) | state::bit(attribute::normal) |
                                                     state::bit(attribute::draw_rows);

    VertexStream();

    DrawRows rows;

    // The stream must be empty.
    void set_layout(AttributeMask attributes);
    AttributeMask attributes() const { return base_attributes | extras_; }
    int rows_per_vertex() const { return rows_per_vertex_; }
    int row_of(int attribute) const;

    uint32_t vertex_count() const { return row_count() / rows_per_vertex_; }
    uint32_t row_count() const { return static_cast<uint32_t>(cursor_ - vertices_.data()); }
    uint32_t index_count() const { return index_count_; }
    Vec4* vertex(uint32_t index) { return vertices_.data() + size_t{index} * rows_per_vertex_; }

    // While it is on, `try_add` takes vertices for as long as there is room.
    void set_fast_path(bool on) {
        fast_limit_ = on && !extras_ ? vertices_.data() + vertices_.size() - base_rows : vertices_.data();
    }

    // The whole of a glVertex call.
    bool try_add(const Vec4& position, const state::AttributeValues& current) {
        Vec4* const at = cursor_;
        if (at >= fast_limit_) return false;
        cursor_ = at + base_rows;
        write_base(at, position, current);
        return true;
    }
    void add(const Vec4& position, const state::AttributeValues& current);

    // Room for vertices that the caller fills, apart from the draw's rows: see `stamp_rows`.
    Vec4* grow(size_t count);
    void stamp_rows(Vec4* vertex) const { std::memcpy(&vertex[3].w, &rows, sizeof rows); }
    void truncate(uint32_t count) { cursor_ = vertex(count); }

    // Write up to `most` indices there, and then say where they end.
    uint32_t* index_room(size_t most) {
        if (index_count_ + most > indices_.size()) indices_.resize(2 * (index_count_ + most));
        return indices_.data() + index_count_;
    }
    void commit_indices(const uint32_t* end) { index_count_ = static_cast<uint32_t>(end - indices_.data()); }

    // Copies everything to the driver, and describes it as a draw.
    void upload(render::StreamBuffer& buffer, render::VertexSource& source, size_t& index_offset, GLint& first_vertex);
    void clear();

private:
    void write_base(Vec4* at, const Vec4& position, const state::AttributeValues& current) const {
        const DrawRows stamp = rows;
        at[0] = position;
        at[1] = current[attribute::color];
        at[2] = current[attribute::texcoord0];
        at[3] = current[attribute::normal];
        std::memcpy(&at[3].w, &stamp, sizeof stamp);
    }

    Vec4* cursor_ = nullptr;
    Vec4* fast_limit_ = nullptr;
    AttributeMask extras_ = 0;
    int rows_per_vertex_ = base_rows;
    uint32_t index_count_ = 0;
    std::vector<Vec4> vertices_;
    std::vector<uint32_t> indices_;
};

}  // namespace brume::geometry
