#include "render/programs/vertex_probe.h"

#include "base/notice.h"
#include "render/program_source.h"

namespace brume::render {

namespace {

// Laid out as shaders/programs/vertex_probe.glsl writes it.
struct ProbedVertex {
    Vec4 position, clip_vertex;
    Vec4 front_color, back_color, secondary_color;
    Vec4 fog_coord;
    std::array<Vec4, state::max_texture_units> texcoords;
};

}  // namespace

void VertexProbe::build(driver::Device& device, const UserStage& stage, uint8_t steps) {
    release();
    serial_ = stage.serial;
    steps_ = steps;
    inputs_ = attribute_locations({}, &stage.code);
    ProgramSource source = probe_source(stage.code, steps, device);
    constexpr std::array captured{"brume_probed_positions", "brume_probed_colors", "brume_probed_low_units",
                                  "brume_probed_high_units"};
    if (source.log.empty()) program_ = driver::Program::link(device, source.text, inputs_, source.log, captured);
    if (!program_) {
        return say_once("the driver cannot read back a vertex shader's results: " +
                        source.log.substr(0, source.log.find('\n')));
    }
    program_.use();
    feed_.emplace(stage, program_);
}

state::ProcessedVertex VertexProbe::run(driver::Device& device, const UserStage& stage, const state::State& state,
                                        const Textures& textures, const state::AttributeValues& attributes) {
    if (stage.serial != serial_ || textures.steps != steps_) build(device, stage, textures.steps);
    if (!feed_) return {};

    program_.use();
    feed_->upload(state, textures.sampling, state::dirty::all);
    ProbedVertex vertex{};
    device.capture_vertex(inputs_, attributes, std::as_writable_bytes(std::span(&vertex, 1)));

    const Vec4 eye =
        stage.code.writes_clip_vertex ? vertex.clip_vertex : inverse(state.projection.top) * vertex.position;
    return {eye,
            vertex.position,
            {vertex.front_color, vertex.back_color},
            vertex.secondary_color,
            vertex.texcoords,
            vertex.fog_coord.x};
}

void VertexProbe::release() {
    program_.destroy();
    *this = {};
}

}  // namespace brume::render
