// Where fog stands in the pipeline, what it does with odd numbers, and how lists and attribute stacks keep it.

#include <cfloat>
#include <cstdlib>
#include <set>

#include "fog_model.h"

namespace brume::test {
namespace {

constexpr std::array<GLenum, 3> modes{GL_LINEAR, GL_EXP, GL_EXP2};

// Red surfaces in blue linear fog from 0 to 100.
class Fog : public RenderedTest {
protected:
    void SetUp() override {
        RenderedTest::SetUp();
        look_straight(1000);
        glColor4dv(red.data());
        fog_.apply();
    }

    static testing::AssertionResult shows(float z, const Color& expected) {
        glClear(GL_COLOR_BUFFER_BIT);
        draw_quad(z);
        return rectangle_is(0, 0, size, size, expected);
    }

    static testing::AssertionResult coordinate_shows(float coordinate, const Color& expected) {
        glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
        glFogCoordf(coordinate);
        return shows(-500, expected) << " with fog coordinate " << coordinate;
    }

    static void draw_column(int x, float z) {
        glPushMatrix();
        glTranslatef((2 * x + 1.f) / size - 1, 0, 0);
        glScalef(1.f / size, 1, 1);
        draw_quad(z);
        glPopMatrix();
    }

    FogModel fog_;
};

TEST_F(Fog, ComesAfterTexturingAndTheColourSum) {
    const Pixel texel{0, 128, 0, 255};
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel.data());
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_COLOR_SUM);
    glSecondaryColor3f(0.5, 1, 0);
    EXPECT_TRUE(shows(-50, fog_.blend({0.5, 1, 0, 1}, 50)));  // the sum is clamped first
}

TEST_F(Fog, ComesBeforeTheAlphaTestAndBlending) {
    glColor4f(1, 0, 0, 0.5);
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_LESS, 0.6f);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    glClearColor(0, 1, 0, 0);
    EXPECT_TRUE(shows(-75, {0.125, 1, 0.375, 0.25}));
}

