#pragma once

#include <bit>
#include <span>

#include "driver/images/images.h"
#include "driver/index_stream.h"
#include "render/program_store.h"
#include "render/programs/vertex_probe.h"
#include "render/quad_indices.h"
#include "render/uniform_blocks.h"

namespace brume::render {

// Who makes points, lines and triangles of a draw's vertices.
enum class Way : uint8_t {
    driver,
    outlines,  // the driver, as lines, from the indices of the polygons' edges
    shader,    // shaders/assembly.glsl, for which each element has vertices of its own
    feedback,  // the CPU, for selection too
};

// What the vertices of a draw must bring, in the state as it stands.
struct Plan {
    state::AttributeMask attributes = 0;
    Way way = Way::driver;
    bool is_ordered = false;     // front and back take a pass each, and the passes must take turns polygon by polygon
    bool reads_buffers = false;  // some pass leaves the assembly of primitives to the driver
};

struct Draw : driver::DrawCall {
    Primitive primitive = Primitive::triangles;
    std::span<const Vec4> vertices;    // of a streamed batch, for a pass that assembles its primitives
    uint8_t multiplied_texcoords = 0;  // the units whose texture matrices have been applied to those
    GLuint pixel_texture = 0;          // the source of pixel rectangles
    std::string label;                 // with --debug: the legacy calls behind it
};

// Turns the state into a program, uniforms and driver state, and draws.
class Renderer {
public:
    struct Config {
        const Settings& settings;
        std::string application;
        std::vector<uint32_t> palette;
    };

    Renderer(state::State& state, driver::Device& device, Config config);

    driver::Device& device() const { return device_; }
    void set_images(driver::Images& images) { images_ = &images; }

    // Pending draws must be flushed first, and dirty::key and dirty::textures set.
    void set_user_stages(UserStages stages) { stages_ = std::move(stages); }
    const UserStages& user_stages() const { return stages_; }

    // Links the stages as a draw would, for the caller to inspect and delete. None, with a log, if they do not link.
    driver::Program trial_link(const UserStages& stages, std::string& log, translate::UniformValues& initializers);

    // What the user's vertex stage makes of one vertex. No draw may be pending.
    state::ProcessedVertex probe(const state::AttributeValues& attributes);

    const Plan& plan(Primitive primitive) {
        const auto index = static_cast<int>(primitive);
        const bool is_stale = (state_.dirty & ~state::dirty::per_draw) || are_textures_stale_;
        return is_stale || !(valid_plans_ & state::bit(index)) ? renew_plan(primitive) : planned_[index].plan;
    }
    DrawTables& tables() { return blocks_.tables; }
    void draw(const Draw& draw);
    void clear(GLbitfield buffers);
    const std::vector<uint32_t>& palette() const { return blocks_.palette(); }
    void set_palette(size_t first, const std::vector<uint32_t>& colors) { blocks_.set_palette(first, colors); }

    // Brings the draw framebuffer, scissor, masks and tests up to date, for code that draws or blits by itself.
    void apply_driver_state();

    // Call it after changing the driver's program, vertex array, uniform buffers or per-fragment state.
    void forget_driver_state();

    void release();

    Statistics statistics;
    driver::StreamBuffer vertex_stream;  // for a streamed batch
    driver::IndexStream index_stream;
    driver::StreamBuffer array_stream;  // for client arrays, written while their draw is pending
    driver::IndexStream array_index_stream;

private:
    void absorb_changes();
    void bind_textures();
    void forget_plans();
    const Plan& renew_plan(Primitive primitive);
    UserStages stages_for(Primitive primitive) const;
    void finish_key(ProgramKey& key, const Draw& draw);
    void feed_stages(Variant& variant, bool is_switched);
    void draw_pass(const Draw& draw, int pass);
    void assemble(const Draw& draw, const ProgramKey& key, const Variant& variant, const driver::Shape& shape);

    state::State& state_;
    driver::Device& device_;
    const Settings& settings_;
    driver::Images* images_ = nullptr;
    UserStages stages_;

    UniformBlocks blocks_;
    ProgramStore programs_;
    VertexProbe probe_;
    driver::DrawCall assembled_;
    QuadIndices quad_indices_;

    driver::DrawTarget target_;
    UnitSamplings sampling_;
    uint8_t sampling_steps_ = 0;  // of the user stages
    bool are_textures_stale_ = true;
    state::DirtyMask changed_for_stages_ = state::dirty::all;  // since any feed last uploaded
    uint64_t feedings_ = 0;
    std::array<uint64_t, std::bit_width(state::dirty::all)> changed_at_{};  // the first feeding after, by dirty bit

    struct Planned {
        Plan plan;
        Passes passes;
        std::array<ProgramKey, 2> keys;
        std::array<uint8_t, 2> texture_matrices{};  // the keys' own, which a batch may lessen
    };
    std::array<Planned, 6> planned_;  // by Primitive
    uint32_t valid_plans_ = 0;
    bool has_two_passes_ = false;  // one of those
};

}  // namespace brume::render
