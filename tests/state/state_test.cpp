// The fixed-function state, with no display. Expected values are worked out from the OpenGL 2.1 specification.

#include <gtest/gtest.h>

#include "base/name_table.h"
#include "state/evaluator.h"
#include "state/vertex_array.h"
#include "state/vertex_processing.h"

namespace brume::state {
namespace {

testing::AssertionResult is_near(const Vec4& got, const Vec4& wanted) {
    const Vec4 off = got - wanted;
    if (dot(off, off) < 1e-10F) return testing::AssertionSuccess();
    return testing::AssertionFailure() << got.x << ", " << got.y << ", " << got.z << ", " << got.w;
}

Params four(float x, float y, float z, float w) {
    return Params::vector(std::array{x, y, z, w}.data(), 4);
}

void enable(State& state, GLenum name) {
    const int row = find_capability(name);
    state.enables.rows[row] |= bit(static_cast<int>(name - capabilities[row].name));
}

TEST(Conversion, IntegersSpanTheUnitRange) {
    EXPECT_EQ(to_unit(GLubyte{255}), 1);
    EXPECT_EQ(to_unit(GLbyte{127}), 1);
    EXPECT_EQ(to_unit(GLbyte{-128}), -1);
    EXPECT_EQ(to_unit(std::numeric_limits<GLint>::min()), -1);
}

TEST(Conversion, AnIntegerQueryRoundsNumbersAndSpreadsColours) {
    std::array<GLint, 4> out{};
    Answer(out.data()).set(2.5, -2.6, 1e30, std::nan(""));
    EXPECT_EQ(out, (std::array{3, -3, std::numeric_limits<GLint>::max(), 0}));
    Answer(out.data()).set_unit(1.0, 0.0);
    EXPECT_EQ(out[0], std::numeric_limits<GLint>::max());
    EXPECT_EQ(out[1], 0);
}

TEST(Matrix, RotationIsAnticlockwiseAndLeavesItsAxisExact) {
    EXPECT_TRUE(is_near(rotation(90, 0, 0, 5) * Vec4{1, 0, 0, 1}, {0, 1, 0, 1}));
    EXPECT_TRUE(is_near(rotation(120, 1, 1, 1) * Vec4{1, 0, 0, 1}, {0, 1, 0, 1}));
    EXPECT_EQ(rotation(33, 0, 1, 0).columns[1], (Vec4{0, 1, 0, 0}));
    EXPECT_EQ(rotation(33, 0, 0, 0), Mat4{});
}

TEST(Matrix, FrustumTakesItsCornersToThoseOfTheClipVolume) {
    const Mat4 projection = frustum(-1, 3, -2, 2, 1, 10);
    EXPECT_TRUE(is_near(projection * Vec4{-1, -2, -1, 1}, {-1, -1, -1, 1}));
    EXPECT_TRUE(is_near(projection * Vec4{30, 20, -10, 1}, {10, 10, 10, 10}));
    EXPECT_TRUE(is_near(inverse(projection) * Vec4{-1, -1, -1, 1}, {-1, -2, -1, 1}));
}

TEST(Light, PositionIsStoredInEyeCoordinates) {
    Mat4 modelview;
    modelview.columns[3] = {10, 0, 0, 1};
    Light light;
    EXPECT_FALSE(light.set(GL_POSITION, four(1, 2, 3, 1), modelview));
    EXPECT_EQ(light.position, (Vec4{11, 2, 3, 1}));
}

TEST(Light, WrongValuesChangeNothing) {
    Light light;
    EXPECT_EQ(light.set(GL_SPOT_CUTOFF, Params::scalar(91), {}).code, GL_INVALID_VALUE);
    EXPECT_EQ(light.set(GL_LINEAR_ATTENUATION, Params::scalar(-1), {}).code, GL_INVALID_VALUE);
    EXPECT_EQ(light.set(GL_DIFFUSE, Params::scalar(1), {}).code, GL_INVALID_ENUM);
    EXPECT_EQ(light.set(GL_EMISSION, four(1, 1, 1, 1), {}).code, GL_INVALID_ENUM);
    EXPECT_EQ(light, Light{});
}

TEST(Material, ATrackedColourIgnoresGlMaterial) {
    Materials materials;
    const MaterialMask tracked = material_colors(GL_FRONT, GL_DIFFUSE);
    EXPECT_FALSE(materials.set(GL_FRONT_AND_BACK, GL_DIFFUSE, four(1, 0, 0, 1), tracked));
    EXPECT_EQ(materials.faces[0], Material{});
    EXPECT_EQ(materials.faces[1].colors[Material::diffuse], (Vec4{1, 0, 0, 1}));
}

TEST(TextureEnvironment, BlendOfAnIntensityTextureInterpolatesAlphaToo) {
    const TextureEnvironment blend{GL_BLEND};
    EXPECT_EQ(blend.as_combiners(GL_INTENSITY)[1].function, GL_INTERPOLATE);
    EXPECT_EQ(blend.as_combiners(GL_RGBA)[1].function, GL_MODULATE);
    EXPECT_EQ(blend.as_combiners(GL_ALPHA)[0].sources[0], GL_PREVIOUS);
}

TEST(TexGen, SphereMapHasNoThirdCoordinate) {
    TexGen generator;
    EXPECT_EQ(generator.set(2, GL_TEXTURE_GEN_MODE, Params::scalar(GL_SPHERE_MAP), {}).code, GL_INVALID_ENUM);
    EXPECT_FALSE(generator.set(1, GL_TEXTURE_GEN_MODE, Params::scalar(GL_SPHERE_MAP), {}));
}

TEST(RasterPosition, IsLitAndPlacedLikeAVertex) {
    State state;
    state.viewport.box = {0, 0, 100, 100};
    enable(state, GL_LIGHTING);
    enable(state, GL_LIGHT0);
    state.current[attribute::normal] = {0, 0.6F, 0.8F, 1};
    const RasterPosition raster = raster_position_at(state, {0.5F, 0, -0.5F, 1}, FogDistanceOverride::none);
    const float level = 0.2F * 0.2F + 0.8F * 0.8F;
    EXPECT_TRUE(is_near(raster.color, {level, level, level, 1}));
    EXPECT_TRUE(is_near(raster.window, {75, 50, 0.25F, 1}));
    EXPECT_EQ(raster.distance, 0.5F);
}

TEST(RasterPosition, FollowsThePlayersFogDistanceAndUserPlanes) {
    State state;
    EXPECT_FLOAT_EQ(raster_position_at(state, {0.3F, 0, 0.4F, 1}, FogDistanceOverride::radial).distance, 0.5F);
    enable(state, GL_CLIP_PLANE3);
    state.clip_planes[3] = {-1, 0, 0, 0};
    EXPECT_FALSE(raster_position_at(state, {0.3F, 0, 0.4F, 1}, FogDistanceOverride::none).valid);
}

TEST(Evaluator, GivesTheBezierCurveAndItsTangent) {
    const std::array<float, 9> points{0, 0, 0, 1, 2, 0, 2, 0, 0};
    const MapDefinition curve = define_map(1, GL_MAP1_VERTEX_3, {2, 4, 3, 3}, {}, points.data());
    ASSERT_FALSE(curve.problem);
    EXPECT_TRUE(is_near(curve.map.evaluate(3, 0).value, {1, 1, 0, 0}));
    EXPECT_TRUE(is_near(curve.map.evaluate(3, 0).along_u, {2, 0, 0, 0}));
    EXPECT_EQ(define_map(1, GL_MAP1_VERTEX_3, {0, 1, 2, 3}, {}, points.data()).problem.code, GL_INVALID_VALUE);
    EXPECT_EQ(define_map(1, GL_MAP2_VERTEX_3, {0, 1, 3, 3}, {}, points.data()).problem.code, GL_INVALID_ENUM);
}

TEST(VertexArray, MissingComponentsTakeTheirDefaults) {
    const std::array<GLubyte, 8> colors{0, 0, 0, 9, 255, 51, 0, 9};
    const ArrayView view{reinterpret_cast<const std::byte*>(colors.data()), {GL_UNSIGNED_BYTE, 3, 4, true}};
    EXPECT_TRUE(is_near(view.at(1), {1, 0.2F, 0, 1}));
    EXPECT_EQ(check_array_format(attribute::position, {GL_UNSIGNED_BYTE, 3}).code, GL_INVALID_ENUM);
    EXPECT_EQ(check_array_format(attribute::color, {GL_FLOAT, 2}).code, GL_INVALID_VALUE);
}

TEST(NameTable, FindsARunOfNamesAfterAProgramTookTheLast) {
    NameTable<int> table;
    table.put(2, std::make_shared<int>());
    table.put(std::numeric_limits<GLuint>::max(), std::make_shared<int>());
    EXPECT_EQ(table.reserve(3), 3U);
    EXPECT_EQ(table.reserve(1), 1U);
}

}  // namespace
}  // namespace brume::state