TEST_F(Fog, LeavesAClearAlone) {
    draw_quad(-100);
    glClearColor(0, 1, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    EXPECT_TRUE(centre_is(green));
}

TEST_F(Fog, HintChangesNoPixel) {
    for (const GLenum hint : {GL_FASTEST, GL_NICEST}) {
        glHint(GL_FOG_HINT, hint);
        glFogi(GL_FOG_DISTANCE_MODE_NV, GL_EYE_RADIAL_NV);
        glFogf(GL_FOG_END, 1);
        draw_quad(0);
        EXPECT_TRUE(centre_is({0.978, 0, 0.022, 1}));  // the corners are wholly fogged
    }
}

TEST_F(Fog, StaysSmoothUnderFlatShading) {
    glShadeModel(GL_FLAT);
    glBegin(GL_TRIANGLE_STRIP);
    for (const auto& [x, y] : {std::array{-1.f, -1.f}, {-1.f, 1.f}, {1.f, -1.f}, {1.f, 1.f}})
        glVertex3f(x, y, -32 * (x + 1));
    glEnd();
    for (int x = 0; x < size; ++x) ASSERT_TRUE(pixel_is(x, 9, fog_.blend(red, x + 0.5)));
}

TEST_F(Fog, TakesANegativeCoordinateAsGiven) {
    fog_.start = -100;
    fog_.apply();
    EXPECT_TRUE(coordinate_shows(-50, {0.75, 0, 0.25, 1}));
    glFogi(GL_FOG_MODE, GL_EXP);
    EXPECT_TRUE(coordinate_shows(-50, red));
    glFogi(GL_FOG_MODE, GL_EXP2);
    EXPECT_TRUE(coordinate_shows(-50, blue));
}

TEST_F(Fog, EmptyRangeIsAStepJustBeyondTheEnd) {
    for (const float end : {50.f, 0.f, -3.f, 1e-3f, 1e20f}) {
        glFogf(GL_FOG_START, end);
        glFogf(GL_FOG_END, end);
        const float step = std::max(std::abs(end) * 1e-4f, 1e-6f);
        EXPECT_TRUE(coordinate_shows(end - step, red));
        EXPECT_TRUE(coordinate_shows(end, red));
        EXPECT_TRUE(coordinate_shows(end + step, blue));
    }
}

TEST_F(Fog, NarrowRangeFarAwayKeepsItsSlope) {
    fog_.start = 100000;
    fog_.end = 100003;
    fog_.apply();
    for (const float distance : {100000.f, 100000.5f, 100001.f, 100002.25f, 100003.f}) {
        EXPECT_TRUE(coordinate_shows(distance, fog_.blend(red, distance)));
    }
}

TEST_F(Fog, ZeroDensityIsClearAtAnyDistance) {
    glFogf(GL_FOG_DENSITY, 0);
    for (const GLint mode : {GL_EXP, GL_EXP2}) {
        glFogi(GL_FOG_MODE, mode);
        for (const float distance : {0.f, 1e30f, -1e30f, FLT_MAX}) EXPECT_TRUE(coordinate_shows(distance, red));
    }
}

TEST_F(Fog, ExtremeFiniteNumbersFollowTheEquations) {
    for (const GLenum mode : modes) {
        for (const float number : {1e-30f, 1e-10f, 1e10f, 1e30f, FLT_MAX}) {
            fog_ = {mode, number, -number, number};
            fog_.apply();
            for (const float distance : {0.f, 1e-30f, 1e-10f, 1.f, 1e10f, 1e30f, -1e30f}) {
                EXPECT_TRUE(coordinate_shows(distance, fog_.blend(red, distance)))
                    << ", mode " << mode << ", " << number;
            }
        }
    }
}

TEST_F(Fog, RadialDistanceSurvivesAHugeWorld) {
    look_straight(1e26);
    glFogi(GL_FOG_DISTANCE_MODE_NV, GL_EYE_RADIAL_NV);
    glFogi(GL_FOG_MODE, GL_EXP);
    glFogf(GL_FOG_DENSITY, 0);
    EXPECT_TRUE(shows(-1e25f, red));
    glFogf(GL_FOG_DENSITY, 1);
    EXPECT_TRUE(shows(-1e25f, blue));
}

TEST_F(Fog, NanIsStoredAndDrawsAsNoFog) {
    const std::array<std::array<GLenum, 2>, 4> uses{
        {{GL_LINEAR, GL_FOG_START}, {GL_LINEAR, GL_FOG_END}, {GL_EXP, GL_FOG_DENSITY}, {GL_EXP2, GL_FOG_DENSITY}}};
    for (const auto& [mode, name] : uses) {
        FogModel{mode}.apply();
        glFogf(name, NAN);
        EXPECT_TRUE(std::isnan(get_float(name)));
        EXPECT_TRUE(shows(-50, red)) << "name " << name;
    }
}

TEST_F(Fog, ColourIsClampedBeforeTheBlend) {
    const std::array<GLfloat, 4> wild{-3, 5, 0.5, 1};
    glFogfv(GL_FOG_COLOR, wild.data());
    EXPECT_TRUE(shows(-50, {0.5, 0.5, 0.25, 1}));
}

TEST_F(Fog, ModesAndTheEnableMayChangeBetweenUnreadDraws) {
    std::vector<Color> expected;
    for (int x = 0; x < size; ++x) {
        fog_ = {modes[x % 3], 0.001f * x, 0, 50.f + x, {0, x / 64.0, 1, 1}};
        fog_.apply();
        const bool off = x % 5 == 0, from_coordinate = x % 7 < 2;
        if (off) glDisable(GL_FOG);
        glFogi(GL_FOG_COORD_SRC, from_coordinate ? GL_FOG_COORD : GL_FRAGMENT_DEPTH);
        glFogCoordf(12);
        draw_column(x, -30);
        expected.push_back(off ? red : fog_.blend(red, from_coordinate ? 12 : 30));
    }
    for (int x = 0; x < size; ++x) EXPECT_TRUE(pixel_is(x, 5, expected[x]));
}

TEST_F(Fog, CoordinatesComeFromArraysAndBuffersOfBothTypes) {
    const std::array<GLshort, 8> corners{-1, -1, 1, -1, 1, 1, -1, 1};
    const std::array<GLfloat, 4> floats{0, 64, 64, 0};
    const std::array<GLdouble, 4> doubles{0, 64, 64, 0};
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_FOG_COORD_ARRAY);
    glVertexPointer(2, GL_SHORT, 0, corners.data());
    for (const GLuint buffer : {0, 1}) {
        for (const GLenum type : {GL_FLOAT, GL_DOUBLE}) {
            const void* values = type == GL_FLOAT ? static_cast<const void*>(floats.data()) : doubles.data();
            glBindBuffer(GL_ARRAY_BUFFER, buffer);
            if (buffer)
                glBufferData(GL_ARRAY_BUFFER, type == GL_FLOAT ? sizeof floats : sizeof doubles, values,
                             GL_STATIC_DRAW);
            glFogCoordPointer(type, 0, buffer ? nullptr : values);
            glClear(GL_COLOR_BUFFER_BIT);
            glDrawArrays(GL_QUADS, 0, 4);
            for (int x = 0; x < size; ++x) ASSERT_TRUE(pixel_is(x, 9, fog_.blend(red, x + 0.5)));
        }
    }
}

