#include "state/images/texture_parameters.h"

#include "state/fragment_ops.h"

namespace brume::state {
namespace {

template <class Value>
Error assign(Value& field, Value value, Error refusal = {}) {
    if (!refusal) field = value;
    return refusal;
}

Error choose(GLenum& field, GLenum value, bool legal) {
    return assign(field, value, legal ? Error{} : invalid_enum("the texture parameter does not take that value"));
}

bool is_min_filter(TextureTarget target, GLenum value) {
    return one_of(value, GL_NEAREST, GL_LINEAR) ||
           (target != TextureTarget::rectangle && value >= GL_NEAREST_MIPMAP_NEAREST &&
            value <= GL_LINEAR_MIPMAP_LINEAR);
}

bool is_wrap(TextureTarget target, GLenum value) {
    return one_of(value, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER) ||
           (target != TextureTarget::rectangle && one_of(value, GL_REPEAT, GL_MIRRORED_REPEAT));
}

bool is_swizzle(GLenum value) {
    return one_of(value, GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA, GL_ZERO, GL_ONE);
}

Error check_level(int level) {
    return level < 0 ? invalid_value("the level is negative") : Error{};
}

Error check_base_level(TextureTarget target, int level) {
    if (level > 0 && target == TextureTarget::rectangle) return invalid_operation("a rectangle texture has one level");
    return check_level(level);
}

Error set_swizzle(Swizzle& swizzle, const Params& params) {
    Swizzle wanted{};
    for (int c = 0; c < 4; ++c) {
        if (Error error = choose(wanted[c], params.integer(c), is_swizzle(params.integer(c)))) return error;
    }
    return assign(swizzle, wanted);
}

}  // namespace

TextureParameters TextureParameters::initial(TextureTarget target) {
    if (target != TextureTarget::rectangle) return {};
    return {.min_filter = GL_LINEAR, .wrap = {GL_CLAMP_TO_EDGE, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_EDGE}};
}

Error TextureParameters::set(TextureTarget target, GLenum name, const Params& params, const ImageLimits& limits) {
    if (texture_parameter_size(name) > 1 && !params.is_vector) return invalid_enum("this parameter has four values");
    const GLenum value = params.name();
    switch (name) {
        case GL_TEXTURE_MIN_FILTER: return choose(min_filter, value, is_min_filter(target, value));
        case GL_TEXTURE_MAG_FILTER: return choose(mag_filter, value, one_of(value, GL_NEAREST, GL_LINEAR));
        case GL_TEXTURE_WRAP_S: return choose(wrap[0], value, is_wrap(target, value));
        case GL_TEXTURE_WRAP_T: return choose(wrap[1], value, is_wrap(target, value));
        case GL_TEXTURE_WRAP_R: return choose(wrap[2], value, is_wrap(target, value));
        case GL_TEXTURE_BORDER_COLOR: {
            const Vec4 color = params.color();
            return assign(border_color, {color.x, color.y, color.z, color.w});
        }
        case GL_TEXTURE_MIN_LOD: return assign(min_lod, params.number());
        case GL_TEXTURE_MAX_LOD: return assign(max_lod, params.number());
        case GL_TEXTURE_LOD_BIAS: return assign(lod_bias, params.number());
        case GL_TEXTURE_BASE_LEVEL:
            return assign(base_level, params.integer(), check_base_level(target, params.integer()));
        case GL_TEXTURE_MAX_LEVEL: return assign(max_level, params.integer(), check_level(params.integer()));
        case GL_TEXTURE_COMPARE_MODE:
            return choose(compare_mode, value, one_of(value, GL_NONE, GL_COMPARE_R_TO_TEXTURE));
        case GL_TEXTURE_COMPARE_FUNC: return choose(compare_function, value, is_comparison(value));
        case GL_DEPTH_TEXTURE_MODE:
            return choose(depth_mode, value, one_of(value, GL_LUMINANCE, GL_INTENSITY, GL_ALPHA, GL_RED));
        case GL_TEXTURE_SWIZZLE_R:
        case GL_TEXTURE_SWIZZLE_G:
        case GL_TEXTURE_SWIZZLE_B:
        case GL_TEXTURE_SWIZZLE_A: return choose(swizzle[name - GL_TEXTURE_SWIZZLE_R], value, is_swizzle(value));
        case GL_TEXTURE_SWIZZLE_RGBA: return set_swizzle(swizzle, params);
        case GL_TEXTURE_PRIORITY: return assign(priority, saturate(params.number()));
        case GL_GENERATE_MIPMAP: return assign(generate_mipmap, params.flag());
        case GL_TEXTURE_MAX_ANISOTROPY_EXT:
            if (limits.anisotropy == 0) break;
            if (!(params.number() >= 1)) return invalid_value("the anisotropy is below 1");
            return assign(anisotropy, std::min(params.number(), limits.anisotropy));
        default: break;
    }
    return invalid_enum("unknown texture parameter");
}

bool TextureParameters::query(GLenum name, const ImageLimits& limits, Answer& answer) const {
    switch (name) {
        case GL_TEXTURE_MIN_FILTER: return answer.set(min_filter);
        case GL_TEXTURE_MAG_FILTER: return answer.set(mag_filter);
        case GL_TEXTURE_WRAP_S: return answer.set(wrap[0]);
        case GL_TEXTURE_WRAP_T: return answer.set(wrap[1]);
        case GL_TEXTURE_WRAP_R: return answer.set(wrap[2]);
        case GL_TEXTURE_BORDER_COLOR:
            return answer.set_unit(saturate(Vec4{border_color[0], border_color[1], border_color[2], border_color[3]}));
        case GL_TEXTURE_MIN_LOD: return answer.set(min_lod);
        case GL_TEXTURE_MAX_LOD: return answer.set(max_lod);
        case GL_TEXTURE_LOD_BIAS: return answer.set(lod_bias);
        case GL_TEXTURE_BASE_LEVEL: return answer.set(base_level);
        case GL_TEXTURE_MAX_LEVEL: return answer.set(max_level);
        case GL_TEXTURE_COMPARE_MODE: return answer.set(compare_mode);
        case GL_TEXTURE_COMPARE_FUNC: return answer.set(compare_function);
        case GL_DEPTH_TEXTURE_MODE: return answer.set(depth_mode);
        case GL_TEXTURE_SWIZZLE_R:
        case GL_TEXTURE_SWIZZLE_G:
        case GL_TEXTURE_SWIZZLE_B:
        case GL_TEXTURE_SWIZZLE_A: return answer.set(swizzle[name - GL_TEXTURE_SWIZZLE_R]);
        case GL_TEXTURE_SWIZZLE_RGBA: return answer.set(swizzle);
        case GL_TEXTURE_PRIORITY: return answer.set_unit(priority);
        case GL_TEXTURE_RESIDENT: return answer.set(true);
        case GL_GENERATE_MIPMAP: return answer.set(generate_mipmap);
        case GL_TEXTURE_MAX_ANISOTROPY_EXT: return limits.anisotropy != 0 && answer.set(anisotropy);
        default: return false;
    }
}

}  // namespace brume::state
