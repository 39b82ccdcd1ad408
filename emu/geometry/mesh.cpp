#include "geometry/mesh.h"

namespace brume::geometry {

namespace {

using state::Bits;

constexpr uint32_t most_glyph_vertices = 16, most_streamed_vertices = 96, most_vertices_streamed_once = 2048;
constexpr int repeats_before_direct = 6, most_small_runs = 24, score_for_direct = 2;

bool draws_place(const render::Draw& draw, const driver::MeshArena::Place& place) {
    return draw.index_buffer == place.indices.buffer() &&
           draw.ranges.index_offsets[0] == reinterpret_cast<const void*>(place.run.index_offset);
}

}  // namespace

void MeshDrawer::draw(const Mesh& mesh) {
    const int slot = batcher_.renderer().device().slot();
    const auto place_for_way = [&]() -> driver::MeshArena::Place& {
        return (batcher_.way() == Way::outlines ? mesh.outline_places : mesh.places)[slot];
    };
    if (const driver::MeshArena::Place& last = place_for_way();
        last.is_filled() && batcher_.add_instance([&](const render::Draw& draw) { return draws_place(draw, last); })) {
        last_draw_ = batcher_.draws_taken();
        return;
    }
    const AttributeMask wanted = batcher_.attributes_for(mesh.primitive);
    if (batcher_.way() == Way::feedback && !batcher_.renderer().user_stages().vertex &&
        batcher_.feedback.misses(mesh.bounds))
        return;
    driver::MeshArena::Place& place = place_for_way();
    const bool is_small = mesh.vertex_count <= most_streamed_vertices;
    const bool is_new = !std::exchange(place.was_drawn, true) && first_draws_to_stream_ > 0 &&
                        mesh.vertex_count <= most_vertices_streamed_once;
    first_draws_to_stream_ -= is_new;
    if (!is_small) close_series(true);
    if (!batcher_.may_be_direct(mesh.supplied) || (is_small && !suits_direct(mesh, wanted)) || is_new) {
        stream(mesh, wanted);
    } else {
        draw_resident(mesh, place);
    }
    last_draw_ = batcher_.draws_taken();
}

// For a small mesh. Different glyphs cost a GPU less as streamed vertices than as a run each.
bool MeshDrawer::suits_direct(const Mesh& mesh, AttributeMask wanted) {
    const state::State& state = batcher_.state();
    bool is_alike = std::exchange(last_supplied_, mesh.supplied) == mesh.supplied &&
                    last_draw_ == batcher_.draws_taken() && !(state.dirty & state::dirty::fog);
    for (const int index : Bits(wanted & ~mesh.supplied)) {
        is_alike = std::exchange(last_constants_[index], state.current[index]) == state.current[index] && is_alike;
    }
    if (!is_alike || !batcher_.is_pending()) close_series(!batcher_.is_pending());
    if (!series_.score && !batcher_.is_streaming()) {
        uint8_t& score = scores_[reinterpret_cast<uintptr_t>(&mesh) / alignof(Mesh) % scores_.size()];
        series_ = {&score, 0, score == score_for_direct};
    }
    const bool is_glyph = std::exchange(last_, &mesh) != &mesh && mesh.vertex_count <= most_glyph_vertices;
    repeats_ = is_alike && !is_glyph ? std::min(repeats_ + 1, repeats_before_direct) : 0;
    if (repeats_ == repeats_before_direct) return true;
    const int most_runs = batcher_.renderer().device().caps.multi_draw ? most_small_runs : 2;
    if (series_.score && ++series_.length > most_runs) close_series(false);
    return series_.is_direct;
}

// `ends_anyway`: a streamed batch could not go on from here either.
void MeshDrawer::close_series(bool ends_anyway) {
    uint8_t* const score = std::exchange(series_, {}).score;
    if (!score) return;
    *score = ends_anyway && last_draw_ == batcher_.draws_taken() ? std::min(*score + 1, score_for_direct) : 0;
}

void MeshDrawer::stream(const Mesh& mesh, AttributeMask wanted) {
    views_.supplied = mesh.supplied;
    const Vec4* row = mesh.rows.data();
    const auto stride = static_cast<GLsizei>(mesh.rows_per_vertex() * sizeof(Vec4));
    for (const int index : Bits(mesh.supplied)) {
        views_.of[index] = {reinterpret_cast<const std::byte*>(row++), {GL_FLOAT, 4, stride}};
    }
    const state::AttributeValues& current = batcher_.state().current;
    batcher_.begin(list_mode(mesh.primitive));
    stream_vertices(batcher_.stream, wanted, views_, current, nullptr, 0, mesh.vertex_count);
    return batcher_.way() == Way::driver ? batcher_.end_listed(mesh.indices) : batcher_.end(mesh.primitives());
}

void MeshDrawer::draw_resident(const Mesh& mesh, driver::MeshArena::Place& place) {
    if (mesh.index_count == 0) return;
    const auto stride = [&] { return mesh.rows_per_vertex() * sizeof(Vec4); };
    const bool is_outline = batcher_.way() == Way::outlines;
    if (!place.is_filled()) {
        arena_.place(batcher_.renderer().device(), place, std::as_bytes(std::span(mesh.rows)), stride(),
                     is_outline ? batcher_.edges_of(mesh.primitives()) : mesh.indices);
    }
    batcher_.add_run(
        is_outline ? GL_LINES : list_mode(mesh.primitive), mesh.supplied, place.run,
        [&](const render::Draw& pending) {
            return pending.index_buffer == place.indices.buffer() &&
                   pending.source.formats[attribute::position].buffer == place.vertices.buffer();
        },
        [&](render::Draw& draw) {
            draw.index_buffer = place.indices.buffer();
            draw.index_type = GL_UNSIGNED_INT;
            if (draw.source.describes(place.vertices.buffer(), driver::Layout::mesh)) return;
            size_t offset = 0;
            for (const int index : Bits(mesh.supplied)) {
                draw.source.formats[index] = {place.vertices.buffer(), GL_FLOAT, offset,
                                              static_cast<GLsizei>(stride())};
                offset += sizeof(Vec4);
            }
        });
}

}  // namespace brume::geometry
