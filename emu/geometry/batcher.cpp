#include "geometry/batcher.h"

namespace brume::geometry {

namespace {

namespace dirty = state::dirty;
using state::bit;

constexpr int most_unrolled_instances = 32;

}  // namespace

Batcher::Batcher(state::State& state, render::Renderer& renderer, const Settings& settings, const char* const& call)
    : stream(renderer.vertex_stream, renderer.index_stream),
      feedback(state),
      state_(state),
      renderer_(renderer),
      tables_(renderer.tables()),
      settings_(settings),
      call_(call) {}

AttributeMask Batcher::attributes_for(Primitive primitive) {
    if (is_pending() && primitive == draw_.primitive) return attributes_;
    flush("a change of primitive");
    if (feedback.is_active()) {
        way_ = Way::feedback;
        return feedback.attributes() | (renderer_.user_stages().vertex ? renderer_.plan(primitive).attributes : 0);
    }
    const render::Plan& plan = renderer_.plan(primitive);
    way_ = plan.way;
    takes_lists_ =
        !plan.is_ordered && (primitive == Primitive::lines || !(plan.attributes & bit(attribute::stipple_start)));
    return plan.attributes;
}

void Batcher::start(Kind kind, Primitive primitive) {
    attributes_ = attributes_for(primitive);
    const bool is_fixed_function = renderer_.user_stages() == render::UserStages{};
    tolerated_ = is_fixed_function && !feedback.is_active() ? dirty::per_draw : dirty::none;
    if ((attributes_ & bit(attribute::normal)) && !has_normal_matrix_) state_.dirty |= dirty::transform;
    add_rows();
    stream.rows = {};
    draw_.primitive = primitive;
    draw_.instances = 1;
    draw_.ranges.clear();
    draw_.vertices = {};
    kind_ = kind;
}

void Batcher::fill_transform(render::TransformRow& row) const {
    row.modelview = state_.modelview.top;
    row.modelview_projection = state_.modelview_projection();
    if (!has_normal_matrix_) return;
    row.normal = state::normal_matrix(state_.modelview.top);
    if (state_.on<GL_RESCALE_NORMAL>()) {
        const float scale = state::normal_scale(row.normal);
        for (Vec4& column : row.normal) column = column * scale;
    }
}

bool Batcher::has_room_for_rows() const {
    return tables_.transforms.room() > 0 && tables_.fogs.room() > 0 && tables_.materials.room() > 0;
}

void Batcher::add_rows() {
    const bool keep = is_pending();
    if (state_.dirty & dirty::transform) {
        has_normal_matrix_ = attributes_ & bit(attribute::normal);
        fill_transform(tables_.transforms.add(keep));
        stream.rows.transform = tables_.transforms.size() - 1;
    }
    if (state_.dirty & dirty::fog) {
        tables_.fogs.add(keep) = render::FogRow(state_);
        stream.rows.fog = tables_.fogs.size() - 1;
    }
    if (state_.dirty & dirty::material) {
        tables_.materials.add(keep && state_.on<GL_LIGHTING>()) = state_.materials;
        stream.rows.material = tables_.materials.size() - 1;
    }
    state_.dirty &= ~dirty::per_draw;
}

bool Batcher::add_rows_for_run() {
    const bool has_rows = tables_.transforms.size() > 1 || tables_.materials.size() > 1;
    if (!state_.dirty && !has_rows) return true;
    if (state_.dirty & ~(dirty::transform | dirty::material)) return false;
    const int runs = static_cast<int>(draw_.ranges.size()) * draw_.instances;
    if (draw_.instances > most_unrolled_instances || runs >= tables_.transforms.capacity()) return false;
    for (; draw_.instances > 1; --draw_.instances) draw_.ranges.add(draw_.ranges.front());
    const auto pad = [&](auto& table, bool changes) {
        table.repeat_last(changes ? runs : table.size() > 1 ? runs + 1 : 0);
    };
    pad(tables_.transforms, state_.dirty & dirty::transform);
    if (state_.on<GL_LIGHTING>()) pad(tables_.materials, state_.dirty & dirty::material);
    add_rows();
    return true;
}

void Batcher::apply_texture_matrix(int unit) {
    const state::Mat4 matrix = state_.texture_matrices[unit].top;
    const int row = stream.row_of(attribute::texcoord(unit));
    for (uint32_t& done = multiplied_[unit]; done < vertex_count_; ++done) {
        Vec4& coordinates = stream.vertex(done)[row];
        coordinates = matrix * coordinates;
    }
}

bool Batcher::outlives_texture_matrix(int unit) {
    if (kind_ != Kind::streamed || !tolerated_ || state_.units[unit].enables.generated) return false;
    if (is_pixels(draw_.primitive) || !(attributes_ & bit(attribute::texcoord(unit)))) return true;
    draw_.multiplied_texcoords |= bit(unit);
    apply_texture_matrix(unit);
    return true;
}

void Batcher::open_stream(Primitive primitive) {
    if (kind_ == Kind::streamed && primitive == draw_.primitive && has_room_for_rows()) return add_rows();
    flush(primitive != draw_.primitive ? "a change of primitive"
          : kind_ == Kind::direct      ? "a change of vertex source"
                                       : "a full batch");
    stream.open(attributes_for(primitive));
    start(Kind::streamed, primitive);
    draw_.mode = way_ == Way::outlines ? GL_LINES : list_mode(primitive);
    flush_at_ = settings_.no_merge ? 0 : VertexStream::full_rows / stream.rows_per_vertex();
}

void Batcher::index_quads() {
    const uint32_t count = vertex_count_ - indexed_count_;
    if (count == 0) return;
    const auto vertex = [first = indexed_count_](uint32_t i) { return first + i; };
    stream.commit_indices(write_indices(GL_QUADS, count, stream.index_room(most_indices(count)), vertex));
    indexed_count_ = vertex_count_;
}

// Gives the primitive's first vertex.
uint32_t Batcher::close_primitive() {
    index_quads();
    indexed_count_ = stream.vertex_count();
    return std::exchange(vertex_count_, indexed_count_);
}

void Batcher::finish_primitive() {
    count_draw();
    if (vertex_count_ >= flush_at_) flush("a full batch");
}

void Batcher::end() {
    const uint32_t first = close_primitive();
    const uint32_t count = vertex_count_ - first;
    const bool is_laid_out = way_ == Way::driver || (way_ == Way::shader && takes_lists_ && mode_ == draw_.mode &&
                                                     count % corner_count(draw_.primitive) == 0);
    if (!is_laid_out || (!material_changes_.empty() && !stamp_materials(first))) [[unlikely]] {
        const Primitives::Part part{mode_, 0, count};
        return end_by_elements(first, {{&part, 1}});
    }
    const auto vertex = [first](uint32_t i) { return first + i; };
    stream.commit_indices(write_indices(mode_, count, stream.index_room(most_indices(count)), vertex));
    finish_primitive();
}

void Batcher::end(std::span<const uint32_t> order) {
    const uint32_t first = close_primitive();
    if (way_ != Way::driver) {
        const Primitives::Part part{mode_, 0, static_cast<uint32_t>(order.size())};
        return end_by_elements(first, {{&part, 1}, order.data()});
    }
    const auto vertex = [order, first](uint32_t i) { return first + order[i]; };
    stream.commit_indices(write_indices(mode_, order.size(), stream.index_room(most_indices(order.size())), vertex));
    finish_primitive();
}

void Batcher::end_listed(std::span<const uint32_t> indices) {
    const auto vertex = [first = close_primitive()](uint32_t i) { return first + i; };
    stream.commit_indices(std::ranges::transform(indices, stream.index_room(indices.size()), vertex).out);
    finish_primitive();
}

void Batcher::forbid_repeats() {
    repeatable_mode_ = -1;
    quads_until_ = 0;
}

void Batcher::add(const PixelRectangle& rectangle) {
    if (is_pending() && draw_.pixel_texture != rectangle.texture) flush("a change of pixel source");
    if (kind_ != Kind::streamed || rectangle.kind != draw_.primitive || state_.dirty) open_stream(rectangle.kind);
    draw_.pixel_texture = rectangle.texture;

    const state::RasterPosition& raster = state_.raster;
    state::AttributeValues values;
    values[attribute::color] = raster.color;
    values[attribute::color_index].x = raster.index;
    values[attribute::secondary_color] = raster.secondary_color;
    values[attribute::fog_coord].x = raster.distance;
    std::ranges::copy(raster.texcoords, &values[attribute::texcoord0]);

    const float scale = 2 / static_cast<float>(renderer_.device().pipeline.pixel_viewport_size());
    const auto corner = [&](float x, float y, float s, float t) {
        values[attribute::normal] = {s, t};
        stream.add({x * scale - 1, y * scale - 1, raster.window.z * 2 - 1, 1}, values);
    };
    mode_ = GL_QUADS;
    corner(rectangle.x0, rectangle.y0, rectangle.s0, rectangle.t0);
    corner(rectangle.x1, rectangle.y0, rectangle.s1, rectangle.t0);
    corner(rectangle.x1, rectangle.y1, rectangle.s1, rectangle.t1);
    corner(rectangle.x0, rectangle.y1, rectangle.s0, rectangle.t1);
    end();
}

bool Batcher::has_same_constants() const {
    for (const int index : state::Bits(attributes_ & ~draw_.source.supplied)) {
        if (draw_.source.constants[index] != state_.current[index]) return false;
    }
    return true;
}

render::Draw& Batcher::open_direct(GLenum mode, AttributeMask supplied) {
    flush("a change of vertex source or of per-draw state");
    start(Kind::direct, way_ == Way::outlines ? Primitive::triangles : primitive_of(mode));
    draw_.mode = mode;
    draw_.source.supplied = supplied;
    for (const int index : state::Bits(attributes_ & ~supplied)) draw_.source.constants[index] = state_.current[index];
    return draw_;
}

void Batcher::discard() {
    kind_ = Kind::none;
    forbid_repeats();
    stream.clear();
    indexed_count_ = vertex_count_ = 0;
    held_.clear();
    if (std::exchange(draw_.multiplied_texcoords, 0)) multiplied_ = {};
    if (settings_.debug) label_ = {};
    tables_.transforms.keep_last();
    tables_.fogs.keep_last();
    tables_.materials.keep_last();
}

void Batcher::draw_pending(const char* cause) {
    // Whatever happens in the draw, the batch is over.
    struct Reset {
        Batcher& batcher;
        ~Reset() { batcher.discard(); }
    } const reset{*this};

    if (std::exchange(kind_, Kind::none) == Kind::streamed) {
        index_quads();
        if (stream.index_count() == 0) return;
        for (const int unit : state::Bits(draw_.multiplied_texcoords)) apply_texture_matrix(unit);
        draw_.vertices = stream.vertices();
        if (way_ != Way::shader || renderer_.plan(draw_.primitive).reads_buffers) stream.submit(draw_);
    } else if (draw_.ranges.size() == 0) {
        return;
    }
    if (settings_.stats) ++renderer_.statistics.batch_breaks[cause];
    if (settings_.debug) draw_.label = label_.text(cause);
    ++batches_drawn_;
    renderer_.draw(draw_);
}

}  // namespace brume::geometry
