#pragma once

#include <glm/vec3.hpp>

#include "settings.h"

namespace viewer {

// What the parts of the scene need to know to draw themselves once.
class View {
public:
    View(const Settings& settings, const Weather& side, float aspect_ratio);

    // The distance to a point, stretched by the mist on the way. The scene's glFogCoord.
    float fog_coordinate(glm::vec3 point) const;

    const Camera& camera;
    const Weather& weather;
    const Daylight& light;
    float aspect;
    float time;
    bool mirrored = false;  // seen in the lake

private:
    float mist_at_eye_;
};

}  // namespace viewer
