#pragma once

// The `format` and `type` arguments of the pixel calls, checked and taken apart.

#include <array>
#include <cstdint>

#include "base/error.h"

namespace brume::state {

enum class PixelKind : uint8_t { color, integer, color_index, stencil, depth, depth_stencil };

// The first four are also positions in an RGBA colour.
enum class Channel : uint8_t { red, green, blue, alpha, luminance };

// Where a packed type keeps each component, in the order in which the format lists them.
struct BitFields {
    std::array<uint8_t, 4> width{};
    std::array<uint8_t, 4> shift{};
};

struct PixelFormat {
    GLenum format = GL_RGBA;
    GLenum type = GL_UNSIGNED_BYTE;
    PixelKind kind = PixelKind::color;
    int components = 4;
    std::array<Channel, 4> channels{Channel::red, Channel::green, Channel::blue, Channel::alpha};
    int element_bytes = 1;  // the unit of byte swapping
    int pixel_bytes = 4;    // 0 for GL_BITMAP
    bool packed = false;
    BitFields fields;

    bool is_bitmap() const { return type == GL_BITMAP; }
    bool is_signed() const { return one_of(type, GL_BYTE, GL_SHORT, GL_INT); }
    bool has_depth() const { return kind == PixelKind::depth || kind == PixelKind::depth_stencil; }
    bool has_stencil() const { return kind == PixelKind::stencil || kind == PixelKind::depth_stencil; }
};

Error describe_pixels(GLenum format, GLenum type, PixelFormat& result);

// For a pair that is known to be legal.
PixelFormat pixel_format(GLenum format, GLenum type);

// Whether a base internal format has this component of RGBA. Luminance and intensity count as red.
bool base_has(GLenum base, int channel);

}  // namespace brume::state
