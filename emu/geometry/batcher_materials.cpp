// glMaterial between glBegin and glEnd.

#include "geometry/batcher.h"

namespace brume::geometry {

namespace {

// Whether a primitive that ends after so many vertices, and begins again, is drawn the same.
bool can_restart(GLenum mode, uint32_t count) {
    switch (mode) {
        case GL_POINTS: return true;
        case GL_LINES: return count % 2 == 0;
        case GL_TRIANGLES: return count % 3 == 0;
        case GL_QUADS: return count % 4 == 0;
        default: return count == 0;
    }
}

}  // namespace

void Batcher::set_materials(const state::Materials& materials) {
    const uint32_t vertex = stream.vertex_count() - vertex_count_;
    const bool has_rows = tolerated_ & state::dirty::material;
    const bool is_unused = has_rows && !state_.on<GL_LIGHTING>();
    const bool restarts = has_rows && !is_unused && can_restart(mode_, vertex);
    const bool was_fast = stream.has_fast_path();
    if (restarts) {
        stream.set_fast_path(false);
        if (vertex > 0) end();
    } else if (!is_unused) {
        forbid_repeats();
        if (material_changes_.empty() || material_changes_.back().vertex != vertex) {
            material_changes_.push_back({vertex, state_.materials});
        }
    }
    state_.materials = materials;
    if (restarts || is_unused) state_.dirty |= state::dirty::material;
    if (!restarts) return;
    begin(mode_);
    stream.set_fast_path(was_fast);
}

// Gives each change a row, and has the vertices after it name that row. Gives false if the table cannot take them.
bool Batcher::stamp_materials(uint32_t first) {
    const size_t count = material_changes_.size();
    if (!(tolerated_ & state::dirty::material) || count > static_cast<size_t>(tables_.materials.room())) return false;
    for (size_t i = 1; i <= count; ++i) {
        tables_.materials.add(true) = i < count ? material_changes_[i].before : state_.materials;
        stream.rows.material = tables_.materials.size() - 1;
        const uint32_t last = i < count ? first + material_changes_[i].vertex : vertex_count_;
        for (uint32_t v = first + material_changes_[i - 1].vertex; v < last; ++v) stream.stamp_rows(stream.vertex(v));
    }
    material_changes_.clear();
    return true;
}

}  // namespace brume::geometry
