#include "scene.h"

#include <cmath>
#include <random>

namespace brume::bench {

std::vector<Thing> scatter(int count) {
    std::mt19937 engine(1);
    const auto random = [&](float low, float high) { return std::uniform_real_distribution(low, high)(engine); };
    const int columns = static_cast<int>(std::ceil(std::sqrt(count)));
    const float cell = 1.f / columns;
    std::vector<Thing> things;
    for (int i = 0; i < count; ++i) {
        const int column = i % columns, row = i / columns;
        const float distance = random(10, 80);
        things.push_back({aspect * distance * ((column + 0.5f) * cell - 0.5f),
                          distance * ((row + 0.5f) * cell - 0.5f),
                          -distance,
                          distance * cell / 2,
                          {random(0.3f, 1), random(0.3f, 1), random(0.3f, 1)}});
    }
    return things;
}

GLuint make_texture(int variety) {
    constexpr int side = 32;
    std::vector<GLubyte> texels;
    for (int i = 0; i < side * side; ++i) {
        const bool light = (i % side / 8 + i / side / 8) % 2 != 0;
        for (int channel = 1; channel <= 3; ++channel)
            texels.push_back(light ? 255 : 96 + variety * channel * 37 % 128);
    }
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, side, side, 0, GL_RGB, GL_UNSIGNED_BYTE, texels.data());
    return texture;
}

void quad_corners(float x, float y, float z, float half_width, float half_height) {
    glTexCoord2f(0, 0);
    glVertex3f(x - half_width, y - half_height, z);
    glTexCoord2f(1, 0);
    glVertex3f(x + half_width, y - half_height, z);
    glTexCoord2f(1, 1);
    glVertex3f(x + half_width, y + half_height, z);
    glTexCoord2f(0, 1);
    glVertex3f(x - half_width, y + half_height, z);
}

void draw_sprite(const Thing& thing) {
    glBegin(GL_QUADS);
    glColor3fv(thing.color.data());
    quad_corners(thing.x, thing.y, thing.z, thing.radius, thing.radius);
    glEnd();
}

void turn_on_sun() {
    constexpr std::array<GLfloat, 4> sun{0.4f, 0.7f, 0.6f, 0};
    glLightfv(GL_LIGHT0, GL_POSITION, sun.data());
    glEnable(GL_LIGHT0);
    glEnable(GL_LIGHTING);
}

void set_up_scene() {
    constexpr std::array<GLfloat, 4> mist{0.6f, 0.7f, 0.8f, 1};
    glMatrixMode(GL_PROJECTION);
    glFrustum(-aspect / 2, aspect / 2, -0.5, 0.5, 1, 100);
    glMatrixMode(GL_MODELVIEW);
    glEnable(GL_DEPTH_TEST);
    glClearColor(mist[0], mist[1], mist[2], mist[3]);

    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_EXP);
    glFogf(GL_FOG_DENSITY, 0.02f);
    glFogf(GL_FOG_START, 10);
    glFogf(GL_FOG_END, 100);
    glFogfv(GL_FOG_COLOR, mist.data());

    make_texture(0);
    glEnable(GL_TEXTURE_2D);
}

}  // namespace brume::bench
