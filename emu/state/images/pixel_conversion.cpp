#include "state/images/pixel_conversion.h"

#include <bit>
#include <cstring>
#include <vector>

#include "base/params.h"
#include "state/images/pixel_rows.h"

namespace brume::state {
namespace {

template <class Visit>
void for_each_row(Extent size, Visit visit) {
    for (int z = 0; z < size.depth; ++z) {
        for (int y = 0; y < size.height; ++y) visit(Row{y, z});
    }
}

bool sums_luminance(const ImageTarget& to, const Conversion& how) {
    return how.sum_luminance && to.format.channels[0] == Channel::luminance;
}

// Which of a pixel's components holds this RGBA channel, or -1.
int component_for(const PixelFormat& format, int channel) {
    for (int c = 0; c < format.components; ++c) {
        const Channel held = format.channels[c];
        if (held == Channel::luminance ? channel < 3 : static_cast<int>(held) == channel) return c;
    }
    return -1;
}

// A pixel's bytes are `fill` plus each incoming byte times its `spread`, which has a 1 in every byte that it goes to.
struct Shuffle {
    uint32_t fill = 0;
    std::array<uint32_t, 4> spread{};
};

Shuffle plan_shuffle(const PixelFormat& from, const PixelFormat& to, GLenum source_base) {
    Shuffle shuffle;
    for (int c = 0; c < to.components; ++c) {
        std::array<uint8_t, 4> bytes{};
        bytes[c] = 1;
        const auto place = std::bit_cast<uint32_t>(bytes);
        const int channel = to.channels[c] == Channel::luminance ? 0 : static_cast<int>(to.channels[c]);
        const int source = base_has(source_base, channel) ? component_for(from, channel) : -1;
        if (source >= 0) shuffle.spread[source] |= place;
        if (source < 0 && channel == 3) shuffle.fill |= place * 255;
    }
    return shuffle;
}

// Both steps are constants so that the compiler can take several pixels at once.
template <size_t in_step, size_t out_step>
void shuffle_row(const uint8_t* in, uint8_t* out, size_t width, Shuffle shuffle) {
    for (size_t x = 0; x < width; ++x) {
        uint32_t pixel = shuffle.fill;
        for (size_t c = 0; c < in_step; ++c) pixel += in[x * in_step + c] * shuffle.spread[c];
        std::memcpy(out + x * out_step, &pixel, out_step);
    }
}

template <size_t in_step>
constexpr std::array row_shufflers{shuffle_row<in_step, 1>, shuffle_row<in_step, 2>, shuffle_row<in_step, 3>,
                                   shuffle_row<in_step, 4>};

// Most legacy images are bytes that need only rearranging.
void shuffle_bytes(const ImageView& from, const ImageTarget& to, GLenum source_base) {
    constexpr std::array by_steps{row_shufflers<1>, row_shufflers<2>, row_shufflers<3>, row_shufflers<4>};
    const auto shuffler = by_steps[from.format.components - 1][to.format.components - 1];
    const Shuffle shuffle = plan_shuffle(from.format, to.format, source_base);
    for_each_row(from.size,
                 [&](Row row) { shuffler(from.row(row.y, row.z), to.row(row.y, row.z), from.size.width, shuffle); });
}

// Words of narrow fields, such as 5-6-5: a table for each field has what it adds to a pixel's bytes.
void expand_words(const ImageView& from, const ImageTarget& to, GLenum source_base) {
    const Shuffle shuffle = plan_shuffle(from.format, to.format, source_base);
    const BitFields fields = from.format.fields;
    std::array<std::array<uint32_t, 64>, 4> tables{};
    std::array<uint32_t, 4> masks{};
    for (int c = 0; c < from.format.components; ++c) {
        const uint32_t most = masks[c] = (1U << fields.width[c]) - 1;
        for (uint32_t i = 1; i <= most; ++i) tables[c][i] = (i * 255 + most / 2) / most * shuffle.spread[c];
    }
    const size_t width = from.size.width, step = to.format.pixel_bytes;
    std::vector<uint8_t> bytes(width * step + sizeof(uint32_t));
    for_each_row(from.size, [&, masks, fields, out = bytes.data(), fill = shuffle.fill](Row row) {
        const uint8_t* const in = from.row(row.y, row.z);
        for (size_t x = 0; x < width; ++x) {
            uint16_t word = 0;
            std::memcpy(&word, in + x * sizeof word, sizeof word);
            const auto part = [&](int c) { return tables[c][word >> fields.shift[c] & masks[c]]; };
            const uint32_t pixel = fill + part(0) + part(1) + part(2) + part(3);
            std::memcpy(out + x * step, &pixel, sizeof pixel);
        }
        std::memcpy(to.row(row.y, row.z), out, width * step);
    });
}

template <class Color>
void keep_components(std::vector<Color>& colors, GLenum base) {
    for (int c = 0; c < 4; ++c) {
        if (base_has(base, c)) continue;
        for (Color& color : colors) color[c] = c == 3 ? 1 : 0;
    }
}

void convert_colors(const ImageView& from, const ImageTarget& to, const Conversion& how) {
    const bool indexed = from.format.kind == PixelKind::color_index;
    const bool transfers = how.transfer && how.transfer->changes_colors();
    const bool sums = sums_luminance(to, how);
    if (!indexed && !transfers && !sums && to.format.type == GL_UNSIGNED_BYTE) {
        const GLenum type = from.swap_bytes && from.format.packed ? GL_NONE : from.format.type;
        const bool is_little = std::endian::native == std::endian::little;
        if (one_of(type, GL_UNSIGNED_BYTE, is_little ? GL_UNSIGNED_INT_8_8_8_8_REV : GL_UNSIGNED_INT_8_8_8_8)) {
            return shuffle_bytes(from, to, how.source_base);
        }
        if (from.format.packed && from.format.element_bytes == 2 && !from.swap_bytes) {
            return expand_words(from, to, how.source_base);
        }
    }

    std::vector<Rgba> colors(from.size.width);
    std::vector<uint32_t> indices(indexed ? from.size.width : 0);
    for_each_row(from.size, [&](Row row) {
        if (indexed) {
            unpack_indices(from, row, indices.data());
            how.transfer->look_up_colors(indices, colors.data());
        } else {
            unpack_colors(from, row, colors.data());
            keep_components(colors, how.source_base);
            if (transfers) how.transfer->apply_to_colors(colors);
        }
        for (Rgba& color : colors) {
            if (sums) color[0] += color[1] + color[2];
            if (how.clamp) color = {saturate(color[0]), saturate(color[1]), saturate(color[2]), saturate(color[3])};
        }
        pack_colors(colors.data(), to, row);
    });
}

void convert_integers(const ImageView& from, const ImageTarget& to, const Conversion& how) {
    std::vector<IntegerRgba> colors(from.size.width);
    for_each_row(from.size, [&](Row row) {
        unpack_integers(from, row, colors.data());
        keep_components(colors, how.source_base);
        if (sums_luminance(to, how)) {
            for (IntegerRgba& color : colors) color[0] += color[1] + color[2];
        }
        pack_integers(colors.data(), to, row);
    });
}

void convert_depths(const ImageView& from, const ImageTarget& to, const PixelTransfer* transfer) {
    std::vector<float> depths(from.size.width);
    for_each_row(from.size, [&](Row row) {
        unpack_depths(from, row, depths.data());
        if (transfer) transfer->apply_to_depths(depths);
        pack_depths(depths.data(), to, row);
    });
}

void convert_indices(const ImageView& from, const ImageTarget& to, const PixelTransfer* transfer) {
    std::vector<uint32_t> indices(from.size.width);
    for_each_row(from.size, [&](Row row) {
        unpack_indices(from, row, indices.data());
        if (transfer && to.format.has_stencil()) transfer->apply_to_stencils(indices);
        if (transfer && !to.format.has_stencil()) transfer->apply_to_indices(indices);
        pack_indices(indices.data(), to, row);
    });
}

}  // namespace

bool Conversion::keeps_values(PixelKind kind) const {
    switch (kind) {
        case PixelKind::color: return source_base == GL_RGBA && !(transfer && transfer->changes_colors());
        case PixelKind::integer: return source_base == GL_RGBA;
        case PixelKind::color_index: return !transfer;
        case PixelKind::stencil: return !(transfer && transfer->changes_stencils());
        case PixelKind::depth: return !(transfer && transfer->changes_depths());
        case PixelKind::depth_stencil: return keeps_values(PixelKind::depth) && keeps_values(PixelKind::stencil);
    }
    return false;
}

void convert(const ImageView& from, const ImageTarget& to, const Conversion& how) {
    if (from.size.empty()) return;
    const PixelKind kind = to.format.kind;
    if (kind == PixelKind::color) return convert_colors(from, to, how);
    if (kind == PixelKind::integer) return convert_integers(from, to, how);
    if (to.format.has_depth()) convert_depths(from, to, how.transfer);
    if (kind != PixelKind::depth) convert_indices(from, to, how.transfer);
}

Image converted(const ImageView& from, const PixelFormat& format, const Conversion& how) {
    Image result(format, from.size);
    convert(from, result.target(), how);
    return result;
}

}  // namespace brume::state
