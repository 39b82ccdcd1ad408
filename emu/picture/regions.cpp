#include "picture/regions.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace brume::picture {
namespace {

// A pixel's weight is its steps beyond the tolerance, up to this. So a few pixels never fail, however far apart.
constexpr int full_weight = 24;
// Two of Mesa's renderers were seen to disagree on up to 7 touching pixels, and a small letter has 10.
constexpr size_t least_pixels = 8;
constexpr int area_radius = 4;
constexpr int area_pixels = (2 * area_radius + 1) * (2 * area_radius + 1);

// One channel, or sums of it. Beyond its edges, the edge repeats.
struct Plane {
    int width;
    int height;
    std::vector<int16_t> values;

    int at(int x, int y) const {
        return values[static_cast<size_t>(std::clamp(y, 0, height - 1)) * width + std::clamp(x, 0, width - 1)];
    }
};

Plane channel_of(const Picture& picture, int channel) {
    Plane plane{picture.width, picture.height, std::vector<int16_t>(picture.area())};
    for (size_t i = 0; i < plane.values.size(); ++i) plane.values[i] = picture.rgba[4 * i + channel];
    return plane;
}

// For each pixel, the sum over the area around it.
Plane area_sums(const Plane& plane) {
    Plane sums{plane.width, plane.height, std::vector<int16_t>(plane.values.size())};
    std::vector<int> columns(plane.width);
    const auto column = [&](int x) { return columns[std::clamp(x, 0, plane.width - 1)]; };
    for (int y = -area_radius - 1; y < area_radius; ++y) {
        for (int x = 0; x < plane.width; ++x) columns[x] += plane.at(x, y);
    }
    auto next = sums.values.begin();
    for (int y = 0; y < plane.height; ++y) {
        for (int x = 0; x < plane.width; ++x)
            columns[x] += plane.at(x, y + area_radius) - plane.at(x, y - area_radius - 1);
        int sum = 0;
        for (int x = -area_radius - 1; x < area_radius; ++x) sum += column(x);
        for (int x = 0; x < plane.width; ++x) {
            sum += column(x + area_radius) - column(x - area_radius - 1);
            *next++ = static_cast<int16_t>(sum);
        }
    }
    return sums;
}

// A pixel and the eight around it.
struct Neighbourhood {
    int centre;
    int least;
    int most;
    int sum = 0;

    Neighbourhood(const Plane& plane, int x, int y) : centre(plane.at(x, y)), least(centre), most(centre) {
        for (int i = 0; i < 9; ++i) {
            const int value = plane.at(x + i % 3 - 1, y + i / 3 - 1);
            least = std::min(least, value);
            most = std::max(most, value);
            sum += value;
        }
    }
};

// How far either centre lies from all that the other picture has within a pixel, or could blend from it.
int unexplained(const Neighbourhood& a, const Neighbourhood& b) {
    return std::max({a.centre - b.most, b.least - a.centre, b.centre - a.most, a.least - b.centre, 0});
}

// For a mark that one picture has and the other lacks.
int mark_weight(const Neighbourhood& a, const Neighbourhood& b, int tolerance) {
    // A thin line that is smeared over two pixels is paler, but keeps its sum.
    const int amount = std::min(unexplained(a, b), std::abs(a.sum - b.sum));
    // Renderers disagree among edges, and seldom on plain ground.
    const bool plain = std::min(a.most - a.least, b.most - b.least) <= tolerance;
    return std::clamp(amount - tolerance, 0, full_weight) * (plain ? 2 : 1);
}

// A texture has every shade nearby, so a wrong tint or fog shows only over an area.
class Tints {
public:
    Tints(const Plane& a, const Plane& b, int tolerance)
        : a_(area_sums(a)), b_(area_sums(b)), votes_(area_sums(votes(a, b, tolerance))), tolerance_(tolerance) {}

