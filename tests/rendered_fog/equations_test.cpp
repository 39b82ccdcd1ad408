// Seeded random fog, for every mode, source and distance mode, on every kind of primitive.

#include <cstdlib>
#include <functional>
#include <random>

#include "fog_model.h"
#include "support/players_fog.h"

namespace brume::test {
namespace {

using Vec3 = std::array<double, 3>;

// What decides a fragment's distance: a distance mode, or GL_FOG_COORD.
constexpr std::array<GLenum, 4> measures{GL_EYE_PLANE_ABSOLUTE_NV, GL_EYE_PLANE, GL_EYE_RADIAL_NV, GL_FOG_COORD};

std::string players_choice() {
    const char* choice = std::getenv("BRUME_FOG_DISTANCE");
    return choice ? choice : "";
}

class Equations : public RenderedTest, public testing::WithParamInterface<std::tuple<GLenum, GLenum>> {
protected:
    static constexpr int rounds = 12;

    double random(double low, double high) { return std::uniform_real_distribution(low, high)(engine_); }

    // A world of any size from millimetres to kilometres, with fog to match.
    void new_fog() {
        scale_ = std::pow(10, random(-2, 4));
        const auto [mode, measure] = GetParam();
        const double sign = measure == GL_EYE_PLANE ? -1 : 1;  // signed distances are negative before the eye
        fog_ = {mode,
                static_cast<float>(random(0.2, 3) / scale_),
                static_cast<float>(sign * scale_ * random(-0.3, 0.4)),
                static_cast<float>(sign * scale_ * random(0.5, 1.3)),
                {random(0, 1), random(0, 1), random(0, 1), random(0, 1)}};
        if (random(0, 1) < 0.25) std::swap(fog_.start, fog_.end);
        fog_.apply();
        glFogi(GL_FOG_COORD_SRC, measure == GL_FOG_COORD ? GL_FOG_COORD : GL_FRAGMENT_DEPTH);
        glFogi(GL_FOG_DISTANCE_MODE_NV, static_cast<GLint>(measure == GL_FOG_COORD ? GL_EYE_RADIAL_NV : measure));

        for (double& channel : surface_) channel = std::round(random(0, 255)) / 255;
        glColor4dv(surface_.data());
        coordinate_slope_ = {random(-1, 1), random(-1, 1), random(-1, 0.2)};
        offset_ = {scale_ * random(-1, 1), scale_ * random(-1, 1), scale_ * random(-1, 1)};
        glLoadIdentity();
        glTranslated(offset_[0], offset_[1], offset_[2]);
        glScaled(2, 2, -2);
    }

    void new_round() {
        new_fog();
        glDepthRange(random(0, 1), random(0, 1));
        glClear(GL_COLOR_BUFFER_BIT);
    }

    // A surface gives the eye position seen at each point of the view, from -1 to 1 each way.
    using Surface = std::function<Vec3(double x, double y)>;

    Surface slope_in_perspective() {
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        const double near = scale_ / 100;
        glFrustum(-near, near, -near, near, near, 100 * scale_);
        glMatrixMode(GL_MODELVIEW);
        const double middle = 1 / (scale_ * random(0.1, 0.6)), across = random(-0.4, 0.4), up = random(-0.4, 0.4);
        return [=](double x, double y) {
            const double depth = 1 / (middle * (1 + across * x + up * y));
            return Vec3{x * depth, y * depth, -depth};
        };
    }

    Surface slope_through_the_eye_plane() {
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        glOrtho(-scale_, scale_, -scale_, scale_, -2 * scale_, 2 * scale_);
        glMatrixMode(GL_MODELVIEW);
        const double left = random(0.2, 1), right = random(-1, -0.2), scale = scale_;
        return [=](double x, double y) {
            return Vec3{x * scale, y * scale, std::lerp(left, right, (x + 1) / 2) * scale};
        };
    }

    static double centre_of(int pixel) { return (2 * pixel + 1.0) / size - 1; }

