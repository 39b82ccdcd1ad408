#pragma once

#include "state/attribute.h"

namespace brume::render {

// A streamed vertex is four rows that nearly every draw wants (position, colour, first texture coordinate, and normal
// with the draw's rows in its fourth component), then a row for each further attribute that the program reads.
struct VertexLayout {
    static constexpr int base_rows = 4;
    static constexpr state::AttributeMask base_attributes =
        state::bit(state::attribute::position) | state::bit(state::attribute::color) |
        state::bit(state::attribute::texcoord0) | state::bit(state::attribute::normal) |
        state::bit(state::attribute::draw_rows);

    explicit VertexLayout(state::AttributeMask attributes = 0) : extras(attributes & ~base_attributes) {}

    int rows() const { return base_rows + std::popcount(extras); }

    int row_of(int attribute) const {
        switch (attribute) {
            case state::attribute::position: return 0;
            case state::attribute::color: return 1;
            case state::attribute::texcoord0: return 2;
            case state::attribute::normal:
            case state::attribute::draw_rows: return 3;
            default: return base_rows + std::popcount(extras & (state::bit(attribute) - 1));
        }
    }

    state::AttributeMask extras;
};

}  // namespace brume::render
