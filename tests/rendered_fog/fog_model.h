#pragma once

// The fog equations in double precision, written apart from brume's own.

#include <algorithm>
#include <cmath>

#include "support/rendered_test.h"

namespace brume::test {

struct FogModel {
    GLenum mode = GL_LINEAR;
    float density = 1;
    float start = 0;
    float end = 100;
    Color color = blue;

    void apply() const {
        glEnable(GL_FOG);
        glFogi(GL_FOG_MODE, static_cast<GLint>(mode));
        glFogf(GL_FOG_DENSITY, density);
        glFogf(GL_FOG_START, start);
        glFogf(GL_FOG_END, end);
        std::array<GLfloat, 4> floats{};
        std::copy(color.begin(), color.end(), floats.begin());
        glFogfv(GL_FOG_COLOR, floats.data());
    }

    double factor(double distance) const {
        const double depth = density * distance;
        if (mode == GL_EXP) return std::exp(-depth);
        if (mode == GL_EXP2) return std::exp(-depth * depth);
        return (end - distance) / (double{end} - start);
    }

    Color blend(Color surface, double distance) const {
        const double clear = std::clamp(factor(distance), 0.0, 1.0);
        for (int i = 0; i < 3; ++i) surface[i] = clear * surface[i] + (1 - clear) * color[i];
        return surface;
    }
};

// Eye x and y from -1 to 1 fill the view, and eye z may lie anywhere within `reach`.
inline void look_straight(double reach) {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(-1, 1, -1, 1, -reach, reach);
    glMatrixMode(GL_MODELVIEW);
}

}  // namespace brume::test
