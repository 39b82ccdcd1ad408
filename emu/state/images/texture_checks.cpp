#include "state/images/texture_checks.h"

namespace brume::state {
namespace {

bool inside(int offset, int length, int side, int border) {
    return offset >= -border && int64_t{offset} + length <= side + border;
}

bool on_block_edges(int offset, int length, int side) {
    return offset % 4 == 0 && (length % 4 == 0 || offset + length == side);
}

}  // namespace

Error describe_image(TextureTarget target, const InternalFormat& format, Extent size, int border,
                     TextureImage& result) {
    if (border < 0 || border > (target == TextureTarget::rectangle ? 0 : 1)) return invalid_value("no such border");
    if (size.negative()) return invalid_value("the image's size is negative");
    if (target == TextureTarget::cube && size.width != size.height) return invalid_value("a cube's faces are square");
    if (format.has_depth() && target == TextureTarget::three_d)
        return invalid_operation("a 3D texture cannot hold depth");
    if (format.is_compressed()) {
        if (traits(target).sampled_axes != 2 || target == TextureTarget::rectangle) {
            return invalid_enum("this target takes no block-compressed format");
        }
        if (border != 0) return invalid_operation("a compressed image has no border");
    }
    result = {&format, add_border(target, size, -border), border};
    return {};
}

Error check_pixels_for(const InternalFormat& format, const PixelFormat& pixels) {
    if (pixels.kind == PixelKind::stencil) return invalid_enum("a texture takes no stencil indices");
    if (format.has_depth() != pixels.has_depth()) return invalid_operation("depth and colour do not convert");
    if (format.is_integer() != (pixels.kind == PixelKind::integer))
        return invalid_operation("integers and reals do not convert");
    return {};
}

Error check_pixels_from(const InternalFormat& format, const PixelFormat& pixels) {
    if (pixels.kind == PixelKind::color_index) return invalid_enum("a texture holds no colour indices");
    if (Error error = check_pixels_for(format, pixels)) return error;
    if (pixels.has_stencil() && !format.has_stencil()) return invalid_operation("the texture has no stencil");
    return {};
}

Error check_region(TextureTarget target, const TextureImage& image, const Region& region) {
    const auto& [offset, size] = region;
    if (size.negative()) return invalid_value("the region's size is negative");
    if (!image.format) return invalid_operation("the texture has no image at this level");

    const Offset border = border_offset(target, image.border);
    if (!inside(offset.x, size.width, image.size.width, border.x) ||
        !inside(offset.y, size.height, image.size.height, border.y) ||
        !inside(offset.z, size.depth, image.size.depth, border.z)) {
        return invalid_value("the region reaches outside the image");
    }
    if (image.format->is_compressed() && !(on_block_edges(offset.x, size.width, image.size.width) &&
                                           on_block_edges(offset.y, size.height, image.size.height))) {
        return invalid_operation("the region cuts through compressed blocks");
    }
    return {};
}

}  // namespace brume::state
