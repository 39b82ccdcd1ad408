#pragma once

#include "view.h"

namespace viewer {

class Sky {
public:
    Sky();

    void draw(const View& view) const;
    // Laid over the finished picture: fog has one colour, and real air is brighter toward the sun.
    void draw_glare(const View& view) const;

private:
    void draw_dome(const View& view) const;
    void draw_halo(const View& view, glm::vec3 color, glm::vec2 spread) const;

    GLuint clouds_;
    GLuint glare_;
};

}  // namespace viewer
