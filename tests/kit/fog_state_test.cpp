// <brume/fog.h>, with OpenGL's own names, against the equations of docs/fog.md.

#include <GL/gl.h>
#include <GL/glext.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <climits>
#include <cmath>
#include <cstring>

#include "kit/cases.h"

namespace brume::test {
namespace {

using Floats = std::vector<float>;
using Ints = std::vector<int32_t>;

class FogKit : public testing::Test {
protected:
    Floats floats(uint32_t name) const {
        Floats values(name == GL_FOG_COLOR ? 4 : 1, -99);
        EXPECT_EQ(brume_fog_getfv(fog_, name, values.data()), GL_NO_ERROR);
        return values;
    }
    Ints ints(uint32_t name) const {
        Ints values(name == GL_FOG_COLOR ? 4 : 1, -99);
        EXPECT_EQ(brume_fog_getiv(fog_, name, values.data()), GL_NO_ERROR);
        return values;
    }
    Ints key() const {
        const brume_fog_key key = brume_fog_get_key(fog_);
        return {key.mode, key.source, key.distance};
    }
    void expect_initial_state() const {
        EXPECT_FALSE(brume_fog_is_enabled(fog_));
        EXPECT_EQ(ints(GL_FOG), Ints{0});
        EXPECT_EQ(ints(GL_FOG_MODE), Ints{GL_EXP});
        EXPECT_EQ(floats(GL_FOG_DENSITY), Floats{1});
        EXPECT_EQ(floats(GL_FOG_START), Floats{0});
        EXPECT_EQ(floats(GL_FOG_END), Floats{1});
        EXPECT_EQ(floats(GL_FOG_INDEX), Floats{0});
        EXPECT_EQ(floats(GL_FOG_COLOR), Floats(4, 0));
        EXPECT_EQ(ints(GL_FOG_COORD_SRC), Ints{GL_FRAGMENT_DEPTH});
        EXPECT_EQ(ints(GL_FOG_DISTANCE_MODE_NV), Ints{GL_EYE_PLANE_ABSOLUTE_NV});
    }

