#include "fog_calls.h"

#include <charconv>
#include <cmath>
#include <vector>

namespace viewer {
namespace {

struct FogCall {
    GLenum name;
    glm::vec4 values;
    std::string code;
};

std::string literal(float number) {
    const std::string digits = shortest(number);
    return digits + (digits.find_first_of(".e") == std::string::npos ? ".0f" : "f");
}

FogCall number_call(GLenum name, const std::string& symbol, float value) {
    return {name, glm::vec4(value), "glFogf(" + symbol + ", " + literal(value) + ");"};
}

FogCall choice_call(GLenum name, const std::string& symbol, Choices choices, GLenum value) {
    return {name, glm::vec4(static_cast<float>(value)),
            "glFogi(" + symbol + ", " + chosen(choices, value).symbol + ");"};
}

FogCall color_call(glm::vec4 color) {
    return {GL_FOG_COLOR, color,
            "GLfloat color[] = {" + literal(color.r) + ", " + literal(color.g) + ", " + literal(color.b) + ", " +
                literal(color.a) + "};\nglFogfv(GL_FOG_COLOR, color);"};
}

// Only the calls that matter to this weather.
std::vector<FogCall> fog_calls(const Weather& weather) {
    std::vector<FogCall> calls{choice_call(GL_FOG_MODE, "GL_FOG_MODE", fog_modes, weather.mode)};
    if (weather.mode == GL_LINEAR) {
        calls.push_back(number_call(GL_FOG_START, "GL_FOG_START", weather.start));
        calls.push_back(number_call(GL_FOG_END, "GL_FOG_END", weather.end));
    } else {
        calls.push_back(number_call(GL_FOG_DENSITY, "GL_FOG_DENSITY", weather.density));
    }
    calls.push_back(weather.color_index ? number_call(GL_FOG_INDEX, "GL_FOG_INDEX", weather.index)
                                        : color_call(weather.color));
    calls.push_back(choice_call(GL_FOG_COORD_SRC, "GL_FOG_COORD_SRC", fog_sources, weather.source));
    if (weather.source == GL_FRAGMENT_DEPTH) {
        calls.push_back(
            choice_call(GL_FOG_DISTANCE_MODE_NV, "GL_FOG_DISTANCE_MODE_NV", fog_distances, weather.distance));
    }
    return calls;
}

}  // namespace

std::string shortest(float number) {
    std::array<char, 64> digits{};
    const auto end = std::to_chars(digits.data(), digits.data() + digits.size(), number, std::chars_format::general);
    return {digits.data(), end.ptr};
}

void apply_fog(const Weather& weather) {
    if (weather.fog) {
        glEnable(GL_FOG);
    } else {
        glDisable(GL_FOG);
    }
    for (const FogCall& call : fog_calls(weather)) glFogfv(call.name, &call.values.x);
    glHint(GL_FOG_HINT, weather.hint);
}

FogKit fog_kit(const Weather& weather) {
    FogKit fog(brume_fog_create(), brume_fog_destroy);
    brume_fog_enable(fog.get(), weather.fog);
    for (const FogCall& call : fog_calls(weather)) brume_fogfv(fog.get(), call.name, &call.values.x);
    return fog;
}

std::string fog_source_code(const Weather& weather) {
    if (!weather.fog) return "glDisable(GL_FOG);\n";
    std::string code = "glEnable(GL_FOG);\n";
    for (const FogCall& call : fog_calls(weather)) code += call.code + "\n";
    return code + "glHint(GL_FOG_HINT, " + chosen(fog_hints, weather.hint).symbol + ");\n";
}

}  // namespace viewer
