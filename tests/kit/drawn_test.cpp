// Draws with every variant of brume::shader, whole and as a snippet in a host, and compares with the CPU's equations.

#include <gtest/gtest.h>

#include <cmath>
#include <fstream>
#include <set>
#include <sstream>

#include "kit/device.h"
#include "kit/generated.h"
#include "kit/spirv.h"

namespace brume::test {
namespace {

constexpr float step = 1.0F / 255;

struct Route {
    const char* name;
    uint32_t target;
    bool vulkan;
    bool snippet;
};

std::ostream& operator<<(std::ostream& stream, const Route& route) {
    return stream << route.name;
}

std::string replaced(std::string text, const std::string& from, const std::string& to) {
    for (size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size()) {
        text.replace(at, from.size(), to);
    }
    return text;
}

std::string prefix_of(const brume_shader_options& options) {
    return options.prefix != nullptr ? options.prefix : "brume_fog";
}

std::string host_file(const std::string& name, const brume_shader_options& options) {
    std::ostringstream file;
    file << std::ifstream(HOST_SHADERS + name).rdbuf();
    const char* color = options.color_index ? "float" : name.ends_with(".hlsl") ? "float4" : "vec4";
    const std::string text = replaced(replaced(file.str(), "COLOR", color), "APPLY", "brume_fog_apply");
    return replaced(text, "brume_fog", prefix_of(options));
}

class Drawn : public testing::TestWithParam<Route> {
protected:
    void SetUp() override {
        device_ = route_.vulkan ? make_vulkan_device() : make_gl_device(route_.target == BRUME_TARGET_ESSL);
    }

    brume_shader_options options_for(brume_fog_key key) const {
        brume_shader_options options = BRUME_SHADER_OPTIONS_INIT;
        options.key = key;
        options.target = route_.target;
        options.snippet = route_.snippet;
        return options;
    }

    std::string version() const {
        return route_.vulkan                        ? "#version 450\n"
               : route_.target == BRUME_TARGET_ESSL ? "#version 300 es\n"
                                                    : "#version 330 core\n";
    }

    std::string fragment_shader(const brume_shader_options& options) const {
        std::string code = generated(&options);
        if (route_.target == BRUME_TARGET_SPIRV) {
            return route_.snippet ? link_spirv(host_file("host.spvasm", options), code) : code;
        }
        if (route_.target == BRUME_TARGET_HLSL) {
            if (route_.snippet) code += host_file("host.hlsl", options);
            return compile_for_vulkan(Source::hlsl_fragment, code);
        }
        if (route_.snippet) code = version() + code + host_file("host.frag", options);
        return route_.vulkan ? compile_for_vulkan(Source::glsl_fragment, code) : code;
    }

    Pixels draw(const brume_shader_options& options, const std::vector<Fog>& fogs, const std::vector<Point>& points) {
        Drawing drawing = {version() + host_file("points.vert", options), fragment_shader(options),
                           options.block_name != nullptr ? options.block_name : "BrumeFog", options.set,
                           options.binding};
        if (route_.vulkan) drawing.vertex_shader = compile_for_vulkan(Source::glsl_vertex, drawing.vertex_shader);
        (route_.vulkan ? validate_spirv : validate_glsl)(drawing.fragment_shader);
        for (const Fog& fog : fogs) drawing.rows.push_back({*brume_fog_get_block(fog.get())});
        for (size_t i = 0; i < points.size(); ++i) {
            drawing.columns.push_back(
                {points[i], static_cast<float>(2 * i + 1) / static_cast<float>(points.size()) - 1});
        }
        return device_->draw(drawing);
    }

    // Every state that the variant serves. Disabled fog must draw as none in all of them.
    static std::vector<Fog> fogs_for(brume_fog_key key) {
        std::vector<Fog> fogs;
        for (const brume_fog_key served : key.mode == BRUME_MODE_DYNAMIC ? all_keys() : std::vector{key, {}}) {
            for (const Numbers& numbers : all_numbers()) fogs.push_back(fog_with(served, numbers));
        }
        return fogs;
    }

