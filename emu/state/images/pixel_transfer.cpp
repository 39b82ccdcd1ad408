#include "state/images/pixel_transfer.h"

#include <bit>

#include "base/params.h"

namespace brume::state {
namespace {

template <class Modes>
auto real_parameter(Modes& modes, GLenum name) -> decltype(&modes.depth_scale) {
    switch (name) {
        case GL_RED_SCALE: return &modes.scale[0];
        case GL_GREEN_SCALE: return &modes.scale[1];
        case GL_BLUE_SCALE: return &modes.scale[2];
        case GL_ALPHA_SCALE: return &modes.scale[3];
        case GL_RED_BIAS: return &modes.bias[0];
        case GL_GREEN_BIAS: return &modes.bias[1];
        case GL_BLUE_BIAS: return &modes.bias[2];
        case GL_ALPHA_BIAS: return &modes.bias[3];
        case GL_DEPTH_SCALE: return &modes.depth_scale;
        case GL_DEPTH_BIAS: return &modes.depth_bias;
        default: return nullptr;
    }
}

}  // namespace

Error PixelModes::set(GLenum name, double value) {
    switch (name) {
        case GL_MAP_COLOR: map_color = value != 0; return {};
        case GL_MAP_STENCIL: map_stencil = value != 0; return {};
        case GL_INDEX_SHIFT: index_shift = to_int(value); return {};
        case GL_INDEX_OFFSET: index_offset = to_int(value); return {};
        default: break;
    }
    float* parameter = real_parameter(*this, name);
    if (!parameter) return invalid_enum("unknown pixel transfer parameter");
    *parameter = static_cast<float>(value);
    return {};
}

std::optional<double> PixelModes::get(GLenum name) const {
    switch (name) {
        case GL_MAP_COLOR: return map_color;
        case GL_MAP_STENCIL: return map_stencil;
        case GL_INDEX_SHIFT: return index_shift;
        case GL_INDEX_OFFSET: return index_offset;
        case GL_ZOOM_X: return zoom_x;
        case GL_ZOOM_Y: return zoom_y;
        default: break;
    }
    if (const float* parameter = real_parameter(*this, name)) return *parameter;
    return {};
}

PixelTransfer::PixelTransfer() {
    maps_.fill({0});
}

Error PixelTransfer::check_map(GLenum map, int size) {
    if (!is_map(map)) return invalid_enum("unknown pixel map");
    if (size < 1 || size > max_pixel_map_size) return invalid_value("the size is outside 1 to GL_MAX_PIXEL_MAP_TABLE");
    if (map <= GL_PIXEL_MAP_I_TO_A && !std::has_single_bit(static_cast<unsigned>(size))) {
        return invalid_value("the size of a map from indices is not a power of two");
    }
    return {};
}

void PixelTransfer::set_map(GLenum map, std::span<const float> values) {
    std::vector<float>& table = maps_[map - GL_PIXEL_MAP_I_TO_I];
    table.assign(values.begin(), values.end());
    for (float& value : table) {
        if (map == GL_PIXEL_MAP_S_TO_S) value = std::round(value);
        if (!holds_indices(map)) value = saturate(value);
    }
}

std::optional<double> PixelTransfer::get(GLenum name) const {
    if (name == GL_MAX_PIXEL_MAP_TABLE) return max_pixel_map_size;
    if (name >= GL_PIXEL_MAP_I_TO_I_SIZE && name <= GL_PIXEL_MAP_A_TO_A_SIZE) {
        return static_cast<double>(maps_[name - GL_PIXEL_MAP_I_TO_I_SIZE].size());
    }
    return modes.get(name);
}

bool PixelTransfer::changes_colors() const {
    return modes.map_color || modes.scale != Rgba{1, 1, 1, 1} || modes.bias != Rgba{};
}

void PixelTransfer::apply_to_colors(std::span<Rgba> colors) const {
    for (Rgba& color : colors) {
        for (int c = 0; c < 4; ++c) {
            color[c] = color[c] * modes.scale[c] + modes.bias[c];
            if (!modes.map_color) continue;
            const std::vector<float>& table = map(GL_PIXEL_MAP_R_TO_R + c);
            color[c] = table[std::lrint(saturate(color[c]) * static_cast<float>(table.size() - 1))];
        }
    }
}

void PixelTransfer::apply_to_depths(std::span<float> depths) const {
    for (float& depth : depths) depth = depth * modes.depth_scale + modes.depth_bias;
}

uint32_t PixelTransfer::shifted(uint32_t index) const {
    const int shift = modes.index_shift;
    if (shift <= -32 || shift >= 32) return modes.index_offset;
    return (shift >= 0 ? index << shift : index >> -shift) + modes.index_offset;
}

void PixelTransfer::apply_to_stencils(std::span<uint32_t> stencils) const {
    for (uint32_t& stencil : stencils) {
        stencil = shifted(stencil);
        if (modes.map_stencil) stencil = to_int(look_up(GL_PIXEL_MAP_S_TO_S, stencil));
    }
}

void PixelTransfer::apply_to_indices(std::span<uint32_t> indices) const {
    for (uint32_t& index : indices) {
        index = shifted(index);
        if (modes.map_color) index = to_int(look_up(GL_PIXEL_MAP_I_TO_I, index));
    }
}

void PixelTransfer::look_up_colors(std::span<const uint32_t> indices, Rgba* colors) const {
    for (const uint32_t index : indices) {
        for (int c = 0; c < 4; ++c) (*colors)[c] = look_up(GL_PIXEL_MAP_I_TO_R + c, shifted(index));
        ++colors;
    }
}

}  // namespace brume::state
