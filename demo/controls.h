#pragma once

#include "settings.h"

namespace viewer {

// Acts on the mouse and keys that the panel does not want. False when the user asks to quit.
bool follow_controls(Settings& settings, Weather& edited);

// Whether a held key will move the camera in the next frame too.
bool is_flying();

}  // namespace viewer
