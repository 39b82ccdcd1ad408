#include "state/images/image.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <new>

namespace brume::state {
namespace {

// Sizes are first worked out in doubles, which are exact up to here, so that no product can wrap round.
constexpr double largest_image = std::min(0x1p52, static_cast<double>(PTRDIFF_MAX));

void clip_axis(int& start, int& length, int limit) {
    const int64_t end = std::min<int64_t>(int64_t{start} + length, limit);
    start = std::clamp(start, 0, std::max(limit, 0));
    length = static_cast<int>(std::max<int64_t>(end - start, 0));
}

}  // namespace

Region clip(const Region& region, Extent bounds) {
    Region part = region;
    clip_axis(part.offset.x, part.size.width, bounds.width);
    clip_axis(part.offset.y, part.size.height, bounds.height);
    clip_axis(part.offset.z, part.size.depth, bounds.depth);
    return part;
}

ImageView read_only(const ImageTarget& target) {
    return {target.format,       target.size,      target.first,      target.row_stride,
            target.slice_stride, target.first_bit, target.swap_bytes, target.lsb_first};
}

Image::Image(const PixelFormat& format, Extent size) : target_{format, size} {
    if (size.empty()) return;
    if (std::max(format.pixel_bytes, 1) * double{1} * size.width * size.height * size.depth > largest_image) {
        throw std::bad_alloc();
    }
    target_.row_stride = target_.row_bytes();
    target_.slice_stride = target_.row_stride * size.height;
    // calloc hands out large blocks already zero, without touching them.
    target_.first = static_cast<uint8_t*>(std::calloc(target_.slice_stride, size.depth));
    if (!target_.first) throw std::bad_alloc();
    bytes_.reset(target_.first, [](uint8_t* bytes) { std::free(bytes); });
}

Error locate_bytes(const PixelMemory& memory, const void* pointer, size_t size, uint8_t*& result) {
    if (!memory.in_buffer) {
        result = static_cast<uint8_t*>(const_cast<void*>(pointer));
        return {};
    }
    if (memory.mapped) return invalid_operation("the pixel buffer is mapped");
    const auto offset = reinterpret_cast<uintptr_t>(pointer);
    if (size > 0 && (offset > memory.buffer_size || size > memory.buffer_size - offset)) {
        return invalid_operation("the image reaches past the end of the pixel buffer");
    }
    result = size > 0 ? memory.buffer + offset : nullptr;
    return {};
}

Error locate_image(const PixelMemory& memory, const ImageRequest& request, ImageTarget& result) {
    result = {.size = request.size};
    if (request.size.negative()) return invalid_value("the image's size is negative");
    if (Error error = describe_pixels(request.format, request.type, result.format)) return error;
    if (memory.in_buffer && reinterpret_cast<uintptr_t>(request.pointer) % result.format.element_bytes != 0) {
        return invalid_operation("the offset into the pixel buffer is not a multiple of the type's size");
    }
    if (request.size.empty()) return locate_bytes(memory, nullptr, 0, result.first);

    const PixelLayout& layout = memory.layout;
    const PixelFormat& format = result.format;
    const bool is_volume = request.dimensions == 3;
    const uint64_t row_pixels = layout.row_length > 0 ? layout.row_length : request.size.width;
    const uint64_t row_bytes = format.is_bitmap() ? (row_pixels + 7) / 8 : row_pixels * format.pixel_bytes;
    const uint64_t row_stride = (row_bytes + layout.alignment - 1) / layout.alignment * layout.alignment;
    const int slice_rows = is_volume && layout.image_height > 0 ? layout.image_height : request.size.height;
    const int skipped_bytes_of_bitmap = layout.skip_pixels / 8;

    result.first_bit = format.is_bitmap() ? layout.skip_pixels % 8 : 0;
    const auto stride = static_cast<double>(row_stride);
    const double start =
        stride * (double{1} * slice_rows * (is_volume ? layout.skip_images : 0) + layout.skip_rows) +
        (format.is_bitmap() ? skipped_bytes_of_bitmap : double{1} * layout.skip_pixels * format.pixel_bytes);
    const double last_row = format.is_bitmap() ? static_cast<double>(result.row_bytes())
                                               : double{1} * request.size.width * format.pixel_bytes;
    const double end =
        start + stride * (double{1} * slice_rows * (request.size.depth - 1) + request.size.height - 1) + last_row;
    if (end > largest_image) {
        const char* reason = "the image is larger than memory";
        return memory.in_buffer ? invalid_operation(reason) : out_of_memory(reason);
    }
    if (Error error = locate_bytes(memory, request.pointer, static_cast<size_t>(end), result.first)) return error;

    if (result.first) result.first += static_cast<size_t>(start);
    // A stride that is never taken can be larger than memory.
    result.row_stride = std::min<uint64_t>(row_stride, SIZE_MAX);
    result.slice_stride = std::min<uint64_t>(row_stride * slice_rows, SIZE_MAX);
    result.swap_bytes = layout.swap_bytes && format.element_bytes > 1;
    result.lsb_first = layout.lsb_first;
    return {};
}

ClientImage::ClientImage(const PixelMemory& memory, const ImageRequest& request) {
    ImageTarget located;
    error_ = locate_image(memory, request, located);
    view_ = read_only(located);
}

ClientImage::ClientImage(const PixelMemory& memory, const void* pointer, int size)
    : view_{pixel_format(GL_RED, GL_UNSIGNED_BYTE), {size}} {
    uint8_t* first = nullptr;
    error_ = size < 0 ? invalid_value("the size is negative") : locate_bytes(memory, pointer, size, first);
    view_.first = first;
}

ClientImage ClientImage::owned() const {
    ClientImage result = *this;
    if (!view_.first) return result;

    // A bitmap keeps its leading bits, so that every kind of row is copied as it is.
    const Extent size = view_.size;
    if (size.width > INT32_MAX - view_.first_bit) throw std::bad_alloc();
    result.copy_ = Image(view_.format, {size.width + view_.first_bit, size.height, size.depth});
    const ImageTarget& copy = result.copy_.target();
    for (int z = 0; z < size.depth && copy.first; ++z) {
        for (int y = 0; y < size.height; ++y) std::memcpy(copy.row(y, z), view_.row(y, z), view_.row_bytes());
    }
    result.view_.first = copy.first;
    result.view_.row_stride = copy.row_stride;
    result.view_.slice_stride = copy.slice_stride;
    return result;
}

}  // namespace brume::state
