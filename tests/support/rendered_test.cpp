#include "support/rendered_test.h"

#include <cmath>

#include "support/stderr_copy.h"

namespace brume::test {
namespace {

std::string describe(const Pixel& pixel) {
    return (testing::Message() << +pixel[0] << ", " << +pixel[1] << ", " << +pixel[2] << ", " << +pixel[3]).GetString();
}

}  // namespace

Pixel read_pixel(int x, int y) {
    return read_pixels(x, y, 1, 1)[0];
}

std::vector<Pixel> read_pixels(int x, int y, int width, int height) {
    std::vector<Pixel> pixels(static_cast<size_t>(width) * height);
    glReadPixels(x, y, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels.data());
    return pixels;
}

testing::AssertionResult matches(const Pixel& got, const Color& expected, double tolerance) {
    for (size_t i = 0; i < got.size(); ++i) {
        if (std::abs(got[i] - 255 * expected[i]) <= tolerance + 1e-9) continue;
        return testing::AssertionFailure()
               << "got " << describe(got) << " for " << 255 * expected[0] << ", " << 255 * expected[1] << ", "
               << 255 * expected[2] << ", " << 255 * expected[3];
    }
    return testing::AssertionSuccess();
}

testing::AssertionResult pixel_is(int x, int y, const Color& expected, double tolerance) {
    return rectangle_is(x, y, 1, 1, expected, tolerance);
}

testing::AssertionResult rectangle_is(int x, int y, int width, int height, const Color& expected, double tolerance) {
    const std::vector<Pixel> pixels = read_pixels(x, y, width, height);
    for (int i = 0; i < width * height; ++i) {
        testing::AssertionResult result = matches(pixels[i], expected, tolerance);
        if (!result) return result << " at " << x + i % width << ", " << y + i / width;
    }
    return testing::AssertionSuccess();
}

testing::AssertionResult same_pixels(const std::vector<Pixel>& a, const std::vector<Pixel>& b, int tolerance) {
    if (a.size() != b.size()) return testing::AssertionFailure() << "the sizes differ";
    for (size_t i = 0; i < a.size(); ++i) {
        for (size_t channel = 0; channel < a[i].size(); ++channel) {
            if (std::abs(a[i][channel] - b[i][channel]) <= tolerance) continue;
            return testing::AssertionFailure() << "pixel " << i << ": " << describe(a[i]) << " and " << describe(b[i]);
        }
    }
    return testing::AssertionSuccess();
}

testing::AssertionResult error_is(GLenum expected) {
    const GLenum got = glGetError();
    if (got == expected) return testing::AssertionSuccess();
    return testing::AssertionFailure() << (testing::Message()
                                           << std::hex << "error 0x" << got << " for 0x" << expected);
}

GLint get_integer(GLenum name) {
    std::array<GLint, 16> values{-12345};
    glGetIntegerv(name, values.data());
    return values[0];
}

GLfloat get_float(GLenum name) {
    std::array<GLfloat, 16> values{-12345};
    glGetFloatv(name, values.data());
    return values[0];
}

void draw_quad(float z) {
    glBegin(GL_QUADS);
    for (const auto& [s, t] : {std::array{0.f, 0.f}, {1.f, 0.f}, {1.f, 1.f}, {0.f, 1.f}}) {
        glTexCoord2f(s, t);
        glVertex3f(2 * s - 1, 2 * t - 1, z);
    }
    glEnd();
}

void RenderedTest::SetUp() {
    stderr_text(true);
    renew_context();
}

void RenderedTest::TearDown() {
    if (!context_) return;
    context_->make_current();
    glFinish();
    EXPECT_TRUE(error_is(GL_NO_ERROR)) << "left by the test";
    context_.reset();
    EXPECT_EQ(messages().find("brume: driver error"), std::string::npos) << "see stderr";
}

void RenderedTest::renew_context() {
    context_.reset();
    context_ = std::make_unique<GlContext>(options_);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

std::string RenderedTest::messages() {
    return stderr_text(false);
}

}  // namespace brume::test
