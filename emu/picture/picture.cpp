#include "picture/picture.h"

#include <algorithm>
#include <stdexcept>
#include <string>

namespace brume::picture {

void check_size(uint64_t width, uint64_t height) {
    if (width * height <= max_pixels) return;
    throw std::runtime_error("too large: " + std::to_string(width) + " x " + std::to_string(height) +
                             " pixels, and the limit is " + std::to_string(max_pixels) + " (8192 x 8192)");
}

Box Box::grown(int margin, const Box& bounds) const {
    const int left = std::max(x - margin, bounds.x);
    const int top = std::max(y - margin, bounds.y);
    const int right = std::min(x + width + margin, bounds.x + bounds.width);
    const int bottom = std::min(y + height + margin, bounds.y + bounds.height);
    return {left, top, right - left, bottom - top};
}

Picture Picture::part(const Box& inside) const {
    Picture cut(inside.width, inside.height);
    for (int y = 0; y < cut.height; ++y) std::copy_n(at(inside.x, inside.y + y), 4 * cut.width, cut.at(0, y));
    return cut;
}

void Picture::flip_rows() {
    for (int y = 0; y < height / 2; ++y) std::swap_ranges(at(0, y), at(width, y), at(0, height - 1 - y));
}

void Picture::make_opaque() {
    for (size_t alpha = 3; alpha < rgba.size(); alpha += 4) rgba[alpha] = 255;
}

}  // namespace brume::picture
