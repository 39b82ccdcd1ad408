#pragma once

#include <optional>
#include <string>
#include <unordered_map>

#include "driver/images/scratch_texture.h"
#include "geometry/images/shelves.h"

namespace brume::geometry {

// Small bitmaps, found again by their bits and kept in one texture, so that a page of text is one draw.
class BitmapAtlas {
public:
    explicit BitmapAtlas(driver::Device& device) : texture_(device) {}

    static bool takes(state::Extent size) { return size.width <= largest_bitmap && size.height <= largest_bitmap; }

    // Where the bitmap lies in the texture. Empty if the atlas is full: draw what is pending, and clear it.
    std::optional<state::Offset> place(const state::ImageView& bitmap);
    void clear();

    GLuint texture() const { return texture_.name(); }
    void release();

private:
    static constexpr int side = 1024;
    static constexpr int largest_bitmap = 256;

    void make_key(const state::ImageView& bitmap);

    driver::ScratchTexture texture_;
    std::unordered_map<std::string, state::Offset> places_;
    std::string key_;  // reused, so that a look-up allocates nothing
    Shelves shelves_{{side, side}};
};

// A byte for each bit.
state::Image expand_bitmap(const state::ImageView& bitmap);

}  // namespace brume::geometry
