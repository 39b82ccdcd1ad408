#include <gtest/gtest.h>

#include "driver/images/sampling.h"
#include "state/images/texture_checks.h"

namespace brume::state {
namespace {

const ImageLimits limits;

TextureImage image_of(GLenum format, Extent size, int border = 0) {
    return {find_internal_format(format), size, border};
}

Texture flat_texture(GLenum format) {
    Texture texture(TextureTarget::two_d);
    texture.parameters.min_filter = GL_LINEAR;
    texture.image(0) = image_of(format, {4, 4});
    return texture;
}

TEST(Completeness, NeedsEveryLevelThatTheFilterUses) {
    Texture texture(TextureTarget::two_d);
    texture.image(0) = image_of(GL_RGB, {5, 2});
    texture.image(1) = image_of(GL_RGB, {2, 1});
    EXPECT_FALSE(texture.is_complete());
    texture.parameters.max_level = 1;
    EXPECT_TRUE(texture.is_complete());
    texture.parameters.max_level = 9;
    texture.image(2) = image_of(GL_RGBA, {1, 1});
    EXPECT_FALSE(texture.is_complete());
    texture.derive_mipmaps();
    EXPECT_TRUE(texture.is_complete());
    EXPECT_EQ(texture.image(3).format, nullptr);
    texture.parameters.base_level = 1000;
    EXPECT_FALSE(texture.is_complete());
}

TEST(Completeness, ACubeNeedsSixLikeFaces) {
    Texture cube(TextureTarget::cube);
    cube.parameters.min_filter = GL_NEAREST;
    for (int face = 0; face < 6; ++face) {
        EXPECT_FALSE(cube.is_complete());
        cube.image(0, face) = image_of(GL_RGB, {2, 2});
    }
    EXPECT_TRUE(cube.is_complete());
    cube.image(0, 3).size = {4, 4};
    EXPECT_FALSE(cube.is_complete());
}

constexpr driver::Caps caps{.border_clamp = true, .texture_swizzle = true};
constexpr driver::SamplingRules as_given{caps, false}, to_edge{caps, true};

TEST(Sampling, ClampReachesTheBorderOnlyWithALinearFilter) {
    Texture texture = flat_texture(GL_RGB);
    texture.parameters.wrap = {GL_REPEAT, GL_CLAMP, GL_CLAMP};
    EXPECT_EQ(shader_sampling(texture, 0, as_given).choices.clamped_axes, 0b10);
    EXPECT_EQ(driver_parameters(texture, as_given).wrap[1], GLenum{GL_CLAMP_TO_BORDER});
    EXPECT_EQ(shader_sampling(texture, 0, to_edge).choices.clamped_axes, 0);
    EXPECT_EQ(driver_parameters(texture, to_edge).wrap[1], GLenum{GL_CLAMP_TO_EDGE});
    texture.parameters.min_filter = texture.parameters.mag_filter = GL_NEAREST;
    EXPECT_EQ(driver_parameters(texture, as_given).wrap[1], GLenum{GL_CLAMP_TO_EDGE});
}

TEST(Sampling, TheProgramsSwizzleComesAfterTheFormats) {
    Texture texture = flat_texture(GL_LUMINANCE8);
    texture.parameters.swizzle = {GL_ALPHA, GL_BLUE, GL_ZERO, GL_GREEN};
    EXPECT_EQ(driver_parameters(texture, as_given).swizzle, (Swizzle{GL_ONE, GL_RED, GL_ZERO, GL_RED}));
}

TEST(Sampling, DepthTakesItsModeAsBaseFormat) {
    Texture texture = flat_texture(GL_DEPTH_COMPONENT16);
    texture.parameters.depth_mode = GL_ALPHA;
    EXPECT_EQ(driver_parameters(texture, as_given).swizzle, (Swizzle{GL_ZERO, GL_ZERO, GL_ZERO, GL_RED}));
    texture.parameters.compare_mode = GL_COMPARE_R_TO_TEXTURE;
    const driver::Sampling compared = shader_sampling(texture, 0, as_given);
    EXPECT_TRUE(compared.is_shadow);
    EXPECT_EQ(compared.base_format, GLenum{GL_ALPHA});
}

TEST(TextureParameters, ARefusalChangesNothing) {
    const TextureTarget target = TextureTarget::rectangle;
    TextureParameters parameters = TextureParameters::initial(target);
    const auto set = [&](GLenum name, int value) {
        return parameters.set(target, name, Params::scalar(value), limits).code;
    };
    EXPECT_EQ(set(GL_TEXTURE_WRAP_S, GL_REPEAT), GL_INVALID_ENUM);
    EXPECT_EQ(set(GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR), GL_INVALID_ENUM);
    EXPECT_EQ(set(GL_TEXTURE_BASE_LEVEL, 1), GL_INVALID_OPERATION);
    EXPECT_EQ(set(GL_TEXTURE_MAX_LEVEL, -1), GL_INVALID_VALUE);
    EXPECT_EQ(set(GL_TEXTURE_BORDER_COLOR, 1), GL_INVALID_ENUM);
    EXPECT_EQ(set(GL_TEXTURE_MAX_ANISOTROPY_EXT, 2), GL_INVALID_ENUM);
    EXPECT_EQ(parameters, TextureParameters::initial(target));
}

TEST(TextureChecks, TargetsLevelsAndSizes) {
    ImageAddress address;
    EXPECT_EQ(address_image(GL_TEXTURE_CUBE_MAP, 0, {2}, limits, address).code, GL_INVALID_ENUM);
    EXPECT_EQ(address_image(GL_PROXY_TEXTURE_2D, 0, {2}, limits, address).code, GL_INVALID_ENUM);
    EXPECT_EQ(address_image(GL_TEXTURE_3D, 0, {2}, limits, address).code, GL_INVALID_ENUM);
    EXPECT_EQ(address_image(GL_TEXTURE_2D, 11, {2}, limits, address).code, GL_INVALID_VALUE);
    ASSERT_FALSE(address_image(GL_TEXTURE_2D, 1, {2}, limits, address));
    EXPECT_TRUE(fits(address, {512, 512}, limits));
    EXPECT_FALSE(fits(address, {512, 513}, limits));
}

TEST(TextureChecks, RegionsMayEnterTheBorderButNotCutBlocks) {
    const auto check = [](const TextureImage& image, Region region) {
        return check_region(TextureTarget::two_d, image, region).code;
    };
    EXPECT_EQ(check(image_of(GL_RGB, {4, 4}, 1), {{-1, -1}, {6, 6}}), GL_NO_ERROR);
    EXPECT_EQ(check(image_of(GL_RGB, {4, 4}), {{1, 0}, {INT32_MAX, 1}}), GL_INVALID_VALUE);
    EXPECT_EQ(check({}, {{}, {1, 1}}), GL_INVALID_OPERATION);
    const TextureImage blocks = image_of(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, {6, 8});
    EXPECT_EQ(check(blocks, {{4, 0}, {2, 4}}), GL_NO_ERROR);
    EXPECT_EQ(check(blocks, {{0, 0}, {2, 4}}), GL_INVALID_OPERATION);
    EXPECT_EQ(blocks.format->compressed_size(blocks.size), 32U);
}

}  // namespace
}  // namespace brume::state
