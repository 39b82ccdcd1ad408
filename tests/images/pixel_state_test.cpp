#include <gtest/gtest.h>

#include <cmath>
#include <cstring>

#include "state/images/color_buffers.h"
#include "state/images/pixel_conversion.h"
#include "state/images/small_floats.h"

namespace brume::state {
namespace {

template <class T>
ImageTarget image_in(std::vector<T>& data, GLenum format, GLenum type, Extent size,
                     PixelLayout layout = {.alignment = 1}) {
    ImageTarget target;
    EXPECT_FALSE(locate_image({layout}, {3, size, format, type, data.data()}, target));
    return target;
}

template <class Out, class In>
std::vector<Out> convert_row(std::vector<In> in, PixelFormat from, PixelFormat to, int width,
                             const Conversion& how = {}) {
    std::vector<Out> out(width * to.pixel_bytes / sizeof(Out));
    convert(read_only(image_in(in, from.format, from.type, {width})), image_in(out, to.format, to.type, {width}), how);
    return out;
}

using Bytes = std::vector<uint8_t>;
const PixelFormat rgba_bytes = pixel_format(GL_RGBA, GL_UNSIGNED_BYTE);

TEST(PixelFormat, WrongPairsGetTheSpecifiedErrors) {
    PixelFormat result;
    EXPECT_EQ(describe_pixels(GL_INTENSITY, GL_FLOAT, result).code, GL_INVALID_ENUM);
    EXPECT_EQ(describe_pixels(GL_RGB, GL_DOUBLE, result).code, GL_INVALID_ENUM);
    EXPECT_EQ(describe_pixels(GL_RGB, GL_BITMAP, result).code, GL_INVALID_ENUM);
    EXPECT_EQ(describe_pixels(GL_DEPTH_STENCIL, GL_FLOAT, result).code, GL_INVALID_ENUM);
    EXPECT_EQ(describe_pixels(GL_RGBA, GL_UNSIGNED_SHORT_5_6_5, result).code, GL_INVALID_OPERATION);
    EXPECT_EQ(describe_pixels(GL_BGR, GL_UNSIGNED_SHORT_5_6_5, result).code, GL_INVALID_OPERATION);
    EXPECT_EQ(describe_pixels(GL_RGB, GL_UNSIGNED_INT_8_8_8_8, result).code, GL_INVALID_OPERATION);
    EXPECT_EQ(describe_pixels(GL_DEPTH_COMPONENT, GL_UNSIGNED_INT_24_8, result).code, GL_INVALID_OPERATION);
}

TEST(PixelStore, RoundsAndRefuses) {
    PixelStore store;
    EXPECT_FALSE(store.set(GL_UNPACK_ROW_LENGTH, 6.6));
    EXPECT_FALSE(store.set(GL_PACK_SWAP_BYTES, 0.1));
    EXPECT_EQ(store.set(GL_PACK_ALIGNMENT, 3).code, GL_INVALID_VALUE);
    EXPECT_EQ(store.set(GL_UNPACK_SKIP_ROWS, -1).code, GL_INVALID_VALUE);
    EXPECT_EQ(store.set(GL_FOG, 1).code, GL_INVALID_ENUM);
    EXPECT_EQ(store.get(GL_UNPACK_ROW_LENGTH), 7);
    EXPECT_EQ(store.get(GL_PACK_ROW_LENGTH), 0);
    EXPECT_EQ(store.get(GL_PACK_SWAP_BYTES), 1);
    EXPECT_EQ(store.get(GL_PACK_ALIGNMENT), 4);
}

TEST(Image, EndsWithItsLastPixelAndNotItsPadding) {
    // Rows of 5 RGB pixels padded to 16 bytes, 4 rows a slice; the last pixel is number 2 of row 2 of slice 2.
    const PixelLayout layout{.row_length = 5, .image_height = 4, .skip_pixels = 1, .skip_rows = 1, .skip_images = 1};
    Bytes buffer(2 * 64 + 2 * 16 + 3 * 3);
    const ImageRequest request{3, {2, 2, 2}, GL_RGB, GL_UNSIGNED_BYTE, nullptr};
    ImageTarget target;
    ASSERT_FALSE(locate_image({layout, true, false, buffer.data(), buffer.size()}, request, target));
    EXPECT_EQ(target.first, &buffer[64 + 16 + 3]);
    EXPECT_EQ(locate_image({layout, true, false, buffer.data(), buffer.size() - 1}, request, target).code,
              GL_INVALID_OPERATION);
    EXPECT_EQ(locate_image({layout, true, true, buffer.data(), buffer.size()}, request, target).code,
              GL_INVALID_OPERATION);
}

TEST(Image, HugeStridesDoNotWrapRound) {
    Bytes buffer(64);
    const PixelLayout layout{.row_length = 1 << 30, .image_height = 1 << 30};
    ImageTarget target;
    EXPECT_EQ(
        locate_image({layout, true, false, buffer.data(), buffer.size()}, {3, {1, 1, 2}, GL_RGBA, GL_FLOAT}, target)
            .code,
        GL_INVALID_OPERATION);
}

TEST(Image, AKeptBitmapOutlivesItsSource) {
    Bytes bits{0, 0b00010110, 0, 0, 0b00001001, 0};
    const PixelLayout layout{.row_length = 24, .skip_pixels = 11, .alignment = 1};
    const ClientImage kept = ClientImage({layout}, {2, {5, 2}, GL_COLOR_INDEX, GL_BITMAP, bits.data()}).owned();
    std::ranges::fill(bits, 0);
    const Image indices = converted(kept.view(), pixel_format(GL_COLOR_INDEX, GL_UNSIGNED_BYTE));
    EXPECT_EQ(Bytes(indices.view().first, indices.view().first + 10), (Bytes{1, 0, 1, 1, 0, 0, 1, 0, 0, 1}));
}

TEST(Conversion, PackingBitsLeavesTheirNeighbours) {
    Bytes indices{0, 1, 0};
    Bytes bits{0xFF};
    convert(read_only(image_in(indices, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, {3})),
            image_in(bits, GL_STENCIL_INDEX, GL_BITMAP, {3}, {.lsb_first = 1, .skip_pixels = 2}));
    EXPECT_EQ(bits[0], 0b11101011);
}

TEST(Conversion, ExpandsLegacyFormats) {
    const auto bytes_of = [](GLenum format) { return pixel_format(format, GL_UNSIGNED_BYTE); };
    EXPECT_EQ(convert_row<uint8_t>(Bytes{7, 9}, bytes_of(GL_LUMINANCE_ALPHA), rgba_bytes, 1), (Bytes{7, 7, 7, 9}));
    EXPECT_EQ(convert_row<uint8_t>(Bytes{9}, bytes_of(GL_ALPHA), rgba_bytes, 1), (Bytes{0, 0, 0, 9}));
    EXPECT_EQ(convert_row<uint8_t>(Bytes{1, 2, 3, 4}, bytes_of(GL_ABGR_EXT), rgba_bytes, 1), (Bytes{4, 3, 2, 1}));
    EXPECT_EQ(convert_row<uint8_t>(Bytes{1, 2, 3, 4}, rgba_bytes, rgba_bytes, 1, {.source_base = GL_LUMINANCE}),
              (Bytes{1, 0, 0, 255}));
    EXPECT_EQ(
        convert_row<uint8_t>(Bytes{10, 20, 30, 4}, rgba_bytes, bytes_of(GL_LUMINANCE), 1, {.sum_luminance = true}),
        Bytes{60});
}

TEST(Conversion, PackedTypesPutTheFirstComponentHighUnlessReversed) {
    const Bytes color{255, 0, 0, 255};
    EXPECT_EQ(convert_row<uint16_t>(color, rgba_bytes, pixel_format(GL_RGB, GL_UNSIGNED_SHORT_5_6_5), 1)[0], 0xF800);
    EXPECT_EQ(convert_row<uint16_t>(color, rgba_bytes, pixel_format(GL_BGRA, GL_UNSIGNED_SHORT_1_5_5_5_REV), 1)[0],
              0xFC00);
    EXPECT_EQ(convert_row<uint8_t>(std::vector<uint32_t>{0x11223344}, pixel_format(GL_BGRA, GL_UNSIGNED_INT_8_8_8_8),
                                   rgba_bytes, 1),
              (Bytes{0x33, 0x22, 0x11, 0x44}));
}

TEST(Conversion, SwapsBytesWithinElements) {
    std::vector<uint16_t> in{0x1234};
    std::vector<uint16_t> out{0};
    convert(read_only(image_in(in, GL_RED, GL_UNSIGNED_SHORT, {1}, {.swap_bytes = 1})),
            image_in(out, GL_RED, GL_UNSIGNED_SHORT, {1}));
    EXPECT_EQ(out[0], 0x3412);
}

TEST(Conversion, ScalesThenMapsColors) {
    PixelTransfer transfer;
    ASSERT_FALSE(transfer.modes.set(GL_RED_SCALE, 0.5));
    ASSERT_FALSE(transfer.modes.set(GL_MAP_COLOR, 1));
    transfer.set_map(GL_PIXEL_MAP_R_TO_R, std::vector<float>{0, 0.2F, 1});
    EXPECT_EQ(convert_row<uint8_t>(Bytes{255, 255, 255, 255}, rgba_bytes, rgba_bytes, 1, {&transfer}),
              (Bytes{51, 0, 0, 0}));
}

TEST(Conversion, ShiftsAndWrapsIndicesIntoColors) {
    PixelTransfer transfer;
    ASSERT_FALSE(transfer.modes.set(GL_INDEX_SHIFT, 1));
    ASSERT_FALSE(transfer.modes.set(GL_INDEX_OFFSET, 1));
    transfer.set_map(GL_PIXEL_MAP_I_TO_G, std::vector<float>{0, 0.2F, 0, 2});
    EXPECT_EQ(
        convert_row<uint8_t>(Bytes{2, 1}, pixel_format(GL_COLOR_INDEX, GL_UNSIGNED_BYTE), rgba_bytes, 2, {&transfer}),
        (Bytes{0, 51, 0, 0, 0, 255, 0, 0}));
    EXPECT_EQ(PixelTransfer::check_map(GL_PIXEL_MAP_I_TO_R, 3).code, GL_INVALID_VALUE);
    EXPECT_FALSE(PixelTransfer::check_map(GL_PIXEL_MAP_R_TO_R, 3));
}

TEST(Conversion, KeepsAll24BitsOfDepthBesideTheStencil) {
    const PixelFormat packed = pixel_format(GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8);
    const std::vector<uint32_t> pixels{0xFFFFFE01, 0x80000102, 0x00000103, 0xABCDEF04};
    EXPECT_EQ(convert_row<uint32_t>(pixels, packed, packed, 4), pixels);
}

TEST(SmallFloats, MatchTheirDefinitions) {
    EXPECT_EQ(to_half(1), 0x3C00);
    EXPECT_EQ(to_half(-2), 0xC000);
    EXPECT_EQ(to_half(0x1p-24F), 1);
    EXPECT_EQ(to_half(1e9F), 0x7C00);
    for (uint16_t bits = 0; bits <= 0x7C00; ++bits) ASSERT_EQ(to_half(from_half(bits)), bits);
    EXPECT_EQ(from_unsigned_float(to_unsigned_float(1e9F, 6), 6), 65024);
    EXPECT_EQ(to_unsigned_float(-1, 6), 0U);
    EXPECT_EQ(to_shared_exponent({1, 0.5F, 0}), 16U << 27 | 128U << 9 | 256U);
    EXPECT_EQ(from_shared_exponent(to_shared_exponent({0.9999F, NAN, -1})), (std::array<float, 3>{1, 0, 0}));
}

TEST(ColorBuffers, MustExistAndDiffer) {
    DrawBuffers buffers;
    EXPECT_EQ(buffers.set_one(GL_BACK, window_buffers(false, false)).code, GL_INVALID_OPERATION);
    EXPECT_EQ(buffers.set_one(GL_AUX0, window_buffers(true, true)).code, GL_INVALID_OPERATION);
    EXPECT_EQ(buffers.set_one(GL_FRONT, attachment_buffers(max_draw_buffers)).code, GL_INVALID_OPERATION);
    EXPECT_EQ(buffers.set_one(GL_FOG, attachment_buffers(max_draw_buffers)).code, GL_INVALID_ENUM);
    const GLenum twice[] = {GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT1};
    EXPECT_EQ(buffers.set_several(twice, attachment_buffers(max_draw_buffers)).code, GL_INVALID_OPERATION);
    const GLenum vague[] = {GL_FRONT};
    EXPECT_EQ(buffers.set_several(vague, window_buffers(true, false)).code, GL_INVALID_ENUM);
    EXPECT_EQ(buffers, DrawBuffers{});
}

}  // namespace
}  // namespace brume::state
