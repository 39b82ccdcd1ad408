#pragma once

#include "settings.h"

namespace viewer {

// The fog factor over distance for the side being edited, and faintly for the other one in the split view.
void plot_factor(const Settings& settings, int side);

}  // namespace viewer
