#pragma once

#include <algorithm>
#include <optional>

#include "state/images/image.h"

namespace brume::geometry {

// Hands out the room of a texture in rectangles, row by row.
class Shelves {
public:
    explicit Shelves(state::Extent room = {}) : room_(room) {}

    state::Extent room() const { return room_; }

    // Empty if no room is left.
    std::optional<state::Offset> take(state::Extent size) {
        if (next_.x + size.width > room_.width) {
            next_ = {0, next_.y + shelf_height_};
            shelf_height_ = 0;
        }
        if (size.width > room_.width || next_.y + size.height > room_.height) return {};
        const state::Offset place = next_;
        next_.x += size.width;
        shelf_height_ = std::max(shelf_height_, size.height);
        return place;
    }

private:
    state::Extent room_;
    state::Offset next_;
    int shelf_height_ = 0;
};

}  // namespace brume::geometry
