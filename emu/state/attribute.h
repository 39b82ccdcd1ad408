#pragma once

#include <bit>
#include <cstdint>

#include "base/vec.h"

namespace brume::state {

// Everything that a vertex can carry, each as four floats. Generic attribute 0 is the position.
namespace attribute {
enum Index : uint8_t {
    position,
    color,
    normal,
    secondary_color,
    fog_coord,
    color_index,
    edge_flag,
    stipple_start,  // brume's own: how far the line stipple has run when a segment begins
    texcoord0,
    generic0 = 16,
    draw_rows =
        generic0,  // brume's own, in the place that generic 0 leaves free: the draw's rows in the batch's tables
    count = 32,
};

constexpr int texcoord(int unit) {
    return texcoord0 + unit;
}
constexpr int generic(int index) {
    return index == 0 ? position : generic0 + index;
}
}  // namespace attribute

using AttributeMask = uint32_t;
using AttributeValues = std::array<Vec4, attribute::count>;

constexpr uint32_t bit(int index) {
    return 1U << index;
}

// `for (int index : Bits(mask))` visits the set bits, lowest first.
class Bits {
public:
    explicit Bits(uint32_t mask) : mask_(mask) {}
    Bits begin() const { return *this; }
    static Bits end() { return Bits(0); }
    int operator*() const { return std::countr_zero(mask_); }
    void operator++() { mask_ &= mask_ - 1; }
    bool operator==(const Bits&) const = default;

private:
    uint32_t mask_;
};

inline AttributeValues default_attributes() {
    AttributeValues values;
    values.fill({0, 0, 0, 1});
    values[attribute::color] = {1, 1, 1, 1};
    values[attribute::normal] = {0, 0, 1, 1};
    values[attribute::color_index].x = 1;
    values[attribute::edge_flag].x = 1;
    return values;
}

}  // namespace brume::state
