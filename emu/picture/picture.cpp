#include "picture/picture.h"

#include <algorithm>

namespace brume::picture {

void Picture::flip_rows() {
    for (int y = 0; y < height / 2; ++y) std::swap_ranges(at(0, y), at(width, y), at(0, height - 1 - y));
}

void Picture::make_opaque() {
    for (size_t alpha = 3; alpha < rgba.size(); alpha += 4) rgba[alpha] = 255;
}

}  // namespace brume::picture
