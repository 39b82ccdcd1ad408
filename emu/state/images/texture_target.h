#pragma once

#include <array>
#include <optional>

#include "state/images/image.h"
#include "state/images/image_limits.h"
#include "state/texture_unit.h"

namespace brume::state {

using TextureTarget = UnitTarget;
constexpr int texture_target_count = 7;

struct TargetTraits {
    GLenum name;
    GLenum proxy;
    GLenum binding;
    int dimensions;    // of the glTexImage call that fills it
    int sampled_axes;  // those that have borders and shrink from level to level; a further one counts layers
};

inline constexpr std::array<TargetTraits, texture_target_count> target_traits{{
    {GL_TEXTURE_1D, GL_PROXY_TEXTURE_1D, GL_TEXTURE_BINDING_1D, 1, 1},
    {GL_TEXTURE_2D, GL_PROXY_TEXTURE_2D, GL_TEXTURE_BINDING_2D, 2, 2},
    {GL_TEXTURE_RECTANGLE, GL_PROXY_TEXTURE_RECTANGLE, GL_TEXTURE_BINDING_RECTANGLE, 2, 2},
    {GL_TEXTURE_3D, GL_PROXY_TEXTURE_3D, GL_TEXTURE_BINDING_3D, 3, 3},
    {GL_TEXTURE_CUBE_MAP, GL_PROXY_TEXTURE_CUBE_MAP, GL_TEXTURE_BINDING_CUBE_MAP, 2, 2},
    {GL_TEXTURE_1D_ARRAY, GL_PROXY_TEXTURE_1D_ARRAY, GL_TEXTURE_BINDING_1D_ARRAY, 2, 1},
    {GL_TEXTURE_2D_ARRAY, GL_PROXY_TEXTURE_2D_ARRAY, GL_TEXTURE_BINDING_2D_ARRAY, 3, 2},
}};

constexpr const TargetTraits& traits(TextureTarget target) {
    return target_traits[static_cast<int>(target)];
}

constexpr int face_count(TextureTarget target) {
    return target == TextureTarget::cube ? 6 : 1;
}

// For glBindTexture and its kind.
constexpr std::optional<TextureTarget> texture_target(GLenum name) {
    for (int i = 0; i < texture_target_count; ++i) {
        if (target_traits[i].name == name) return static_cast<TextureTarget>(i);
    }
    return {};
}

// One image of a texture, as glTexImage and its kind name it.
struct ImageAddress {
    TextureTarget target = TextureTarget::two_d;
    int face = 0;
    int level = 0;
    bool proxy = false;

    GLenum target_name() const;
    bool operator==(const ImageAddress&) const = default;
};

// Which targets a call takes.
struct TargetRule {
    int dimensions = 0;  // 0 for any
    bool proxies = false;
};

Error address_image(GLenum target, int level, TargetRule rule, const ImageLimits& limits, ImageAddress& result);

// Whether an image of this size, border left out, is within the limits.
bool fits(const ImageAddress& address, Extent size, const ImageLimits& limits);

Offset border_offset(TextureTarget target, int border);
Extent add_border(TextureTarget target, Extent size, int border);
Extent next_level_size(TextureTarget target, Extent size);

}  // namespace brume::state
