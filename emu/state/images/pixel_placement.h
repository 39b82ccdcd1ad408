#pragma once

// Where the pixels of glDrawPixels, glCopyPixels and glBitmap land in the window.

#include "state/images/image.h"

namespace brume::state {

struct PixelPlacement {
    std::array<double, 2> origin{};  // of the image's first pixel
    std::array<double, 2> zoom{1, 1};

    // For the part of the image that starts at `offset`.
    PixelPlacement from(Offset offset) const {
        return {{origin[0] + zoom[0] * offset.x, origin[1] + zoom[1] * offset.y}, zoom};
    }

    // The window's pixels, within `bounds`, whose centres an image of this size covers.
    Region covered(Extent image, Extent bounds) const;

    // The part of the image that can show within `bounds`.
    Region visible(Extent image, Extent bounds) const;
};

}  // namespace brume::state
