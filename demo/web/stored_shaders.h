#pragma once

// What store_shaders.py writes.

#include <brume/shader.h>

#include <span>
#include <string_view>

namespace viewer {

struct StoredShader {
    brume_fog_key key;
    uint32_t color_index;
    uint32_t target;
    std::string_view bytes;
};

extern const std::span<const StoredShader> stored_shaders;

}  // namespace viewer
