#include "settings.h"

#include <brume/shader.h>

#include <algorithm>

namespace viewer {
namespace {

enum : unsigned { dawn, day, dusk, night };

constexpr Choice modes[]{{GL_LINEAR, "linear", "GL_LINEAR"}, {GL_EXP, "exp", "GL_EXP"}, {GL_EXP2, "exp2", "GL_EXP2"}};
constexpr Choice sources[]{{GL_FRAGMENT_DEPTH, "depth", "GL_FRAGMENT_DEPTH"}, {GL_FOG_COORD, "coord", "GL_FOG_COORD"}};
constexpr Choice distances[]{{GL_EYE_PLANE_ABSOLUTE_NV, "plane", "GL_EYE_PLANE_ABSOLUTE_NV"},
                             {GL_EYE_PLANE, "signed", "GL_EYE_PLANE"},
                             {GL_EYE_RADIAL_NV, "radial", "GL_EYE_RADIAL_NV"}};
constexpr Choice hints[]{
    {GL_DONT_CARE, "any", "GL_DONT_CARE"}, {GL_FASTEST, "fastest", "GL_FASTEST"}, {GL_NICEST, "nicest", "GL_NICEST"}};
constexpr Choice lights[]{{dawn, "dawn"}, {day, "day"}, {dusk, "dusk"}, {night, "night"}};
constexpr Choice presets[]{{0, "dawn"}, {1, "clear"}, {2, "ember"}, {3, "moon"}, {4, "wall"}, {5, "retro"}};
constexpr Choice tabs[]{{calls_tab, "calls", "glFog"},       {BRUME_TARGET_GLSL, "glsl", "GLSL"},
                        {BRUME_TARGET_ESSL, "essl", "ESSL"}, {BRUME_TARGET_HLSL, "hlsl", "HLSL"},
                        {BRUME_TARGET_MSL, "msl", "MSL"},    {BRUME_TARGET_SPIRV, "spirv", "SPIR-V"}};

}  // namespace

constexpr Choices fog_modes = modes;
constexpr Choices fog_sources = sources;
constexpr Choices fog_distances = distances;
constexpr Choices fog_hints = hints;
constexpr Choices daylight_names = lights;
constexpr Choices preset_names = presets;
constexpr Choices code_tabs = tabs;

const Choice& chosen(Choices choices, unsigned value) {
    return *std::ranges::find(choices, value, &Choice::value);
}

Weather preset(unsigned number) {
    static constexpr std::array<Weather, std::size(presets)> weathers{{
        {},
        {.density = 0.00022F,
         .end = 7000,
         .color{0.66F, 0.79F, 0.93F, 1},
         .source = GL_FRAGMENT_DEPTH,
         .distance = GL_EYE_RADIAL_NV,
         .daylight = day},
        {.density = 0.00034F, .color{0.66F, 0.33F, 0.42F, 1}, .mist = 4, .mist_height = 30, .daylight = dusk},
        {.density = 0.00018F, .color{0.30F, 0.42F, 0.60F, 1}, .mist = 20, .mist_height = 14, .daylight = night},
        {.mode = GL_LINEAR,
         .density = 0.0016F,
         .start = 150,
         .end = 1100,
         .color{0.78F, 0.81F, 0.82F, 1},
         .source = GL_FRAGMENT_DEPTH,
         .daylight = day},
        {.mode = GL_LINEAR, .start = 0, .end = 3400, .source = GL_FRAGMENT_DEPTH, .color_index = true},
    }};
    return weathers.at(number);
}

const Daylight& daylight(const Weather& weather) {
    static constexpr std::array<Daylight, std::size(lights)> table{{
        {.sun{1.0F, 0.70F, 0.42F},
         .shade{0.15F, 0.27F, 0.44F},
         .zenith{0.08F, 0.32F, 0.62F},
         .horizon{1.0F, 0.86F, 0.66F},
         .cloud{1.0F, 0.78F, 0.66F},
         .glare{1.0F, 0.68F, 0.30F}},
        {.sun{0.80F, 0.75F, 0.60F},
         .shade{0.42F, 0.50F, 0.60F},
         .zenith{0.10F, 0.33F, 0.78F},
         .horizon{0.70F, 0.85F, 1.0F},
         .cloud{1.0F, 1.0F, 1.0F},
         .glare{0.55F, 0.50F, 0.38F}},
        {.sun{0.95F, 0.42F, 0.20F},
         .shade{0.11F, 0.10F, 0.24F},
         .zenith{0.10F, 0.08F, 0.32F},
         .horizon{1.0F, 0.62F, 0.30F},
         .cloud{1.0F, 0.50F, 0.36F},
         .glare{1.0F, 0.58F, 0.16F}},
        {.sun{0.24F, 0.36F, 0.60F},
         .shade{0.06F, 0.09F, 0.17F},
         .zenith{0.01F, 0.02F, 0.08F},
         .horizon{0.10F, 0.17F, 0.32F},
         .cloud{0.22F, 0.28F, 0.42F},
         .glare{0.26F, 0.33F, 0.42F}},
    }};
    return table.at(weather.daylight);
}

}  // namespace viewer
