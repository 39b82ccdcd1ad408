#pragma once

// Images in memory: the program's, a pixel buffer's or brume's own. Only the bytes of named pixels are ever touched.

#include <cstddef>
#include <cstdint>
#include <memory>

#include "state/images/pixel_format.h"
#include "state/images/pixel_store.h"

namespace brume::state {

struct Extent {
    int width = 0;
    int height = 1;
    int depth = 1;

    bool negative() const { return width < 0 || height < 0 || depth < 0; }
    bool empty() const { return width <= 0 || height <= 0 || depth <= 0; }
    bool operator==(const Extent&) const = default;
};

struct Offset {
    int x = 0;
    int y = 0;
    int z = 0;
};

struct Region {
    Offset offset;
    Extent size;
};

// The part of `region` that lies between the origin and `bounds`.
Region clip(const Region& region, Extent bounds);

template <class Byte>
struct BasicImageView {
    PixelFormat format;
    Extent size;
    Byte* first = nullptr;  // null if the program gave no pixels
    size_t row_stride = 0;
    size_t slice_stride = 0;
    int first_bit = 0;  // of a bitmap's rows
    bool swap_bytes = false;
    bool lsb_first = false;

    Byte* row(int y, int z = 0) const { return first + y * row_stride + z * slice_stride; }

    size_t row_bytes() const {
        const auto width = static_cast<size_t>(size.width);
        return format.is_bitmap() ? (first_bit + width + 7) / 8 : width * format.pixel_bytes;
    }

    BasicImageView crop(const Region& region) const {
        BasicImageView part = *this;
        part.size = region.size;
        if (!first || region.size.empty()) return part;
        const auto x = static_cast<size_t>(region.offset.x);
        part.first = row(region.offset.y, region.offset.z);
        part.first += format.is_bitmap() ? (first_bit + x) / 8 : x * format.pixel_bytes;
        part.first_bit = format.is_bitmap() ? static_cast<int>((first_bit + x) % 8) : 0;
        return part;
    }
};
using ImageView = BasicImageView<const uint8_t>;
using ImageTarget = BasicImageView<uint8_t>;

ImageView read_only(const ImageTarget& target);

// Tightly packed pixels of brume's own, zero at first. Copies share them. Throws std::bad_alloc.
class Image {
public:
    Image() = default;
    Image(const PixelFormat& format, Extent size);

    const ImageTarget& target() const { return target_; }
    ImageView view() const { return read_only(target_); }

private:
    std::shared_ptr<uint8_t> bytes_;
    ImageTarget target_;
};

// What the pointer of a pixel call points into.
struct PixelMemory {
    PixelLayout layout;
    bool in_buffer = false;  // a pixel buffer is bound, so the pointer is an offset
    bool mapped = false;
    uint8_t* buffer = nullptr;
    size_t buffer_size = 0;
};

// The arguments of a pixel call that describe its image.
struct ImageRequest {
    int dimensions = 2;
    Extent size;
    GLenum format = GL_RGBA;
    GLenum type = GL_UNSIGNED_BYTE;
    const void* pointer = nullptr;
};

Error locate_image(const PixelMemory& memory, const ImageRequest& request, ImageTarget& result);
Error locate_bytes(const PixelMemory& memory, const void* pointer, size_t size, uint8_t*& result);

// An image that a program passes in. A fault in its arguments travels with it, so that a display list raises the error
// when it is called.
class ClientImage {
public:
    ClientImage(const PixelMemory& memory, const ImageRequest& request);
    // Bytes with no pixel structure: a compressed image.
    ClientImage(const PixelMemory& memory, const void* pointer, int size);

    // The same image, no longer dependent on the program's memory.
    ClientImage owned() const;

    Error error() const { return error_; }
    const ImageView& view() const { return view_; }

private:
    Error error_;
    ImageView view_;
    Image copy_;
};

}  // namespace brume::state