TEST_F(Fog, ListsRecordSettersByValue) {
    std::array<GLfloat, 4> color{0, 1, 0, 1};
    glNewList(1, GL_COMPILE);
    glFogfv(GL_FOG_COLOR, color.data());
    glFogi(GL_FOG_END, 50);
    glEndList();
    color.fill(0);
    EXPECT_TRUE(shows(-25, {0.75, 0, 0.25, 1}));
    glCallList(1);
    EXPECT_TRUE(shows(-25, {0.5, 0.5, 0, 1}));
}

TEST_F(Fog, ListedGeometryTakesTheFogAndCoordinateOfItsCall) {
    glFogCoordf(10);
    glNewList(1, GL_COMPILE);
    draw_quad(-25);
    glEndList();
    glFogf(GL_FOG_END, 50);
    glCallList(1);
    EXPECT_TRUE(centre_is({0.5, 0, 0.5, 1}));
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glFogCoordf(40);
    glCallList(1);
    EXPECT_TRUE(centre_is({0.2, 0, 0.8, 1}));
}

TEST_F(Fog, AListRaisesItsErrorWhenCalled) {
    glNewList(1, GL_COMPILE);
    glFogf(GL_FOG_DENSITY, -1);
    glEndList();
    EXPECT_TRUE(error_is(GL_NO_ERROR));
    glCallList(1);
    EXPECT_TRUE(error_is(GL_INVALID_VALUE));
    EXPECT_EQ(get_float(GL_FOG_DENSITY), 1);
}

TEST_F(Fog, FogBitSavesAllButTheHint) {
    glPushAttrib(GL_FOG_BIT);
    FogModel{GL_EXP2, 3, 4, 5, green}.apply();
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glFogi(GL_FOG_DISTANCE_MODE_NV, GL_EYE_PLANE);
    glFogi(GL_FOG_INDEX, 6);
    glHint(GL_FOG_HINT, GL_NICEST);
    glDisable(GL_FOG);
    draw_quad();
    glPopAttrib();
    EXPECT_TRUE(shows(-25, {0.75, 0, 0.25, 1}));
    EXPECT_EQ(get_float(GL_FOG_DENSITY), 1);
    EXPECT_EQ(get_integer(GL_FOG_INDEX), 0);
    EXPECT_EQ(get_integer(GL_FOG_HINT), GL_NICEST);
}

TEST_F(Fog, EnableBitSavesTheEnableAlone) {
    glPushAttrib(GL_ENABLE_BIT);
    glDisable(GL_FOG);
    glFogf(GL_FOG_END, 50);
    EXPECT_TRUE(shows(-25, red));
    glPopAttrib();
    EXPECT_TRUE(shows(-25, {0.5, 0, 0.5, 1}));
}

TEST_F(Fog, AWindowPositionHasNoDistanceButTheCoordinate) {
    const Pixel pixel{255, 0, 0, 255};
    glFogCoordf(25);
    glWindowPos3f(3, 3, 0.9f);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel.data());
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glWindowPos2i(4, 3);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel.data());
    EXPECT_TRUE(pixel_is(3, 3, red));
    EXPECT_TRUE(pixel_is(4, 3, {0.75, 0, 0.25, 1}));
    EXPECT_EQ(get_float(GL_CURRENT_RASTER_DISTANCE), 25);
}

using Dither = Fog;

TEST_F(Dither, KeepsTheShadesBetweenStepsOnlyWhenAskedFor) {
    const bool dithered = std::getenv("BRUME_FOG_DITHER") != nullptr;
    glColor3f(0, 0, 0);
    for (const double blue_steps : {10.3, 10.7}) {
        draw_quad(static_cast<float>(-100 * blue_steps / 255));
        std::set<int> shades;
        double sum = 0;
        for (const Pixel& pixel : read_pixels(0, 0, size, size)) {
            shades.insert(pixel[2]);
            sum += pixel[2];
        }
        EXPECT_EQ(shades.size(), dithered ? 2 : 1);
        EXPECT_NEAR(sum / (size * size), dithered ? blue_steps : std::round(blue_steps), 0.1);
    }
}

TEST_F(Dither, LeavesUnfoggedPixelsAlone) {
    glColor3f(10.4f / 255, 20.6f / 255, 0);
    glFogf(GL_FOG_START, 50);
    draw_quad(-25);
    EXPECT_TRUE(rectangle_is(0, 0, size, size, {10 / 255.0, 21 / 255.0, 0, 1}, 0));
}

}  // namespace
}  // namespace brume::test
