#pragma once

#include "api/session.h"

namespace brume::platform {

// The driver's name for an object that the program names, or zero if there is none.
unsigned driver_texture(api::ShareGroup& group, unsigned name) noexcept;
unsigned driver_renderbuffer(api::ShareGroup& group, unsigned name) noexcept;

}  // namespace brume::platform
