#pragma once

// Fog states and points, ordinary and extreme, shared by the tests of the CPU's equations and of the shaders.

#include <brume/fog.h>

#include <array>
#include <memory>
#include <string>
#include <vector>

namespace brume::test {

using Fog = std::unique_ptr<brume_fog, decltype(&brume_fog_destroy)>;

Fog new_fog();

struct Numbers {
    float start;
    float end;
    float density;
    float index = 40;
    std::array<float, 4> color = {0.125F, 0.5F, 1, 0.75F};
};

struct Point {
    std::array<float, 4> color;  // red is the colour index too
    std::array<float, 3> eye;
    float coord;
};

const std::vector<Numbers>& all_numbers();
const std::vector<Point>& all_points();

// Every key that a state can have, off included.
std::vector<brume_fog_key> all_keys();

Fog fog_with(brume_fog_key key, const Numbers& numbers);

std::string describe(const brume_fog* fog, const Point& point);

}  // namespace brume::test
