#pragma once

#include "base/answer.h"
#include "state/gl_limits.h"
#include "state/matrix.h"

namespace brume::state {

// How many values a vector call of glLight, glLightModel or glMaterial brings for a name.
int lighting_size(GLenum name);

struct Light {
    Vec4 ambient{0, 0, 0, 1};
    Vec4 diffuse{0, 0, 0, 1};
    Vec4 specular{0, 0, 0, 1};
    Vec4 position{0, 0, 1, 0};  // in eye coordinates, like the direction
    Vec4 spot_direction{0, 0, -1, 0};
    float spot_exponent = 0;
    float spot_cutoff = 180;
    std::array<float, 3> attenuation{1, 0, 0};

    Error set(GLenum name, const Params& params, const Mat4& modelview);
    bool query(GLenum name, Answer& answer) const;

    bool is_positional() const { return position.w != 0; }
    bool is_spot() const { return spot_cutoff != 180; }
    float spot_cosine() const;
    bool operator==(const Light&) const = default;
};

std::array<Light, max_lights> default_lights();

struct LightModel {
    Vec4 ambient{0.2F, 0.2F, 0.2F, 1};
    bool local_viewer = false;
    bool two_side = false;
    GLenum color_control = GL_SINGLE_COLOR;

    Error set(GLenum name, const Params& params);
    bool operator==(const LightModel&) const = default;
};

// Laid out as shaders/vertex_blocks.glsl reads it.
struct Material {
    enum Color { ambient, diffuse, specular, emission, color_count };

    std::array<Vec4, color_count> colors{{{0.2F, 0.2F, 0.2F, 1}, {0.8F, 0.8F, 0.8F, 1}, {0, 0, 0, 1}, {0, 0, 0, 1}}};
    float shininess = 0;
    std::array<float, 3> indexes{0, 1, 1};

    bool query(GLenum name, Answer& answer) const;
    bool operator==(const Material&) const = default;
};

inline bool is_face(GLenum face) {
    return one_of(face, GL_FRONT, GL_BACK, GL_FRONT_AND_BACK);
}

// A bit for each Material::Color of the front face, then of the back. Zero if `face` or `name` is not one.
using MaterialMask = uint8_t;
MaterialMask material_colors(GLenum face, GLenum name);

struct Materials {
    std::array<Material, 2> faces;  // front, back

    // Leaves alone the colours that follow the current colour.
    Error set(GLenum face, GLenum name, const Params& params, MaterialMask tracked);
    void set_colors(MaterialMask which, const Vec4& color);
    bool operator==(const Materials&) const = default;
};

struct Shading {
    GLenum model = GL_SMOOTH;
    GLenum color_material_face = GL_FRONT_AND_BACK;
    GLenum color_material_name = GL_AMBIENT_AND_DIFFUSE;

    bool operator==(const Shading&) const = default;
};

}  // namespace brume::state
