#pragma once

// The pixel pipeline between two images: unpack, transfer, pack.

#include "state/images/image.h"
#include "state/images/pixel_transfer.h"

namespace brume::state {

struct Conversion {
    const PixelTransfer* transfer = nullptr;  // needed to turn indices into colours; otherwise optional
    GLenum source_base = GL_RGBA;             // components outside this base format read as 0, 0, 0, 1
    bool sum_luminance = false;               // red + green + blue, as glReadPixels has it; otherwise red
    bool clamp = false;                       // to [0, 1], even where the target could hold more

    // Whether pixels of this kind come out with the values that they had.
    bool keeps_values(PixelKind kind) const;
};

// The images have the same size. `to` is of the same kind as `from`, or a half of its depth and stencil, or colours
// for its colour indices. Throws std::bad_alloc.
void convert(const ImageView& from, const ImageTarget& to, const Conversion& how = {});

Image converted(const ImageView& from, const PixelFormat& format, const Conversion& how = {});

}  // namespace brume::state
