#pragma once

#include <cstdint>

#include "picture/picture.h"
#include "picture/regions.h"

namespace brume::picture {

// A pixel differs when one of its four channels is more than the tolerance apart, or when only one picture has it.
// Pictures of different sizes are laid over each other at their top left corners.
struct Comparison {
    bool same_size = true;
    uint64_t pixels = 0;
    uint64_t differing = 0;
    int largest = 0;  // 0 to 255, over the pixels that both pictures have
    int largest_x = 0;
    int largest_y = 0;

    double percent() const { return pixels ? 100.0 * static_cast<double>(differing) / static_cast<double>(pixels) : 0; }
    bool passes(double max_percent = 0) const { return same_size && percent() <= max_percent; }
};

Comparison compare(const Picture& a, const Picture& b, int tolerance = 0);

// `a` in dim grey, with differing pixels from blue (1) through red to yellow (255), and unshared ones in white.
Picture heat_map(const Picture& a, const Picture& b, int tolerance = 0);

// The same for two renderers: only wrong regions have heat, forgiven pixels are dark green, and a bright green frame
// surrounds the worst region.
Picture heat_map(const Picture& a, const Picture& b, int tolerance, const RegionMap& found);

}  // namespace brume::picture
