#include "state/images/small_floats.h"

#include <algorithm>
#include <cmath>

namespace brume::state {
namespace {

constexpr int exponent_bias = 15;
constexpr uint32_t special_exponent = 31;
constexpr int shared_mantissa_bits = 9;

// A carry out of the mantissa lands in the exponent, which is where it belongs.
uint32_t encode_magnitude(float value, int mantissa_bits) {
    const uint32_t infinity = special_exponent << mantissa_bits;
    if (std::isnan(value)) return infinity | 1U << (mantissa_bits - 1);
    if (value >= 0x1p16F) return infinity;
    if (value <= 0) return 0;
    const int exponent = std::max(std::ilogb(value), 1 - exponent_bias);
    const auto mantissa = static_cast<uint32_t>(std::lrint(std::ldexp(value, mantissa_bits - exponent)));
    return (static_cast<uint32_t>(exponent + exponent_bias - 1) << mantissa_bits) + mantissa;
}

}  // namespace

float from_unsigned_float(uint32_t bits, int mantissa_bits) {
    const uint32_t exponent = bits >> mantissa_bits;
    const uint32_t mantissa = bits & ((1U << mantissa_bits) - 1);
    if (exponent == special_exponent) return mantissa ? NAN : INFINITY;
    const uint32_t significand = exponent ? mantissa | 1U << mantissa_bits : mantissa;
    return std::ldexp(static_cast<float>(significand),
                      std::max(static_cast<int>(exponent), 1) - exponent_bias - mantissa_bits);
}

uint32_t to_unsigned_float(float value, int mantissa_bits) {
    const uint32_t bits = encode_magnitude(value, mantissa_bits);
    const uint32_t largest_finite = (special_exponent << mantissa_bits) - 1;
    return std::isfinite(value) ? std::min(bits, largest_finite) : bits;
}

float from_half(uint16_t bits) {
    const float magnitude = from_unsigned_float(bits & 0x7FFFU, 10);
    return bits & 0x8000U ? -magnitude : magnitude;
}

uint16_t to_half(float value) {
    return (std::signbit(value) ? 0x8000U : 0U) | encode_magnitude(std::fabs(value), 10);
}

std::array<float, 3> from_shared_exponent(uint32_t bits) {
    const float step = std::ldexp(1.0F, static_cast<int>(bits >> 27) - exponent_bias - shared_mantissa_bits);
    const auto component = [&](int shift) { return static_cast<float>(bits >> shift & 511U) * step; };
    return {component(0), component(9), component(18)};
}

uint32_t to_shared_exponent(const std::array<float, 3>& rgb) {
    constexpr float largest_value = 511.0F / 512 * 0x1p16F;
    const auto clamped = [&](int c) { return rgb[c] > 0 ? std::min(rgb[c], largest_value) : 0.0F; };
    const float largest = std::max({clamped(0), clamped(1), clamped(2), 0x1p-16F});

    int exponent = std::ilogb(largest) + 1 + exponent_bias;
    const auto mantissa = [&](float value) {
        return static_cast<uint32_t>(std::lround(std::ldexp(value, exponent_bias + shared_mantissa_bits - exponent)));
    };
    if (mantissa(largest) == 512) ++exponent;
    return mantissa(clamped(0)) | mantissa(clamped(1)) << 9 | mantissa(clamped(2)) << 18 |
           static_cast<uint32_t>(exponent) << 27;
}

}  // namespace brume::state
