// The batcher's ways that take a primitive apart into its points, lines or triangles. They serve outlines,
// shaders/assembly.glsl, materials that change within a primitive, selection and feedback.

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

    // Writes the count where each of the element's edges starts. `out` has the step of `positions`.
    void count(const Element& element, int corners, Column positions, Vec4* out) {
        if (element.starts) count_ = 0;
        for (int n = 0; n < (corners == 3 ? 3 : 1); ++n) {
            const int c = (n + element.first_corner) % 3;
            if (!(element.boundary >> c & 1)) continue;
            out[c * positions.step].x = advance(positions[element.corners[c]], positions[element.corners[(c + 1) % 3]]);
        }
    }

private:
    // Gives the count at `from`, and runs it on to `to`.
    float advance(const Vec4& from, const Vec4& to) {
        const Vec4 start = &from == last_ ? last_place_ : place_of(from);
        last_ = &to;
        last_place_ = place_of(to);
        const Vec4 run = last_place_ - start;
        const float length = state_.on<GL_LINE_SMOOTH>() ? length3(run) : std::max(std::abs(run.x), std::abs(run.y));
        const float count = std::isfinite(length) ? count_ + length : 0;
        return std::exchange(count_, count < period_ ? count : std::fmod(count, period_));
    }

    // In pixels from the viewport's centre.
    Vec4 place_of(const Vec4& position) const {
        const Vec4 clip = transform_ * position;
        const state::Box& box = state_.viewport.box;
        return clip * Vec4{static_cast<float>(box.width), static_cast<float>(box.height)} * (0.5F / clip.w);
    }

    const state::State& state_;
    state::Mat4 transform_;
    float period_;
    float count_ = 0;
    const Vec4* last_ = nullptr;
    Vec4 last_place_;
};

}  // namespace

const state::Materials& Batcher::materials_at(uint32_t vertex) const {
    const auto change = std::ranges::upper_bound(material_changes_, vertex, {}, &MaterialChange::vertex);
    return change == material_changes_.end() ? state_.materials : change->before;
}

void Batcher::end_by_elements(uint32_t first, const Primitives& primitives) {
    // Whatever happens, the changes are this primitive's alone.
    struct Reset {
        Batcher& batcher;
        ~Reset() {
            if (!batcher.material_changes_.empty()) batcher.state_.dirty |= state::dirty::material;
            batcher.material_changes_.clear();
        }
    } const reset{*this};

    if (!material_changes_.empty() && renderer_.user_stages().vertex) {
        // A vertex shader sees the materials of glBegin; the changes count from glEnd.
        const state::Materials last = std::exchange(state_.materials, material_changes_.front().before);
        material_changes_.clear();
        end_by_elements(first, primitives);
        flush("a change of material");
        state_.materials = last;
        state_.dirty |= state::dirty::material;
        return;
    }
    const auto column = [&](int index) {
        if (!(stream.attributes() & state::bit(index))) return Column{};
        return Column{stream.vertex(first) + stream.row_of(index), static_cast<size_t>(stream.rows_per_vertex())};
    };
    elements_.list(primitives, column(attribute::edge_flag));
    if (way_ == Way::feedback) return feed_back(first);
    if (way_ == Way::outlines && state_.on<GL_CULL_FACE>()) {
        elements_.cull(state_, column(attribute::position), vertex_count_ - first);
    }
    if (way_ == Way::outlines && material_changes_.empty()) {
        const std::span<const uint32_t> edges = elements_.edges();
        const auto vertex = [first](uint32_t i) { return first + i; };
        stream.commit_indices(std::ranges::transform(edges, stream.index_room(edges.size()), vertex).out);
    } else {
        separate_elements(first);
    }
    finish_primitive();
}

void Batcher::feed_back(uint32_t first) {
    const Column positions{stream.vertex(first), static_cast<size_t>(stream.rows_per_vertex())};
    const uint32_t count = vertex_count_ - first;
    stream.truncate(indexed_count_ = vertex_count_ = first);
    const bool has_stage = renderer_.user_stages().vertex != nullptr;
    if (has_stage || feedback.has_colors()) {
        const state::VertexProcessor processor(state_, 1);
        state::AttributeValues values = state_.current;
        feedback.clear_vertices();
        for (uint32_t i = 0; i < count; ++i) {
            for (const int index : state::Bits(attributes_)) values[index] = (&positions[i])[stream.row_of(index)];
            feedback.take_vertex(has_stage ? renderer_.probe(values) : processor.process(values, materials_at(i)));
        }
    } else if (!feedback.take_positions(positions, count)) {
        return;
    }
    feedback.add_elements(draw_.primitive, elements_.all());
    if (has_stage) flush("selection or feedback");
}

// Gives each element vertices of its own.
void Batcher::separate_elements(uint32_t first) {
    unseparated_.assign(stream.vertex(first), stream.vertex(vertex_count_));
    stream.truncate(indexed_count_ = vertex_count_ = first);

    const size_t rows = stream.rows_per_vertex();
    const Column source{unseparated_.data(), rows};
    const Primitive primitive = draw_.primitive;
    const int corners = corner_count(primitive);
    const bool is_ordered = renderer_.plan(primitive).is_ordered;
    const bool has_edges = attributes_ & state::bit(attribute::edge_flag);
    const bool has_stipple = attributes_ & state::bit(attribute::stipple_start);
    const bool has_materials = !material_changes_.empty() && state_.on<GL_LIGHTING>();
    const int edge_row = stream.row_of(attribute::edge_flag), stipple_row = stream.row_of(attribute::stipple_start);
    StippleCounter stipple(state_);
    const state::Materials* in_last_row = nullptr;

    // Elements go many at once, unless the batch may have to end between any two.
    const size_t at_once = has_materials || is_ordered || flush_at_ == 0 ? 1 : 128;
    for (std::span rest = elements_.all(); !rest.empty();) {
        const std::span some = rest.first(std::min(at_once, rest.size()));
        rest = rest.subspan(some.size());
        if (vertex_count_ >= flush_at_ || tables_.materials.room() < corners || (is_ordered && some[0].starts)) {
            flush(is_ordered ? "two polygon modes" : "a full batch");
            open_stream(primitive);
            in_last_row = nullptr;
        }
        uint32_t* index = stream.index_room(6 * some.size());
        Vec4* out = stream.grow(corners * some.size());
        uint32_t next = vertex_count_;
        for (const Element& element : some) {
            for (int c = 0; c < corners; ++c) {
                const uint32_t i = element.corners[c];
                Vec4* const vertex = out + c * rows;
                const Vec4* const from = &source[i];
                std::memcpy(vertex, from, VertexStream::base_rows * sizeof(Vec4));
                for (size_t row = VertexStream::base_rows; row < rows; ++row) store_whole(vertex[row], from[row]);
                if (has_materials && std::exchange(in_last_row, &materials_at(i)) != &materials_at(i)) {
                    tables_.materials.add(true) = *in_last_row;
                    stream.rows.material = tables_.materials.size() - 1;
                }
                stream.stamp_rows(vertex);
                if (has_edges) vertex[edge_row].x = static_cast<float>(element.boundary >> c & 1);
                index[c] = next + c;
            }
            if (has_stipple) stipple.count(element, corners, source, out + stipple_row);
            index = way_ == Way::outlines ? write_edges({{next, next + 1, next + 2}, element.boundary}, index)
                                          : index + corners;
            out += corners * rows;
            next += corners;
        }
        stream.commit_indices(index);
        indexed_count_ = vertex_count_ = next;
    }
    if (is_ordered) flush("two polygon modes");
}

}  // namespace brume::geometry
