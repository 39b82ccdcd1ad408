#include "palette.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

namespace viewer {
namespace {

constexpr int shades = 8;
constexpr glm::vec3 swatches[]{
    {0.12F, 0.24F, 0.17F}, {0.20F, 0.34F, 0.18F}, {0.33F, 0.43F, 0.18F}, {0.52F, 0.47F, 0.24F}, {0.38F, 0.36F, 0.37F},
    {0.52F, 0.49F, 0.50F}, {0.97F, 0.98F, 1.00F}, {0.80F, 0.46F, 0.13F}, {0.95F, 0.70F, 0.20F}, {0.85F, 0.17F, 0.14F},
    {0.98F, 0.90F, 0.74F}, {0.10F, 0.50F, 0.60F}, {0.30F, 0.19F, 0.11F}, {0.20F, 0.38F, 0.52F}};
constexpr int first_sky_ramp = shades * std::size(swatches);
constexpr int sky_ramps = 15;
constexpr int sun_ramp = first_sky_ramp + sky_ramps;

int nearest_step(float amount, int steps) {
    return static_cast<int>(std::lround(std::clamp(amount, 0.0F, 1.0F) * static_cast<float>(steps - 1)));
}

glm::vec3 ramp_color(int ramp, const Daylight& light) {
    if (ramp == sun_ramp) return {1.0F, 0.98F, 0.92F};
    if (ramp >= first_sky_ramp) {
        return glm::mix(light.horizon, light.zenith, static_cast<float>(ramp - first_sky_ramp) / (sky_ramps - 1));
    }
    const float sunlight = static_cast<float>(ramp % shades) / (shades - 1);
    return swatches[ramp / shades] * (1.4F * light.shade + 1.3F * sunlight * light.sun);
}

}  // namespace

float surface_index(glm::vec3 albedo, float sunlight) {
    const auto swatch = std::ranges::min_element(
        swatches, {}, [&](glm::vec3 color) { return glm::dot(color - albedo, color - albedo); });
    return static_cast<float>(ramp_length * (shades * (swatch - swatches) + nearest_step(sunlight, shades)));
}

float sky_index(float height) {
    return static_cast<float>(ramp_length * (first_sky_ramp + nearest_step(height, sky_ramps)));
}

float sun_index() {
    return ramp_length * sun_ramp;
}

std::vector<uint8_t> make_palette(const Weather& weather) {
    std::vector<uint8_t> palette;
    for (int ramp = 0; ramp <= sun_ramp; ++ramp) {
        const glm::vec3 clear = glm::min(ramp_color(ramp, daylight(weather)), 1.0F);
        for (int step = 0; step < ramp_length; ++step) {
            const glm::vec3 color =
                glm::mix(clear, glm::vec3(weather.color), static_cast<float>(step) / (ramp_length - 1));
            for (int channel = 0; channel < 3; ++channel) palette.push_back(nearest_step(color[channel], 256));
        }
    }
    return palette;
}

}  // namespace viewer
