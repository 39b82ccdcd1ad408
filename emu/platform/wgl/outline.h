#pragma once

// The outlines of TrueType glyphs, in a square of 1 by 1 for the em.

#include <vector>

#include "platform/windows/win32.h"

namespace brume::platform::wgl {

struct Point {
    double x, y;

    bool operator==(const Point&) const = default;
};

// Closed, with the glyph's inside on its right.
using Contour = std::vector<Point>;

struct Outline {
    std::vector<Contour> contours;
    GLYPHMETRICSFLOAT metrics;
};

// The font of `dc` is `em` pixels high. No point of a curve is farther than `deviation` from its chords.
std::optional<Outline> read_outline(HDC dc, wchar_t character, double em, double deviation);

// Three corners each, counter-clockwise. Empty if the system's GLU cannot make them.
std::optional<std::vector<Point>> triangles_of(const std::vector<Contour>& contours);

}  // namespace brume::platform::wgl
