#include "fog/equations.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace brume::fog {
namespace {

constexpr double largest_distance = std::numeric_limits<float>::max();
constexpr double never = std::numeric_limits<double>::infinity();

struct Curve {
    explicit Curve(const Block& block)
        : pivot(block.curve[0]), scale(block.curve[1]), bias(block.curve[2]), density(block.curve[3]) {}

    double pivot;
    double scale;
    double bias;
    double density;
};

double unclamped_factor(Mode mode, const Curve& curve, double c) {
    const double depth = curve.density * c;
    switch (mode) {
        case Mode::linear: return (curve.pivot - c * ramp_unit) * curve.scale + curve.bias;
        case Mode::exp: return std::exp(-std::max(depth, 0.0));
        case Mode::exp2: return std::exp(-depth * depth);
        default: return 1;
    }
}

double distance_of_factor(Mode mode, const Curve& curve, double f) {
    if (f >= 1) return 0;
    if (mode == Mode::linear) {
        if (curve.scale > 0) return (curve.pivot - (f - curve.bias) / curve.scale) / ramp_unit;
        return curve.scale == 0 && curve.bias <= f ? 0 : never;  // a reversed range clears with distance
    }
    if (mode == Mode::off || curve.density == 0 || f == 0) return never;
    return (mode == Mode::exp ? -std::log(f) : std::sqrt(-std::log(f))) / curve.density;
}

}  // namespace

float distance(const Block& block, const float eye[3], float coord) {
    if (static_cast<Source>(block.source) == Source::coord) return coord;
    switch (static_cast<Distance>(block.distance)) {
        case Distance::signed_plane: return eye[2];
        case Distance::radial: return std::hypot(std::hypot(eye[0], eye[1]), eye[2]);
        default: return std::abs(eye[2]);
    }
}

float factor(const Block& block, float c) {
    if (std::isnan(c)) return 1;
    const double finite = std::clamp<double>(c, -largest_distance, largest_distance);
    const double f = unclamped_factor(static_cast<Mode>(block.mode), Curve(block), finite);
    return static_cast<float>(std::clamp(f, 0.0, 1.0));
}

void blend(const Block& block, float c, float rgb[3]) {
    const float f = factor(block, c);
    for (int i = 0; i < 3; ++i) rgb[i] = f * rgb[i] + (1 - f) * block.color[i];
}

float blend_index(const Block& block, float c, float index) {
    return index + (1 - factor(block, c)) * block.index;
}

float opaque_distance(const Block& block, float visible) {
    const double c = visible >= 0 ? distance_of_factor(static_cast<Mode>(block.mode), Curve(block), visible) : never;
    return c > largest_distance ? std::numeric_limits<float>::infinity() : static_cast<float>(std::max(c, 0.0));
}

}  // namespace brume::fog
