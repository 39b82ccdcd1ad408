// What <brume/shader.h> promises besides pixels.

#include <gtest/gtest.h>

#include <future>
#include <vector>

#include "kit/generated.h"

namespace brume::test {
namespace {

class ShaderApi : public testing::Test {
protected:
    static std::string error_of(const brume_shader_options* options) {
        try {
            generated(options);
            return "";
        } catch (const std::invalid_argument& error) {
            return error.what();
        }
    }
    bool refused_for(const std::string& word) const { return error_of(&options_).find(word) != std::string::npos; }
    bool code_has(const std::string& text) const { return generated(&options_).find(text) != std::string::npos; }

    brume_shader_options options_ = BRUME_SHADER_OPTIONS_INIT;
};

TEST_F(ShaderApi, NamesTheFieldThatIsOutOfRange) {
    options_.set = 32;
    EXPECT_TRUE(refused_for("set"));
    options_.target = 5;
    EXPECT_TRUE(refused_for("target"));
    options_.key.distance = 3;
    EXPECT_TRUE(refused_for("key.distance"));
    options_.key.source = 2;
    EXPECT_TRUE(refused_for("key.source"));
    options_.key.mode = 5;
    EXPECT_TRUE(refused_for("key.mode"));
    options_.size = 0;
    EXPECT_TRUE(refused_for("BRUME_SHADER_OPTIONS_INIT"));
    EXPECT_NE(error_of(nullptr), "");
}

TEST_F(ShaderApi, TakesALongerStructOnlyIfItsNewFieldsAreZero) {
    struct Later {
        brume_shader_options known;
        uint64_t added;
    } later = {options_, 0};
    later.known.size = sizeof later;
    EXPECT_EQ(generated(&later.known), generated(&options_));
    later.added = 1;
    EXPECT_NE(error_of(&later.known), "");
}

TEST_F(ShaderApi, RefusesNamesThatWouldNotStayNames) {
    const std::string too_long(65, 'a');
    for (const char* name : {"", "1st", "a b", "a;", "a\nb", "gl", "gl_x", "_a", "a_", "a__b", "é", too_long.c_str()}) {
        options_.prefix = name;
        EXPECT_TRUE(refused_for("prefix")) << name;
    }
    options_.prefix = nullptr;
    for (const char* name : {"a{", "float", "uniform", "vec4", "main", "brume_fog_apply", "brume_fog_state"}) {
        options_.block_name = name;
        EXPECT_TRUE(refused_for("block name")) << name;
    }
}

TEST_F(ShaderApi, IgnoresChoicesThatCannotMatter) {
    options_.key = {BRUME_MODE_EXP, BRUME_SOURCE_COORD};
    options_.color_index = 1;
    const std::string plain = generated(&options_);
    options_.key.distance = BRUME_DISTANCE_RADIAL;
    options_.dither = 1;
    EXPECT_EQ(generated(&options_), plain);
}

TEST_F(ShaderApi, GivesEveryThreadTheSameBytes) {
    options_.key = {BRUME_MODE_DYNAMIC};
    options_.target = BRUME_TARGET_SPIRV;
    std::vector<std::future<std::string>> results(4);
    for (auto& result : results) result = std::async(std::launch::async, generated, &options_);
    for (auto& result : results) EXPECT_EQ(result.get(), generated(&options_));
}

TEST_F(ShaderApi, PutsMetalsBlockInTheChosenBuffer) {
    options_.key = {BRUME_MODE_LINEAR};
    options_.target = BRUME_TARGET_MSL;
    options_.binding = 30;
    EXPECT_TRUE(code_has("constant BrumeFog& brume_fog_state [[buffer(30)]]"));
    options_.snippet = 1;
    EXPECT_TRUE(code_has("float2 pixel, constant BrumeFog& brume_fog_state)"));
    EXPECT_FALSE(code_has("main0"));
    options_.binding = 31;
    EXPECT_TRUE(refused_for("from 0 to 30"));
}

}  // namespace
}  // namespace brume::test
