#include "lake.h"

#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "image.h"
#include "palette.h"
#include "terrain.h"

namespace viewer {
namespace {

constexpr int cells = 96;
constexpr glm::vec3 water_albedo{0.16F, 0.38F, 0.48F};

// The outermost cells stretch to the horizon.
float lake_line(int line) {
    const float stretch = line == 0 || line == cells ? 7 : 1;
    return stretch * grid_line(static_cast<float>(line) / cells);
}

// Colour-index mode has no blending, so there the water covers every other row of pixels.
void stipple_rows() {
    std::array<GLubyte, 128> pattern{};
    for (size_t byte = 0; byte < pattern.size(); ++byte) pattern[byte] = byte / 4 % 2 ? 0xFF : 0;
    glPolygonStipple(pattern.data());
    glEnable(GL_POLYGON_STIPPLE);
}

void water_vertex(const View& view, glm::vec3 position) {
    // Water mirrors most at a glancing angle.
    const float steepness = std::abs(glm::normalize(view.camera.position - position).y);
    const glm::vec4 color(water_albedo * view.light.shade * 1.3F, 1 - 0.9F * std::pow(1 - steepness, 2.5F));
    glColor4fv(&color.x);
    glTexCoord2f((position.x + 0.4F * position.z) / 260, (position.z - 0.4F * position.x + 1.5F * view.time) / 70);
    glFogCoordf(view.fog_coordinate(position));
    glVertex3fv(&position.x);
}

}  // namespace

Lake::Lake() : ripples_(make_texture(ripple_image(), GL_REPEAT)) {}

void Lake::draw(const View& view) const {
    glPushAttrib(GL_ENABLE_BIT);
    if (view.weather.color_index) {
        stipple_rows();
        glIndexf(surface_index(water_albedo, 0));
    } else {
        glEnable(GL_BLEND);
        glEnable(GL_TEXTURE_2D);
        glBindTexture(GL_TEXTURE_2D, ripples_);
    }
    for (int row = 0; row < cells; ++row) {
        glBegin(GL_QUAD_STRIP);
        for (int column = 0; column <= cells; ++column) {
            water_vertex(view, {lake_line(column), 0, lake_line(row)});
            water_vertex(view, {lake_line(column), 0, lake_line(row + 1)});
        }
        glEnd();
    }
    glPopAttrib();
}

}  // namespace viewer
