#pragma once

#include <span>

#include "render/driver_state.h"
#include "render/occlusion_queries.h"
#include "render/program_store.h"
#include "render/programs/vertex_probe.h"
#include "render/shared_driver.h"
#include "render/uniform_blocks.h"
#include "render/vertex_input.h"

namespace brume::render {

// What the vertices of a draw must bring, in the state as it stands.
struct Plan {
    state::AttributeMask attributes = 0;
    bool is_ordered = false;  // front and back take a pass each, and the passes must take turns polygon by polygon
};

// A run of indices, or of vertices.
struct Run {
    uint32_t count;
    size_t index_offset;
    GLint first_vertex;  // added to each index
};

// The runs that one call draws, as the driver takes them.
struct Ranges {
    std::vector<GLsizei> counts;
    std::vector<const void*> index_offsets;
    std::vector<GLint> first_vertices;

    size_t size() const { return counts.size(); }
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

struct Draw {
    Primitive primitive = Primitive::triangles;
    GLenum mode = GL_TRIANGLES;
    VertexSource source;
    GLuint index_buffer = 0;  // zero for runs of vertices
    GLenum index_type = GL_UNSIGNED_INT;
    Ranges ranges;
    GLsizei instances = 1;     // each takes the next transform
    GLuint pixel_texture = 0;  // the source of pixel rectangles
    std::string label;         // with --debug: the legacy calls behind it
};

// Turns the state into a program, uniforms and driver state, and draws.
class Renderer {
public:
    struct Config {
        const Loader& load;
        const Settings& settings;
        std::string application;
        std::vector<uint32_t> palette;
        std::shared_ptr<SharedDriver> shared;
    };

    Renderer(state::State& state, Config config);
    ~Renderer();

    Driver& driver() const { return *gl_; }
    const DriverInfo& info() const;
    int slot() const { return slot_; }

    // The size of the drawable that a new driver context found.
    state::Box initial_viewport() const;
    int pixel_viewport_size() const { return driver_state_.pixel_viewport_size(); }

    void set_image_binder(ImageBinder& images) { images_ = &images; }

    // Pending draws must be flushed first, and dirty::key and dirty::textures set.
    void set_user_stages(UserStages stages) { stages_ = std::move(stages); }
    const UserStages& user_stages() const { return stages_; }

    // Links the stages as a draw would, for the caller to inspect and delete. Zero, with a log, if they do not link.
    GLuint trial_link(const UserStages& stages, std::string& log);

    // What the user's vertex stage makes of one vertex. No draw may be pending.
    state::ProcessedVertex probe(const state::AttributeValues& attributes);

    const Plan& plan(Primitive primitive);
    DrawTables& tables() { return blocks_.tables; }
    void draw(const Draw& draw);
    void clear(GLbitfield buffers);
    const std::vector<uint32_t>& palette() const { return blocks_.palette(); }
    void set_palette(size_t first, const std::vector<uint32_t>& colors) { blocks_.set_palette(first, colors); }

    // Brings the draw framebuffer, scissor, masks and tests up to date, for code that draws or blits by itself.
    void apply_driver_state();

    // Call it after changing the driver's program, vertex array, uniform buffers or per-fragment state.
    void forget_driver_state();

    // Deletes retired objects. No draw may be pending.
    void collect_garbage() { shared_->collect(*gl_); }
    // Says so if a call that did not come through brume has failed in the driver. Checking may make it wait.
    void watch_for_stray_calls();
    void check_driver_errors();

    void flush_driver();
    void finish_driver();
    void release();

    Statistics statistics;

private:
    std::unique_ptr<Driver> gl_;

public:
    StreamBuffer vertex_stream;  // for a streamed batch's vertices
    StreamBuffer index_stream;   // and its indices
    StreamBuffer array_stream;   // for client arrays, written while their draw is pending
    OcclusionQueries queries;

private:
    void absorb_changes();
    void bind_textures();
    UserStages stages_for(Primitive primitive) const;
    bool prepare_pass(const Draw& draw, int pass);
    void issue(const Draw& draw);

    state::State& state_;
    const Settings& settings_;
    std::shared_ptr<SharedDriver> shared_;
    int slot_;
    ImageBinder* images_ = nullptr;
    UserStages stages_;

    UniformBlocks blocks_;
    ProgramStore programs_;
    DriverState driver_state_;
    VertexInput vertex_input_;
    VertexProbe probe_;

    DrawTarget target_;
    std::array<UnitSampling, state::max_texture_units> sampling_;
    bool are_textures_stale_ = true;
    state::DirtyMask unfed_ = state::dirty::all;  // what the user stages' feeds have yet to hear of
    uint64_t buffer_epoch_ = 0;

    struct Planned {
        bool is_valid = false;
        Plan plan;
        Passes passes;
        std::array<ProgramKey, 2> keys;
    };
    std::array<Planned, 6> planned_;  // by Primitive
};

}  // namespace brume::render
