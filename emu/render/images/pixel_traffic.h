#pragma once

// Pixels on their way to and from the driver: straight from or into the caller's memory when the driver can manage it,
// and through a converted copy when not.

#include <functional>

#include "render/driver_info.h"
#include "state/images/internal_format.h"
#include "state/images/pixel_conversion.h"

namespace brume::render {

// Each is called with the driver's pixel store set up for the image that it gets.
using PixelSender = std::function<void(const state::ImageView&)>;
using PixelReceiver = std::function<void(const state::ImageTarget&)>;

// `pixels` may have no bytes; `send` then gets none either, in a format that suits `destination`.
void send_pixels(Driver& gl, const state::ImageView& pixels, const state::InternalFormat& destination,
                 const state::Conversion& how, const PixelSender& send);

bool can_receive_directly(const state::ImageTarget& pixels, const state::Conversion& how);
void receive_pixels(Driver& gl, const state::ImageTarget& pixels, const state::Conversion& how,
                    const PixelReceiver& receive);

// For compressed images, which the pixel store does not touch: a host's pixel buffer would.
void unbind_pixel_buffers(Driver& gl);

}  // namespace brume::render
