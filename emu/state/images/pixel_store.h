#pragma once

// glPixelStore: how images lie in the program's memory.

#include <optional>

#include "base/error.h"

namespace brume::state {

struct PixelLayout {
    int swap_bytes = 0;
    int lsb_first = 0;
    int row_length = 0;
    int image_height = 0;
    int skip_pixels = 0;
    int skip_rows = 0;
    int skip_images = 0;
    int alignment = 4;
};

struct PixelStore {
    PixelLayout pack;
    PixelLayout unpack;

    Error set(GLenum name, double value);
    std::optional<int> get(GLenum name) const;
};

}  // namespace brume::state
