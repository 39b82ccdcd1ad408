#pragma once

#include <utility>

#include "geometry/batch_label.h"
#include "geometry/elements.h"
#include "geometry/feedback.h"
#include "geometry/vertex_stream.h"
#include "render/renderer.h"

namespace brume::geometry {

using render::Way;

// A rectangle of fragments at the raster position, which takes its colours, depths or coverage from a driver texture.
struct PixelRectangle {
    Primitive kind;        // bitmaps, color_pixels or depth_pixels
    GLuint texture;        // 2D and complete without mipmaps. A bitmap or a depth is its red channel
    float x0, y0, x1, y1;  // in the window
    float s0, t0, s1, t1;  // in texels
};

// Gathers draws until the state changes in a way that one driver call cannot span.
//
// A batch is streamed or direct. A streamed one copies vertices, each naming its rows in tables of transforms, fogs and
// materials, so changes of those do not end it. A direct one draws runs from buffers that share a format; where their
// transforms or materials differ, run n has row n.
class Batcher {
public:
    // `call` is where the name of the entry point at work is kept.
    Batcher(state::State& state, render::Renderer& renderer, const Settings& settings, const char* const& call);

    VertexStream stream;
    Feedback feedback;

    bool is_pending() const { return kind_ != Kind::none; }
    bool is_streaming() const { return kind_ == Kind::streamed; }

    // The dirty bits that may be set without a flush.
    state::DirtyMask tolerated() const { return tolerated_; }

    // `cause` is a literal, for --stats.
    void flush(const char* cause) {
        if (is_pending()) draw_pending(cause);
    }

    // Ends the batch undrawn, with no call of the driver.
    void discard();

    // Streamed primitives. Between the two calls, add the vertices to `stream`.
    void begin(GLenum mode) {
        const Primitive primitive = primitive_of(mode);
        if (kind_ != Kind::streamed || primitive != draw_.primitive || state_.dirty) open_stream(primitive);
        mode_ = mode;
        repeatable_mode_ = mode;
        const bool is_plain = way_ == Way::driver && stream.rows_per_vertex() == VertexStream::base_rows;
        quads_until_ = mode == GL_QUADS && is_plain && !settings_.debug ? flush_at_ : 0;
    }
    void end();

    // Sprites, particles and text are one quad to a glBegin, thousands in a row. These two are `begin` and `end` for
    // that case alone, with the stream's fast path; they give false, and do nothing, in any other. The quads get their
    // indices later, all at once.
    bool try_begin_again(GLenum mode) {
        if (mode != repeatable_mode_ || state_.dirty) return false;
        stream.set_fast_path(true);
        return true;
    }
    bool try_end_quad() {
        const uint32_t count = vertex_count_ + 4;
        if (count >= quads_until_ || stream.row_count() != count * VertexStream::base_rows) return false;
        stream.set_fast_path(false);
        vertex_count_ = count;
        ++draws_taken_;
        return true;
    }

    // Ends a primitive that takes the vertices in this order, counted from the first that it added.
    void end(std::span<const uint32_t> order);

    // Ends a primitive whose indices are a list of whole points, lines or triangles. Only for `Way::driver`.
    void end_listed(std::span<const uint32_t> indices);

    // Ends several primitives that share the vertices. For any other way.
    void end(const Primitives& primitives) { end_by_elements(close_primitive(), primitives); }

    // Changes the state's materials between `begin` and `end`.
    void set_materials(const state::Materials& materials);

    void add(const PixelRectangle& rectangle);

    // Call it before a unit's texture matrix changes. If it gives true, no flush is needed: the pending vertices have
    // been multiplied by the old matrix.
    bool outlives_texture_matrix(int unit);

    // What the next draw's vertices must bring.
    AttributeMask attributes_for(Primitive primitive);

    // These two tell of the draw that `attributes_for` was last asked about.
    Way way() const { return way_; }
    bool may_be_direct(AttributeMask supplied) const {
        if (way_ != Way::outlines) return way_ == Way::driver;
        return !state_.on<GL_CULL_FACE>() && !(supplied & state::bit(attribute::edge_flag)) &&
               state_.current[attribute::edge_flag].x != 0;
    }

    // The indices of a direct draw of outlines, until the next draw.
    std::span<const uint32_t> edges_of(const Primitives& primitives) {
        elements_.list(primitives);
        return elements_.edges();
    }

