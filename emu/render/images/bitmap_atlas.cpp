#include "render/images/bitmap_atlas.h"

#include <algorithm>
#include <cstring>

namespace brume::render {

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

std::optional<state::Offset> BitmapAtlas::allocate(state::Extent size) {
    if (next_.x + size.width > side) {
        next_ = {0, next_.y + shelf_height_};
        shelf_height_ = 0;
    }
    if (next_.y + size.height > side) return {};
    const state::Offset place = next_;
    next_.x += size.width;
    shelf_height_ = std::max(shelf_height_, size.height);
    return place;
}

std::optional<state::Offset> BitmapAtlas::place(const state::ImageView& bitmap) {
    make_key(bitmap);
    if (const auto found = places_.find(key_); found != places_.end()) return found->second;

    const auto place = allocate(bitmap.size);
    if (!place) return {};
    if (texture_.name() == 0) texture_.assign(GL_R8, {state::pixel_format(GL_RED, GL_UNSIGNED_BYTE), {side, side}});
    texture_.write(*place, as_red(expand_bitmap(bitmap).view()));
    places_.emplace(key_, *place);
    return place;
}

void BitmapAtlas::clear() {
    places_.clear();
    next_ = {};
    shelf_height_ = 0;
}

void BitmapAtlas::release() {
    clear();
    texture_.release();
}

}  // namespace brume::render
