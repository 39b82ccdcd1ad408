#pragma once

#include <cstring>
#include <functional>
#include <vector>

#include "render/renderer.h"
#include "render/vertex_layout.h"

namespace brume::geometry {

namespace attribute = state::attribute;
using state::AttributeMask;

// A draw's rows in the batch's tables, as a vertex carries them.
struct DrawRows {
    uint8_t transform = 0, fog = 0, material = 0, unused = 0;
};

// The vertices and indices of the batch that is being gathered.
//
// They are gathered in CPU memory, small enough to stay in the cache, and go to the driver in one copy. A primitive's
// length is not known until it ends, and memory that the driver has mapped could not be read to move it.
class VertexStream {
public:
    static constexpr int base_rows = render::VertexLayout::base_rows;

    // A batch this large has spread the cost of a draw thinly.
    static constexpr uint32_t full_rows = 15 << 10;

    VertexStream(driver::StreamBuffer& vertex_ring, driver::IndexStream& index_ring)
        : vertex_ring_(vertex_ring), index_ring_(index_ring) {}

    DrawRows rows;

    // Starts a batch.
    void open(AttributeMask attributes);
    AttributeMask attributes() const { return render::VertexLayout::base_attributes | layout_.extras; }
    int rows_per_vertex() const { return rows_per_vertex_; }
    int row_of(int attribute) const { return layout_.row_of(attribute); }

    uint32_t vertex_count() const { return layout_.extras ? row_count() / rows_per_vertex_ : row_count() / base_rows; }
    uint32_t row_count() const { return static_cast<uint32_t>(cursor_ - start_); }
    uint32_t index_count() const { return index_count_; }
    Vec4* vertex(uint32_t index) { return start_ + size_t{index} * rows_per_vertex_; }

    // While it is on, `try_add` takes vertices for as long as there is room.
    void set_fast_path(bool on) { fast_limit_ = on ? fast_room_ : nullptr; }
    bool has_fast_path() const { return fast_limit_ != nullptr; }

    // The whole of a glVertex call.
    bool try_add(const Vec4& position, const state::AttributeValues& current) {
        Vec4* const at = cursor_;
        if (!std::less()(at, fast_limit_)) return false;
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

    std::span<const Vec4> vertices() const { return {start_, row_count()}; }

    // Gives the driver the vertices and indices, and describes them as a draw.
    void submit(driver::DrawCall& draw);
    void clear();

private:
    void write_base(Vec4* at, const Vec4& position, const state::AttributeValues& current) const {
        const DrawRows stamp = rows;
        store_whole(at[0], position);
        at[1] = current[attribute::color];
        at[2] = current[attribute::texcoord0];
        at[3] = current[attribute::normal];
        std::memcpy(&at[3].w, &stamp, sizeof stamp);
    }

    void reserve(size_t capacity);
    size_t stride() const { return rows_per_vertex_ * sizeof(Vec4); }

    Vec4* cursor_ = nullptr;
    Vec4* fast_limit_ = nullptr;
    Vec4* fast_room_ = nullptr;  // that limit while the fast path is on
    Vec4 *start_ = nullptr, *limit_ = nullptr;
    render::VertexLayout layout_;
    int rows_per_vertex_ = base_rows;
    uint32_t index_count_ = 0;
    std::vector<uint32_t> indices_;
    std::vector<Vec4> storage_;
    driver::StreamBuffer& vertex_ring_;
    driver::IndexStream& index_ring_;
};

}  // namespace brume::geometry
