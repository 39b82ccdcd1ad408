#pragma once

#include <cmath>
#include <cstdlib>

namespace brume::test {

// How many times as far the fog reaches in this run: --fog-scale, or infinity for --no-fog.
inline double players_fog_scale() {
    if (std::getenv("BRUME_NO_FOG")) return HUGE_VAL;
    const char* scale = std::getenv("BRUME_FOG_SCALE");
    return scale ? std::strtod(scale, nullptr) : 1;
}

}  // namespace brume::test
