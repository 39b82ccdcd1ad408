#include "label.h"

#include <brume/gl.h>
#include <imgui.h>

#include <cmath>
#include <vector>

namespace viewer {
namespace {

void draw_glyph(const ImFontAtlas& atlas, const ImFontGlyph& glyph, float line_height) {
    const auto texel = [](float coordinate, int size) {
        return static_cast<int>(std::lround(coordinate * float(size)));
    };
    const int left = texel(glyph.U0, atlas.TexWidth);
    const int bottom = texel(glyph.V1, atlas.TexHeight) - 1;
    const int width = texel(glyph.U1, atlas.TexWidth) - left;
    const int height = bottom + 1 - texel(glyph.V0, atlas.TexHeight);
    const int row_bytes = (width + 31) / 32 * 4;

    std::vector<GLubyte> bits(row_bytes * height);
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x) {
            const bool inked = atlas.TexPixelsAlpha8[(bottom - y) * atlas.TexWidth + left + x] >= 128;
            if (inked) bits[y * row_bytes + x / 8] |= 0x80 >> (x % 8);
        }
    }
    glBitmap(width, height, -glyph.X0, glyph.Y1 - line_height, glyph.AdvanceX, 0, bits.data());
}

}  // namespace

void draw_label(glm::vec3 point, const std::string& text) {
    const ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    const ImFont& font = *atlas.Fonts[0];
    float width = 0;
    for (const char letter : text) width += font.FindGlyph(letter)->AdvanceX;

    glRasterPos3fv(&point.x);
    glBitmap(0, 0, 0, 0, -width / 2, font.FontSize / 4, nullptr);
    for (const char letter : text) draw_glyph(atlas, *font.FindGlyph(letter), font.FontSize);
}

}  // namespace viewer
