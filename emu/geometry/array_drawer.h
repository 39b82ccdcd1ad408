#pragma once

#include "geometry/array_meshes.h"

namespace brume::geometry {

using driver::IndexRange;
using driver::Indices;

// glDrawArrays and glDrawElements. A small or awkward draw joins the streamed batch. A large one is drawn directly:
// from its buffer objects if it has them, or else from a raw copy of its client memory. One that is repeated from
// unchanged buffer objects may become a mesh.
class ArrayDrawer {
public:
    ArrayDrawer(Batcher& batcher, MeshDrawer& mesh_drawer)
        : batcher_(batcher),
          mesh_drawer_(mesh_drawer),
          meshes_(batcher),
          device_(batcher.renderer().device()),
          ring_(batcher.renderer().array_stream),
          index_ring_(batcher.renderer().array_index_stream) {}

    // Gives false, and draws nothing, if an array has no memory behind a vertex that the draw names.
    bool draw(GLenum mode, const VertexArrays& arrays, const Indices& indices);

private:
    // Arrays that are interleaved make one array of records, which is copied whole.
    struct Record {
        const std::byte* data = nullptr;
        size_t stride = 0, width = 0;
    };

    // Room in the ring for the vertices of consecutive draws of one format. A base vertex is the same for all
    // arrays, so each has a stretch of its own.
    struct Chunk {
        uint64_t lap = 0;
        AttributeMask supplied = 0;
        std::array<driver::AttributeFormat, attribute::count> formats;  // with offsets from the start of the record
        std::array<uint8_t, attribute::count> record_of{};
        std::array<size_t, attribute::count> record_offsets{};
        size_t vertex_capacity = 0, vertices_used = 0;
    };

    bool find_views(const VertexArrays& arrays, size_t last);
    void stream(GLenum mode, const Indices& indices, IndexRange range, bool is_sparse);
    Indices as_core_indices(GLenum& mode, const Indices& indices, IndexRange range);
    driver::IndexStream::Written write_indices_once(const Indices& indices, GLint base);
    void draw_from_buffers(GLenum mode, const VertexArrays& arrays, const Indices& indices, IndexRange range);
    bool find_records();
    void start_chunk(size_t vertices, bool is_same_format);
    void draw_from_copy(GLenum mode, const Indices& indices, IndexRange range);

    Batcher& batcher_;
    MeshDrawer& mesh_drawer_;
    ArrayMeshes meshes_;
    driver::Device& device_;
    driver::StreamBuffer& ring_;
    driver::IndexStream& index_ring_;

    // Of the draw at hand.
    AttributeMask wanted_ = 0;
    ArrayViews views_;
    std::array<Record, attribute::count> records_;
    int record_count_ = 0;
    std::array<driver::AttributeFormat, attribute::count> buffer_formats_;
    std::vector<uint32_t> order_, listed_;

    Chunk chunk_;
};

}  // namespace brume::geometry
