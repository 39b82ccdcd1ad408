#include "render/renderer.h"

#include <numeric>
#include <utility>

#include "driver/debug_group.h"
#include "render/vertex_layout.h"

namespace brume::render {

namespace {

namespace dirty = state::dirty;

constexpr size_t stream_block_size = 2 << 20;

fog::Mode mode_of(const Table<FogRow>& fogs) {
    const std::span rows(fogs.data(), fogs.size());
    const bool is_mixed = std::ranges::any_of(rows, [&](const FogRow& row) { return row.mode() != rows[0].mode(); });
    return is_mixed ? fog::Mode::dynamic : rows[0].mode();
}

bool has_no_specular(const ProgramKey& key, const Table<state::Materials>& materials) {
    const auto shines = [&](const state::Materials& row, int side) {
        const Vec4& color = row.faces[side].colors[state::Material::specular];
        const bool is_tracked = key.tracked_colors & state::bit(4 * side + state::Material::specular);
        return is_tracked || color.x != 0 || color.y != 0 || color.z != 0;
    };
    return !key.palette_bits && std::ranges::none_of(std::span(materials.data(), materials.size()), [&](auto& row) {
        return shines(row, 0) || (key.two_side && shines(row, 1));
    });
}

// Whether the picture is the same whichever of two fragments comes first, but for ties in depth.
bool is_order_free(const state::State& state) {
    return state.on<GL_DEPTH_TEST>() && state.depth.writes && one_of(state.depth.function, GL_LESS, GL_LEQUAL) &&
           !state.on<GL_BLEND>() && !state.on<GL_STENCIL_TEST>() && !state.on<GL_COLOR_LOGIC_OP>();
}

}  // namespace

Renderer::Renderer(state::State& state, driver::Device& device, Config config)
    : vertex_stream(device, driver::Holds::data, "streamed vertices", stream_block_size),
      index_stream(device, "streamed indices", stream_block_size / 4),
      array_stream(device, driver::Holds::data, "client arrays", stream_block_size),
      array_index_stream(device, "client indices", stream_block_size / 2),
      state_(state),
      device_(device),
      settings_(config.settings),
      blocks_(device, std::move(config.palette)),
      programs_(device, settings_, config.application, blocks_.tables, statistics),
      quad_indices_(device) {}

driver::Program Renderer::trial_link(const UserStages& stages, std::string& log,
                                     translate::UniformValues& initializers) {
    const auto plain = std::make_unique<state::State>();
    const auto [vertex, fragment] = stages.codes();
    const KeyInputs inputs{*plain, settings_, device_.caps, vertex, fragment, {}, 0, {}, 0};
    ProgramKey key = make_key(inputs, Primitive::triangles, {});
    if (stages.vertex) {
        key.two_side = key.color || key.secondary;
        key.points = key.program_point_size = stages.vertex->code.writes_point_size;
        key.clip_planes = stages.vertex->code.writes_clip_vertex;
    }
    if (key.frag_data) {
        key.outputs = device_.info.images.draw_buffers;
        std::iota(key.output_colors.begin(), key.output_colors.end(), 0);
    }
    if (stages.fragment) key.points = 1;  // so that what depends on gl_PointCoord is active
    return programs_.link(key, stages, log, &initializers);
}

state::ProcessedVertex Renderer::probe(const state::AttributeValues& attributes) {
    absorb_changes();
    if (are_textures_stale_) bind_textures();
    return probe_.run(device_, *stages_.vertex, state_, {sampling_, sampling_steps_}, attributes);
}

void Renderer::forget_plans() {
    valid_plans_ = 0;
    has_two_passes_ = false;
}

// The per-draw bits are the batcher's to clear.
void Renderer::absorb_changes() {
    state::DirtyMask changed = state_.dirty & ~dirty::per_draw;
    if (!changed) return;
    if (changed & dirty::framebuffer) {
        const driver::DrawTarget target = images_->framebuffers.prepare_to_draw();
        if (target != target_) changed |= dirty::key;
        target_ = target;
    }
    state_.dirty &= dirty::per_draw;
    if (changed & dirty::textures) are_textures_stale_ = true;
    if (changed & dirty::driver) device_.pipeline.mark_changed();
    if (changed & dirty::switches) device_.pipeline.mark_switched();
    if ((changed & dirty::key) || ((changed & (dirty::driver | dirty::switches)) && has_two_passes_)) forget_plans();
    blocks_.mark_changed(changed);
    changed_for_stages_ |= changed;
}

void Renderer::bind_textures() {
    for (int u = 0; u < state::max_texture_units && !stages_.fragment; ++u) {
        const uint8_t targets = state_.units[u].enables.targets;
        if (!targets && !sampling_[u].is_complete) continue;
        const driver::Sampling now =
            targets ? images_->units.bind_for_fixed_function(u, targets, state_.lod_biases[u]) : driver::Sampling{};
        if (!now.suits_key_of(sampling_[u])) forget_plans();
        sampling_[u] = now;
    }
    uint8_t steps = 0;
    for (const UserStage* stage : {stages_.vertex.get(), stages_.fragment.get()}) {
        for (size_t i = 0; stage && i < stage->samplers.size(); ++i) {
            const auto& [name, target, is_shadow, driver_unit] = stage->samplers[i];
            const int unit = stage->unit_of(i);
            sampling_[driver_unit] =
                images_->units.bind_for_shader(unit, target, is_shadow, state_.lod_biases[unit], driver_unit);
            steps |= sampling_[driver_unit].choices.steps;
        }
        if (stage && stages_.fragment && stage->uniforms == stages_.fragment->uniforms) break;
    }
    if (std::exchange(sampling_steps_, steps) != steps) forget_plans();
    are_textures_stale_ = false;
}

// Pixel rectangles bypass the vertex stage.
UserStages Renderer::stages_for(Primitive primitive) const {
    return is_pixels(primitive) ? UserStages{nullptr, stages_.fragment} : stages_;
}

const Plan& Renderer::renew_plan(Primitive primitive) {
    absorb_changes();
    if (are_textures_stale_) bind_textures();
    Planned& planned = planned_[static_cast<size_t>(primitive)];
    if (valid_plans_ & state::bit(static_cast<int>(primitive))) return planned.plan;

    const auto [vertex, fragment] = stages_for(primitive).codes();
    const KeyInputs inputs{state_,          settings_, device_.caps,          vertex, fragment, sampling_,
                           sampling_steps_, target_,   blocks_.palette_bits()};
    planned.passes = passes_of(state_, primitive);
    planned.plan = {0, Way::driver, planned.passes.count > 1 && !is_order_free(state_)};
    for (int i = 0; i < planned.passes.count; ++i) {
        planned.keys[i] = make_key(inputs, primitive, planned.passes.each[i]);
        planned.texture_matrices[i] = planned.keys[i].texture_matrices;
        planned.plan.attributes |= attributes_of(planned.keys[i], vertex);
        planned.plan.reads_buffers |= !planned.keys[i].assembly;
        if (planned.keys[i].assembly) planned.plan.way = Way::shader;
    }
    if (planned.plan.way == Way::driver && planned.passes.each[0].polygon_mode == GL_LINE) {
        planned.plan.way = Way::outlines;
        planned.plan.attributes |= state::bit(state::attribute::edge_flag);
    }
    for (ProgramKey& key : planned.keys) {
        if (key.assembly) key.streamed = std::bit_cast<decltype(key.streamed)>(planned.plan.attributes);
    }
    valid_plans_ |= state::bit(static_cast<int>(primitive));
    has_two_passes_ |= planned.passes.count > 1;
    return planned.plan;
}

// Adds what only the finished batch knows.
void Renderer::finish_key(ProgramKey& key, const Draw& draw) {
    const DrawTables& tables = blocks_.tables;
    key.many_transforms = !key.pixels && tables.transforms.size() > 1;
    // By what the batch could hold and not by what it does, so that a change of density never needs another program.
    key.many_fogs = key.fog_mode && !draw.vertices.empty() && !stages_.vertex && !stages_.fragment;
    key.many_materials = key.lighting && tables.materials.size() > 1;
    key.no_specular = key.lighting && has_no_specular(key, tables.materials);
    if (key.fog_mode && !stages_.fragment) key.fog_mode = static_cast<uint8_t>(mode_of(tables.fogs));
}

// A variant hears of all that has changed since its own last draw.
void Renderer::feed_stages(Variant& variant, bool is_switched) {
    state::DirtyMask changed = std::exchange(changed_for_stages_, dirty::none);
    ++feedings_;
    for (const int bit : state::Bits(changed)) changed_at_[bit] = feedings_;
    for (const int bit : state::Bits(is_switched ? dirty::all : dirty::none)) {
        if (changed_at_[bit] > variant.fed_at) changed |= state::bit(bit);
    }
    variant.fed_at = feedings_;
    for (StageFeed& feed : variant.feeds) feed.upload(state_, sampling_, changed);
}

void Renderer::draw_pass(const Draw& draw, int pass) {
    Planned& planned = planned_[static_cast<size_t>(draw.primitive)];
    ProgramKey& key = planned.keys[pass];
    key.texture_matrices = planned.texture_matrices[pass] & ~draw.multiplied_texcoords;
    finish_key(key, draw);

    // A user stage reads the per-draw state as ordinary uniforms, and the tables show what of it has changed.
    DrawTables& tables = blocks_.tables;
    const auto change = [](auto& table, state::DirtyMask bit) {
        return std::exchange(table.is_announced, true) ? 0 : bit;
    };
    const state::DirtyMask per_draw = change(tables.transforms, dirty::transform) | change(tables.fogs, dirty::fog) |
                                      change(tables.materials, dirty::material);
    blocks_.mark_changed(per_draw);
    changed_for_stages_ |= per_draw;

    bool switched = false;
    const bool bypasses = key.pixels && stages_.vertex;
    Variant& variant =
        bypasses ? programs_.use(key, stages_for(draw.primitive), switched) : programs_.use(key, stages_, switched);
    if (!variant.program) return;
    if (!variant.feeds.empty()) feed_stages(variant, switched);
    variant.numbers.upload(variant.program, state_, sampling_, *tables.fogs.data());

    const Pass& chosen = planned.passes.each[pass];
    const bool is_filled = draw.primitive == Primitive::triangles && chosen.polygon_mode == GL_FILL;
    const uint8_t clip_distances = device_.caps.clip_distance && !key.assembly ? key.clip_planes : 0;
    const driver::Shape shape{key.pixels != 0, is_filled, !key.wide_lines, chosen.faces, clip_distances};
    if (key.assembly) return assemble(draw, key, variant, shape);
    blocks_.upload(variant.blocks, key, state_, target_);
    draw.run_location = variant.run_location;
    device_.draw(state_, shape, variant.inputs, draw);
    ++statistics.draws_out;
}

// A draw for each block of whole primitives.
void Renderer::assemble(const Draw& draw, const ProgramKey& key, const Variant& variant, const driver::Shape& shape) {
    const auto [given, drawn] = assembly_counts(key);
    const size_t rows =
        static_cast<size_t>(given) * VertexLayout(std::bit_cast<state::AttributeMask>(key.streamed)).rows();
    assembled_.mode = key.points ? GL_POINTS : key.wide_lines ? GL_TRIANGLES : GL_LINES;
    for (std::span rest = draw.vertices; rest.size() >= rows;) {
        const size_t count = std::min<size_t>(rest.size(), blocks_.tables.vertex_rows) / rows;
        blocks_.upload(variant.blocks, key, state_, target_);
        blocks_.upload_vertices(rest.first(count * rows));
        assembled_.ranges.clear();
        assembled_.index_buffer = 0;
        if (key.wide_lines) {
            quad_indices_.describe(count * drawn / 4, assembled_);
        } else {
            assembled_.ranges.add({static_cast<uint32_t>(count * drawn), 0, 0});
        }
        device_.draw(state_, shape, {}, assembled_);
        ++statistics.draws_out;
        rest = rest.subspan(count * rows);
    }
}

void Renderer::draw(const Draw& draw) {
    const driver::DebugGroup group(device_.gl(), draw.label.c_str());
    plan(draw.primitive);
    if (is_pixels(draw.primitive)) device_.bind_own_texture(device_.info.pixel_source_unit(), draw.pixel_texture);
    for (int pass = 0; pass < planned_[static_cast<size_t>(draw.primitive)].passes.count; ++pass) draw_pass(draw, pass);
}

void Renderer::apply_driver_state() {
    absorb_changes();
    device_.pipeline.apply(state_);
}

void Renderer::clear(GLbitfield buffers) {
    absorb_changes();
    device_.clear(state_, buffers, state_.index_mode ? blocks_.palette_color(state_.clear.index) : state_.clear.color);
}

void Renderer::forget_driver_state() {
    blocks_.forget_driver_state();
    device_.forget_state();
    state_.dirty |= dirty::textures | dirty::framebuffer;
}

void Renderer::release() {
    stages_ = {};
    programs_.release();
    probe_.release();
    quad_indices_.release();
    blocks_.release();
    vertex_stream.release();
    index_stream.release();
    array_stream.release();
    array_index_stream.release();
}

}  // namespace brume::render
