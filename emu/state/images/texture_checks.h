#pragma once

// The rules that glTexImage, glTexSubImage and their copying and compressed forms have in common.

#include "state/images/texture.h"

namespace brume::state {

// Checks a new image, whose `size` counts its border in. The limits on size are left to `fits`.
Error describe_image(TextureTarget target, const InternalFormat& format, Extent size, int border, TextureImage& result);

// Whether pixels in this format can fill such an image.
Error check_pixels_for(const InternalFormat& format, const PixelFormat& pixels);

// Whether such an image can be read back in this format.
Error check_pixels_from(const InternalFormat& format, const PixelFormat& pixels);

// `region` may reach into the border, where offsets are negative.
Error check_region(TextureTarget target, const TextureImage& image, const Region& region);

}  // namespace brume::state
