#include "state/images/texture.h"

namespace brume::state {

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

int Texture::last_level() const {
    int level = parameters.base_level;
    for (Extent size = image(level).size; size != next_level_size(target_, size); size = next_level_size(target_, size))
        ++level;
    return std::min({level, parameters.max_level, max_texture_levels - 1});
}

void Texture::derive_mipmaps() {
    TextureImage next = *base_image();
    for (int level = parameters.base_level + 1, last = last_level(); level <= last; ++level) {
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
    if (!base || wanted < parameters.base_level || wanted > last_level()) return false;

    TextureImage expected = *base;
    for (int level = parameters.base_level + 1, last = last_level(); level <= last; ++level) {
        expected.size = next_level_size(target_, expected.size);
        for (int face = 0; face < face_count(target_); ++face) {
            if (image(level, face) != expected) return false;
        }
    }
    return true;
}

}  // namespace brume::state
