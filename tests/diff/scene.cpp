// diff-scene FILE.png [FAULT]: one frame of a small fogged game in legacy OpenGL, whole or with one thing wrong.

#include <array>
#include <cmath>
#include <cstdio>
#include <exception>
#include <string_view>

#include "picture/png.h"
#include "support/gl.h"
#include "support/gl_context.h"

namespace {

constexpr int width = 320;
constexpr int height = 240;

float ground(float x, float z) {
    return 3 * std::sin(x / 7) * std::cos(z / 9) - 8;
}

void set_fog(std::string_view fault) {
    const std::array color{fault == "fog-colour" ? 0.73F : 0.7F, 0.75F, 0.8F, 1.0F};
    glEnable(GL_FOG);
    glFogfv(GL_FOG_COLOR, color.data());
    glFogf(GL_FOG_DENSITY, fault == "fog-density" ? 0.023F : 0.02F);
}

void draw_hills(std::string_view fault) {
    constexpr std::array<GLubyte, 8> squares{255, 150, 0, 0, 150, 255, 0, 0};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 2, 2, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, squares.data());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glEnable(GL_TEXTURE_2D);
    glBegin(GL_QUADS);
    for (int row = -2; row > -120; row -= 2) {
        for (int column = -72; column < 72; column += 2) {
            const bool tinted = fault == "tint" && row == -22 && column == -6;
            glColor3f(tinted ? 0.6F : 0.5F, 0.9F, 0.4F);
            for (const auto& [right, back] : {std::array{0, 0}, {2, 0}, {2, 2}, {0, 2}}) {
                const auto x = static_cast<float>(column + right);
                const auto z = static_cast<float>(row - back);
                glTexCoord2f(x / 2, z / 2);
                glVertex3f(x, ground(x, z), z);
            }
        }
    }
    glEnd();
    glDisable(GL_TEXTURE_2D);
}

void draw_props(std::string_view fault) {
    glColor3f(0.1F, 0.1F, 0.1F);
    glBegin(GL_LINES);
    for (int pole = fault == "line" ? 1 : 0; pole < 12; ++pole) {
        const auto place = static_cast<float>(pole);
        glVertex3f(2.1F * place - 11, -9, -25 - place);
        glVertex3f(2.3F * place - 10, 0, -25 - place);
    }
    glEnd();
    if (fault == "object") return;
    glColor3f(1, 0.2F, 0.1F);
    glBegin(GL_TRIANGLES);
    glVertex3f(6, -5, -18);
    glVertex3f(6.5F, -5, -18);
    glVertex3f(6.2F, -4.5F, -18);
    glEnd();
}

// "FOG", three times from 10,10, in letters of 5 by 7.
void draw_text(std::string_view fault) {
    constexpr std::array<std::array<GLubyte, 7>, 3> letters{{{0x80, 0x80, 0x80, 0xF0, 0x80, 0x80, 0xF8},
                                                             {0x70, 0x88, 0x88, 0x88, 0x88, 0x88, 0x70},
                                                             {0x70, 0x88, 0x88, 0xB8, 0x80, 0x88, 0x70}}};
    glDisable(GL_FOG);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glColor3f(1, 1, 1);
    glWindowPos2i(10, height - 17);
    for (int i = 0; i < 9; ++i) {
        const bool gone = fault == "text" || (fault == "letter" && i == 3);
        glBitmap(gone ? 0 : 5, 7, 0, 0, 6, 0, letters[i % 3].data());
    }
}

void draw_frame(std::string_view fault) {
    glClearColor(0.7F, 0.75F, 0.8F, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glMatrixMode(GL_PROJECTION);
    // Not a fault: this is how a renderer with other rules for pixel centres would draw it.
    if (fault == "half-a-pixel") glTranslatef(1.0F / width, 1.0F / height, 0);
    glFrustum(-0.6, 0.6, -0.6, 0.3, 1, 200);
    set_fog(fault);
    draw_hills(fault);
    draw_props(fault);
    draw_text(fault);
}

}  // namespace

int main(int count, char** words) try {
    if (count < 2) return 2;
    const brume::test::GlContext context({.width = width, .height = height});
    draw_frame(count > 2 ? words[2] : "");
    brume::picture::Picture frame(width, height);
    glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, frame.rgba.data());
    frame.flip_rows();
    frame.make_opaque();
    brume::picture::write_png(words[1], frame);
} catch (const std::exception& error) {
    std::fprintf(stderr, "diff-scene: %s\n", error.what());
    return 2;
}
