#pragma once

// Everything that the panel and the flags can change.

#include <brume/gl.h>

#include <array>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>
#include <span>

#include "camera.h"

namespace viewer {

// One value of a setting, with its word in the flags and the panel, and its name in C.
struct Choice {
    unsigned value;
    const char* word;
    const char* symbol = "";
};
using Choices = std::span<const Choice>;

extern const Choices fog_modes, fog_sources, fog_distances, fog_hints, daylight_names, preset_names, code_tabs;

const Choice& chosen(Choices choices, unsigned value);

constexpr float largest_setting = 1e30F;

// The fog and the light of one side of the view.
struct Weather {
    bool fog = true;
    GLenum mode = GL_EXP;
    float density = 0.00026F;
    float start = 100;
    float end = 4500;
    glm::vec4 color{0.88F, 0.79F, 0.80F, 1};
    GLenum source = GL_FOG_COORD;
    GLenum distance = GL_EYE_PLANE_ABSOLUTE_NV;
    GLenum hint = GL_DONT_CARE;
    bool color_index = false;
    float index = 31;
    float mist = 10;  // how many times thicker the air is at the water, less one
    float mist_height = 15;
    unsigned daylight = 0;

    bool operator==(const Weather&) const = default;
};

Weather preset(unsigned number);

struct Daylight {
    glm::vec3 sun;
    glm::vec3 shade;
    glm::vec3 zenith;
    glm::vec3 horizon;
    glm::vec3 cloud;
    glm::vec3 glare;
};

const Daylight& daylight(const Weather& weather);

// The first tab holds the glFog calls; the others are BRUME_TARGET_* values.
constexpr unsigned calls_tab = 100;

// Of the window, as --size takes it.
constexpr int least_side = 16;
constexpr int largest_side = 8192;

struct Settings {
    std::array<Weather, 2> sides;  // the second shows only in the split view
    bool split = false;
    float divider = 0.5F;
    Camera camera;
    float time = 0;
    bool drift = false;
    bool labels = true;
    bool panel = true;
    unsigned code = calls_tab;
    glm::ivec2 size{1280, 800};
    float scale = 0;  // of the panel and labels; 0 follows the monitor
    bool antialias = true;

    bool operator==(const Settings&) const = default;
};

}  // namespace viewer
