// The batcher's slow way: a primitive taken apart, so that each point, line and triangle has vertices of its own.
// It serves shaders/assembly.glsl, materials that change within a primitive, selection and feedback.

#include "geometry/batcher.h"

namespace brume::geometry {

namespace {

// How far the stipple has run at each vertex of a strip or an outline. It counts pixels along a segment's major axis.
class StippleCounter {
public:
    explicit StippleCounter(const state::State& state)
        : state_(state),
          transform_(state.modelview_projection()),
          period_(16.0F * static_cast<float>(state.line.stipple_factor)) {}

    void restart() { count_ = 0; }

    // Gives the count at `from`, and runs it on to `to`.
    float advance(const Vec4& from, const Vec4& to) {
        const Vec4 run = state_.viewport.to_window(transform_ * to) - state_.viewport.to_window(transform_ * from);
        const float length =
            state_.on<GL_LINE_SMOOTH>() ? std::hypot(run.x, run.y) : std::max(std::abs(run.x), std::abs(run.y));
        return std::exchange(count_, std::isfinite(length) ? std::fmod(count_ + length, period_) : 0);
    }

private:
    const state::State& state_;
    state::Mat4 transform_;
    float period_;
    float count_ = 0;
};

}  // namespace

void Batcher::end_by_elements(uint32_t first, std::span<const uint32_t> order) {
    const std::vector<MaterialChange> changes = std::exchange(material_changes_, {});
    if (!changes.empty() && renderer_.user_stages().vertex) {
        // A vertex shader sees the materials of glBegin; the changes count from glEnd.
        const state::Materials last = std::exchange(state_.materials, changes.front().before);
        end_by_elements(first, order);
        flush("a change of material");
        state_.materials = last;
        state_.dirty |= state::dirty::material;
        return;
    }
    const std::vector<Vec4> source(stream.vertex(first), stream.vertex(vertex_count_));
    stream.truncate(indexed_count_ = vertex_count_ = first);

    const size_t rows = stream.rows_per_vertex();
    const auto vertex_at = [&](uint32_t i) { return &source[order[i] * rows]; };
    const auto materials_at = [&](uint32_t i) -> const state::Materials& {
        const auto change = std::ranges::upper_bound(changes, i, {}, &MaterialChange::vertex);
        return change == changes.end() ? state_.materials : change->before;
    };
    if (feedback.is_active()) {
        const state::VertexProcessor processor(state_);
        std::vector<state::ProcessedVertex> processed;
        state::AttributeValues values;
        for (uint32_t i = 0; i < order.size(); ++i) {
            for (const int index : state::Bits(attributes_)) values[index] = vertex_at(i)[stream.row_of(index)];
            processed.push_back(renderer_.user_stages().vertex ? renderer_.probe(values)
                                                               : processor.process(values, materials_at(i)));
        }
        std::vector<bool> edge_flags(order.size());
        for (uint32_t i = 0; i < order.size(); ++i)
            edge_flags[i] = vertex_at(i)[stream.row_of(attribute::edge_flag)].x != 0;
        feedback.add_primitive(mode_, processor, processed, edge_flags);
        flush("selection or feedback");
        if (!changes.empty()) state_.dirty |= state::dirty::material;
        return;
    }

    const Primitive primitive = draw_.primitive;
    const int corners = corner_count(primitive);
    const bool is_ordered = renderer_.plan(primitive).is_ordered;
    const bool has_edges = attributes_ & state::bit(attribute::edge_flag);
    const bool has_stipple = attributes_ & state::bit(attribute::stipple_start);
    const bool has_materials = !changes.empty() && state_.on<GL_LIGHTING>();
    StippleCounter stipple(state_);
    const state::Materials* in_last_row = nullptr;

    for_each_element(mode_, order.size(), [&](const Element& element) {
        if (vertex_count_ >= flush_at_ || tables_.materials.room() < corners || (is_ordered && element.starts)) {
            flush(is_ordered ? "two polygon modes" : "a full batch");
            open_stream(primitive);
            in_last_row = nullptr;
        }
        if (element.starts) stipple.restart();
        uint32_t* index = stream.index_room(corners);
        Vec4* const out = stream.grow(corners);
        // A polygon's outline starts at its first vertex, which is the last corner of its first triangle.
        for (int n = 0; n < corners; ++n) {
            const int c = mode_ == GL_POLYGON && element.starts ? (n + 2) % 3 : n;
            const uint32_t i = element.corners[c];
            Vec4* const vertex = std::copy_n(vertex_at(i), rows, out + c * rows) - rows;
            if (has_materials && std::exchange(in_last_row, &materials_at(i)) != &materials_at(i)) {
                tables_.materials.add(true) = *in_last_row;
                stream.rows.material = tables_.materials.size() - 1;
            }
            stream.stamp_rows(vertex);
            const bool is_boundary = (element.boundary >> c & 1) && (corners == 3 || c == 0);
            if (has_edges) {
                float& flag = vertex[stream.row_of(attribute::edge_flag)].x;
                flag = is_boundary && (flag != 0 || !takes_edge_flags(mode_)) ? 1 : 0;
            }
            if (has_stipple && is_boundary) {
                const Vec4& next = *vertex_at(element.corners[(c + 1) % corners]);
                vertex[stream.row_of(attribute::stipple_start)].x = stipple.advance(*vertex, next);
            }
            index[c] = vertex_count_ + c;
        }
        indexed_count_ = vertex_count_ += corners;
        stream.commit_indices(index + corners);
    });
    if (!changes.empty()) state_.dirty |= state::dirty::material;
    if (is_ordered) flush("two polygon modes");
    finish_primitive();
}

}  // namespace brume::geometry
