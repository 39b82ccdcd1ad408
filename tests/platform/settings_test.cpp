#include "base/settings.h"

#include <gtest/gtest.h>

#include <cstdlib>

namespace brume {
namespace {

Settings with(const char* name, const char* value) {
    setenv(name, value, 1);
    Settings settings = Settings::from_environment();
    unsetenv(name);
    return settings;
}

TEST(Settings, EachVariableSetsItsField) {
    EXPECT_EQ(with("BRUME_FOG_DISTANCE", "plane").fog_distance, FogDistanceOverride::plane);
    EXPECT_EQ(with("BRUME_FOG_DISTANCE", "Radial").fog_distance, FogDistanceOverride::radial);
    EXPECT_EQ(with("BRUME_FOG_DISTANCE", "vertex").fog_distance, FogDistanceOverride::vertex);
    EXPECT_TRUE(with("BRUME_FOG_DITHER", "1").fog_dither);
    EXPECT_TRUE(with("BRUME_DEBUG", "true").debug);
    EXPECT_FALSE(with("BRUME_DEBUG", "0").debug);
    EXPECT_TRUE(with("BRUME_CLAMP_TO_EDGE", "on").clamp_to_edge);
    EXPECT_TRUE(with("BRUME_STATS", "YES").stats);
    EXPECT_TRUE(with("BRUME_NO_CACHE", "1").no_cache);
    EXPECT_TRUE(with("BRUME_NO_MERGE", "1").no_merge);
    EXPECT_TRUE(with("BRUME_PLAIN_DRIVER", "1").plain_driver);
    EXPECT_EQ(with("BRUME_MAX_EXTENSION_YEAR", "2001").max_extension_year, 2001);
    EXPECT_EQ(with("BRUME_GL_VERSION", "1.3").gl_version, 13);
    EXPECT_EQ(with("BRUME_DUMP_SHADERS", "My Shaders").dump_shaders, "My Shaders");
}

TEST(Settings, AWrongValueIsReportedOnceAndLeavesTheDefault) {
    testing::internal::CaptureStderr();
    EXPECT_EQ(with("BRUME_GL_VERSION", "1.9").gl_version, 21);
    EXPECT_EQ(with("BRUME_GL_VERSION", "1.9").gl_version, 21);
    EXPECT_EQ(testing::internal::GetCapturedStderr(),
              "brume: BRUME_GL_VERSION=1.9 is ignored: expected an OpenGL version, such as 1.5\n");
}

TEST(Settings, AVersionIsOnlyEverLowered) {
    EXPECT_EQ(parse_gl_version("4.6"), 21);
    for (const char* wrong : {"", "1", "15", "0.9", "2.2", "1.5.0", "1,5", "-.5"}) {
        EXPECT_FALSE(parse_gl_version(wrong)) << wrong;
    }
}

TEST(Settings, FrameListsHoldNumbersAndRanges) {
    const FrameList frames = parse_frame_list("10,200-205").value_or(FrameList{});
    ASSERT_EQ(frames.size(), 2U);
    EXPECT_EQ(std::pair(frames[0].first, frames[0].last), std::pair(10, 10));
    EXPECT_EQ(std::pair(frames[1].first, frames[1].last), std::pair(200, 205));
    for (const char* wrong : {"", "0", "-1", "1,", "1,,2", "5-3", "1-", "1-2-3", "ten", "99999999999"}) {
        EXPECT_FALSE(parse_frame_list(wrong)) << wrong;
    }
}

}  // namespace
}  // namespace brume
