#pragma once

#include "state/state.h"

namespace brume::state {

// The program's fog, with the player's --fog-scale and --no-fog on top. Whatever draws, or hands fog's numbers to a
// shader, takes them from here. Queries and the attribute stack take `state.fog`.
fog::FogState drawn_fog(const State& state);

}  // namespace brume::state
