#pragma once

// One row of an image, to and from plain numbers. Each array has an entry for every pixel of the row.

#include "state/images/image.h"
#include "state/images/pixel_transfer.h"

namespace brume::state {

using IntegerRgba = std::array<int64_t, 4>;

struct Row {
    int y = 0;
    int z = 0;
};

void unpack_colors(const ImageView& image, Row row, Rgba* colors);
void unpack_integers(const ImageView& image, Row row, IntegerRgba* colors);
void unpack_depths(const ImageView& image, Row row, float* depths);
void unpack_indices(const ImageView& image, Row row, uint32_t* indices);

// Luminance is taken from red.
void pack_colors(const Rgba* colors, const ImageTarget& image, Row row);
void pack_integers(const IntegerRgba* colors, const ImageTarget& image, Row row);
// These two leave the other half of a depth-stencil pixel alone.
void pack_depths(const float* depths, const ImageTarget& image, Row row);
void pack_indices(const uint32_t* indices, const ImageTarget& image, Row row);

}  // namespace brume::state
