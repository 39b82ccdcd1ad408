#pragma once

// The comparison for two renderers: where pictures differ by more than rasterisation and rounding explain.

#include <cstdint>
#include <optional>
#include <vector>

#include "picture/picture.h"

namespace brume::picture {

// Wrong pixels that touch, at a side or a corner.
struct Region {
    Box box;
    uint64_t pixels = 0;
    uint64_t weight = 0;  // grows with the number of pixels, and with how wrong each is
};

struct WrongRegions {
    uint64_t count = 0;
    std::optional<Region> worst;
};

struct RegionMap {
    WrongRegions regions;
    std::vector<bool> wrong;  // for each pixel, whether it is in one of them
};

// The pictures have one size, and their order changes nothing. Time and memory are linear in the pixels.
RegionMap find_wrong_regions(const Picture& a, const Picture& b, int tolerance);

}  // namespace brume::picture
