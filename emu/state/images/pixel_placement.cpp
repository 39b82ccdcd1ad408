#include "state/images/pixel_placement.h"

#include "base/params.h"

namespace brume::state {
namespace {

struct Span {
    int start = 0;
    int length = 0;
};

// NaN gives an empty span.
Span span_within(double low, double high, int limit) {
    if (!(low < high)) return {};
    const int start = std::clamp(to_int(low), 0, limit);
    return {start, std::clamp(to_int(high), 0, limit) - start};
}

Region region_of(Span x, Span y) {
    return {{x.start, y.start}, {x.length, y.length}};
}

}  // namespace

Region PixelPlacement::covered(Extent image, Extent bounds) const {
    const auto along = [&](int axis, int length, int limit) {
        const double near = origin[axis] - 0.5;
        const double far = near + zoom[axis] * length;
        return span_within(std::ceil(std::min(near, far)), std::ceil(std::max(near, far)), limit);
    };
    return region_of(along(0, image.width, bounds.width), along(1, image.height, bounds.height));
}

Region PixelPlacement::visible(Extent image, Extent bounds) const {
    const auto along = [&](int axis, int length, int limit) {
        if (zoom[axis] == 0) return Span{};
        const double near = -origin[axis] / zoom[axis];
        const double far = (limit - origin[axis]) / zoom[axis];
        return span_within(std::floor(std::min(near, far)), std::ceil(std::max(near, far)), length);
    };
    return region_of(along(0, image.width, bounds.width), along(1, image.height, bounds.height));
}

}  // namespace brume::state
