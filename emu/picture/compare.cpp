#include "picture/compare.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>

namespace brume::picture {
namespace {

using Color = std::array<uint8_t, 4>;

int difference(const uint8_t* a, const uint8_t* b) {
    int largest = 0;
    for (int channel = 0; channel < 4; ++channel) largest = std::max(largest, std::abs(a[channel] - b[channel]));
    return largest;
}

// The scale is logarithmic, since a fault in fog is often only a few steps deep.
std::array<Color, 256> heat_scale() {
    constexpr std::array<Color, 4> stops{{{40, 110, 255}, {200, 60, 230}, {255, 60, 40}, {255, 240, 60}}};
    std::array<Color, 256> scale{};
    for (size_t amount = 1; amount < scale.size(); ++amount) {
        const double place = std::log(amount) / std::log(255.0) * (stops.size() - 1);
        const size_t low = std::min(static_cast<size_t>(place), stops.size() - 2);
        for (int channel = 0; channel < 3; ++channel) {
            const double value = std::lerp(stops[low][channel], stops[low + 1][channel], place - double(low));
            scale[amount][channel] = static_cast<uint8_t>(std::lround(value));
        }
        scale[amount][3] = 255;
    }
    return scale;
}

Color dim_grey(const uint8_t* pixel) {
    const auto grey = static_cast<uint8_t>((2 * pixel[0] + 5 * pixel[1] + pixel[2]) / 28);
    return {grey, grey, grey, 255};
}

bool has_pixel(const Picture& picture, int x, int y) {
    return x < picture.width && y < picture.height;
}

}  // namespace

Comparison compare(const Picture& a, const Picture& b, int tolerance) {
    const int width = std::min(a.width, b.width);
    const int height = std::min(a.height, b.height);
    const uint64_t shared = static_cast<uint64_t>(width) * height;

    Comparison result;
    result.same_size = a.width == b.width && a.height == b.height;
    result.pixels = a.area() + b.area() - shared;
    result.differing = result.pixels - shared;
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x) {
            const int amount = difference(a.at(x, y), b.at(x, y));
            if (amount > tolerance) ++result.differing;
            if (amount > result.largest) {
                result.largest = amount;
                result.largest_x = x;
                result.largest_y = y;
            }
        }
    }
    return result;
}

Picture heat_map(const Picture& a, const Picture& b, int tolerance) {
    static const auto scale = heat_scale();
    const int width = std::max(a.width, b.width);
    const int height = std::max(a.height, b.height);
    // A very wide picture and a very tall one can span more than the limit between them.
    const bool both_fit = static_cast<uint64_t>(width) * height <= max_pixels;
    Picture map = both_fit ? Picture(width, height) : Picture(a.width, a.height);

    const auto color_at = [&](int x, int y) -> Color {
        const bool in_a = has_pixel(a, x, y);
        if (in_a != has_pixel(b, x, y)) return {255, 255, 255, 255};
        if (!in_a) return {0, 0, 0, 255};
        const int amount = difference(a.at(x, y), b.at(x, y));
        return amount > tolerance ? scale[amount] : dim_grey(a.at(x, y));
    };
    for (int y = 0; y < map.height; ++y) {
        for (int x = 0; x < map.width; ++x) std::ranges::copy(color_at(x, y), map.at(x, y));
    }
    return map;
}

Picture heat_map(const Picture& a, const Picture& b, int tolerance, const RegionMap& found) {
    constexpr Color forgiven{20, 90, 60, 255};
    constexpr Color frame{0, 255, 0, 255};
    Picture map = heat_map(a, b, tolerance);
    const auto& worst = found.regions.worst;
    const Box outer = worst ? worst->box.grown(4, a.box()) : Box{};
    const Box inner = worst ? worst->box.grown(2, a.box()) : Box{};
    size_t place = 0;
    for (int y = 0; y < map.height; ++y) {
        for (int x = 0; x < map.width; ++x, ++place) {
            if (found.wrong[place]) continue;
            if (difference(a.at(x, y), b.at(x, y)) > tolerance) std::ranges::copy(forgiven, map.at(x, y));
            if (outer.contains(x, y) && !inner.contains(x, y)) std::ranges::copy(frame, map.at(x, y));
        }
    }
    return map;
}

}  // namespace brume::picture
