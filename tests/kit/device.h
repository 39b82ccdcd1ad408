#pragma once

// A graphics API that runs a fragment shader over rows of points. Each failure is an exception.

#include <array>
#include <memory>
#include <string>
#include <vector>

#include "kit/cases.h"

namespace brume::test {

struct Vertex {
    Point point;
    float x;  // in clip coordinates
};

// Spaced as the strictest driver wants uniform ranges.
struct alignas(256) AlignedBlock {
    brume_fog_block block;
};

struct Drawing {
    std::string vertex_shader;  // text, or the bytes of SPIR-V for Vulkan
    std::string fragment_shader;
    std::string block_name;
    uint32_t set = 0;
    uint32_t binding = 0;
    std::vector<Vertex> columns;
    std::vector<AlignedBlock> rows;
};

using Pixels = std::vector<std::array<float, 4>>;

class Device {
public:
    virtual ~Device() = default;
    virtual Pixels draw(const Drawing& drawing) = 0;
};

std::unique_ptr<Device> make_gl_device(bool es);

// With the validation layers on: any complaint of theirs fails the drawing.
std::unique_ptr<Device> make_vulkan_device();

}  // namespace brume::test
