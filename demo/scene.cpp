#include "scene.h"

#include <cmath>
#include <glm/geometric.hpp>

#include "fog_calls.h"
#include "label.h"
#include "palette.h"

namespace viewer {
namespace {

void place_lights(const Daylight& light) {
    const glm::vec4 sun(light.sun, 1);
    const glm::vec4 sun_place(to_sun, 0);
    const glm::vec4 sky(0.6F * light.shade, 1);
    const glm::vec4 sky_place(-0.5F, 0.85F, 0.1F, 0);
    const glm::vec4 ambient(0.45F * light.shade, 1);
    glLightfv(GL_LIGHT0, GL_DIFFUSE, &sun.x);
    glLightfv(GL_LIGHT0, GL_POSITION, &sun_place.x);
    glLightfv(GL_LIGHT1, GL_DIFFUSE, &sky.x);
    glLightfv(GL_LIGHT1, GL_POSITION, &sky_place.x);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, &ambient.x);
    glEnable(GL_LIGHT0);
    glEnable(GL_LIGHT1);
    glEnable(GL_COLOR_MATERIAL);
}

// The mirrored world takes the far half of the depth range, behind all of the real one. Fog does not depend on it.
void face_world(View& view, bool mirrored) {
    view.mirrored = mirrored;
    view.camera.load_matrices(view.aspect);
    if (mirrored) glScalef(1, -1, 1);
    glFrontFace(mirrored ? GL_CW : GL_CCW);
    glDepthRange(mirrored ? 0.5 : 0, mirrored ? 1 : 0.5);
    // The real shore runs on under the water, over the gap to its coarser mirror image.
    const GLdouble above_water[]{0, 1, 0, mirrored ? 0.0 : 1.6};
    glClipPlane(GL_CLIP_PLANE0, above_water);
    place_lights(view.light);
}

void draw_distances(const View& view) {
    const bool dark_sky = view.light.horizon.g < 0.5F;
    const glm::vec3 ink = dark_sky ? glm::vec3(0.9F) : glm::vec3(0.10F, 0.10F, 0.18F);
    glColor3fv(&ink.x);
    glIndexf(dark_sky ? sun_index() : surface_index(ink, 0));
    for (const glm::vec3 top : Balloons::tops(view.time)) {
        glFogCoordf(view.fog_coordinate(top));
        draw_label(top, std::to_string(std::lround(glm::distance(top, view.camera.position))) + " m");
    }
}

}  // namespace

void Scene::draw_solids(const View& view) {
    balloons_.draw(view);
    ground_.draw(view);
}

void Scene::draw(const Settings& settings, const Weather& weather, glm::ivec2 size) {
    View view(settings, weather, static_cast<float>(size.x) / static_cast<float>(size.y));
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glViewport(0, 0, size.x, size.y);
    glClearColor(weather.color.r, weather.color.g, weather.color.b, 1);
    glClearIndex(sky_index(0) + ramp_length - 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    // An index that was interpolated would run through the ramps between its ends.
    glShadeModel(weather.color_index ? GL_FLAT : GL_SMOOTH);
    apply_fog(weather);

    face_world(view, false);
    draw_solids(view);
    sky_.draw(view);

    face_world(view, true);
    draw_solids(view);
    sky_.draw(view);
    ground_.draw_trees(view);

    face_world(view, false);
    lake_.draw(view);
    ground_.draw_trees(view);
    if (!weather.color_index) sky_.draw_glare(view);
    if (settings.labels) draw_distances(view);
    glPopAttrib();
}

}  // namespace viewer
