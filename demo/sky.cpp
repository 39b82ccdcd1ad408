#include "sky.h"

#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <numbers>

#include "image.h"
#include "palette.h"
#include "terrain.h"

namespace viewer {
namespace {

using glm::vec3;

constexpr float dome_radius = 40000;
constexpr int rings = 30;
constexpr int sectors = 64;

// The sky has no depth worth fogging by. It is fogged by the length of air that a ray crosses, as a fog coordinate.
float air_length(vec3 direction) {
    return 400 / (std::max(direction.y, 0.0F) + 0.02F) - 340;
}

float blueness(vec3 direction) {
    const float sunward = 0.5F + 0.5F * glm::dot(direction, to_sun);
    return 1 - std::exp(-std::max(direction.y, 0.0F) * (5.5F - 3.2F * std::pow(sunward, 8.0F)));
}

// Rings crowd at the horizon, where the colour changes fastest.
vec3 dome_direction(int ring, int sector) {
    const float part = static_cast<float>(ring) / rings;
    const float elevation = std::numbers::pi_v<float> / 2 * part * (0.25F + 0.75F * part);
    const float azimuth = 2 * std::numbers::pi_v<float> * static_cast<float>(sector % sectors) / sectors;
    return {std::cos(elevation) * std::sin(azimuth), std::sin(elevation), std::cos(elevation) * std::cos(azimuth)};
}

vec3 beside_sun(float right, float up) {
    return to_sun + right * vec3(1, 0, 0) + up * glm::cross(vec3(1, 0, 0), to_sun);
}

void sky_vertex(const View& view, vec3 direction) {
    const vec3 eye = view.camera.position * vec3(1, view.mirrored ? -1 : 1, 1);
    const vec3 position = eye + dome_radius * direction;
    glVertex3fv(&position.x);
}

void draw_sun(const View& view) {
    glFogCoordf(0.2F * air_length(to_sun));
    glColor3f(1.0F, 0.99F, 0.94F);
    glIndexf(sun_index());
    glBegin(GL_POLYGON);
    for (int sector = 0; sector < sectors; ++sector) {
        const float angle = 2 * std::numbers::pi_v<float> * static_cast<float>(sector) / sectors;
        sky_vertex(view, beside_sun(0.015F * std::cos(angle), 0.015F * std::sin(angle)));
    }
    glEnd();
}

}  // namespace

Sky::Sky() : clouds_(make_texture(cloud_image(), GL_REPEAT)), glare_(make_texture(glare_image(), GL_CLAMP_TO_EDGE)) {}

void Sky::draw(const View& view) const {
    glPushAttrib(GL_FOG_BIT | GL_DEPTH_BUFFER_BIT);
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glDepthMask(GL_FALSE);
    draw_dome(view);
    if (!view.mirrored) draw_sun(view);
    if (!view.weather.color_index) draw_halo(view, glm::vec3(0.5F) + 0.5F * view.light.glare, {0.11F, 0.11F});
    glPopAttrib();
}

void Sky::draw_dome(const View& view) const {
    glPushAttrib(GL_TEXTURE_BIT);
    if (!view.weather.color_index) {
        const glm::vec4 cloud(view.light.cloud, 1);
        glEnable(GL_TEXTURE_2D);
        glBindTexture(GL_TEXTURE_2D, clouds_);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_BLEND);
        glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, &cloud.x);
    }
    for (int ring = 0; ring < rings; ++ring) {
        glIndexf(sky_index(blueness(dome_direction(ring, sectors / 2))));
        glBegin(GL_QUAD_STRIP);
        for (int sector = 0; sector <= sectors; ++sector) {
            for (const vec3 direction : {dome_direction(ring, sector), dome_direction(ring + 1, sector)}) {
                const vec3 color = glm::mix(view.light.horizon, view.light.zenith, blueness(direction));
                const vec3 on_ceiling = direction / (std::abs(direction.y) + 0.12F);
                glColor3fv(&color.x);
                glTexCoord2f(0.2F * on_ceiling.x + 0.001F * view.time + 0.05F, 0.42F * on_ceiling.z + 0.3F);
                glFogCoordf(air_length(direction));
                sky_vertex(view, direction);
            }
        }
        glEnd();
    }
    glPopAttrib();
}

void Sky::draw_glare(const View& view) const {
    glDisable(GL_DEPTH_TEST);
    draw_halo(view, view.light.glare, {1.0F, 0.7F});
    glEnable(GL_DEPTH_TEST);
}

void Sky::draw_halo(const View& view, vec3 color, glm::vec2 spread) const {
    glPushAttrib(GL_ENABLE_BIT | GL_COLOR_BUFFER_BIT);
    glDisable(GL_FOG);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_COLOR);
    glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, glare_);
    glColor3fv(&color.x);
    glBegin(GL_QUADS);
    for (const glm::vec2 corner : {glm::vec2(-1, -1), glm::vec2(1, -1), glm::vec2(1, 1), glm::vec2(-1, 1)}) {
        glTexCoord2f(0.5F + 0.5F * corner.x, 0.5F + 0.5F * corner.y);
        sky_vertex(view, 0.5F * beside_sun(spread.x * corner.x, spread.y * corner.y));
    }
    glEnd();
    glPopAttrib();
}

}  // namespace viewer
