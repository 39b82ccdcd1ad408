#pragma once

// What the workloads are made of.

#include <GL/gl.h>

#include <array>

#include "workloads.h"

namespace brume::bench {

using Vec3 = std::array<GLfloat, 3>;

constexpr float aspect = static_cast<float>(window_width) / window_height;

struct Thing {
    float x, y, z;
    float radius;
    Vec3 color;
};

// Things at random depths that, side by side, about fill the view.
std::vector<Thing> scatter(int count);

// It is left bound.
GLuint make_texture(int variety);

void turn_on_sun();
void quad_corners(float x, float y, float z, float half_width, float half_height);
void draw_sprite(const Thing& thing);

}  // namespace brume::bench
