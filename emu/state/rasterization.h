#pragma once

// How points, lines and polygons become fragments, and where.

#include "base/params.h"
#include "state/gl_limits.h"

namespace brume::state {

struct Box {
    GLint x = 0, y = 0;
    GLsizei width = 0, height = 0;

    bool operator==(const Box&) const = default;
};

struct Viewport {
    Box box;
    double z_near = 0, z_far = 1;

    Vec4 to_window(const Vec4& clip) const {
        const auto place = [&](float value, double origin, double size) {
            return static_cast<float>(origin + (value / clip.w + 1.0) * size / 2);
        };
        return {place(clip.x, box.x, box.width), place(clip.y, box.y, box.height),
                place(clip.z, z_near, z_far - z_near), clip.w};
    }
    bool operator==(const Viewport&) const = default;
};

struct PointState {
    float size = 1;
    float min_size = 0;
    float max_size = 1;  // starts as the driver's largest
    float fade_threshold = 1;
    std::array<float, 3> attenuation{1, 0, 0};
    GLenum sprite_origin = GL_UPPER_LEFT;
    uint8_t replaced_coords = 0;  // a bit for each texture unit

    bool is_attenuated() const { return attenuation != std::array<float, 3>{1, 0, 0}; }
    bool operator==(const PointState&) const = default;
};

struct LineState {
    float width = 1;
    GLint stipple_factor = 1;
    GLushort stipple_pattern = 0xFFFF;

    bool operator==(const LineState&) const = default;
};

struct PolygonState {
    GLenum cull_face = GL_BACK;
    GLenum front_face = GL_CCW;
    std::array<GLenum, 2> modes{GL_FILL, GL_FILL};  // front, back
    float offset_factor = 0, offset_units = 0;

    bool operator==(const PolygonState&) const = default;
};

// Row by row from the bottom; the highest bit is the leftmost pixel.
using PolygonStipple = std::array<uint32_t, 32>;

struct SampleCoverage {
    float value = 1;
    bool invert = false;

    bool operator==(const SampleCoverage&) const = default;
};

struct RasterPosition {
    bool valid = true;
    Vec4 window{0, 0, 0, 1};
    float distance = 0;
    float index = 1;
    Vec4 color{1, 1, 1, 1};
    Vec4 secondary_color{0, 0, 0, 1};
    std::array<Vec4, max_texture_units> texcoords;

    RasterPosition() { texcoords.fill({0, 0, 0, 1}); }
};

}  // namespace brume::state
