#include "render/renderer.h"

#include <utility>

#include "render/debug_group.h"
#include "render/driver.h"

namespace brume::render {

namespace {

namespace dirty = state::dirty;

constexpr size_t stream_block_size = 2 << 20;

fog::Mode mode_of(const Table<FogRow>& fogs) {
    const std::span rows(fogs.data(), fogs.size());
    const bool is_mixed = std::ranges::any_of(rows, [&](const FogRow& row) { return row.mode() != rows[0].mode(); });
    return is_mixed ? fog::Mode::dynamic : rows[0].mode();
}

bool is_matte(const ProgramKey& key, const Table<state::Materials>& materials) {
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

Renderer::Renderer(state::State& state, Config config)
    : gl_(std::make_unique<Driver>(config.load, config.settings)),
      vertex_stream(*gl_, "streamed vertices", stream_block_size),
      index_stream(*gl_, "streamed indices", stream_block_size / 4),
      array_stream(*gl_, "client arrays", stream_block_size),
      queries(*gl_),
      state_(state),
      settings_(config.settings),
      shared_(std::move(config.shared)),
      slot_(shared_->take_slot()),
      blocks_(*gl_, std::move(config.palette)),
      programs_(*gl_, settings_, config.application, blocks_.tables, statistics),
      driver_state_(*gl_),
      vertex_input_(*gl_) {}

Renderer::~Renderer() = default;

const DriverInfo& Renderer::info() const {
    return gl_->info;
}

state::Box Renderer::initial_viewport() const {
    std::array<GLint, 4> box{};
    gl_->GetIntegerv(GL_VIEWPORT, box.data());
    return {box[0], box[1], box[2], box[3]};
}

GLuint Renderer::trial_link(const UserStages& stages, std::string& log) {
    const auto plain = std::make_unique<state::State>();
    const KeyInputs inputs{*plain, settings_, code_of(stages.vertex), code_of(stages.fragment), {}, {}, 0};
    ProgramKey key = make_key(inputs, Primitive::triangles, {});
    if (stages.vertex) {
        key.two_side = key.color || key.secondary;
        key.points = key.program_point_size = stages.vertex->code.writes_point_size;
        key.clip_planes = stages.vertex->code.writes_clip_vertex;
    }
    if (key.frag_data) key.outputs = state::max_draw_buffers;
    return programs_.link(key, stages, log);
}

state::ProcessedVertex Renderer::probe(const state::AttributeValues& attributes) {
    absorb_changes();
    const state::ProcessedVertex vertex = probe_.run(*gl_, *stages_.vertex, state_, *images_, attributes);
    programs_.forget_driver_state();
    vertex_input_.forget();
    return vertex;
}

// The per-draw bits are the batcher's to clear.
void Renderer::absorb_changes() {
    state::DirtyMask changed = state_.dirty & ~dirty::per_draw;
    if (!changed) return;
    if (changed & dirty::framebuffer) {
        const DrawTarget target = images_->bind_draw_target();
        if (target != target_) changed |= dirty::key;
        target_ = target;
    }
    state_.dirty &= dirty::per_draw;
    if (changed & dirty::textures) are_textures_stale_ = true;
    if (changed & dirty::driver) driver_state_.mark_changed();
    for (Planned& planned : planned_) {
        if ((changed & dirty::key) || ((changed & dirty::driver) && planned.passes.count > 1)) planned.is_valid = false;
    }
    blocks_.mark_changed(changed);
    unfed_ |= changed;
}

void Renderer::bind_textures() {
    for (int u = 0; u < state::max_texture_units && !stages_.fragment; ++u) {
        const uint8_t targets = state_.units[u].enables.targets;
        if (!targets && !sampling_[u].is_active) continue;
        const UnitSampling now =
            targets ? images_->bind_for_fixed_function(u, targets, state_.lod_biases[u]) : UnitSampling{};
        if (now == sampling_[u]) continue;
        sampling_[u] = now;
        for (Planned& planned : planned_) planned.is_valid = false;
    }
    are_textures_stale_ = false;
}

// Pixel rectangles bypass the vertex stage.
UserStages Renderer::stages_for(Primitive primitive) const {
    return is_pixels(primitive) ? UserStages{nullptr, stages_.fragment} : stages_;
}

const Plan& Renderer::plan(Primitive primitive) {
    absorb_changes();
    if (are_textures_stale_) bind_textures();
    Planned& planned = planned_[static_cast<size_t>(primitive)];
    if (planned.is_valid) return planned.plan;

    const UserStages stages = stages_for(primitive);
    const KeyInputs inputs{state_,    settings_, code_of(stages.vertex), code_of(stages.fragment),
                           sampling_, target_,   blocks_.palette_bits()};
    planned.passes = passes_of(state_, primitive);
    planned.plan = {0, planned.passes.count > 1 && !is_order_free(state_)};
    for (int i = 0; i < planned.passes.count; ++i) {
        planned.keys[i] = make_key(inputs, primitive, planned.passes.each[i]);
        planned.plan.attributes |= attributes_of(planned.keys[i], inputs.vertex);
    }
    planned.is_valid = true;
    return planned.plan;
}

bool Renderer::prepare_pass(const Draw& draw, int pass) {
    Planned& planned = planned_[static_cast<size_t>(draw.primitive)];
    ProgramKey& key = planned.keys[pass];
    DrawTables& tables = blocks_.tables;
    key.many_transforms = !key.pixels && tables.transforms.size() > 1;
    // By what the batch could hold and not by what it does, so that a change of density never needs another program.
    const bool is_streamed = draw.source.supplied & state::bit(state::attribute::draw_rows);
    key.many_fogs = key.fog_mode && is_streamed && !stages_.vertex && !stages_.fragment;
    key.many_materials = key.lighting && tables.materials.size() > 1;
    key.matte = key.lighting && is_matte(key, tables.materials);
    if (key.fog_mode && !stages_.fragment) key.fog_mode = static_cast<uint8_t>(mode_of(tables.fogs));

    // A user stage reads the per-draw state as ordinary uniforms, and the tables show what of it has changed.
    const auto news = [](auto& table, state::DirtyMask bit) { return std::exchange(table.is_fed, true) ? 0 : bit; };
    const state::DirtyMask per_draw = news(tables.transforms, dirty::transform) | news(tables.fogs, dirty::fog) |
                                      news(tables.materials, dirty::material);
    blocks_.mark_changed(per_draw);
    unfed_ |= per_draw;

    bool switched = false;
    const bool bypasses = key.pixels && stages_.vertex;
    Program& program =
        bypasses ? programs_.use(key, stages_for(draw.primitive), switched) : programs_.use(key, stages_, switched);
    if (!program.name) return false;
    for (const auto& feed : program.feeds) feed->upload(*gl_, state_, *images_, switched ? dirty::all : unfed_);
    unfed_ = dirty::none;
    program.numbers.upload(*gl_, state_, *tables.fogs.data());
    blocks_.upload(program.blocks, key, state_, target_);

    const Pass& chosen = planned.passes.each[pass];
    const bool is_filled = draw.primitive == Primitive::triangles && chosen.polygon_mode == GL_FILL;
    driver_state_.apply(state_, {key.pixels != 0, is_filled, !key.wide_lines, chosen.faces, key.clip_planes});

    const uint64_t epoch = shared_->epoch() + vertex_stream.epoch() + index_stream.epoch() + array_stream.epoch();
    if (epoch != buffer_epoch_) vertex_input_.forget();
    buffer_epoch_ = epoch;
    vertex_input_.apply(program.inputs, draw.source, draw.index_buffer);
    return true;
}

void Renderer::issue(const Draw& draw) {
    const auto& [counts, offsets, firsts] = draw.ranges;
    const auto runs = static_cast<GLsizei>(counts.size());
    if (!draw.index_buffer) {
        gl_->MultiDrawArrays(draw.mode, firsts.data(), counts.data(), runs);
    } else if (runs == 1) {
        gl_->DrawElementsInstancedBaseVertex(draw.mode, counts[0], draw.index_type, offsets[0], draw.instances,
                                             firsts[0]);
    } else {
        gl_->MultiDrawElementsBaseVertex(draw.mode, counts.data(), draw.index_type, offsets.data(), runs,
                                         firsts.data());
    }
    ++statistics.draws_out;
}

void Renderer::draw(const Draw& draw) {
    const DebugGroup group(*gl_, draw.label.c_str());
    plan(draw.primitive);
    if (is_pixels(draw.primitive)) {
        gl_->ActiveTexture(GL_TEXTURE0 + pixel_source_unit);
        gl_->BindTexture(GL_TEXTURE_2D, draw.pixel_texture);
        gl_->BindSampler(pixel_source_unit, 0);
    }
    for (int pass = 0; pass < planned_[static_cast<size_t>(draw.primitive)].passes.count; ++pass) {
        if (prepare_pass(draw, pass)) issue(draw);
    }
}

void Renderer::apply_driver_state() {
    absorb_changes();
    driver_state_.apply(state_);
}

void Renderer::clear(GLbitfield buffers) {
    const DebugGroup group(*gl_, "glClear");
    apply_driver_state();
    const state::ClearValues& values = state_.clear;
    const Vec4 color = state_.index_mode ? blocks_.palette_color(values.index) : values.color;
    if (buffers & GL_COLOR_BUFFER_BIT) gl_->ClearColor(color.x, color.y, color.z, color.w);
    if (buffers & GL_DEPTH_BUFFER_BIT) gl_->ClearDepth(values.depth);
    if (buffers & GL_STENCIL_BUFFER_BIT) gl_->ClearStencil(values.stencil);
    gl_->Clear(buffers);
}

void Renderer::forget_driver_state() {
    programs_.forget_driver_state();
    blocks_.forget_driver_state();
    driver_state_.forget();
    vertex_input_.forget();
    state_.dirty |= dirty::textures | dirty::framebuffer;
}

void Renderer::watch_for_stray_calls() {
    gl_->has_other_callers = true;
}

void Renderer::check_driver_errors() {
    gl_->take_errors();
}

void Renderer::flush_driver() {
    gl_->Flush();
}

void Renderer::finish_driver() {
    gl_->Finish();
}

void Renderer::release() {
    stages_ = {};
    queries.release();
    programs_.release();
    probe_.release(*gl_);
    vertex_input_.release();
    blocks_.release();
    vertex_stream.release();
    index_stream.release();
    array_stream.release();
    collect_garbage();
    // Its uploads must be over before another context draws from them.
    gl_->Finish();
    shared_->free_slot(slot_);
}

}  // namespace brume::render
