#pragma once

#include <vector>

#include "driver/vertex_input.h"

namespace brume::driver {

// A run of indices, or of vertices.
struct Run {
    uint32_t count;
    size_t index_offset;
    GLint first_vertex;  // added to each index; zero for indices, where the driver has no base vertex
};

// The runs that one call draws, as the driver takes them.
struct Ranges {
    std::vector<GLsizei> counts;
    std::vector<const void*> index_offsets;
    std::vector<GLint> first_vertices;

    size_t size() const { return counts.size(); }
    Run front() const {
        return {static_cast<uint32_t>(counts[0]), reinterpret_cast<size_t>(index_offsets[0]), first_vertices[0]};
    }
    void add(const Run& run) {
        first_vertices.push_back(run.first_vertex);
        index_offsets.push_back(reinterpret_cast<const void*>(run.index_offset));
        counts.push_back(static_cast<GLsizei>(run.count));
    }
    void clear() {
        counts.clear();
        index_offsets.clear();
        first_vertices.clear();
    }
};

struct DrawCall {
    GLenum mode = GL_TRIANGLES;
    VertexSource source;
    GLuint index_buffer = 0;  // zero for runs of vertices
    GLenum index_type = GL_UNSIGNED_INT;
    Ranges ranges;
    GLsizei instances = 1;
    mutable GLint run_location = -1;  // of the uniform that stands in for gl_DrawID
};

}  // namespace brume::driver
