#pragma once

#include "driver/mesh_arena.h"
#include "driver/per_context.h"
#include "geometry/array_views.h"
#include "geometry/batcher.h"

namespace brume::geometry {

// Consecutive primitives of a display list, compiled into one indexed list of points, lines or triangles.
struct Mesh {
    // What a resident draw reads comes first, in one cache line.
    Primitive primitive = Primitive::triangles;
    AttributeMask supplied = 0;  // the others take the value that is current when the list is called
    uint32_t vertex_count = 0, index_count = 0;
    std::vector<std::pair<int, Vec4>> final_values;  // what it leaves current
    mutable driver::PerContext<driver::MeshArena::Place> places;

    std::vector<Vec4> rows;       // for each vertex, one for each supplied attribute
    std::vector<uint32_t> order;  // the vertices as the program gave them; equal ones are stored once
    std::vector<Primitives::Part> parts;
    std::vector<uint32_t> indices;
    Bounds bounds;
    mutable driver::PerContext<driver::MeshArena::Place> outline_places;

    int rows_per_vertex() const { return std::popcount(supplied); }
    Primitives primitives() const { return {parts, order.data()}; }
};

// A large mesh is drawn from the arena, in one call with its neighbours there. A small one joins the streamed batch,
// until so many meshes have come in a row that a direct batch is worth starting, or unless streaming merged nothing
// more the last times that this mesh began a batch. Any is streamed at its first draw, while the program is deleting
// the lists that it draws.
class MeshDrawer {
public:
    MeshDrawer(Batcher& batcher, driver::MeshArena& arena) : batcher_(batcher), arena_(arena) {}

    // The mesh must live until the batch is drawn.
    void draw(const Mesh& mesh);

    void note_drawn_list_deleted() { first_draws_to_stream_ = 8; }

private:
    // Small meshes in a row, from the start of a batch, that one direct batch could hold.
    struct Series {
        uint8_t* score = nullptr;  // of its first mesh
        int length = 0;
        bool is_direct = false;
    };

    bool suits_direct(const Mesh& mesh, AttributeMask wanted);
    void close_series(bool ends_anyway);
    void stream(const Mesh& mesh, AttributeMask wanted);
    void draw_resident(const Mesh& mesh, driver::MeshArena::Place& place);

    Batcher& batcher_;
    driver::MeshArena& arena_;
    ArrayViews views_;

    const Mesh* last_ = nullptr;
    AttributeMask last_supplied_ = 0;
    state::AttributeValues last_constants_;
    uint64_t last_draw_ = 0;
    int repeats_ = 0;
    int first_draws_to_stream_ = 0;
    Series series_;
    std::array<uint8_t, 4093> scores_{};  // by a mesh's address: how often in a row its series was a whole batch
};

}  // namespace brume::geometry
