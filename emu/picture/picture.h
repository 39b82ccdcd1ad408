#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace brume::picture {

constexpr uint64_t max_pixels = uint64_t{8192} * 8192;

// For the size in a file's header: throws std::runtime_error if it is over max_pixels.
void check_size(uint64_t width, uint64_t height);

struct Box {
    int x = 0;
    int y = 0;
    int width = 0;
    int height = 0;

    // With a margin on each side, as far as that lies within `bounds`.
    Box grown(int margin, const Box& bounds) const;
    bool contains(int column, int row) const {
        return column >= x && column < x + width && row >= y && row < y + height;
    }
};

// Eight-bit RGBA, top row first, with no padding.
struct Picture {
    int width = 0;
    int height = 0;
    std::vector<uint8_t> rgba;

    Picture() = default;
    Picture(int columns, int rows) : width(columns), height(rows), rgba(4 * area()) {}

    size_t area() const { return static_cast<size_t>(width) * static_cast<size_t>(height); }
    Box box() const { return {0, 0, width, height}; }
    uint8_t* at(int x, int y) { return rgba.data() + offset(x, y); }
    const uint8_t* at(int x, int y) const { return rgba.data() + offset(x, y); }

    Picture part(const Box& inside) const;

    // glReadPixels gives the bottom row first.
    void flip_rows();
    // A window shows its colours whatever its alpha channel holds.
    void make_opaque();

private:
    size_t offset(int x, int y) const { return 4 * (static_cast<size_t>(y) * width + x); }
};

}  // namespace brume::picture
