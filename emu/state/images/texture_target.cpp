#include "state/images/texture_target.h"

#include <algorithm>
#include <bit>

namespace brume::state {
namespace {

int largest_side(TextureTarget target, const ImageLimits& limits) {
    switch (target) {
        case TextureTarget::three_d: return limits.volume_size;
        case TextureTarget::cube: return limits.cube_size;
        case TextureTarget::rectangle: return limits.rectangle_size;
        default: return limits.texture_size;
    }
}

std::optional<ImageAddress> find_address(GLenum name, int level) {
    if (name >= GL_TEXTURE_CUBE_MAP_POSITIVE_X && name <= GL_TEXTURE_CUBE_MAP_NEGATIVE_Z) {
        return ImageAddress{TextureTarget::cube, static_cast<int>(name - GL_TEXTURE_CUBE_MAP_POSITIVE_X), level};
    }
    for (int i = 0; i < texture_target_count && name != GL_TEXTURE_CUBE_MAP; ++i) {
        if (one_of(name, target_traits[i].name, target_traits[i].proxy)) {
            return ImageAddress{static_cast<TextureTarget>(i), 0, level, name == target_traits[i].proxy};
        }
    }
    return {};
}

}  // namespace

GLenum ImageAddress::target_name() const {
    if (proxy) return traits(target).proxy;
    return target == TextureTarget::cube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : traits(target).name;
}

Error address_image(GLenum target, int level, TargetRule rule, const ImageLimits& limits, ImageAddress& result) {
    const auto address = find_address(target, level);
    if (!address || (address->proxy && !rule.proxies) ||
        (rule.dimensions != 0 && rule.dimensions != traits(address->target).dimensions)) {
        return invalid_enum("this call does not take that texture target");
    }
    const auto side = static_cast<unsigned>(largest_side(address->target, limits));
    const int levels = address->target == TextureTarget::rectangle ? 1 : static_cast<int>(std::bit_width(side));
    if (level < 0 || level >= levels) return invalid_value("the texture target has no such level");
    result = *address;
    return {};
}

bool fits(const ImageAddress& address, Extent size, const ImageLimits& limits) {
    const int side = largest_side(address.target, limits) >> address.level;
    const int axes = traits(address.target).sampled_axes;
    return !size.negative() && size.width <= side && size.height <= (axes > 1 ? side : limits.layers) &&
           size.depth <= (axes > 2 ? side : limits.layers);
}

Offset border_offset(TextureTarget target, int border) {
    const int axes = traits(target).sampled_axes;
    return {border, axes > 1 ? border : 0, axes > 2 ? border : 0};
}

Extent add_border(TextureTarget target, Extent size, int border) {
    const Offset each_side = border_offset(target, border);
    return {size.width + 2 * each_side.x, size.height + 2 * each_side.y, size.depth + 2 * each_side.z};
}

Extent next_level_size(TextureTarget target, Extent size) {
    const int axes = traits(target).sampled_axes;
    const auto halved = [](int side) { return std::max(side / 2, 1); };
    return {halved(size.width), axes > 1 ? halved(size.height) : size.height,
            axes > 2 ? halved(size.depth) : size.depth};
}

}  // namespace brume::state
