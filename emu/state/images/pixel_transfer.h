#pragma once

// glPixelTransfer, glPixelMap and glPixelZoom, and what they do to pixels.

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "base/error.h"

namespace brume::state {

using Rgba = std::array<float, 4>;

constexpr int max_pixel_map_size = 256;

// The part that GL_PIXEL_MODE_BIT saves.
struct PixelModes {
    Rgba scale{1, 1, 1, 1};
    Rgba bias{};
    float depth_scale = 1;
    float depth_bias = 0;
    int index_shift = 0;
    int index_offset = 0;
    bool map_color = false;
    bool map_stencil = false;
    float zoom_x = 1;
    float zoom_y = 1;

    Error set(GLenum name, double value);
    std::optional<double> get(GLenum name) const;
};

class PixelTransfer {
public:
    PixelTransfer();

    PixelModes modes;

    static bool is_map(GLenum map) { return map >= GL_PIXEL_MAP_I_TO_I && map <= GL_PIXEL_MAP_A_TO_A; }
    static bool holds_indices(GLenum map) { return one_of(map, GL_PIXEL_MAP_I_TO_I, GL_PIXEL_MAP_S_TO_S); }
    // The pixel format that converts a map's integer values by the right rule.
    static GLenum map_format(GLenum map) { return holds_indices(map) ? GL_COLOR_INDEX : GL_RED; }
    static Error check_map(GLenum map, int size);

    // These two take arguments that `check_map` has passed.
    void set_map(GLenum map, std::span<const float> values);
    const std::vector<float>& map(GLenum name) const { return maps_[name - GL_PIXEL_MAP_I_TO_I]; }

    std::optional<double> get(GLenum name) const;

    bool changes_colors() const;
    bool changes_depths() const { return modes.depth_scale != 1 || modes.depth_bias != 0; }
    bool changes_stencils() const { return modes.index_shift != 0 || modes.index_offset != 0 || modes.map_stencil; }

    void apply_to_colors(std::span<Rgba> colors) const;
    void apply_to_depths(std::span<float> depths) const;
    void apply_to_stencils(std::span<uint32_t> stencils) const;
    void apply_to_indices(std::span<uint32_t> indices) const;
    void look_up_colors(std::span<const uint32_t> indices, Rgba* colors) const;

private:
    uint32_t shifted(uint32_t index) const;
    float look_up(GLenum name, uint32_t index) const { return map(name)[index & (map(name).size() - 1)]; }

    std::array<std::vector<float>, GL_PIXEL_MAP_A_TO_A - GL_PIXEL_MAP_I_TO_I + 1> maps_;
};

}  // namespace brume::state