    // Adds a run of a direct draw: to the pending one if `is_same_source` accepts that, or else to a new one, whose
    // formats and index buffer `give_source` fills in.
    template <class IsSameSource, class GiveSource>
    void add_run(GLenum mode, AttributeMask supplied, const driver::Run& run, IsSameSource is_same_source,
                 GiveSource give_source) {
        if (kind_ != Kind::direct || draw_.mode != mode || draw_.source.supplied != supplied ||
            !is_same_source(std::as_const(draw_)) || !has_same_constants() || !add_rows_for_run()) {
            give_source(open_direct(mode, supplied));
        }
        draw_.ranges.add(run);
        count_draw();
        if (settings_.no_merge || draw_.ranges.size() >= most_runs) flush("a full batch");
    }

    // Adds an instance to the pending direct draw, if `is_same` finds it to be the next one but for its transform.
    template <class IsSame>
    bool add_instance(IsSame is_same) {
        if (kind_ != Kind::direct || (state_.dirty & ~state::dirty::transform) || !tolerated_) return false;
        if (draw_.ranges.size() != 1 || tables_.transforms.room() == 0) return false;
        if (!is_same(std::as_const(draw_)) || !has_same_constants()) return false;
        fill_transform(tables_.transforms.add(true));
        state_.dirty = state::dirty::none;
        ++draw_.instances;
        count_draw();
        return true;
    }

    // Keeps a buffer alive for as long as the pending draw.
    void hold(std::shared_ptr<const void> object) { held_.push_back(std::move(object)); }

    // For a caller that wants to know whether anything has come between two draws of its own.
    uint64_t draws_taken() const { return draws_taken_; }
    uint64_t batches_drawn() const { return batches_drawn_; }

    render::Renderer& renderer() const { return renderer_; }
    const state::State& state() const { return state_; }

private:
    enum class Kind : uint8_t { none, streamed, direct };

    static constexpr size_t most_runs = 1024;

    struct MaterialChange {
        uint32_t vertex;  // the first, counted within the primitive, that no longer has `before`
        state::Materials before;
    };

    void count_draw() {
        ++draws_taken_;
        ++renderer_.statistics.draws_in;
        if (settings_.debug) [[unlikely]]
            label_.add(call_, state_.fog);
    }
    void open_stream(Primitive primitive);
    void start(Kind kind, Primitive primitive);
    bool has_room_for_rows() const;
    void add_rows();
    bool add_rows_for_run();
    void apply_texture_matrix(int unit);
    void fill_transform(render::TransformRow& row) const;
    bool has_same_constants() const;
    void index_quads();
    uint32_t close_primitive();
    void finish_primitive();
    void forbid_repeats();
    bool stamp_materials(uint32_t first);
    render::Draw& open_direct(GLenum mode, AttributeMask supplied);
    void end_by_elements(uint32_t first, const Primitives& primitives);
    void feed_back(uint32_t first);
    void separate_elements(uint32_t first);
    const state::Materials& materials_at(uint32_t vertex) const;
    void draw_pending(const char* cause);

    state::State& state_;
    render::Renderer& renderer_;
    render::DrawTables& tables_;
    const Settings& settings_;
    const char* const& call_;
    BatchLabel label_;

    Kind kind_ = Kind::none;
    state::DirtyMask tolerated_ = 0;
    AttributeMask attributes_ = 0;
    Way way_ = Way::driver;
    bool takes_lists_ = false;        // a list of whole elements is already as `Way::shader` wants it
    bool has_normal_matrix_ = false;  // in the last row of the transforms
    uint32_t flush_at_ = 0;           // vertices

    GLenum mode_ = GL_POINTS;
    int64_t repeatable_mode_ = -1;  // of the last primitive, while nothing stands against another like it
    uint32_t quads_until_ = 0;      // the vertex count below which `try_end_quad` may work
    uint32_t vertex_count_ = 0;     // of the primitives that have ended
    uint32_t indexed_count_ = 0;    // those after it are quads that wait for their indices
    uint64_t draws_taken_ = 0, batches_drawn_ = 0;
    std::array<uint32_t, state::max_texture_units> multiplied_{};  // vertices, by each unit's texture matrix
    std::vector<MaterialChange> material_changes_;
    Elements elements_;
    std::vector<Vec4> unseparated_;
    std::vector<std::shared_ptr<const void>> held_;
    render::Draw draw_;
};

}  // namespace brume::geometry
