#include "balloons.h"

#include <cmath>
#include <glm/geometric.hpp>
#include <numbers>

#include "palette.h"
#include "terrain.h"

namespace viewer {
namespace {

using glm::vec2;
using glm::vec3;

constexpr int gores = 16;
constexpr int strips_in_gore = 3;
constexpr int bands = 24;
constexpr float girth = 10;

constexpr vec3 red{0.85F, 0.17F, 0.14F};
constexpr vec3 cream{0.98F, 0.90F, 0.74F};
constexpr vec3 gold{0.95F, 0.70F, 0.20F};
constexpr vec3 teal{0.10F, 0.50F, 0.60F};
constexpr vec3 wicker{0.30F, 0.19F, 0.11F};

struct Flight {
    float along;
    float across;
    float height;
    vec3 stripe;
    vec3 ground;
    vec3 belt;
};

constexpr Flight flights[]{{-340, 14, 98, red, cream, teal},
                           {-90, -75, 140, gold, red, cream},
                           {260, 170, 135, teal, cream, red},
                           {800, -90, 250, red, gold, red}};

vec3 place_of(const Flight& flight, float time) {
    const vec2 place = valley_place(flight.along, flight.across + 14 * std::sin(time / 19 + flight.along));
    return {place.x, flight.height + 4 * std::sin(time / 7 + flight.along), place.y};
}

// Radius and height, from the mouth at 0 to the crown at 1: a cone that runs into a sphere.
vec2 outline(float part) {
    constexpr float join = 0.3F;
    constexpr float join_angle = -0.62F;
    const float angle =
        join_angle + (std::numbers::pi_v<float> / 2 - join_angle) * std::max(0.0F, part - join) / (1 - join);
    const vec2 on_sphere = girth * vec2(std::cos(angle), std::sin(angle));
    return on_sphere + 11 * std::max(0.0F, 1 - part / join) * vec2(std::sin(angle), -std::cos(angle));
}

void envelope_vertex(int strip, int band) {
    const float part = static_cast<float>(band) / bands;
    const float turn = 2 * std::numbers::pi_v<float> * static_cast<float>(strip) / (gores * strips_in_gore);
    const float bulge = 1 + 0.035F * std::abs(std::sin(turn * gores / 2));
    const vec2 point = outline(part);
    const vec2 slope = glm::normalize(outline(part + 0.01F) - point);
    glNormal3f(slope.y * std::cos(turn), -slope.x, slope.y * std::sin(turn));
    glVertex3f(bulge * point.x * std::cos(turn), point.y, bulge * point.x * std::sin(turn));
}

void paint(vec3 color, float sunlight) {
    glColor3fv(&color.x);
    glIndexf(surface_index(color, sunlight));
}

void draw_envelope(const Flight& flight) {
    glBegin(GL_QUADS);
    for (int strip = 0; strip < gores * strips_in_gore; ++strip) {
        const float sunward =
            -std::sin(2 * std::numbers::pi_v<float> * static_cast<float>(strip) / (gores * strips_in_gore));
        for (int band = 0; band < bands; ++band) {
            const vec3 cloth = strip / strips_in_gore % 2 ? flight.stripe : flight.ground;
            paint(band < 2 || band == 8 ? flight.belt : cloth, 0.6F + 0.45F * sunward);
            envelope_vertex(strip, band);
            envelope_vertex(strip, band + 1);
            envelope_vertex(strip + 1, band + 1);
            envelope_vertex(strip + 1, band);
        }
    }
    glEnd();
}

void draw_basket() {
    constexpr vec2 corners[]{{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 0}};
    const vec2 mouth = outline(0);
    const float rim = mouth.y - 2.4F;
    paint(wicker, 0.3F);
    glBegin(GL_QUAD_STRIP);
    for (const vec2 corner : corners) {
        glNormal3f(corner.x, 0, corner.y);
        glVertex3f(1.1F * corner.x, rim - 1.4F, 1.1F * corner.y);
        glVertex3f(1.3F * corner.x, rim, 1.3F * corner.y);
    }
    glEnd();
    glBegin(GL_LINES);
    for (const vec2 corner : corners) {
        glVertex3f(1.2F * corner.x, rim, 1.2F * corner.y);
        glVertex3f(mouth.x * corner.x, mouth.y, mouth.x * corner.y);
    }
    glEnd();
}

void draw_balloon(const Flight& flight) {
    draw_envelope(flight);
    draw_basket();
}

}  // namespace

Balloons::Balloons() : lists_(glGenLists(std::size(flights))) {
    for (GLuint number = 0; number < std::size(flights); ++number) {
        glNewList(lists_ + number, GL_COMPILE);
        draw_balloon(flights[number]);
        glEndList();
    }
}

void Balloons::draw(const View& view) const {
    glPushAttrib(GL_LIGHTING_BIT);
    if (!view.weather.color_index) {
        // Thin cloth glows with the sun behind it.
        const glm::vec4 glow(0.7F * view.light.shade + 0.55F * view.light.sun, 1);
        glLightModelfv(GL_LIGHT_MODEL_AMBIENT, &glow.x);
        glEnable(GL_LIGHTING);
    }
    for (GLuint number = 0; number < std::size(flights); ++number) {
        const vec3 place = place_of(flights[number], view.time);
        glFogCoordf(view.fog_coordinate(place));
        glPushMatrix();
        glTranslatef(place.x, place.y, place.z);
        if (view.weather.color_index) {
            draw_balloon(flights[number]);  // the lists belong to the RGBA context
        } else {
            glCallList(lists_ + number);
        }
        glPopMatrix();
    }
    glPopAttrib();
}

std::vector<vec3> Balloons::tops(float time) {
    std::vector<vec3> points;
    for (const Flight& flight : flights) points.push_back(place_of(flight, time) + vec3(0, girth + 1, 0));
    return points;
}

}  // namespace viewer
