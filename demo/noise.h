#pragma once

// Seeded by position alone, so that every run and every standard library gives the same landscape.

#include <glm/vec2.hpp>

namespace viewer {

// From 0 to 1.
float random_at(int x, int y);

// Smooth, from about -1 to 1. With a period, it repeats after that many units.
float noise(glm::vec2 place, int period = 0);
float fractal_noise(glm::vec2 place, int octaves, int period = 0);

// Sharp crests and smooth valleys, from 0 to about 1.
float ridge_noise(glm::vec2 place, int octaves);

}  // namespace viewer
