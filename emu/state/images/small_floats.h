#pragma once

// The float formats narrower than 32 bits. All have five bits of exponent.

#include <array>
#include <cstdint>

namespace brume::state {

float from_unsigned_float(uint32_t bits, int mantissa_bits);
uint32_t to_unsigned_float(float value, int mantissa_bits);

float from_half(uint16_t bits);
uint16_t to_half(float value);

std::array<float, 3> from_shared_exponent(uint32_t bits);
uint32_t to_shared_exponent(const std::array<float, 3>& rgb);

}  // namespace brume::state
