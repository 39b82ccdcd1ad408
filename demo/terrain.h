#pragma once

// A lake between mountains, as plain data. Units are metres, y is up, and the water is at y = 0.

#include <cstdint>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <vector>

#include "image.h"

namespace viewer {

// The sun stands over -z, so that its shadows can be swept along the grid's columns.
constexpr glm::vec3 to_sun{0, 0.2924F, -0.9563F};

struct GroundVertex {
    glm::vec3 position;
    glm::vec3 normal;
    glm::vec2 map_place;
    glm::vec3 albedo;
    float sunlight;
};

struct GroundMesh {
    std::vector<GroundVertex> vertices;
    std::vector<uint32_t> triangles;
};

struct Tree {
    glm::vec3 foot;
    float height;
    glm::vec3 albedo;
    float sunlight;
};

struct Terrain {
    static constexpr float reach = 3600;  // from the middle to an edge

    GroundMesh fine;
    GroundMesh coarse;
    std::vector<Tree> trees;
    Image albedo_map;
    Image sunlight_map;
};

Terrain make_terrain();
float ground_height(glm::vec2 place);

// Where a grid line lies, for `step` from 0 to 1. Lines are closest in the middle, where the flight starts.
float grid_line(float step);

// A place given by its distance up the valley and to the right of it.
glm::vec2 valley_place(float along, float across);

}  // namespace viewer
