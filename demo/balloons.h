#pragma once

#include <vector>

#include "view.h"

namespace viewer {

// Hot-air balloons of one size, strung up the valley as a measure of depth.
class Balloons {
public:
    Balloons();

    void draw(const View& view) const;

    // The point just above each.
    static std::vector<glm::vec3> tops(float time);

private:
    GLuint lists_;
};

}  // namespace viewer
