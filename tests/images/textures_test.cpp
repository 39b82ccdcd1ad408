#include "images/fixtures.h"

namespace brume::test {
namespace {

class Textures : public RenderedTest {
protected:
    void SetUp() override {
        RenderedTest::SetUp();
        glEnable(GL_TEXTURE_2D);
        filter_with(GL_NEAREST);
    }

    // White, with a red border, sampled half a texture past its edge.
    static void draw_past_the_edge() {
        define_texel({255, 255, 255, 255});
        filter_with(GL_LINEAR);
        const float border[] = {1, 0, 0, 1};
        glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, border);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
        glTexCoord2f(1.5F, 0.5F);
        glRectf(-1, -1, 1, 1);
    }
};
using ClampToEdgeOption = Textures;

TEST_F(Textures, LegacyFormatsSampleAndReadBackAsSpecified) {
    struct Case {
        GLint format;
        Color modulated;
        Pixel read_back;
    };
    const Case cases[] = {{GL_ALPHA12, {1, 1, 1, 0.8}, {0, 0, 0, 204}},
                          {1, {0.2, 0.2, 0.2, 1}, {51, 0, 0, 255}},
                          {GL_LUMINANCE8_ALPHA8, {0.2, 0.2, 0.2, 0.8}, {51, 0, 0, 204}},
                          {GL_INTENSITY16, {0.2, 0.2, 0.2, 0.2}, {51, 0, 0, 255}},
                          {GL_LUMINANCE_ALPHA32F_ARB, {0.2, 0.2, 0.2, 0.8}, {51, 0, 0, 204}},
                          {GL_RG8, {0.2, 0.4, 0, 1}, {51, 102, 0, 255}}};
    for (const Case& each : cases) {
        SCOPED_TRACE(each.format);
        define_texel({51, 102, 153, 204}, each.format);
        draw_quad();
        EXPECT_TRUE(centre_is(each.modulated));
        Pixel texel{};
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel.data());
        EXPECT_EQ(texel, each.read_back);
        EXPECT_EQ(level_parameter(GL_TEXTURE_INTERNAL_FORMAT), each.format);
    }
}

TEST_F(Textures, ComponentSizesHideTheStandIn) {
    define_texel(red_texel, GL_LUMINANCE8_ALPHA8);
    EXPECT_EQ(level_parameter(GL_TEXTURE_LUMINANCE_SIZE), 8);
    EXPECT_EQ(level_parameter(GL_TEXTURE_ALPHA_SIZE), 8);
    EXPECT_EQ(level_parameter(GL_TEXTURE_RED_SIZE), 0);
    EXPECT_EQ(level_parameter(GL_TEXTURE_INTENSITY_SIZE), 0);
}

TEST_F(Textures, AGenericFormatLeftUncompressedReportsItsBase) {
    define_texel(red_texel, GL_COMPRESSED_SRGB_ALPHA);
    EXPECT_EQ(level_parameter(GL_TEXTURE_COMPRESSED), GL_FALSE);
    EXPECT_EQ(level_parameter(GL_TEXTURE_INTERNAL_FORMAT), GL_RGBA);
}

TEST_F(Textures, ClampBlendsInHalfTheBorder) {
    draw_past_the_edge();
    EXPECT_TRUE(centre_is({1, 0.5, 0.5, 1}));
}

TEST_F(Textures, ClampNeverReachesTheBorderThroughANearestFetch) {
    draw_past_the_edge();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glRectf(-1, -1, 1, 1);
    EXPECT_TRUE(centre_is(white));
}

TEST_F(ClampToEdgeOption, LeavesTheBorderOutAndStillReportsClamp) {
    draw_past_the_edge();
    EXPECT_TRUE(centre_is(white));
    GLint wrap = 0;
    glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, &wrap);
    EXPECT_EQ(wrap, GL_CLAMP);
}

TEST_F(Textures, ABorderCountsInSizesAndOffsets) {
    std::vector<Pixel> texels(9, red_texel);
    texels[4] = green_texel;
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 3, 3, 1, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
    EXPECT_EQ(level_parameter(GL_TEXTURE_WIDTH), 3);
    draw_quad();
    EXPECT_TRUE(rectangle_is(0, 0, size, size, green));
    texels[3] = blue_texel;
    glTexSubImage2D(GL_TEXTURE_2D, 0, -1, -1, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
    EXPECT_EQ(texels[4], blue_texel);
}

TEST_F(Textures, AnIncompleteTextureDisablesItsUnitUntilMipmapsAreGenerated) {
    glBindTexture(GL_TEXTURE_2D, 0xC0FFEE);
    define_texel(green_texel, GL_RGB, 0, 4);
    draw_quad();
    EXPECT_TRUE(centre_is(white));
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    define_texel(blue_texel, GL_RGB, 0, 4);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD, 2);
    draw_quad();
    EXPECT_TRUE(centre_is(blue));
    EXPECT_EQ(level_parameter(GL_TEXTURE_WIDTH, GL_TEXTURE_2D, 2), 1);
}

