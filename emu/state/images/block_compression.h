#pragma once

// S3TC and RGTC, for a driver that lacks them.

#include "state/images/internal_format.h"

namespace brume::state {

// Four bytes for each texel, signed if the format is.
PixelFormat block_pixels(const InternalFormat& format);

// The image has `block_pixels`. Throws std::bad_alloc.
Image decode_blocks(const InternalFormat& format, Extent size, const uint8_t* blocks);

// Quick rather than good: each block's ends are two of its own texels.
void encode_blocks(const InternalFormat& format, const ImageView& pixels, uint8_t* blocks);

}  // namespace brume::state