    double coordinate_at(const Vec3& eye) const {
        return eye[0] * coordinate_slope_[0] + eye[1] * coordinate_slope_[1] + eye[2] * coordinate_slope_[2];
    }

    void send(decltype(&glVertex3d) position, const Vec3& eye) const {
        glFogCoordd(coordinate_at(eye));
        position((eye[0] - offset_[0]) / 2, (eye[1] - offset_[1]) / 2, (eye[2] - offset_[2]) / -2);
    }

    void cover_view(const Surface& surface) const {
        glBegin(GL_QUADS);
        for (const auto& [x, y] : {std::array{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}) send(glVertex3d, surface(x, y));
        glEnd();
    }

    Color fogged_at(double distance) const {
        const double scale = players_fog_scale();
        return std::isinf(scale) ? surface_ : fog_.blend(surface_, distance / scale);
    }

    Color expected(const Vec3& eye) const {
        GLenum measure = std::get<1>(GetParam());
        if (measure == GL_FOG_COORD) return fogged_at(coordinate_at(eye));
        if (!players_choice().empty()) measure = players_choice() == "radial" ? GL_EYE_RADIAL_NV : measures[0];
        if (measure == GL_EYE_RADIAL_NV) return fogged_at(std::hypot(eye[0], eye[1], eye[2]));
        return fogged_at(measure == GL_EYE_PLANE ? eye[2] : std::abs(eye[2]));
    }

    testing::AssertionResult shows(const Surface& surface, int bottom = 0, int width = size, int height = size) const {
        const std::vector<Pixel> pixels = read_pixels(0, bottom, width, height);
        for (int i = 0; i < width * height; ++i) {
            const int x = i % width, y = bottom + i / width;
            auto result = matches(pixels[i], expected(surface(centre_of(x), centre_of(y))));
            if (!result) return result << " at " << x << ", " << y;
        }
        return testing::AssertionSuccess();
    }

    // Draws something at a random raster position, in the surface's colour.
    void check_at_raster_position(const std::function<void()>& draw) {
        for (int round = 0; round < rounds; ++round) {
            new_round();
            const int x = static_cast<int>(random(8, 56)), y = static_cast<int>(random(8, 56));
            const Vec3 eye = slope_in_perspective()(centre_of(x) - 0.5 / size, centre_of(y) - 0.5 / size);
            send(glRasterPos3d, eye);
            glFogCoordd(0);  // too late to count
            draw();
            ASSERT_TRUE(rectangle_is(x, y, 4, 4, expected(eye))) << "round " << round;
        }
    }

    Color surface_{};

private:
    std::mt19937 engine_{std::get<0>(GetParam()) * 31 + std::get<1>(GetParam())};
    FogModel fog_;
    double scale_ = 1;
    Vec3 coordinate_slope_{};
    Vec3 offset_{};
};

TEST_P(Equations, HoldForEachPixelOfAPolygonInPerspective) {
    for (int round = 0; round < rounds; ++round) {
        new_round();
        const Surface surface = slope_in_perspective();
        cover_view(surface);
        ASSERT_TRUE(shows(surface)) << "round " << round;
    }
}

TEST_P(Equations, HoldAcrossTheEyePlane) {
    const bool folded_at_vertices = players_choice() == "vertex" && std::get<1>(GetParam()) != GL_FOG_COORD;
    for (int round = 0; round < rounds; ++round) {
        new_round();
        const Surface surface = slope_through_the_eye_plane();
        const Surface folded = [&](double x, double y) {
            return Vec3{0, 0, std::lerp(std::abs(surface(-1, y)[2]), std::abs(surface(1, y)[2]), (x + 1) / 2)};
        };
        cover_view(surface);
        ASSERT_TRUE(shows(folded_at_vertices ? folded : surface)) << "round " << round;
    }
}

TEST_P(Equations, HoldAlongLinesOfAnyWidth) {
    for (int round = 0; round < rounds; ++round) {
        new_round();
        const Surface surface = slope_in_perspective();
        const int row = static_cast<int>(random(4, 60));
        glLineWidth(round % 2 ? 3 : 1);
        glBegin(GL_LINES);
        for (const double x : {-1, 1}) send(glVertex3d, surface(x, centre_of(row)));
        glEnd();
        ASSERT_TRUE(shows(surface, row, size - 1, 1)) << "round " << round;  // a line may lack its last pixel
    }
}

TEST_P(Equations, HoldForPointsOfAnySize) {
    for (int round = 0; round < rounds; ++round) {
        new_round();
        const int x = static_cast<int>(random(4, 60)), y = static_cast<int>(random(4, 60)), reach = round % 3;
        const Vec3 eye = slope_in_perspective()(centre_of(x), centre_of(y));
        glPointSize(static_cast<float>(2 * reach + 1));
        glBegin(GL_POINTS);
        send(glVertex3d, eye);
        glEnd();
        ASSERT_TRUE(rectangle_is(x - reach, y - reach, 2 * reach + 1, 2 * reach + 1, expected(eye)))
            << "round " << round;
    }
}

TEST_P(Equations, HoldWhenTheFogChangesBetweenUnreadDraws) {
    std::vector<Color> colors;
    for (int i = 0; i < size; ++i) {
        new_fog();
        const Vec3 eye = slope_in_perspective()(centre_of(i), centre_of(i));
        glBegin(GL_POINTS);
        send(glVertex3d, eye);
        glEnd();
        colors.push_back(expected(eye));
    }
    for (int i = 0; i < size; ++i) ASSERT_TRUE(pixel_is(i, i, colors[i]));
}

TEST_P(Equations, HoldForBitmaps) {
    const std::vector<GLubyte> bits(16, 0xff);
    check_at_raster_position([&] { glBitmap(4, 4, 0, 0, 0, 0, bits.data()); });
}

TEST_P(Equations, HoldForPixelBlocks) {
    check_at_raster_position([&] {
        Pixel pixel{};
        for (size_t i = 0; i < pixel.size(); ++i) pixel[i] = std::lround(255 * surface_[i]);
        glDrawPixels(4, 4, GL_RGBA, GL_UNSIGNED_BYTE, std::vector(16, pixel).data());
    });
}

TEST_P(Equations, HoldForCopiedPixels) {
    check_at_raster_position([&] {
        glClearColor(surface_[0], surface_[1], surface_[2], surface_[3]);
        glClear(GL_COLOR_BUFFER_BIT);
        glCopyPixels(0, 0, 4, 4, GL_COLOR);
    });
}

using EquationsState = RenderedTest;

TEST_F(EquationsState, QueriesAndTheAttributeStackSeeWhatWasSet) {
    const auto get = [](GLenum name) {
        GLfloat value = 0;
        glGetFloatv(name, &value);
        return value;
    };
    const FogModel set{GL_EXP2, 0.1F, 3, 70};
    set.apply();
    glPushAttrib(GL_FOG_BIT);
    FogModel{}.apply();
    glPopAttrib();
    EXPECT_EQ(std::tuple(get(GL_FOG), get(GL_FOG_DENSITY), get(GL_FOG_START), get(GL_FOG_END)),
              std::tuple(1.0F, set.density, set.start, set.end));
    glRasterPos3f(0, 0, -0.5F);
    EXPECT_EQ(get(GL_CURRENT_RASTER_DISTANCE), 0.5F);
}

std::string name_of(const testing::TestParamInfo<Equations::ParamType>& info) {
    const auto [mode, measure] = info.param;
    constexpr std::array measure_names{"Plane", "SignedPlane", "Radial", "Coordinate"};
    const std::string mode_name = mode == GL_LINEAR ? "Linear" : mode == GL_EXP ? "Exp" : "Exp2";
    return mode_name + measure_names[std::find(measures.begin(), measures.end(), measure) - measures.begin()];
}

INSTANTIATE_TEST_SUITE_P(Fog, Equations,
                         testing::Combine(testing::Values<GLenum>(GL_LINEAR, GL_EXP, GL_EXP2),
                                          testing::ValuesIn(measures)),
                         name_of);

}  // namespace
}  // namespace brume::test
