#include "geometry/elements.h"

namespace brume::geometry {

namespace {

template <class T>
T* room_in(std::vector<T>& storage, size_t count) {
    if (storage.size() < count) storage.resize(count);
    return storage.data();
}

}  // namespace

void Elements::list(const Primitives& primitives, Column edge_flags) {
    count_ = 0;
    for (const Primitives::Part& part : primitives.parts) {
        Element* const first = room_in(elements_, count_ + part.count) + count_;
        Element* end = first;
        for_each_element(part.mode, part.count, [&](const Element& element) { *end++ = element; });
        count_ += end - first;

        const bool has_flags = edge_flags.first && takes_edge_flags(part.mode);
        if (!has_flags && !primitives.order && part.first == 0) continue;
        for (Element& element : std::span(first, end)) {
            for (int c = 0; c < 3; ++c) {
                uint32_t& vertex = element.corners[c];
                vertex = primitives.order ? primitives.order[part.first + vertex] : part.first + vertex;
                if (has_flags && edge_flags[vertex].x == 0) element.boundary &= ~(1 << c);
            }
        }
    }
}

void Elements::cull(const state::State& state, Column positions, uint32_t vertex_count) {
    const state::Mat4 transform = state.modelview_projection();
    Vec4* const clip = room_in(clip_, vertex_count);
    for (uint32_t i = 0; i < vertex_count; ++i) clip[i] = transform * positions[i];

    const bool keeps_front = state.polygon.cull_face == GL_BACK;
    size_t kept = 0;
    for (const Element& triangle : all()) {
        const auto [a, b, c] = triangle.corners;
        elements_[kept] = triangle;
        kept += is_front(clip[a], clip[b], clip[c], state.polygon.front_face) == keeps_front;
    }
    count_ = kept;
}

std::span<const uint32_t> Elements::edges() {
    uint32_t* const first = room_in(edges_, 6 * count_);
    uint32_t* end = first;
    for (const Element& triangle : all()) end = write_edges(triangle, end);
    return {first, end};
}

}  // namespace brume::geometry
