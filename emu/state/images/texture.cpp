#include "state/images/texture.h"

namespace brume::state {
namespace {

Swizzle swizzle_of_base(GLenum base) {
    switch (base) {
        case GL_ALPHA: return {GL_ZERO, GL_ZERO, GL_ZERO, GL_ALPHA};
        case GL_LUMINANCE: return {GL_RED, GL_RED, GL_RED, GL_ONE};
        case GL_LUMINANCE_ALPHA: return {GL_RED, GL_RED, GL_RED, GL_ALPHA};
        case GL_INTENSITY: return {GL_RED, GL_RED, GL_RED, GL_RED};
        default: return {GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA};
    }
}

Swizzle swizzle_of_depth_mode(GLenum mode) {
    if (mode == GL_ALPHA) return {GL_ZERO, GL_ZERO, GL_ZERO, GL_RED};
    return mode == GL_RED ? Swizzle{GL_RED, GL_ZERO, GL_ZERO, GL_ONE} : swizzle_of_base(mode);
}

// Within one level.
bool is_linear(GLenum filter) {
    return one_of(filter, GL_LINEAR, GL_LINEAR_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_LINEAR);
}

}  // namespace

Texture::Texture(TextureTarget target)
    : parameters(TextureParameters::initial(target)),
      target_(target),
      images_(static_cast<size_t>(max_texture_levels) * face_count(target)) {}

const TextureImage* Texture::base_image() const {
    if (parameters.base_level >= max_texture_levels) return nullptr;
    const TextureImage& base = image(parameters.base_level);
    for (int face = 1; face < face_count(target_); ++face) {
        if (image(parameters.base_level, face) != base) return nullptr;
    }
    return base.size.empty() ? nullptr : &base;
}

int Texture::last_level(const TextureImage& base) const {
    int level = parameters.base_level;
    for (Extent size = base.size; size != next_level_size(target_, size); size = next_level_size(target_, size))
        ++level;
    return std::min({level, parameters.max_level, max_texture_levels - 1});
}

void Texture::derive_mipmaps() {
    TextureImage next = *base_image();
    for (int level = parameters.base_level + 1, last = last_level(next); level <= last; ++level) {
        next.size = next_level_size(target_, next.size);
        for (int face = 0; face < face_count(target_); ++face) image(level, face) = next;
    }
}

bool Texture::is_complete() const {
    const TextureImage* base = base_image();
    if (!base) return false;
    const bool filters =
        parameters.mag_filter != GL_NEAREST || !one_of(parameters.min_filter, GL_NEAREST, GL_NEAREST_MIPMAP_NEAREST);
    if (filters && base->format->is_integer()) return false;
    return !parameters.uses_mipmaps() || has_mipmap(parameters.base_level);
}

bool Texture::has_mipmap(int wanted) const {
    const TextureImage* base = base_image();
    if (!base || wanted < parameters.base_level || wanted > last_level(*base)) return false;

    TextureImage expected = *base;
    for (int level = parameters.base_level + 1, last = last_level(*base); level <= last; ++level) {
        expected.size = next_level_size(target_, expected.size);
        for (int face = 0; face < face_count(target_); ++face) {
            if (image(level, face) != expected) return false;
        }
    }
    return true;
}

// Only a linear filter reaches past the edge. Where the border had texels, the edge is the nearest thing to them.
bool Texture::clamp_reaches_border(bool clamp_to_edge) const {
    const TextureImage* base = base_image();
    // A least level of detail above a half leaves nothing magnified.
    const bool linear =
        is_linear(parameters.min_filter) || (is_linear(parameters.mag_filter) && parameters.min_lod <= 0.5F);
    return linear && !clamp_to_edge && !(base && base->border);
}

Sampling Texture::sampling(bool clamp_to_edge) const {
    if (!is_complete()) return {};
    const InternalFormat& format = *base_image()->format;
    Sampling result{.complete = true,
                    .shadow = format.has_depth() && parameters.compare_mode != GL_NONE,
                    .is_integer = format.is_integer(),
                    .base_format = format.has_depth() ? parameters.depth_mode : format.base};
    // A cube map's face coordinates never leave the face.
    if (target_ == TextureTarget::cube || !clamp_reaches_border(clamp_to_edge)) return result;
    for (int axis = 0; axis < traits(target_).sampled_axes; ++axis) {
        if (parameters.wrap[axis] == GL_CLAMP) result.clamped_axes |= 1U << axis;
    }
    return result;
}

Clamping Texture::clamping(uint8_t axes, float unit_lod_bias) const {
    if (!axes) return {};
    const bool keeps_lod = parameters.min_filter != parameters.mag_filter || parameters.anisotropy > 1;
    Clamping result{axes, keeps_lod, is_linear(parameters.min_filter) != is_linear(parameters.mag_filter)};
    if (parameters.uses_mipmaps() && !is_linear(parameters.min_filter)) {
        result.level_scale = 1 << std::clamp(to_int(std::ceil(parameters.lod_bias + unit_lod_bias)), 0, 7);
    }
    return result;
}

TextureParameters Texture::core_parameters(bool clamp_to_edge) const {
    TextureParameters result = parameters;
    for (GLenum& wrap : result.wrap) {
        if (wrap == GL_CLAMP) wrap = clamp_reaches_border(clamp_to_edge) ? GL_CLAMP_TO_BORDER : GL_CLAMP_TO_EDGE;
    }

    const TextureImage* base = base_image();
    if (!base) return result;
    const bool is_depth = base->format->has_depth();
    const Swizzle stored =
        is_depth ? swizzle_of_depth_mode(parameters.depth_mode) : swizzle_of_base(base->format->base);
    for (GLenum& source : result.swizzle) {
        if (!one_of(source, GL_ZERO, GL_ONE)) source = stored[source - GL_RED];
    }
    if (base->format->is_integer()) {
        result.border_color = {};
    } else {
        result.integer_border = {};
    }
    if (!is_depth) result.compare_mode = GL_NONE;
    // Drivers differ on whether a swizzle reaches the one result of a comparison.
    if (result.compare_mode != GL_NONE) result.swizzle = TextureParameters{}.swizzle;
    return result;
}

}  // namespace brume::state
