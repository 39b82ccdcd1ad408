#include "state/texture_unit.h"

#include "state/gl_limits.h"

namespace brume::state {

namespace {

bool is_dot3(GLenum function) {
    return one_of(function, GL_DOT3_RGB, GL_DOT3_RGBA, GL_DOT3_RGB_EXT, GL_DOT3_RGBA_EXT);
}

bool is_function(GLenum function) {
    return one_of(function, GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT,
                  GL_MODULATE_ADD_ATI, GL_MODULATE_SIGNED_ADD_ATI, GL_MODULATE_SUBTRACT_ATI);
}

bool is_source(GLenum source) {
    return one_of(source, GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS, GL_ZERO, GL_ONE) ||
           source - GL_TEXTURE0 < max_texture_units;
}

bool is_argument(GLenum name, GLenum first) {
    return name - first < 3;
}

template <class Field>
Error choose(Field& field, GLenum value, bool allowed) {
    if (!allowed) return invalid_enum("not a value of this texture environment parameter");
    field = value;
    return {};
}

Combiner combiner(GLenum function, GLenum operand, GLenum first, GLenum second = GL_PREVIOUS) {
    return {function, {first, second, GL_TEXTURE}, {operand, operand, operand}};
}

}  // namespace

std::optional<UnitTarget> unit_target(GLenum name) {
    switch (name) {
        case GL_TEXTURE_1D: return UnitTarget::one_d;
        case GL_TEXTURE_2D: return UnitTarget::two_d;
        case GL_TEXTURE_RECTANGLE: return UnitTarget::rectangle;
        case GL_TEXTURE_3D: return UnitTarget::three_d;
        case GL_TEXTURE_CUBE_MAP: return UnitTarget::cube;
        default: return {};
    }
}

int Combiner::argument_count() const {
    if (function == GL_REPLACE) return 1;
    return one_of(function, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_SUBTRACT) || is_dot3(function) ? 2 : 3;
}

Error TextureEnvironment::set(GLenum name, const Params& params) {
    const GLenum value = params.name();
    const bool is_alpha_operand = one_of(value, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    if (is_argument(name, GL_SRC0_RGB)) return choose(rgb.sources[name - GL_SRC0_RGB], value, is_source(value));
    if (is_argument(name, GL_SRC0_ALPHA)) return choose(alpha.sources[name - GL_SRC0_ALPHA], value, is_source(value));
    if (is_argument(name, GL_OPERAND0_RGB)) {
        return choose(rgb.operands[name - GL_OPERAND0_RGB], value,
                      is_alpha_operand || one_of(value, GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR));
    }
    if (is_argument(name, GL_OPERAND0_ALPHA)) {
        return choose(alpha.operands[name - GL_OPERAND0_ALPHA], value, is_alpha_operand);
    }
    switch (name) {
        case GL_TEXTURE_ENV_MODE:
            return choose(mode, value, one_of(value, GL_MODULATE, GL_REPLACE, GL_DECAL, GL_BLEND, GL_ADD, GL_COMBINE));
        case GL_COMBINE_RGB: return choose(rgb.function, value, is_function(value) || is_dot3(value));
        case GL_COMBINE_ALPHA: return choose(alpha.function, value, is_function(value));
        case GL_TEXTURE_ENV_COLOR:
            if (!params.is_vector) return invalid_enum("a colour needs a vector call");
            color = saturate(params.color());
            return {};
        case GL_RGB_SCALE:
        case GL_ALPHA_SCALE:
            if (const float scale = params.number(); scale != 1 && scale != 2 && scale != 4) {
                return invalid_value("the scale is not 1, 2 or 4");
            }
            (name == GL_RGB_SCALE ? rgb : alpha).scale = params.integer();
            return {};
        default: return invalid_enum("not a parameter of the texture environment");
    }
}

bool TextureEnvironment::query(GLenum name, Answer& answer) const {
    if (is_argument(name, GL_SRC0_RGB)) return answer.set(rgb.sources[name - GL_SRC0_RGB]);
    if (is_argument(name, GL_SRC0_ALPHA)) return answer.set(alpha.sources[name - GL_SRC0_ALPHA]);
    if (is_argument(name, GL_OPERAND0_RGB)) return answer.set(rgb.operands[name - GL_OPERAND0_RGB]);
    if (is_argument(name, GL_OPERAND0_ALPHA)) return answer.set(alpha.operands[name - GL_OPERAND0_ALPHA]);
    switch (name) {
        case GL_TEXTURE_ENV_MODE: return answer.set(mode);
        case GL_TEXTURE_ENV_COLOR: return answer.set_unit(color);
        case GL_COMBINE_RGB: return answer.set(rgb.function);
        case GL_COMBINE_ALPHA: return answer.set(alpha.function);
        case GL_RGB_SCALE: return answer.set(rgb.scale);
        case GL_ALPHA_SCALE: return answer.set(alpha.scale);
        default: return false;
    }
}

std::array<Combiner, 2> TextureEnvironment::as_combiners(GLenum base_format) const {
    if (mode == GL_COMBINE) return {rgb, alpha};
    const bool has_color = base_format != GL_ALPHA;
    const bool has_alpha = one_of(base_format, GL_ALPHA, GL_LUMINANCE_ALPHA, GL_INTENSITY, GL_RGBA);
    const auto apply = [](GLenum how, GLenum operand) {
        if (how == GL_BLEND) return combiner(GL_INTERPOLATE, operand, GL_CONSTANT);
        return combiner(how, operand, GL_TEXTURE);
    };
    std::array halves{combiner(GL_REPLACE, GL_SRC_COLOR, GL_PREVIOUS), combiner(GL_REPLACE, GL_SRC_ALPHA, GL_PREVIOUS)};
    if (mode == GL_DECAL) {
        // Undefined for alpha, luminance and intensity textures; drivers leave the fragment as it is.
        if (one_of(base_format, GL_RGBA, GL_RGB, GL_RG, GL_RED)) {
            halves[0] = combiner(GL_INTERPOLATE, GL_SRC_COLOR, GL_TEXTURE);
            halves[0].operands[2] = GL_SRC_ALPHA;
        }
        return halves;
    }
    if (has_color) halves[0] = apply(mode, GL_SRC_COLOR);
    if (has_alpha)
        halves[1] = apply(mode == GL_REPLACE || base_format == GL_INTENSITY ? mode : GL_MODULATE, GL_SRC_ALPHA);
    return halves;
}

Error TexGen::set(int axis, GLenum name, const Params& params, const Mat4& modelview) {
    if (name == GL_TEXTURE_GEN_MODE) {
        const GLenum value = params.name();
        const bool allowed = one_of(value, GL_EYE_LINEAR, GL_OBJECT_LINEAR) || (value == GL_SPHERE_MAP && axis < 2) ||
                             (one_of(value, GL_REFLECTION_MAP, GL_NORMAL_MAP) && axis < 3);
        if (!allowed) return invalid_enum("not a generation mode of this coordinate");
        mode = value;
    } else if (name == GL_OBJECT_PLANE && params.is_vector) {
        object_plane = params.numbers();
    } else if (name == GL_EYE_PLANE && params.is_vector) {
        eye_plane = transform_plane(params.numbers(), modelview);
    } else {
        return invalid_enum("not a parameter of this glTexGen call");
    }
    return {};
}

bool TexGen::query(GLenum name, Answer& answer) const {
    switch (name) {
        case GL_TEXTURE_GEN_MODE: return answer.set(mode);
        case GL_OBJECT_PLANE: return answer.set(object_plane);
        case GL_EYE_PLANE: return answer.set(eye_plane);
        default: return false;
    }
}

}  // namespace brume::state
