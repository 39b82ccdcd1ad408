#pragma once

// Pixels on their way to and from the driver: straight from or into the caller's memory when the driver can manage it,
// and through a converted copy when not.

#include <functional>

#include "driver/images/formats.h"
#include "state/images/pixel_conversion.h"

namespace brume::driver {

// Each is called with the driver's pixel store set up for the image that it gets.
using PixelSender = std::function<void(const state::ImageView&)>;
using PixelReceiver = std::function<void(const state::ImageTarget&)>;

// `pixels` may have no bytes; `send` then gets none either, in a format that suits `destination`.
void send_pixels(Gl& gl, const state::ImageView& pixels, const Format& destination, const state::Conversion& how,
                 const PixelSender& send);

// `exact` is what a driver that converts nothing gives.
bool can_receive_directly(const Caps& caps, const state::ImageTarget& pixels, const state::PixelFormat& exact,
                          const state::Conversion& how);
void receive_pixels(Gl& gl, const state::ImageTarget& pixels, const state::PixelFormat& exact,
                    const state::Conversion& how, const PixelReceiver& receive);

// For compressed images, which the pixel store does not touch: a host's pixel buffer would.
void unbind_pixel_buffers(Gl& gl);

}  // namespace brume::driver
