#pragma once

// Reads back what a program's own vertex stage makes of a vertex, through transform feedback.

#include "render/program_linker.h"
#include "state/vertex_processing.h"

namespace brume::render {

class VertexProbe {
public:
    // Waits for the driver, and leaves its program and vertex array bound.
    state::ProcessedVertex run(Driver& gl, const UserStage& stage, const state::State& state, ImageBinder& images,
                               const state::AttributeValues& attributes);

    void release(Driver& gl);

private:
    void build(Driver& gl, const UserStage& stage);

    uint64_t serial_ = 0;  // of the stage that the program was built for
    GLuint program_ = 0, vertex_array_ = 0, buffer_ = 0;
    std::vector<AttributeLocation> inputs_;
    std::unique_ptr<UniformFeed> feed_;
};

}  // namespace brume::render
