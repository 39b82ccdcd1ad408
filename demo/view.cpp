#include "view.h"

#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>

#include "noise.h"

namespace viewer {

View::View(const Settings& settings, const Weather& side, float aspect_ratio)
    : camera(settings.camera),
      weather(side),
      light(daylight(side)),
      aspect(aspect_ratio),
      time(settings.time),
      mist_at_eye_(std::exp(-std::max(0.0F, camera.position.y) / side.mist_height)) {}

float View::fog_coordinate(glm::vec3 point) const {
    if (weather.source != GL_FOG_COORD) return 0;

    // Mist thins by exp(-height), which has a closed-form mean along a straight path, or one folded at the water.
    const float eye_height = std::max(0.01F, camera.position.y / weather.mist_height);
    const float height = std::max(0.0F, point.y / weather.mist_height);
    const float mist_at_point = std::exp(-height);
    float mean = mist_at_point;
    if (mirrored) {
        mean = (2 - mist_at_eye_ - mist_at_point) / (eye_height + height);
        point.y = -point.y;
    } else if (std::abs(height - eye_height) > 0.01F) {
        mean = (mist_at_eye_ - mist_at_point) / (height - eye_height);
    }
    const float banks = 1 + 0.8F * noise(glm::vec2(point.x + 9 * time, point.z) / 210.0F);
    return glm::distance(point, camera.position) * (1 + weather.mist * mean * std::max(banks, 0.0F));
}

}  // namespace viewer
