#include "driver/images/sampling.h"

#include "driver/images/formats.h"

namespace brume::driver {

namespace {

using state::Swizzle;
using state::Texture;
using state::TextureParameters;
using state::TextureTarget;

constexpr Swizzle identity{GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA};
constexpr Swizzle luminance{GL_RED, GL_RED, GL_RED, GL_ONE};

Swizzle swizzle_of_base(GLenum base) {
    switch (base) {
        case GL_ALPHA: return {GL_ZERO, GL_ZERO, GL_ZERO, GL_ALPHA};
        case GL_LUMINANCE: return luminance;
        case GL_LUMINANCE_ALPHA: return {GL_RED, GL_RED, GL_RED, GL_ALPHA};
        case GL_INTENSITY: return {GL_RED, GL_RED, GL_RED, GL_RED};
        case GL_RED: return {GL_RED, GL_ZERO, GL_ZERO, GL_ONE};
        case GL_RG: return {GL_RED, GL_GREEN, GL_ZERO, GL_ONE};
        case GL_RGB: return {GL_RED, GL_GREEN, GL_BLUE, GL_ONE};
        default: return identity;
    }
}

// The program's swizzle, after the one that gives the base format's meaning.
Swizzle whole_swizzle(const TextureParameters& parameters, const state::InternalFormat& format) {
    Swizzle stored = swizzle_of_base(format.has_depth() ? parameters.depth_mode : format.base);
    if (format.has_depth() && parameters.depth_mode == GL_ALPHA) stored[3] = GL_RED;
    Swizzle result = parameters.swizzle;
    for (GLenum& source : result) {
        if (!one_of(source, GL_ZERO, GL_ONE)) source = stored[source - GL_RED];
    }
    return result;
}

// The identity, if the driver's format gives the same by itself.
Swizzle needed_swizzle(const Texture& texture, const state::InternalFormat& format, const Caps& caps) {
    constexpr std::array bases{GL_RED, GL_RED, GL_RG, GL_RGB, GL_RGBA};
    const Format stored = texture_format(format, texture.is_widened, caps);
    Swizzle whole = whole_swizzle(texture.parameters, format);
    if (stored.stands_for) std::ranges::replace(whole, identity[3], identity[stored.components - 1]);
    return whole == swizzle_of_base(bases[stored.components]) ? identity : whole;
}

// Within one level.
bool is_linear(GLenum filter) {
    return one_of(filter, GL_LINEAR, GL_LINEAR_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_LINEAR);
}

bool compares(const TextureParameters& parameters, const state::InternalFormat& format) {
    return format.has_depth() && parameters.compare_mode != GL_NONE;
}

// Only a linear filter reaches past the edge. Where the border had texels, the edge is the nearest thing to them.
bool clamp_reaches_border(const Texture& texture, const SamplingRules& rules) {
    const TextureParameters& parameters = texture.parameters;
    const state::TextureImage* base = texture.base_image();
    // A least level of detail above a half leaves nothing magnified.
    const bool linear =
        is_linear(parameters.min_filter) || (is_linear(parameters.mag_filter) && parameters.min_lod <= 0.5F);
    return linear && !rules.clamp_to_edge && !(base && base->border);
}

Vec4 shader_border(const TextureParameters& parameters, const state::InternalFormat& format) {
    const auto [red, green, blue, alpha] = parameters.border_color;
    Vec4 given{red, green, blue, alpha};
    if (!one_of(format.storage, state::Storage::floating, state::Storage::signed_normalized)) given = saturate(given);
    // The comparisons' names end in three bits: passes if less, if equal, if greater.
    const auto passes = [&](GLenum bit) { return parameters.compare_function & bit ? 1.0F : 0.0F; };
    if (compares(parameters, format)) return {given.x, passes(1), passes(2), passes(4)};

    const Swizzle swizzle = whole_swizzle(parameters, format);
    const auto pick = [&](GLenum source) {
        return source == GL_ZERO ? 0 : source == GL_ONE ? 1 : given[static_cast<int>(source - GL_RED)];
    };
    return {pick(swizzle[0]), pick(swizzle[1]), pick(swizzle[2]), pick(swizzle[3])};
}

void choose_wrapping(SamplingChoices& choices, const Texture& texture, const SamplingRules& rules) {
    const TextureParameters& parameters = texture.parameters;
    // A cube map's face coordinates never leave the face.
    if (texture.target() == TextureTarget::cube) return;
    for (int axis = 0; axis < traits(texture.target()).sampled_axes; ++axis) {
        const bool is_clamped = parameters.wrap[axis] == GL_CLAMP && clamp_reaches_border(texture, rules);
        const bool has_border = is_clamped || parameters.wrap[axis] == GL_CLAMP_TO_BORDER;
        choices.clamped_axes |= is_clamped << axis;
        choices.border_axes |= (has_border && !rules.caps.border_clamp) << axis;
    }
    if (!choices.clamped_axes && !choices.border_axes) return;
    const bool blends_levels = one_of(parameters.min_filter, GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR);
    choices.linear_filters = is_linear(parameters.min_filter) | is_linear(parameters.mag_filter) << 1 |
                             (blends_levels && choices.border_axes) << 2;
    if (choices.border_axes) choices.steps |= blends_border;
    if (!choices.clamped_axes) return;
    choices.steps |= clamps;
    if (parameters.min_filter != parameters.mag_filter || parameters.anisotropy > 1) choices.steps |= keeps_lod;
}

}  // namespace

void SamplingChoices::swizzle_to(const Swizzle& sources) {
    steps |= swizzles;
    std::ranges::transform(sources, swizzle.begin(), [](GLenum source) {
        return static_cast<uint8_t>(source == GL_ZERO ? 4 : source == GL_ONE ? 5 : source - GL_RED);
    });
}

Sampling shader_sampling(const Texture& texture, float unit_lod_bias, const SamplingRules& rules) {
    if (!texture.is_complete()) return {};
    const TextureParameters& parameters = texture.parameters;
    const state::InternalFormat& format = *texture.base_image()->format;
    Sampling result{.is_complete = true,
                    .is_shadow = compares(parameters, format),
                    .is_integer = format.is_integer(),
                    .target = texture.target(),
                    .base_format = format.has_depth() ? parameters.depth_mode : format.base};
    SamplingChoices& choices = result.choices;
    choose_wrapping(choices, texture, rules);

    const float bias = parameters.lod_bias + unit_lod_bias;
    if (bias != 0 && !rules.caps.lod_bias) {
        choices.steps |= adds_lod_bias;
        result.lod.x = bias;
    }
    if (choices.clamped_axes && parameters.uses_mipmaps() && !is_linear(parameters.min_filter)) {
        choices.level_scale = 1 << std::clamp(to_int(std::ceil(bias)), 0, 7);
    }
    if (choices.border_axes) {
        result.border = shader_border(parameters, format);
        const int levels = parameters.uses_mipmaps() ? texture.last_level() - parameters.base_level : 0;
        result.lod = {result.lod.x, parameters.min_lod, parameters.max_lod, static_cast<float>(levels)};
    }

    // Drivers differ on whether a swizzle reaches the one result of a comparison.
    if (result.is_shadow) {
        const Swizzle swizzle = whole_swizzle(parameters, format);
        if (swizzle != luminance) choices.swizzle_to(swizzle);
    } else if (!rules.caps.texture_swizzle) {
        const Swizzle swizzle = needed_swizzle(texture, format, rules.caps);
        if (swizzle != identity) choices.swizzle_to(swizzle);
    }
    return result;
}

TextureParameters driver_parameters(const Texture& texture, const SamplingRules& rules) {
    const Caps& caps = rules.caps;
    TextureParameters result = texture.parameters;
    for (int axis = 0; axis < 3; ++axis) {
        GLenum& wrap = result.wrap[axis];
        if (wrap == GL_CLAMP) wrap = clamp_reaches_border(texture, rules) ? GL_CLAMP_TO_BORDER : GL_CLAMP_TO_EDGE;
        const bool is_used = axis < traits(texture.target()).sampled_axes;
        if (wrap == GL_CLAMP_TO_BORDER && !(caps.border_clamp && is_used)) wrap = GL_CLAMP_TO_EDGE;
    }
    if (!caps.lod_bias) result.lod_bias = 0;

    const state::TextureImage* base = texture.base_image();
    const bool is_integer = base && base->format->is_integer();
    // The driver has one border colour.
    if (is_integer || !caps.border_clamp) result.border_color = {};
    if (!is_integer || !caps.border_clamp) result.integer_border = {};
    result.swizzle = identity;
    if (!base || compares(result, *base->format)) return result;

    result.compare_mode = GL_NONE;
    if (caps.texture_swizzle) result.swizzle = needed_swizzle(texture, *base->format, caps);
    if (const Format stored = texture_format(*base->format, texture.is_widened, caps); stored.stands_for) {
        result.border_color[stored.components - 1] = result.border_color[3];
    }
    if (base->format->has_depth() && !caps.depth_filtering) {
        result.min_filter = result.uses_mipmaps() ? GL_NEAREST_MIPMAP_NEAREST : GL_NEAREST;
        result.mag_filter = GL_NEAREST;
    }
    return result;
}

}  // namespace brume::driver