    // Most of the area is off in one direction, and a move by one pixel does not explain its mean.
    bool wrong_at(int column, int row) const {
        const int x = inward(column, a_.width);
        const int y = inward(row, a_.height);
        return 2 * std::abs(votes_.at(x, y)) > area_pixels &&
               unexplained({a_, x, y}, {b_, x, y}) > tolerance_ * area_pixels;
    }

private:
    // Near an edge, the nearest area that can move by a pixel and stay in the picture.
    static int inward(int place, int size) {
        const int margin = std::min(area_radius + 1, (size - 1) / 2);
        return std::clamp(place, margin, size - 1 - margin);
    }

    static Plane votes(Plane a, const Plane& b, int tolerance) {
        for (size_t i = 0; i < a.values.size(); ++i) {
            const int step = a.values[i] - b.values[i];
            a.values[i] = static_cast<int16_t>((step > tolerance) - (step < -tolerance));
        }
        return a;
    }

    Plane a_;
    Plane b_;
    Plane votes_;
    int tolerance_;
};

void weigh_channel(const Plane& a, const Plane& b, int tolerance, std::vector<uint8_t>& weights) {
    if (a.values == b.values) return;
    const Tints tints(a, b, tolerance);
    size_t i = 0;
    for (int y = 0; y < a.height; ++y) {
        for (int x = 0; x < a.width; ++x, ++i) {
            if (std::abs(a.values[i] - b.values[i]) <= tolerance) continue;
            // What is on the rim may lie one pixel outside the other picture.
            const bool on_rim = x == 0 || y == 0 || x == a.width - 1 || y == a.height - 1;
            const int mark = on_rim ? 0 : mark_weight({a, x, y}, {b, x, y}, tolerance);
            weights[i] =
                static_cast<uint8_t>(std::max<int>({weights[i], mark, tints.wrong_at(x, y) ? full_weight : 0}));
        }
    }
}

// Takes the region that has the pixel `first` out of `weights`, and lists its pixels in `members`.
Region take_region(std::vector<uint8_t>& weights, Box whole, uint32_t first, std::vector<uint32_t>& members) {
    Region region{.weight = std::exchange(weights[first], 0)};
    members.assign(1, first);
    int left = whole.width;
    int right = 0;
    int bottom = 0;
    for (size_t next = 0; next < members.size(); ++next) {
        const auto x = static_cast<int>(members[next] % whole.width);
        const auto y = static_cast<int>(members[next] / whole.width);
        left = std::min(left, x);
        right = std::max(right, x);
        bottom = std::max(bottom, y);
        const Box around = Box{x, y, 1, 1}.grown(1, whole);
        for (int row = around.y; row < around.y + around.height; ++row) {
            for (int column = around.x; column < around.x + around.width; ++column) {
                const auto place = static_cast<uint32_t>(row * whole.width + column);
                if (weights[place] == 0) continue;
                region.weight += std::exchange(weights[place], 0);
                members.push_back(place);
            }
        }
    }
    const auto top = static_cast<int>(first / whole.width);
    region.box = {left, top, right - left + 1, bottom - top + 1};
    region.pixels = members.size();
    return region;
}

}  // namespace

RegionMap find_wrong_regions(const Picture& a, const Picture& b, int tolerance) {
    std::vector<uint8_t> weights(a.area());
    for (int channel = 0; channel < 4; ++channel) {
        weigh_channel(channel_of(a, channel), channel_of(b, channel), tolerance, weights);
    }

    RegionMap map{.wrong = std::vector<bool>(a.area())};
    std::vector<uint32_t> members;
    for (uint32_t first = 0; first < weights.size(); ++first) {
        if (weights[first] == 0) continue;
        const Region region = take_region(weights, a.box(), first, members);
        if (region.weight < std::min(least_pixels, a.area()) * full_weight) continue;
        for (const uint32_t place : members) map.wrong[place] = true;
        ++map.regions.count;
        if (!map.regions.worst || region.weight > map.regions.worst->weight) map.regions.worst = region;
    }
    return map;
}

}  // namespace brume::picture
