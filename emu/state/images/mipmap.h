#pragma once

#include "state/images/image.h"

namespace brume::state {

// The next mipmap level of an image of floats. Throws std::bad_alloc.
Image box_filtered(const ImageView& finer, Extent size);

}  // namespace brume::state
