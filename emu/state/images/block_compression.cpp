#include "state/images/block_compression.h"

#include <algorithm>
#include <cstdlib>

namespace brume::state {

namespace {

using Texel = std::array<int, 4>;
using Block = std::array<Texel, 16>;

// What each eight bytes of a block hold.
enum class Part : uint8_t { opaque_color, color_or_black, color_or_clear, four_bit_alpha, alpha, red, green };

std::vector<Part> parts_of(const InternalFormat& format) {
    if (format.base == GL_RED) return {Part::red};
    if (format.base == GL_RG) return {Part::red, Part::green};
    if (format.storage == Storage::blocks_of_8) {
        return {format.base == GL_RGB ? Part::color_or_black : Part::color_or_clear};
    }
    const bool is_dxt3 = one_of(format.name, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT);
    return {is_dxt3 ? Part::four_bit_alpha : Part::alpha, Part::opaque_color};
}

int component_of(Part part) {
    return part == Part::red ? 0 : part == Part::green ? 1 : 3;
}

Texel from_565(unsigned bits) {
    const int red = static_cast<int>(bits >> 11), green = static_cast<int>(bits >> 5 & 63);
    const int blue = static_cast<int>(bits & 31);
    return {red << 3 | red >> 2, green << 2 | green >> 4, blue << 3 | blue >> 2, 255};
}

unsigned to_565(const Texel& texel) {
    return texel[0] >> 3 << 11 | texel[1] >> 2 << 5 | texel[2] >> 3;
}

std::array<Texel, 4> color_palette(uint64_t bits, Part part) {
    const unsigned first = bits & 0xFFFF, second = bits >> 16 & 0xFFFF;
    std::array palette{from_565(first), from_565(second), Texel{0, 0, 0, 255}, Texel{0, 0, 0, 255}};
    const bool has_four = first > second || part == Part::opaque_color;
    for (int c = 0; c < 3; ++c) {
        const int a = palette[0][c], b = palette[1][c];
        palette[2][c] = has_four ? (2 * a + b) / 3 : (a + b) / 2;
        palette[3][c] = has_four ? (a + 2 * b) / 3 : 0;
    }
    if (!has_four && part == Part::color_or_clear) palette[3][3] = 0;
    return palette;
}

int byte_value(uint64_t bits, bool is_signed) {
    const auto value = static_cast<int>(bits & 0xFF);
    return is_signed && value > 127 ? value - 256 : value;
}

std::array<int, 8> component_palette(uint64_t bits, bool is_signed) {
    const int first = byte_value(bits, is_signed), second = byte_value(bits >> 8, is_signed);
    std::array palette{first, second, 0, 0, 0, 0, is_signed ? -127 : 0, is_signed ? 127 : 255};
    const int steps = first > second ? 7 : 5;
    for (int i = 1; i < steps; ++i) palette[i + 1] = ((steps - i) * first + i * second) / steps;
    return palette;
}

void decode_part(uint64_t bits, Part part, bool is_signed, Block& block) {
    if (part <= Part::color_or_clear) {
        const auto palette = color_palette(bits, part);
        const int components = part == Part::opaque_color ? 3 : 4;
        for (int i = 0; i < 16; ++i)
            std::copy_n(palette[bits >> (32 + 2 * i) & 3].begin(), components, block[i].begin());
    } else if (part == Part::four_bit_alpha) {
        for (int i = 0; i < 16; ++i) block[i][3] = static_cast<int>(bits >> 4 * i & 15) * 17;
    } else {
        const auto palette = component_palette(bits, is_signed);
        for (int i = 0; i < 16; ++i) block[i][component_of(part)] = palette[bits >> (16 + 3 * i) & 7];
    }
}

template <class Palette, class Distance>
uint64_t nearest(const Palette& palette, Distance distance) {
    return std::ranges::min_element(palette, {}, distance) - palette.begin();
}

uint64_t encode_colors(const Block& block, Part part) {
    const auto is_clear = [&](const Texel& texel) { return part == Part::color_or_clear && texel[3] < 128; };
    const auto distance = [](const Texel& a, const Texel& b) {
        return std::abs(a[0] - b[0]) + std::abs(a[1] - b[1]) + std::abs(a[2] - b[2]);
    };
    unsigned first = 0, second = 0;
    int widest = -1;
    for (const Texel& a : block) {
        for (const Texel& b : block) {
            if (is_clear(a) || is_clear(b) || distance(a, b) <= widest) continue;
            widest = distance(a, b);
            first = to_565(a);
            second = to_565(b);
        }
    }
    if ((first > second) == std::ranges::any_of(block, is_clear)) std::swap(first, second);

    uint64_t bits = first | second << 16;
    const auto palette = color_palette(bits, part);
    for (int i = 0; i < 16; ++i) {
        const auto cost = [&](const Texel& entry) {
            return distance(entry, block[i]) + (is_clear(entry) != is_clear(block[i]) ? 1024 : 0);
        };
        bits |= nearest(palette, cost) << (32 + 2 * i);
    }
    return bits;
}

uint64_t encode_part(const Block& block, Part part, bool is_signed) {
    if (part <= Part::color_or_clear) return encode_colors(block, part);
    uint64_t bits = 0;
    if (part == Part::four_bit_alpha) {
        for (int i = 0; i < 16; ++i) bits |= static_cast<uint64_t>((block[i][3] + 8) / 17) << 4 * i;
        return bits;
    }
    const int c = component_of(part);
    const auto [least, most] = std::ranges::minmax(block, {}, [c](const Texel& texel) { return texel[c]; });
    bits = (most[c] & 0xFF) | (least[c] & 0xFF) << 8;
    const auto palette = component_palette(bits, is_signed);
    for (int i = 0; i < 16; ++i) {
        bits |= nearest(palette, [&](int entry) { return std::abs(entry - block[i][c]); }) << (16 + 3 * i);
    }
    return bits;
}

// Calls visit(corner) for each block, in the order in which they are stored.
template <class Visit>
void for_each_block(Extent size, Visit visit) {
    for (int z = 0; z < size.depth; ++z) {
        for (int y = 0; y < size.height; y += 4) {
            for (int x = 0; x < size.width; x += 4) visit(Offset{x, y, z});
        }
    }
}

}  // namespace

PixelFormat block_pixels(const InternalFormat& format) {
    return pixel_format(GL_RGBA, format.is_signed_rgtc() ? GL_BYTE : GL_UNSIGNED_BYTE);
}

Image decode_blocks(const InternalFormat& format, Extent size, const uint8_t* blocks) {
    Image image(block_pixels(format), size);
    const std::vector<Part> parts = parts_of(format);
    for_each_block(size, [&](Offset corner) {
        Block block{};
        for (const Part part : parts) {
            uint64_t bits = 0;
            for (int byte = 0; byte < 8; ++byte) bits |= uint64_t{*blocks++} << 8 * byte;
            decode_part(bits, part, format.is_signed_rgtc(), block);
        }
        for (int i = 0; i < 16; ++i) {
            const int x = corner.x + i % 4, y = corner.y + i / 4;
            if (x >= size.width || y >= size.height) continue;
            std::ranges::transform(block[i], image.target().row(y, corner.z) + size_t{4} * x,
                                   [](int value) { return static_cast<uint8_t>(value); });
        }
    });
    return image;
}

void encode_blocks(const InternalFormat& format, const ImageView& pixels, uint8_t* blocks) {
    const std::vector<Part> parts = parts_of(format);
    for_each_block(pixels.size, [&](Offset corner) {
        Block block{};
        for (int i = 0; i < 16; ++i) {
            const size_t x = std::min(corner.x + i % 4, pixels.size.width - 1);
            const uint8_t* texel = pixels.row(std::min(corner.y + i / 4, pixels.size.height - 1), corner.z) + 4 * x;
            for (int c = 0; c < 4; ++c) block[i][c] = byte_value(texel[c], format.is_signed_rgtc());
        }
        for (const Part part : parts) {
            const uint64_t bits = encode_part(block, part, format.is_signed_rgtc());
            for (int byte = 0; byte < 8; ++byte) *blocks++ = static_cast<uint8_t>(bits >> 8 * byte);
        }
    });
}

}  // namespace brume::state
