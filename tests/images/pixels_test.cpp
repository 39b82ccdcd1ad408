#include "images/fixtures.h"

namespace brume::test {
namespace {

using Pixels = RenderedTest;

class Accumulation : public RenderedTest {
protected:
    Accumulation() : RenderedTest({.width = size, .height = size, .accumulation = true}) {}
};

TEST_F(Pixels, ABitmapLandsByItsOriginAndMovesTheRasterPosition) {
    const Bytes rows{0b10000000, 0b01000000};
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glColor3f(0, 1, 0);
    glWindowPos2i(10, 10);
    glBitmap(2, 2, 1, 2, 5, 0, rows.data());
    glBitmap(2, 2, 1, 2, 5, 0, rows.data());
    for (const int x : {9, 14}) {
        EXPECT_TRUE(pixel_is(x, 8, green));
        EXPECT_TRUE(pixel_is(x + 1, 8, clear_black));
        EXPECT_TRUE(pixel_is(x + 1, 9, green));
    }
}

TEST_F(Pixels, BitmapsStayRightWhenThereAreMoreThanTheAtlasHolds) {
    constexpr int side = 256;
    for (int row = 0; row < size; ++row) {
        Bytes bits(side / 8 * side);
        bits[row * side / 8] = 0x80;
        glWindowPos2i(row, 0);
        glBitmap(side, side, 0, 0, 0, 0, bits.data());
    }
    const std::vector<Pixel> drawn = read_pixels(0, 0, size, size);
    for (int i = 0; i < size * size; ++i)
        ASSERT_TRUE(matches(drawn[i], i / size == i % size ? white : clear_black)) << i;
}

TEST_F(Pixels, ABitmapMayBeWiderThanAnyTexture) {
    const int width = get_integer(GL_MAX_TEXTURE_SIZE) * 2;
    Bytes bits(width / 8);
    bits.back() = 1;
    glWindowPos2i(4 - width, 2);
    glBitmap(width, 1, 0, 0, 0, 0, bits.data());
    EXPECT_TRUE(pixel_is(3, 2, white));
    EXPECT_TRUE(pixel_is(2, 2, clear_black));
}

TEST_F(Pixels, ManySmallRectanglesKeepTheirOwnPixelsAndOrder) {
    constexpr int count = 3 * size;
    const auto level = [](int rectangle, int x) { return static_cast<uint8_t>(rectangle * 5 + x * 3); };
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    for (int i = 0; i < count; ++i) {
        // Each covers all but the first row of the one before, and a draw of another kind comes between some.
        const int width = size - i % 7, height = 1 + i * 13 % 60;
        Bytes levels(static_cast<size_t>(width) * height);
        for (size_t at = 0; at < levels.size(); ++at) levels[at] = level(i, static_cast<int>(at) % width);
        glWindowPos2i(0, i % size);
        glDrawPixels(width, height, GL_LUMINANCE, GL_UNSIGNED_BYTE, levels.data());
        if (i % 50 == 0) glRectf(2, 2, 3, 3);
    }
    const std::vector<Pixel> drawn = read_pixels(0, 0, size, size);
    for (int y = 0; y < size; ++y) {
        for (int x = 0; x < size - 6; ++x)
            ASSERT_EQ(drawn[y * size + x][0], level(count - size + y, x)) << x << ' ' << y;
    }
}

TEST_F(Pixels, ZoomStretchesAndMirrorsOutsideTheViewport) {
    const Pixel image[] = {red_texel, green_texel};
    glViewport(0, 0, 2, 2);
    glWindowPos2i(20, 20);
    glPixelZoom(-3, 2);
    glDrawPixels(2, 1, GL_RGBA, GL_UNSIGNED_BYTE, image);
    EXPECT_TRUE(rectangle_is(17, 20, 3, 2, red));
    EXPECT_TRUE(rectangle_is(14, 20, 3, 2, green));
    EXPECT_TRUE(rectangle_is(13, 22, 8, 1, clear_black));
    EXPECT_TRUE(pixel_is(20, 20, clear_black));
}

TEST_F(Pixels, IndicesAreDrawnThroughTheMaps) {
    const GLushort greens[] = {0, 65535};
    const GLfloat opaque = 1;
    glPixelMapusv(GL_PIXEL_MAP_I_TO_G, 2, greens);
    glPixelMapfv(GL_PIXEL_MAP_I_TO_A, 1, &opaque);
    const Bytes indices{2, 3};
    glDrawPixels(2, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, indices.data());
    EXPECT_TRUE(pixel_is(0, 0, black));
    EXPECT_TRUE(pixel_is(1, 0, green));
}

TEST_F(Pixels, AnOverlappingCopyReadsBeforeItWrites) {
    const Pixel image[] = {red_texel, green_texel, blue_texel};
    glDrawPixels(3, 1, GL_RGBA, GL_UNSIGNED_BYTE, image);
    glWindowPos2i(0, 0);
    glCopyPixels(-1, 0, 4, 1, GL_COLOR);
    EXPECT_EQ(read_pixels(1, 0, 3, 1), (std::vector{red_texel, green_texel, blue_texel}));
}

TEST_F(Pixels, StencilPassesTheMaskAndTheScissorButNoTest) {
    glClearStencil(0x0F);
    glClear(GL_STENCIL_BUFFER_BIT);
    glStencilMask(0xFC);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_NEVER, 0, ~0U);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 2, size);
    Bytes stencils{0xA4, 0x58, 0xFF};
    glDrawPixels(3, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, stencils.data());
    glReadPixels(0, 0, 3, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, stencils.data());
    EXPECT_EQ(stencils, (Bytes{0xA7, 0x5B, 0x0F}));
    draw_quad();
    EXPECT_TRUE(pixel_is(0, 0, clear_black));
}

