#pragma once

#include "api/session.h"

namespace brume::api {

// The driver's name for an object that the program names, or zero if there is none.
unsigned driver_texture(ShareGroup& group, unsigned name) noexcept;
unsigned driver_renderbuffer(ShareGroup& group, unsigned name) noexcept;

}  // namespace brume::api
