#pragma once

#include <functional>
#include <string_view>
#include <vector>

namespace brume::bench {

constexpr int window_width = 640;
constexpr int window_height = 480;

using DrawFrame = std::function<void(int frame)>;

struct Workload {
    std::string_view name;
    DrawFrame (*load)(int scale);  // `scale` multiplies the number of things drawn
};

const std::vector<Workload>& workloads();

// The camera, the fog and the texture that every workload starts from.
void set_up_scene();

}  // namespace brume::bench
