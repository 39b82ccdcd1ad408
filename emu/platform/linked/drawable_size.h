#pragma once

#include <array>

#include "state/rasterization.h"

namespace brume::platform {

// Of a window that brume did not see being made: what EGL or GLX says of the current one, or else as far as the
// viewport reaches.
std::array<int, 2> drawable_size(const state::Box& viewport);

}  // namespace brume::platform
