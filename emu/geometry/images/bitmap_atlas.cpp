#include "geometry/images/bitmap_atlas.h"

#include <algorithm>
#include <cstring>

namespace brume::geometry {

state::Image expand_bitmap(const state::ImageView& bitmap) {
    return state::converted(bitmap, state::pixel_format(GL_COLOR_INDEX, GL_UNSIGNED_BYTE));
}

// The rows as they lie, after how to read them. Stray bits in their end bytes cost at worst a second copy in the atlas.
void BitmapAtlas::make_key(const state::ImageView& bitmap) {
    const std::array<char, 3> header{static_cast<char>(bitmap.size.width - 1),
                                     static_cast<char>(bitmap.size.height - 1),
                                     static_cast<char>(bitmap.first_bit * 2 + bitmap.lsb_first)};
    const size_t row_bytes = bitmap.row_bytes();
    key_.resize(header.size() + row_bytes * bitmap.size.height);
    char* out = std::ranges::copy(header, key_.data()).out;
    if (bitmap.row_stride == row_bytes) {
        std::memcpy(out, bitmap.first, row_bytes * bitmap.size.height);
        return;
    }
    for (int y = 0; y < bitmap.size.height; ++y) std::memcpy(out + y * row_bytes, bitmap.row(y), row_bytes);
}

std::optional<state::Offset> BitmapAtlas::place(const state::ImageView& bitmap) {
    make_key(bitmap);
    if (const auto found = places_.find(key_); found != places_.end()) return found->second;

    const auto place = shelves_.take(bitmap.size);
    if (!place) return {};
    if (texture_.name() == 0) texture_.assign(GL_R8, {state::pixel_format(GL_RED, GL_UNSIGNED_BYTE), {side, side}});
    texture_.write(*place, driver::as_red(expand_bitmap(bitmap).view()));
    places_.emplace(key_, *place);
    return place;
}

void BitmapAtlas::clear() {
    places_.clear();
    shelves_ = Shelves({side, side});
}

void BitmapAtlas::release() {
    clear();
    texture_.release();
}

}  // namespace brume::geometry
