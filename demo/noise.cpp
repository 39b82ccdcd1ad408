#include "noise.h"

#include <cmath>
#include <cstdint>
#include <glm/common.hpp>

namespace viewer {
namespace {

uint32_t scramble(int x, int y) {
    uint32_t bits = static_cast<uint32_t>(x) * 0x9E3779B1U + static_cast<uint32_t>(y) * 0x85EBCA77U + 0x2545F491U;
    bits = (bits ^ (bits >> 15)) * 0x2C1B3C6DU;
    bits = (bits ^ (bits >> 12)) * 0x297A2D39U;
    return bits ^ (bits >> 15);
}

float slope_at(int x, int y, float dx, float dy, int period) {
    const uint32_t bits = period ? scramble(x % period, y % period) : scramble(x, y);
    return (static_cast<float>(bits & 0xFFFF) / 32768 - 1) * dx + (static_cast<float>(bits >> 16) / 32768 - 1) * dy;
}

// Each octave is turned against the last, which hides the lattice.
glm::vec2 next_octave(glm::vec2 place) {
    return {1.62F * place.x - 1.21F * place.y + 3.7F, 1.21F * place.x + 1.62F * place.y - 1.3F};
}

}  // namespace

float random_at(int x, int y) {
    return static_cast<float>(scramble(x, y) >> 8) / (1 << 24);
}

float noise(glm::vec2 place, int period) {
    const int x = static_cast<int>(place.x) - (place.x < 0);
    const int y = static_cast<int>(place.y) - (place.y < 0);
    const float dx = place.x - static_cast<float>(x);
    const float dy = place.y - static_cast<float>(y);
    const float across = dx * dx * (3 - 2 * dx);
    const float low = glm::mix(slope_at(x, y, dx, dy, period), slope_at(x + 1, y, dx - 1, dy, period), across);
    const float high =
        glm::mix(slope_at(x, y + 1, dx, dy - 1, period), slope_at(x + 1, y + 1, dx - 1, dy - 1, period), across);
    return 1.7F * glm::mix(low, high, dy * dy * (3 - 2 * dy));
}

float fractal_noise(glm::vec2 place, int octaves, int period) {
    float sum = 0;
    float weight = 0.6F;
    for (int octave = 0; octave < octaves; ++octave) {
        sum += weight * noise(place, period);
        place = period ? 2.0F * place + 0.37F : next_octave(place);
        period *= 2;
        weight *= 0.55F;
    }
    return sum;
}

float ridge_noise(glm::vec2 place, int octaves) {
    float sum = 0;
    float weight = 0.55F;
    for (int octave = 0; octave < octaves; ++octave) {
        const float crest = 1 - std::abs(noise(place));
        sum += weight * crest * crest;
        weight *= 0.28F + 0.24F * crest;
        place = next_octave(place);
    }
    return sum;
}

}  // namespace viewer
