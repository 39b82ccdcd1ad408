#include "state/lighting.h"

#include <numbers>

#include "state/attribute.h"

namespace brume::state {

namespace {

constexpr Error needs_vector = invalid_enum("the parameter has several values, and needs a vector call");

bool within(float value, float lowest, float highest) {
    return value >= lowest && value <= highest;
}

}  // namespace

int lighting_size(GLenum name) {
    if (one_of(name, GL_SPOT_DIRECTION, GL_COLOR_INDEXES)) return 3;
    return one_of(name, GL_POSITION, GL_LIGHT_MODEL_AMBIENT) || material_colors(GL_FRONT, name) ? 4 : 1;
}

Error Light::set(GLenum name, const Params& params, const Mat4& modelview) {
    if (!params.is_vector && lighting_size(name) > 1) return needs_vector;
    const float number = params.number();
    switch (name) {
        case GL_AMBIENT: ambient = params.color(); break;
        case GL_DIFFUSE: diffuse = params.color(); break;
        case GL_SPECULAR: specular = params.color(); break;
        case GL_POSITION: position = modelview * params.numbers(); break;
        case GL_SPOT_DIRECTION: spot_direction = modelview * params.numbers(); break;
        case GL_SPOT_EXPONENT:
            if (!within(number, 0, 128)) return invalid_value("the spot exponent is outside [0, 128]");
            spot_exponent = number;
            break;
        case GL_SPOT_CUTOFF:
            if (!within(number, 0, 90) && number != 180) return invalid_value("the cutoff is not in [0, 90], or 180");
            spot_cutoff = number;
            break;
        case GL_CONSTANT_ATTENUATION:
        case GL_LINEAR_ATTENUATION:
        case GL_QUADRATIC_ATTENUATION:
            if (number < 0) return invalid_value("the attenuation is negative");
            attenuation[name - GL_CONSTANT_ATTENUATION] = number;
            break;
        default: return invalid_enum("not a parameter of a light");
    }
    return {};
}

bool Light::query(GLenum name, Answer& answer) const {
    switch (name) {
        case GL_AMBIENT: return answer.set_unit(ambient);
        case GL_DIFFUSE: return answer.set_unit(diffuse);
        case GL_SPECULAR: return answer.set_unit(specular);
        case GL_POSITION: return answer.set(position);
        case GL_SPOT_DIRECTION: return answer.set(spot_direction.x, spot_direction.y, spot_direction.z);
        case GL_SPOT_EXPONENT: return answer.set(spot_exponent);
        case GL_SPOT_CUTOFF: return answer.set(spot_cutoff);
        case GL_CONSTANT_ATTENUATION:
        case GL_LINEAR_ATTENUATION:
        case GL_QUADRATIC_ATTENUATION: return answer.set(attenuation[name - GL_CONSTANT_ATTENUATION]);
        default: return false;
    }
}

float Light::spot_cosine() const {
    return static_cast<float>(std::cos(spot_cutoff * (std::numbers::pi / 180)));
}

std::array<Light, max_lights> default_lights() {
    std::array<Light, max_lights> lights;
    lights[0].diffuse = lights[0].specular = {1, 1, 1, 1};
    return lights;
}

Error LightModel::set(GLenum name, const Params& params) {
    switch (name) {
        case GL_LIGHT_MODEL_AMBIENT:
            if (!params.is_vector) return needs_vector;
            ambient = params.color();
            break;
        case GL_LIGHT_MODEL_LOCAL_VIEWER: local_viewer = params.flag(); break;
        case GL_LIGHT_MODEL_TWO_SIDE: two_side = params.flag(); break;
        case GL_LIGHT_MODEL_COLOR_CONTROL:
            if (!one_of(params.name(), GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR)) {
                return invalid_enum("not a colour control");
            }
            color_control = params.name();
            break;
        default: return invalid_enum("not a parameter of the light model");
    }
    return {};
}

bool Material::query(GLenum name, Answer& answer) const {
    switch (name) {
        case GL_AMBIENT: return answer.set_unit(colors[ambient]);
        case GL_DIFFUSE: return answer.set_unit(colors[diffuse]);
        case GL_SPECULAR: return answer.set_unit(colors[specular]);
        case GL_EMISSION: return answer.set_unit(colors[emission]);
        case GL_SHININESS: return answer.set(shininess);
        case GL_COLOR_INDEXES: return answer.set(indexes);
        default: return false;
    }
}

MaterialMask material_colors(GLenum face, GLenum name) {
    const unsigned faces = face == GL_FRONT ? 0x01 : face == GL_BACK ? 0x10 : face == GL_FRONT_AND_BACK ? 0x11 : 0;
    switch (name) {
        case GL_AMBIENT: return faces << Material::ambient;
        case GL_DIFFUSE: return faces << Material::diffuse;
        case GL_SPECULAR: return faces << Material::specular;
        case GL_EMISSION: return faces << Material::emission;
        case GL_AMBIENT_AND_DIFFUSE: return faces << Material::ambient | faces << Material::diffuse;
        default: return 0;
    }
}

Error Materials::set(GLenum face, GLenum name, const Params& params, MaterialMask tracked) {
    if (!is_face(face)) return invalid_enum("not a face");
    if (!params.is_vector && lighting_size(name) > 1) return needs_vector;
    if (const MaterialMask colors = material_colors(face, name)) {
        set_colors(colors & ~tracked, params.color());
        return {};
    }
    if (!one_of(name, GL_SHININESS, GL_COLOR_INDEXES)) return invalid_enum("not a parameter of a material");
    if (name == GL_SHININESS && !within(params.number(), 0, 128)) {
        return invalid_value("the shininess is outside [0, 128]");
    }
    for (int side = face == GL_BACK; side <= (face != GL_FRONT); ++side) {
        if (name == GL_SHININESS) {
            faces[side].shininess = params.number();
        } else {
            faces[side].indexes = {params.number(0), params.number(1), params.number(2)};
        }
    }
    return {};
}

void Materials::set_colors(MaterialMask which, const Vec4& color) {
    for (const int i : Bits(which)) faces[i / Material::color_count].colors[i % Material::color_count] = color;
}

}  // namespace brume::state
