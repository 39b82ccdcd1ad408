// Textures and framebuffers ask the driver nothing in a steady frame, and survive a GPU's rounding.

#include "strict/strict_test.h"

namespace brume::test {
namespace {

class Images : public StrictTest {
protected:
    Images() : StrictTest({.width = size, .height = size, .accumulation = true}) {}

    static void define(GLuint texture, int side, const Pixel& color, int level = 0) {
        glBindTexture(GL_TEXTURE_2D, texture);
        const std::vector<Pixel> texels(static_cast<size_t>(side) * side, color);
        glTexImage2D(GL_TEXTURE_2D, level, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
    }

    static void attach(GLuint texture) {
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    }
};

TEST_F(Images, PassesThatTakeTurnsAskNothing) {
    for (const GLuint texture : {1, 2}) {
        define(texture, size, {0, 255, 0, 255});
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    }
    glEnable(GL_TEXTURE_2D);
    for (const bool has_two_framebuffers : {false, true}) {
        EXPECT_TRUE(never_waits(steady_cost([&] {
            for (GLuint pass = 0; pass < 10; ++pass) {
                glBindFramebuffer(GL_FRAMEBUFFER, has_two_framebuffers ? 1 + pass % 2 : 1);
                attach(1 + pass % 2);
                ASSERT_EQ(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
                glBindTexture(GL_TEXTURE_2D, 2 - pass % 2);
                glGenerateMipmap(GL_TEXTURE_2D);
                draw_quad();
            }
        })));
        EXPECT_TRUE(centre_is(green));
    }
}

TEST_F(Images, AnotherFormatGetsAnotherAnswer) {
    glBindFramebuffer(GL_FRAMEBUFFER, 1);
    define(1, size, {});
    attach(1);
    EXPECT_EQ(get_integer(GL_RED_BITS), 8);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16, size, size, 0, GL_RGBA, GL_FLOAT, nullptr);
    EXPECT_EQ(get_integer(GL_RED_BITS), 16);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_ALPHA8, size, size, 0, GL_RGBA, GL_FLOAT, nullptr);
    EXPECT_EQ(get_integer(GL_RED_BITS), 0);
}

TEST_F(Images, FilmsAndRenderbuffersThatAreGivenAgainAskNothing) {
    glBindRenderbuffer(GL_RENDERBUFFER, 1);
    EXPECT_TRUE(never_waits(steady_cost([] {
        define(1, 512, {});
        glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT24, 512, 512);
    })));
}

TEST_F(Images, PixelsAndAccumulationAskNothing) {
    const std::vector<Pixel> pixels(size_t{size} * size);
    EXPECT_TRUE(never_waits(steady_cost([&] {
        glWindowPos2i(0, 0);
        glBitmap(8, 8, 0, 0, 0, 0, pixels[0].data());
        glDrawPixels(size, size, GL_RGBA, GL_UNSIGNED_BYTE, pixels.data());
        glDrawPixels(size, size, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, pixels.data());
        glCopyPixels(0, 0, size, size, GL_COLOR);
        glAccum(GL_LOAD, 0.5F);
        glAccum(GL_RETURN, 2);
    })));
}

// Past the far edge, a nearest filter gives the last texel and a linear one half of the border colour.
TEST_F(Images, ClampFindsNoBorderUnderANearestFilter) {
    struct Case {
        GLenum min_filter, mag_filter;
        float texels_a_pixel, bias;
        int level;
        Color expected;
    };
    constexpr Color half{0.5, 0.5, 0, 1};
    constexpr int side = 256;
    for (const Case& given : {Case{GL_LINEAR, GL_NEAREST, 0.25F, 0, 0, green},
                              {GL_LINEAR, GL_NEAREST, 4, 0, 0, half},
                              {GL_NEAREST, GL_LINEAR, 4, 0, 0, green},
                              {GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR, 0.25F, 0, 0, half},
                              {GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR, 32, 0, 5, green},
                              {GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR, 1, 2, 2, green}}) {
        renew_context();
        driver().rounding_level = given.level;
        for (int level = 0; side >> level > 0; ++level) define(1, side >> level, {0, 255, 0, 255}, level);
        glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, static_cast<float>(given.min_filter));
        glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, static_cast<float>(given.mag_filter));
        glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, given.bias);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
        glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, std::array<float, 4>{1, 0, 0, 1}.data());
        glEnable(GL_TEXTURE_2D);
        glMatrixMode(GL_TEXTURE);
        glTranslatef(2, 0, 0);
        glScalef(given.texels_a_pixel * size / side, given.texels_a_pixel * size / side, 1);
        draw_quad();
        EXPECT_TRUE(centre_is(given.expected, 2)) << given.min_filter << " at " << given.texels_a_pixel;
    }
}

}  // namespace
}  // namespace brume::test