    static bool is_right(const brume_shader_options& options, const brume_fog* fog, const Point& point,
                         const std::array<float, 4>& pixel) {
        const float c = brume_fog_distance(fog, point.eye.data(), point.coord);
        if (options.color_index) return std::abs(pixel[0] - brume_fog_blend_index(fog, c, point.color[0])) < step / 4;
        std::array<float, 4> expected = point.color;
        brume_fog_blend(fog, c, expected.data());
        const bool noisy = options.dither && brume_fog_factor(fog, c) < 1;
        for (size_t i = 0; i < 3; ++i) {
            if (!(std::abs(pixel[i] - expected[i]) < (noisy ? step / 2 : step / 100))) return false;
        }
        return pixel[3] == point.color[3];
    }

    void expect_the_equations(const brume_shader_options& options) {
        const std::vector<Fog> fogs = fogs_for(options.key);
        const Pixels pixels = draw(options, fogs, all_points());
        auto pixel = pixels.begin();
        for (const Fog& fog : fogs) {
            for (const Point& point : all_points()) {
                ASSERT_TRUE(is_right(options, fog.get(), point, *pixel))
                    << "mode " << +options.key.mode << ", index " << options.color_index << ", dither "
                    << options.dither << " drew " << testing::PrintToString(*pixel) << " for "
                    << describe(fog.get(), point);
                ++pixel;
            }
        }
    }

    Route route_ = GetParam();
    std::unique_ptr<Device> device_;
};

TEST_P(Drawn, EveryVariantFollowsTheEquations) {
    std::vector<brume_fog_key> keys = all_keys();
    keys.push_back({BRUME_MODE_DYNAMIC});
    for (const brume_fog_key key : keys) {
        for (const auto& [color_index, dither] : {std::pair{0, 0}, {0, 1}, {1, 0}}) {
            brume_shader_options options = options_for(key);
            options.color_index = color_index;
            options.dither = dither;
            ASSERT_NO_FATAL_FAILURE(expect_the_equations(options));
        }
    }
}

TEST_P(Drawn, TakesTheChosenSetBindingAndNames) {
    for (const bool color_index : {false, true}) {
        brume_shader_options options = options_for({BRUME_MODE_DYNAMIC});
        options.color_index = color_index;
        options.set = 2;
        options.binding = 5;
        options.prefix = "fog";  // makes inputs and functions that are named like parameters
        options.block_name = "Weather";
        expect_the_equations(options);
    }
}

TEST_P(Drawn, DitherSpreadsEvenlyAndSparesClearPixels) {
    constexpr size_t side = 4;
    brume_shader_options options = options_for({BRUME_MODE_LINEAR, BRUME_SOURCE_COORD});
    options.dither = 1;
    std::vector<Fog> fogs;
    while (fogs.size() < side) fogs.push_back(fog_with(options.key, {10, 110, 0}));
    constexpr std::array<float, 4> color = {0.3F, 0.1F, 0.7F, 1};

    std::set<float> levels;
    float sum = 0;
    for (const auto& pixel : draw(options, fogs, std::vector(side, Point{color, {}, 60}))) {
        levels.insert(pixel[1]);
        sum += pixel[1];
    }
    EXPECT_EQ(levels.size(), side * side);
    EXPECT_NEAR(sum / (side * side), 0.3F, step / 100);
    EXPECT_GT(*levels.rbegin() - *levels.begin(), 0.9F * step);
    EXPECT_EQ(draw(options, fogs, std::vector(side, Point{color, {}, 5})), Pixels(side * side, color));
}

constexpr Route routes[] = {{"glsl", BRUME_TARGET_GLSL, false, false},
                            {"glsl_snippet", BRUME_TARGET_GLSL, false, true},
                            {"glsl_snippet_on_vulkan", BRUME_TARGET_GLSL, true, true},
                            {"essl", BRUME_TARGET_ESSL, false, false},
                            {"essl_snippet", BRUME_TARGET_ESSL, false, true},
                            {"spirv", BRUME_TARGET_SPIRV, true, false},
                            {"spirv_snippet", BRUME_TARGET_SPIRV, true, true},
                            {"hlsl", BRUME_TARGET_HLSL, true, false},
                            {"hlsl_snippet", BRUME_TARGET_HLSL, true, true}};
INSTANTIATE_TEST_SUITE_P(Kit, Drawn, testing::ValuesIn(routes), testing::PrintToStringParamName());

}  // namespace
}  // namespace brume::test
