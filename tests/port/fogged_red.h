#pragma once

#include <brume/gl.h>
#include <gtest/gtest.h>

#include <array>

namespace brume::test {

using Rgb = std::array<int, 3>;
constexpr Rgb fogged_red{191, 0, 64};  // a quarter of the way into blue fog

inline void draw_fogged_red() {
    constexpr std::array<GLfloat, 4> blue{0, 0, 1, 1};
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogfv(GL_FOG_COLOR, blue.data());
    glLoadIdentity();
    glTranslatef(0, 0, -0.25F);
    glColor3f(1, 0, 0);
    glRecti(-1, -1, 1, 1);
}

inline Rgb first_pixel() {
    std::array<GLubyte, 4> pixel{};
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel.data());
    return {pixel[0], pixel[1], pixel[2]};
}

}  // namespace brume::test
