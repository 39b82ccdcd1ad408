#include "state/drawn_fog.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace brume::state {
namespace {

// A shader computes fog whether or not GL_FOG is on. From 0 to this power of two, (end - c) / (end - start) is exactly
// 1 even with no clamp, and the square of the end is still finite.
constexpr float no_fog_end = 0x1p60F;

// A finite number stays finite.
void multiply(fog::FogState& fog, GLenum name, double factor) {
    constexpr double largest = std::numeric_limits<float>::max();
    std::array<float, 4> value{};
    fog.get(name, value.data());
    if (std::isfinite(value[0])) fog.set(name, static_cast<float>(std::clamp(value[0] * factor, -largest, largest)));
}

}  // namespace

fog::FogState drawn_fog(const State& state) {
    fog::FogState fog = state.fog;
    if (state.no_fog) {
        fog.set_enabled(false);
        fog.set(GL_FOG_DENSITY, 0.0F);
        fog.set(GL_FOG_START, 0.0F);
        fog.set(GL_FOG_END, no_fog_end);
    } else if (state.fog_scale != 1) {
        multiply(fog, GL_FOG_DENSITY, 1.0 / state.fog_scale);
        multiply(fog, GL_FOG_START, state.fog_scale);
        multiply(fog, GL_FOG_END, state.fog_scale);
    }
    return fog;
}

}  // namespace brume::state
