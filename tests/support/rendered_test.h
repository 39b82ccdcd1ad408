#pragma once

#include <gtest/gtest.h>

#include <array>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "support/gl.h"
#include "support/gl_context.h"

namespace brume::test {

using Pixel = std::array<uint8_t, 4>;
using Color = std::array<double, 4>;  // from 0 to 1

inline constexpr Color clear_black{0, 0, 0, 0}, black{0, 0, 0, 1}, white{1, 1, 1, 1};
inline constexpr Color red{1, 0, 0, 1}, green{0, 1, 0, 1}, blue{0, 0, 1, 1};

// These read with GL_RGBA and GL_UNSIGNED_BYTE, under whatever pixel store and transfer state the test has set.
Pixel read_pixel(int x, int y);
std::vector<Pixel> read_pixels(int x, int y, int width, int height);  // rows from the bottom

// Tolerances are in steps of 1/255. Use as EXPECT_TRUE(pixel_is(3, 4, red)).
testing::AssertionResult matches(const Pixel& got, const Color& expected, double tolerance = 1);
testing::AssertionResult pixel_is(int x, int y, const Color& expected, double tolerance = 1);
testing::AssertionResult rectangle_is(int x, int y, int width, int height, const Color& expected, double tolerance = 1);
testing::AssertionResult same_pixels(const std::vector<Pixel>& a, const std::vector<Pixel>& b, int tolerance = 0);

// Takes the pending GL error.
testing::AssertionResult error_is(GLenum expected);

GLint get_integer(GLenum name);
GLfloat get_float(GLenum name);

// A quad from -1 to 1 in x and y, with texture coordinates from 0 to 1.
void draw_quad(float z = 0);

// Each test gets a fresh legacy context, cleared, and all other state as OpenGL starts it. The test fails if it leaves
// a GL error untaken, or if the driver reports an error of brume's making.
class RenderedTest : public testing::Test {
protected:
    static constexpr int size = 64;

    explicit RenderedTest(const ContextOptions& options = {size, size}) : options_(options) {}

    void SetUp() override;
    void TearDown() override;

    GlContext& context() { return *context_; }
    void renew_context();

    // What this test has written to stderr so far: brume's notices among it.
    static std::string messages();

    static testing::AssertionResult centre_is(const Color& expected, double tolerance = 1) {
        return pixel_is(size / 2, size / 2, expected, tolerance);
    }

private:
    ContextOptions options_;
    std::unique_ptr<GlContext> context_;
};

}  // namespace brume::test
