#pragma once

// Colour-index fog adds up to GL_FOG_INDEX to each index. So the palette is made of ramps, each of which leads from
// one colour of the scene to the fog's, and the scene is drawn with the first index of each ramp.

#include <cstdint>
#include <glm/vec3.hpp>
#include <vector>

#include "settings.h"

namespace viewer {

constexpr int ramp_length = 32;

// The ramp nearest to a surface's colour, with `sunlight` from 0 to 1.
float surface_index(glm::vec3 albedo, float sunlight);
// From 0 at the horizon to 1 overhead.
float sky_index(float height);
float sun_index();

// Red, green and blue bytes.
std::vector<uint8_t> make_palette(const Weather& weather);

}  // namespace viewer
