#pragma once

#include <unordered_map>

#include "geometry/mesh.h"
#include "geometry/vertex_arrays.h"

namespace brume::geometry {

// What is known of the draws that a program repeats from buffer objects which do not change.
//
// A small one becomes a mesh, as if it were in a display list. Meshes share the driver's buffers and one format, so
// that a call can draw many, and their quads are cut up only once.
class ArrayMeshes {
public:
    struct Known {
        driver::IndexRange range;
        std::shared_ptr<const Mesh> mesh;
    };

    explicit ArrayMeshes(Batcher& batcher) : batcher_(batcher) {}

    // Null unless the vertices and the indices all lie in buffer objects, and within them.
    const Known* find(GLenum mode, const VertexArrays& arrays, const driver::Indices& indices);

private:
    struct Source {
        uint64_t revision;  // of the buffer
        uint64_t offset, format;
    };

    struct Command {
        GLenum mode, index_type;
        uint32_t first, count;
        AttributeMask enabled;
        uint32_t source_count;
        uint64_t indices, index_revision;
    };

    struct Entry {
        Command command{};
        std::vector<Source> sources;
        Known known;
        uint64_t last_use = 0;
        uint32_t repeats = 0;  // since its buffers last changed
        uint32_t wasted = 0;   // meshes that a change has outdated
        size_t bytes = 0;
    };

    bool renew(Entry& entry, const Command& command, const Source* sources, const VertexArrays& arrays,
               const driver::Indices& indices);
    void make_mesh(Entry& entry, const VertexArrays& arrays, const driver::Indices& indices);
    bool make_room();

    Batcher& batcher_;
    std::unordered_map<uint64_t, Entry> entries_;  // by a hash of what is drawn, whatever the buffers hold
    size_t bytes_ = 0;
    uint64_t draws_ = 0, last_sweep_ = 0;
};

}  // namespace brume::geometry