TEST_F(Textures, TwoUnitsBiasOneTextureDifferently) {
    for (const GLenum unit : {GL_TEXTURE1, GL_TEXTURE0}) {
        glActiveTexture(unit);
        glEnable(GL_TEXTURE_2D);
        glBindTexture(GL_TEXTURE_2D, 1);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, unit == GL_TEXTURE0 ? GL_REPLACE : GL_ADD);
    }
    define_texel(red_texel, GL_RGB, 0, size);
    define_texel(green_texel, GL_RGB, 1, size / 2);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 1);
    glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, 2);
    draw_quad();
    EXPECT_TRUE(centre_is({1, 1, 0, 1}));
}

TEST_F(Textures, PendingDrawsKeepTheTexelsThatTheyWereMadeWith) {
    glBindTexture(GL_TEXTURE_2D, 1);
    define_texel(red_texel);
    glRectf(-1, -1, 0, 1);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, green_texel.data());
    glRectf(0, -1, 1, 1);
    const GLuint name = 1;
    glDeleteTextures(1, &name);
    EXPECT_TRUE(pixel_is(0, 0, red));
    EXPECT_TRUE(pixel_is(size - 1, 0, green));
    EXPECT_EQ(get_integer(GL_TEXTURE_BINDING_2D), 0);
}

TEST_F(Textures, AListKeepsTheTexelsButTheProxyIsNotListed) {
    Bytes texels{0, 0, 0, 0, 255, 0};
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glNewList(1, GL_COMPILE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, texels.data());
    glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGB, 8, 8, 0, GL_RGB, GL_UNSIGNED_BYTE, nullptr);
    glEndList();
    EXPECT_EQ(level_parameter(GL_TEXTURE_WIDTH, GL_PROXY_TEXTURE_2D), 8);
    EXPECT_EQ(level_parameter(GL_TEXTURE_WIDTH), 0);
    texels.assign(6, 0);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 0);
    glCallList(1);
    draw_quad();
    EXPECT_TRUE(centre_is(green));
}

TEST_F(Textures, PopAttribRestoresBindingsAndParameters) {
    glBindTexture(GL_TEXTURE_2D, 1);
    define_texel(green_texel, GL_RGB, 0, 2);
    filter_with(GL_NEAREST);
    glPushAttrib(GL_TEXTURE_BIT);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glBindTexture(GL_TEXTURE_2D, 2);
    draw_quad();
    glPopAttrib();
    draw_quad();
    EXPECT_TRUE(centre_is(green));
}

TEST_F(Textures, ACopyGoesThroughPixelTransfer) {
    clear_to({1, 0.4, 0, 0.8});
    glPixelTransferf(GL_RED_SCALE, 0.2F);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE_ALPHA, 0, 0, 2, 2, 0);
    glPixelTransferf(GL_RED_SCALE, 1);
    draw_quad();
    EXPECT_TRUE(centre_is({0.2, 0.2, 0.2, 0.8}));
}

TEST_F(Textures, ADepthComparisonComesOutInTheDepthModesComponents) {
    const float depth = 0.5F;
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, GL_ALPHA);
    draw_quad();
    EXPECT_TRUE(centre_is({1, 1, 1, 0.5}));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    for (const float r : {0.25F, 0.75F}) {
        glTexCoord3f(0, 0, r);
        glRectf(-1, -1, 1, 1);
        EXPECT_TRUE(centre_is({1, 1, 1, r < depth ? 1.0 : 0.0}));
    }
}

TEST_F(Textures, TheLayersOfA1DArrayReadBackAsRows) {
    const std::vector<float> depths{0, 1, 1, 0, 1, 1};
    glTexImage2D(GL_TEXTURE_1D_ARRAY, 0, GL_DEPTH_COMPONENT, 2, 3, 0, GL_DEPTH_COMPONENT, GL_FLOAT, depths.data());
    std::vector<float> read(32);
    glGetTexImage(GL_TEXTURE_1D_ARRAY, 0, GL_DEPTH_COMPONENT, GL_FLOAT, read.data());
    read.resize(depths.size());
    EXPECT_EQ(read, depths);
}

TEST_F(Textures, IntegersKeepTheirValuesAndTheirKind) {
    const GLint texel[] = {-70000, 7};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE_ALPHA32I_EXT, 1, 1, 0, GL_LUMINANCE_ALPHA_INTEGER_EXT, GL_INT, texel);
    std::array<GLshort, 4> read{};
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA_INTEGER, GL_SHORT, read.data());
    EXPECT_EQ(read, (std::array<GLshort, 4>{-32768, 0, 0, 7}));
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_SHORT, read.data());
    EXPECT_TRUE(error_is(GL_INVALID_OPERATION));
}

}  // namespace
}  // namespace brume::test
