#include "state/images/pixel_format.h"

#include <algorithm>

namespace brume::state {
namespace {

using enum Channel;

struct FormatRow {
    GLenum format;
    PixelKind kind;
    int components;
    std::array<Channel, 4> channels;
};

constexpr FormatRow format_rows[] = {
    {GL_RGBA, PixelKind::color, 4, {red, green, blue, alpha}},
    {GL_RGB, PixelKind::color, 3, {red, green, blue}},
    {GL_BGRA, PixelKind::color, 4, {blue, green, red, alpha}},
    {GL_BGR, PixelKind::color, 3, {blue, green, red}},
    {GL_ABGR_EXT, PixelKind::color, 4, {alpha, blue, green, red}},
    {GL_RG, PixelKind::color, 2, {red, green}},
    {GL_RED, PixelKind::color, 1, {red}},
    {GL_GREEN, PixelKind::color, 1, {green}},
    {GL_BLUE, PixelKind::color, 1, {blue}},
    {GL_ALPHA, PixelKind::color, 1, {alpha}},
    {GL_LUMINANCE, PixelKind::color, 1, {luminance}},
    {GL_LUMINANCE_ALPHA, PixelKind::color, 2, {luminance, alpha}},
    {GL_COLOR_INDEX, PixelKind::color_index, 1},
    {GL_STENCIL_INDEX, PixelKind::stencil, 1},
    {GL_DEPTH_COMPONENT, PixelKind::depth, 1},
    {GL_DEPTH_STENCIL, PixelKind::depth_stencil, 2},
    {GL_RGBA_INTEGER, PixelKind::integer, 4, {red, green, blue, alpha}},
    {GL_RGB_INTEGER, PixelKind::integer, 3, {red, green, blue}},
    {GL_BGRA_INTEGER, PixelKind::integer, 4, {blue, green, red, alpha}},
    {GL_BGR_INTEGER, PixelKind::integer, 3, {blue, green, red}},
    {GL_RG_INTEGER, PixelKind::integer, 2, {red, green}},
    {GL_RED_INTEGER, PixelKind::integer, 1, {red}},
    {GL_GREEN_INTEGER, PixelKind::integer, 1, {green}},
    {GL_BLUE_INTEGER, PixelKind::integer, 1, {blue}},
    {GL_ALPHA_INTEGER, PixelKind::integer, 1, {alpha}},
    {GL_LUMINANCE_INTEGER_EXT, PixelKind::integer, 1, {luminance}},
    {GL_LUMINANCE_ALPHA_INTEGER_EXT, PixelKind::integer, 2, {luminance, alpha}},
};

struct TypeRow {
    GLenum type;
    int bytes;
    int packed_components;  // 0 if each component is an element of its own
    BitFields fields;
};

constexpr TypeRow type_rows[] = {
    {GL_UNSIGNED_BYTE, 1},
    {GL_BITMAP, 0},
    {GL_FLOAT, 4},
    {GL_BYTE, 1},
    {GL_UNSIGNED_SHORT, 2},
    {GL_SHORT, 2},
    {GL_UNSIGNED_INT, 4},
    {GL_INT, 4},
    {GL_HALF_FLOAT, 2},
    {GL_UNSIGNED_BYTE_3_3_2, 1, 3, {{3, 3, 2}, {5, 2, 0}}},
    {GL_UNSIGNED_BYTE_2_3_3_REV, 1, 3, {{3, 3, 2}, {0, 3, 6}}},
    {GL_UNSIGNED_SHORT_5_6_5, 2, 3, {{5, 6, 5}, {11, 5, 0}}},
    {GL_UNSIGNED_SHORT_5_6_5_REV, 2, 3, {{5, 6, 5}, {0, 5, 11}}},
    {GL_UNSIGNED_SHORT_4_4_4_4, 2, 4, {{4, 4, 4, 4}, {12, 8, 4, 0}}},
    {GL_UNSIGNED_SHORT_4_4_4_4_REV, 2, 4, {{4, 4, 4, 4}, {0, 4, 8, 12}}},
    {GL_UNSIGNED_SHORT_5_5_5_1, 2, 4, {{5, 5, 5, 1}, {11, 6, 1, 0}}},
    {GL_UNSIGNED_SHORT_1_5_5_5_REV, 2, 4, {{5, 5, 5, 1}, {0, 5, 10, 15}}},
    {GL_UNSIGNED_INT_8_8_8_8, 4, 4, {{8, 8, 8, 8}, {24, 16, 8, 0}}},
    {GL_UNSIGNED_INT_8_8_8_8_REV, 4, 4, {{8, 8, 8, 8}, {0, 8, 16, 24}}},
    {GL_UNSIGNED_INT_10_10_10_2, 4, 4, {{10, 10, 10, 2}, {22, 12, 2, 0}}},
    {GL_UNSIGNED_INT_2_10_10_10_REV, 4, 4, {{10, 10, 10, 2}, {0, 10, 20, 30}}},
    {GL_UNSIGNED_INT_10F_11F_11F_REV, 4, 3, {{11, 11, 10}, {0, 11, 22}}},
    {GL_UNSIGNED_INT_5_9_9_9_REV, 4, 3, {{9, 9, 9, 5}, {0, 9, 18, 27}}},
    {GL_UNSIGNED_INT_24_8, 4, 2},
    {GL_FLOAT_32_UNSIGNED_INT_24_8_REV, 8, 2},
};

Error check_pair(const FormatRow& format, const TypeRow& type) {
    if (type.type == GL_BITMAP && !one_of(format.format, GL_COLOR_INDEX, GL_STENCIL_INDEX)) {
        return invalid_enum("GL_BITMAP is only for colour and stencil indices");
    }
    if (format.kind == PixelKind::depth_stencil && type.packed_components != 2) {
        return invalid_enum("GL_DEPTH_STENCIL needs a packed depth-stencil type");
    }
    if (format.kind == PixelKind::integer && one_of(type.type, GL_FLOAT, GL_HALF_FLOAT)) {
        return invalid_enum("an integer format takes no floats");
    }
    const bool fits = type.packed_components == 0 ||
                      (type.packed_components == 2 && format.format == GL_DEPTH_STENCIL) ||
                      (type.packed_components == 3 && format.format == GL_RGB) ||
                      (type.packed_components == 4 && one_of(format.format, GL_RGBA, GL_BGRA, GL_ABGR_EXT));
    return fits ? Error{} : invalid_operation("the packed type does not go with this format");
}

}  // namespace

Error describe_pixels(GLenum format, GLenum type, PixelFormat& result) {
    const auto format_row = std::ranges::find(format_rows, format, &FormatRow::format);
    if (format_row == std::end(format_rows)) return invalid_enum("unknown pixel format");
    const auto type_row = std::ranges::find(type_rows, type, &TypeRow::type);
    if (type_row == std::end(type_rows)) return invalid_enum("unknown pixel type");
    if (Error error = check_pair(*format_row, *type_row)) return error;

    const bool packed = type_row->packed_components != 0;
    result = {.format = format,
              .type = type,
              .kind = format_row->kind,
              .components = format_row->components,
              .channels = format_row->channels,
              .element_bytes = std::clamp(type_row->bytes, 1, 4),
              .pixel_bytes = type_row->bytes * (packed ? 1 : format_row->components),
              .packed = packed,
              .fields = type_row->fields};
    return {};
}

bool base_has(GLenum base, int channel) {
    switch (base) {
        case GL_ALPHA: return channel == 3;
        case GL_LUMINANCE_ALPHA: return channel == 0 || channel == 3;
        case GL_RG: return channel < 2;
        case GL_RGB: return channel < 3;
        case GL_RGBA: return true;
        default: return channel == 0;
    }
}

PixelFormat pixel_format(GLenum format, GLenum type) {
    PixelFormat result;
    static_cast<void>(describe_pixels(format, type, result));
    return result;
}

}  // namespace brume::state