    Fog owner_ = new_fog();
    brume_fog* fog_ = owner_.get();
};

TEST_F(FogKit, StartsAsOpenGLDoes) {
    expect_initial_state();
}

TEST_F(FogKit, TakesEachValueInAllFourForms) {
    const std::pair<uint32_t, int32_t> settings[] = {{GL_FOG_MODE, GL_LINEAR},
                                                     {GL_FOG_MODE, GL_EXP2},
                                                     {GL_FOG_DENSITY, 0},
                                                     {GL_FOG_START, -4},
                                                     {GL_FOG_END, 9},
                                                     {GL_FOG_INDEX, -7},
                                                     {GL_FOG_COORD_SRC, GL_FOG_COORD},
                                                     {GL_FOG_DISTANCE_MODE_NV, GL_EYE_PLANE},
                                                     {GL_FOG_DISTANCE_MODE_NV, GL_EYE_RADIAL_NV}};
    for (const auto& [name, value] : settings) {
        const auto real = static_cast<float>(value);
        for (int form = 0; form < 4; ++form) {
            brume_fog_copy(fog_, new_fog().get());
            const uint32_t error = form == 0   ? brume_fogi(fog_, name, value)
                                   : form == 1 ? brume_fogf(fog_, name, real)
                                   : form == 2 ? brume_fogiv(fog_, name, &value)
                                               : brume_fogfv(fog_, name, &real);
            EXPECT_EQ(error, GL_NO_ERROR);
            EXPECT_EQ(ints(name), Ints{value});
            EXPECT_EQ(floats(name), Floats{real});
        }
    }
}

TEST_F(FogKit, RefusesBadCallsAndChangesNothing) {
    float value = 5;
    EXPECT_EQ(brume_fogf(fog_, GL_LIGHT0, 1), GL_INVALID_ENUM);
    EXPECT_EQ(brume_fogi(fog_, GL_FOG, 1), GL_INVALID_ENUM);
    EXPECT_EQ(brume_fogi(fog_, GL_FOG_HINT, GL_NICEST), GL_INVALID_ENUM);
    EXPECT_EQ(brume_fogf(fog_, GL_FOG_COLOR, 1), GL_INVALID_ENUM);
    EXPECT_EQ(brume_fogi(fog_, GL_FOG_COLOR, 1), GL_INVALID_ENUM);
    for (const uint32_t name : {GL_FOG_MODE, GL_FOG_COORD_SRC, GL_FOG_DISTANCE_MODE_NV}) {
        for (const float bad : {float{GL_NEAREST}, 0.0F, -1.0F, 1e30F, NAN, INFINITY}) {
            EXPECT_EQ(brume_fogf(fog_, name, bad), GL_INVALID_ENUM);
        }
    }
    EXPECT_EQ(brume_fogi(fog_, GL_FOG_COORD_SRC, GL_LINEAR), GL_INVALID_ENUM);
    EXPECT_EQ(brume_fogf(fog_, GL_FOG_DENSITY, -1e-30F), GL_INVALID_VALUE);
    EXPECT_EQ(brume_fogi(fog_, GL_FOG_DENSITY, -1), GL_INVALID_VALUE);
    EXPECT_EQ(brume_fogfv(fog_, GL_FOG_COLOR, nullptr), GL_INVALID_VALUE);
    EXPECT_EQ(brume_fogiv(fog_, GL_FOG_END, nullptr), GL_INVALID_VALUE);
    EXPECT_EQ(brume_fog_getfv(fog_, GL_FOG_END, nullptr), GL_INVALID_VALUE);
    EXPECT_EQ(brume_fog_getfv(fog_, GL_LIGHT0, &value), GL_INVALID_ENUM);
    EXPECT_EQ(value, 5);
    expect_initial_state();
}

TEST_F(FogKit, NullReadsAsNewAndRefusesSetters) {
    EXPECT_EQ(brume_fog_get_block(nullptr)->curve[2], brume_fog_get_block(fog_)->curve[2]);
    fog_ = nullptr;
    brume_fog_enable(fog_, 1);
    EXPECT_EQ(brume_fogf(fog_, GL_FOG_END, 2), GL_INVALID_VALUE);
    EXPECT_EQ(brume_fog_factor(fog_, 100), 1);
    expect_initial_state();
}

TEST_F(FogKit, ConvertsAndClampsColours) {
    brume_fogiv(fog_, GL_FOG_COLOR, Ints{INT_MAX, INT_MIN, 1 << 30, 0}.data());
    EXPECT_EQ(floats(GL_FOG_COLOR), (Floats{1, 0, 0.5F, 0}));
    brume_fogfv(fog_, GL_FOG_COLOR, Floats{2, -1, 0.25F, INFINITY}.data());
    EXPECT_EQ(floats(GL_FOG_COLOR), (Floats{1, 0, 0.25F, 1}));
    EXPECT_EQ(ints(GL_FOG_COLOR), (Ints{INT_MAX, 0, 1 << 29, INT_MAX}));
}

TEST_F(FogKit, RoundsAndSaturatesIntegerReads) {
    const std::pair<float, int32_t> reads[] = {
        {2.6F, 3}, {-2.6F, -3}, {1e30F, INT_MAX}, {-INFINITY, INT_MIN}, {NAN, 0}};
    for (const auto& [stored, read] : reads) {
        brume_fogf(fog_, GL_FOG_END, stored);
        EXPECT_EQ(ints(GL_FOG_END), Ints{read});
    }
    EXPECT_TRUE(std::isnan(floats(GL_FOG_END)[0]));
}

TEST_F(FogKit, NormalisesTheKey) {
    brume_fogi(fog_, GL_FOG_DISTANCE_MODE_NV, GL_EYE_RADIAL_NV);
    EXPECT_EQ(key(), (Ints{0, 0, 0}));
    brume_fog_enable(fog_, 1);
    EXPECT_EQ(key(), (Ints{BRUME_MODE_EXP, BRUME_SOURCE_DEPTH, BRUME_DISTANCE_RADIAL}));
    brume_fogi(fog_, GL_FOG_COORD_SRC, GL_FOG_COORD);
    EXPECT_EQ(key(), (Ints{BRUME_MODE_EXP, BRUME_SOURCE_COORD, 0}));
}

TEST_F(FogKit, ReportsOnlyRealChanges) {
    constexpr unsigned both = BRUME_FOG_KEY_CHANGED | BRUME_FOG_BLOCK_CHANGED;
    EXPECT_EQ(brume_fog_take_changes(fog_), both);
    EXPECT_EQ(brume_fog_take_changes(fog_), 0U);
    brume_fog_enable(fog_, 1);
    EXPECT_EQ(brume_fog_take_changes(fog_), both);
    brume_fogf(fog_, GL_FOG_DENSITY, NAN);
    EXPECT_EQ(brume_fog_take_changes(fog_), unsigned{BRUME_FOG_BLOCK_CHANGED});
    brume_fogf(fog_, GL_FOG_DENSITY, NAN);
    brume_fogi(fog_, GL_FOG_MODE, GL_LINEAR);
    brume_fogi(fog_, GL_FOG_MODE, GL_EXP);
    EXPECT_EQ(brume_fog_take_changes(fog_), 0U);
}

TEST_F(FogKit, LaysTheBlockOutAsDocumented) {
    const brume_fog_block* block = brume_fog_get_block(fog_);
    brume_fog_copy(fog_, fog_with({BRUME_MODE_EXP2, BRUME_SOURCE_DEPTH, BRUME_DISTANCE_RADIAL}, {16, 48, 3}).get());
    ASSERT_EQ(sizeof *block, 48U);
    Floats numbers(9);
    Ints choices(3);
    std::memcpy(numbers.data(), block, 36);
    std::memcpy(choices.data(), reinterpret_cast<const char*>(block) + 36, 12);
    EXPECT_EQ(numbers, (Floats{0.125F, 0.5F, 1, 0.75F, 3, 0.5F, 0, 3, 40}));
    EXPECT_EQ(choices, (Ints{3, 0, 2}));
}

double specified_distance(brume_fog_key key, const Point& point) {
    const auto [x, y, z] = point.eye;
    if (key.source == BRUME_SOURCE_COORD) return point.coord;
    if (key.distance == BRUME_DISTANCE_RADIAL) return std::sqrt(1.0 * x * x + 1.0 * y * y + 1.0 * z * z);
    return key.distance == BRUME_DISTANCE_SIGNED ? z : std::abs(z);
}

double specified_factor(int mode, const Numbers& numbers, double c) {
    if (mode == BRUME_MODE_OFF || std::isnan(numbers.color[1])) return 1;
    const double end = numbers.end;
    if (mode == BRUME_MODE_LINEAR && numbers.start == end) return c <= end ? 1 : 0;
    const double depth = numbers.density * c;
    const double f = mode == BRUME_MODE_LINEAR ? (end - c) / (end - numbers.start)
                                               : std::exp(mode == BRUME_MODE_EXP ? -depth : -depth * depth);
    return std::isnan(f) ? 1 : std::clamp(f, 0.0, 1.0);
}

TEST(FogEquations, HoldForEveryKeyAtEveryEdge) {
    for (const brume_fog_key key : all_keys()) {
        for (const Numbers& numbers : all_numbers()) {
            const Fog fog = fog_with(key, numbers);
            for (const Point& point : all_points()) {
                SCOPED_TRACE(describe(fog.get(), point));
                const double f = specified_factor(key.mode, numbers, specified_distance(key, point));
                const float c = brume_fog_distance(fog.get(), point.eye.data(), point.coord);
                ASSERT_NEAR(brume_fog_factor(fog.get(), c), f, 1e-6);

                std::array<float, 4> color = point.color;
                brume_fog_blend(fog.get(), c, color.data());
                ASSERT_NEAR(color[2], f * point.color[2] + (1 - f) * numbers.color[2], 1e-6);
                ASSERT_TRUE(std::isfinite(color[1]));
                ASSERT_EQ(color[3], point.color[3]);
                const double added = std::isnan(numbers.index) ? 0 : (1 - f) * numbers.index;
                ASSERT_NEAR(brume_fog_blend_index(fog.get(), c, 3), 3 + added, 1e-4);
            }
        }
    }
}

TEST(FogEquations, ZeroDensityIsClearAtInfinity) {
    EXPECT_EQ(brume_fog_factor(fog_with({BRUME_MODE_EXP}, {0, 1, 0}).get(), INFINITY), 1);
    EXPECT_EQ(brume_fog_factor(fog_with({BRUME_MODE_EXP}, {0, 1, 1}).get(), INFINITY), 0);
}

TEST(FogEquations, GiveTheDistanceThatHidesEverything) {
    const auto opaque = [](uint8_t mode, const Numbers& numbers, float visible) {
        return brume_fog_opaque_distance(fog_with({mode}, numbers).get(), visible);
    };
    EXPECT_FLOAT_EQ(opaque(BRUME_MODE_LINEAR, {20, 80, 0}, 0), 80);
    EXPECT_FLOAT_EQ(opaque(BRUME_MODE_LINEAR, {20, 80, 0}, 0.25F), 65);
    EXPECT_FLOAT_EQ(opaque(BRUME_MODE_LINEAR, {50, 50, 0}, 0.01F), 50);
    EXPECT_FLOAT_EQ(opaque(BRUME_MODE_EXP, {0, 1, 0.02F}, std::exp(-4.0F)), 200);
    EXPECT_FLOAT_EQ(opaque(BRUME_MODE_EXP2, {0, 1, 0.02F}, std::exp(-4.0F)), 100);
    EXPECT_EQ(opaque(BRUME_MODE_LINEAR, {-9, -5, 0}, 0), 0);
    EXPECT_EQ(opaque(BRUME_MODE_LINEAR, {80, 20, 0}, 0.01F), INFINITY);
    EXPECT_EQ(opaque(BRUME_MODE_LINEAR, {0, NAN, 0}, 0.01F), INFINITY);
    EXPECT_EQ(opaque(BRUME_MODE_EXP, {0, 1, 0}, 0.01F), INFINITY);
    EXPECT_EQ(opaque(BRUME_MODE_EXP, {0, 1, 1}, 0), INFINITY);
    EXPECT_EQ(opaque(BRUME_MODE_EXP, {0, 1, 1}, NAN), INFINITY);
    EXPECT_EQ(opaque(BRUME_MODE_OFF, {0, 1, 1}, 0.01F), INFINITY);
}

}  // namespace
}  // namespace brume::test