TEST_F(Pixels, DepthPixelsTakeTheRasterColourAndTheDepthTest) {
    glClearDepth(0.5);
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    std::array depths{0.25F, 0.75F};
    glDrawPixels(2, 1, GL_DEPTH_COMPONENT, GL_FLOAT, depths.data());
    EXPECT_TRUE(pixel_is(0, 0, white));
    EXPECT_TRUE(pixel_is(1, 0, clear_black));
    glPixelTransferf(GL_DEPTH_BIAS, 0.125F);
    glReadPixels(0, 0, 2, 1, GL_DEPTH_COMPONENT, GL_FLOAT, depths.data());
    EXPECT_NEAR(depths[0], 0.375, 1e-4);
    EXPECT_NEAR(depths[1], 0.625, 1e-4);
}

TEST_F(Pixels, AReadSumsLuminanceAndSkipsWhatIsOutsideTheWindow) {
    clear_to({0.2, 0.2, 0.4, 1});
    Bytes read{7, 7, 7};
    glReadPixels(size - 2, 0, 3, 1, GL_LUMINANCE, GL_UNSIGNED_BYTE, read.data());
    EXPECT_EQ(read, (Bytes{204, 204, 7}));
}

TEST_F(Pixels, APixelBufferCarriesAReadToADraw) {
    clear_to(green);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 1);
    glBufferData(GL_PIXEL_PACK_BUFFER, 8, nullptr, GL_STREAM_COPY);
    const auto offset = [](uintptr_t bytes) { return reinterpret_cast<void*>(bytes); };
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, offset(5));
    EXPECT_TRUE(error_is(GL_INVALID_OPERATION));
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, offset(4));
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    clear_to(red);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 1);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, offset(4));
    EXPECT_TRUE(pixel_is(0, 0, green));
}

TEST_F(Pixels, TheStippleIsUnpackedAndPackedByThePixelStore) {
    Bytes mask(128, 0x01);
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    glPolygonStipple(mask.data());
    glGetPolygonStipple(mask.data());
    EXPECT_EQ(mask, Bytes(128, 0x80));
    glEnable(GL_POLYGON_STIPPLE);
    draw_quad();
    EXPECT_TRUE(pixel_is(8, 3, white));
    EXPECT_TRUE(pixel_is(9, 3, clear_black));
}

TEST_F(Accumulation, EachOperationFollowsItsEquation) {
    glClearAccum(0.1F, -0.5F, 0, 1);
    glClear(GL_ACCUM_BUFFER_BIT);
    clear_to({1, 1, 0.4, 0});
    glAccum(GL_ACCUM, 0.5F);
    glAccum(GL_ADD, -0.1F);
    glAccum(GL_MULT, 0.5F);
    glAccum(GL_RETURN, 2);
    EXPECT_TRUE(centre_is({0.5, 0, 0.1, 0.9}));
    glAccum(GL_LOAD, 0.5F);
    glAccum(GL_RETURN, 1);
    EXPECT_TRUE(centre_is({0.25, 0, 0.05, 0.45}));
}

TEST_F(Accumulation, MindsOnlyTheScissorAndTheColourMask) {
    clear_to(white);
    glAccum(GL_LOAD, 1);
    clear_to(clear_black);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ZERO, GL_ONE);
    glViewport(0, 0, 4, 4);
    glEnable(GL_SCISSOR_TEST);
    glScissor(10, 10, 5, 5);
    glColorMask(GL_FALSE, GL_TRUE, GL_FALSE, GL_TRUE);
    glAccum(GL_RETURN, 1);
    glDisable(GL_SCISSOR_TEST);
    draw_quad();
    EXPECT_TRUE(rectangle_is(10, 10, 5, 5, green));
    EXPECT_TRUE(rectangle_is(0, 0, 10, 10, clear_black));
}

TEST_F(Accumulation, ReturnsToFrontAndBackAsADrawDoes) {
    clear_to(green);
    glAccum(GL_LOAD, 1);
    glDrawBuffer(GL_FRONT_AND_BACK);
    clear_to(red);
    glAccum(GL_RETURN, 1);
    glRectf(-1, -1, 0, 1);
    for (const GLenum buffer : {GL_FRONT, GL_BACK}) {
        glReadBuffer(buffer);
        EXPECT_TRUE(pixel_is(0, 0, white));
        EXPECT_TRUE(pixel_is(size - 1, 0, green));
    }
}

TEST_F(Accumulation, CountsInNoOcclusionQuery) {
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    glRectf(-1, -1, 0, 0);
    glAccum(GL_LOAD, 1);
    glAccum(GL_RETURN, 1);
    glRectf(0, 0, 1, 1);
    glEndQuery(GL_SAMPLES_PASSED);
    GLint samples = 0;
    glGetQueryObjectiv(1, GL_QUERY_RESULT, &samples);
    EXPECT_EQ(samples, size * size / 2);
}

}  // namespace
}  // namespace brume::test
