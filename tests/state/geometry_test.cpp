// Keys, topology and list compilation, with no display.

#include <gtest/gtest.h>

#include "geometry/mesh_builder.h"

namespace brume::geometry {
namespace {

using Call = MeshBuilder::Call;
using Indices = std::vector<uint32_t>;

Indices indices_of(GLenum mode, uint32_t count) {
    Indices out(most_indices(count));
    out.resize(write_indices(mode, count, out.data(), [](uint32_t i) { return i; }) - out.data());
    return out;
}

TEST(Topology, TheProvokingVertexComesLast) {
    EXPECT_EQ(indices_of(GL_QUADS, 7), (Indices{0, 1, 3, 1, 2, 3}));
    EXPECT_EQ(indices_of(GL_QUAD_STRIP, 5), (Indices{2, 0, 3, 0, 1, 3}));
    EXPECT_EQ(indices_of(GL_TRIANGLE_STRIP, 4), (Indices{0, 1, 2, 2, 1, 3}));
    EXPECT_EQ(indices_of(GL_POLYGON, 4), (Indices{1, 2, 0, 2, 3, 0}));
    EXPECT_EQ(indices_of(GL_LINE_LOOP, 3), (Indices{0, 1, 1, 2, 2, 0}));
    EXPECT_EQ(indices_of(GL_TRIANGLE_FAN, 2), Indices{});
}

Call vertex(float x) {
    return {{x, 0, 0, 1}};
}

constexpr Call red{{1, 0, 0, 1}, Call::attribute, attribute::color};
constexpr Call begin{{}, Call::begin, GL_TRIANGLES};
constexpr Call end{{}, Call::end};

std::vector<MeshBuilder::Piece> compile(std::initializer_list<Call> calls) {
    MeshBuilder builder;
    for (const Call& call : calls) builder.add(call);
    return builder.take();
}

TEST(MeshBuilder, MergesPrimitivesAndSharesEqualVertices) {
    const auto pieces =
        compile({red, begin, vertex(0), vertex(1), vertex(2), end, begin, vertex(2), vertex(2), vertex(3), end});
    ASSERT_EQ(pieces.size(), 1U);
    const Mesh& mesh = *std::get<0>(pieces[0]);
    EXPECT_EQ(mesh.indices, (Indices{0, 1, 2, 2, 2, 3}));
    ASSERT_EQ(mesh.final_values.size(), 1U);
    EXPECT_EQ(mesh.final_values[0].second, red.value);
}

TEST(MeshBuilder, LeavesAPrimitiveThatNeedsTheCallersColour) {
    const auto pieces = compile({begin, vertex(0), red, vertex(1), vertex(2), end});
    ASSERT_EQ(pieces.size(), 1U);
    EXPECT_EQ(std::get<1>(pieces[0]).size(), 6U);
}

TEST(MeshBuilder, LeavesANestedBeginItsEnd) {
    const auto pieces = compile({begin, begin, end});
    ASSERT_EQ(pieces.size(), 1U);
    EXPECT_EQ(std::get<1>(pieces[0]).size(), 3U);
}

render::ProgramKey key_of(const state::State& state) {
    return render::make_key({state, {}, {}, nullptr, nullptr, {}, 0, {}, 0}, Primitive::triangles, {});
}

TEST(ProgramKey, HoldsChoicesAndNeverNumbers) {
    state::State state;
    const render::ProgramKey plain = key_of(state);
    state.fog.set(GL_FOG_MODE, GL_LINEAR);
    state.fog.set(GL_FOG_COORD_SRC, GL_FOG_COORD);
    EXPECT_EQ(key_of(state), plain);

    state.fog.set_enabled(true);
    const render::ProgramKey fogged = key_of(state);
    EXPECT_NE(fogged, plain);
    state.fog.set(GL_FOG_END, 77);
    state.fog.set(GL_FOG_DISTANCE_MODE_NV, GL_EYE_RADIAL_NV);
    state.alpha_test = {GL_LESS, 0.5F};
    state.light_model.two_side = true;
    EXPECT_EQ(key_of(state), fogged);
}

}  // namespace
}  // namespace brume::geometry
