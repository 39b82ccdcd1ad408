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

std::vector<Workload> plain_workloads();
std::vector<Workload> mesh_workloads();
std::vector<Workload> state_workloads();

inline std::vector<Workload> workloads() {
    std::vector<Workload> all = plain_workloads();
    for (const auto& more : {mesh_workloads(), state_workloads()}) all.insert(all.end(), more.begin(), more.end());
    return all;
}

// The camera, the fog and the texture that every workload starts from.
void set_up_scene();

}  // namespace brume::bench
