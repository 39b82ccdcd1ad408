#pragma once

#include <array>
#include <functional>
#include <string>

namespace brume::render {

struct Driver;

using Loader = std::function<void (*(const char*))()>;

// What the rooms above may know of the driver. It is read once, so that no query waits on it.
struct DriverInfo {
    std::string vendor, renderer, version;
    std::array<int, 2> max_viewport{};
    float max_point_size = 1;
    int subpixel_bits = 0;
    int query_counter_bits = 0;
    int uniform_alignment = 256;
    int max_block_size = 0;
    bool has_s3tc = false;
    bool has_srgb_s3tc = false;
    bool has_anisotropy = false;
};

}  // namespace brume::render
