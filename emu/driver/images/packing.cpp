#include "driver/images/packing.h"

#include <climits>
#include <optional>

#include "driver/gl.h"

namespace brume::driver {
namespace {

using state::ImageView;
using state::PixelFormat;
using state::PixelKind;
using state::PixelLayout;

bool is_in_core_profile(const PixelFormat& format) {
    return !format.is_bitmap() && format.kind != PixelKind::color_index &&
           !one_of(format.channels[0], state::Channel::alpha, state::Channel::luminance);
}

bool driver_takes(const Caps& caps, const PixelFormat& format, const PixelFormat& exact) {
    return caps.format_conversion ? is_in_core_profile(format)
                                  : format.format == exact.format && format.type == exact.type;
}

// The pixel store under which the driver walks an image from its first pixel, if there is one.
std::optional<PixelLayout> driver_layout(const ImageView& image) {
    if (image.swap_bytes) return {};
    if (!image.first) return PixelLayout{};
    const size_t pixel_bytes = image.format.pixel_bytes;
    const size_t row_length = image.row_stride / pixel_bytes;
    const size_t image_height = image.slice_stride / image.row_stride;
    const bool overlaps =
        row_length < static_cast<size_t>(image.size.width) || image_height < static_cast<size_t>(image.size.height);
    if (overlaps || image.slice_stride > INT_MAX) return {};
    if (reinterpret_cast<uintptr_t>(image.first) % image.format.element_bytes != 0) return {};
    for (const int alignment : {1, 2, 4, 8}) {
        if ((row_length * pixel_bytes + alignment - 1) / alignment * alignment != image.row_stride) continue;
        return PixelLayout{.row_length = static_cast<int>(row_length),
                           .image_height = image.size.depth > 1 ? static_cast<int>(image_height) : 0,
                           .alignment = alignment};
    }
    return {};
}

// Sets all of it, since a host may have changed any, and puts the defaults back for the rest of brume.
class ScopedLayout {
public:
    ScopedLayout(Gl& gl, bool packs, const PixelLayout& layout) : gl_(gl), packs_(packs) {
        unbind_pixel_buffers(gl);
        gl.PixelStorei(packs ? GL_PACK_SKIP_PIXELS : GL_UNPACK_SKIP_PIXELS, 0);
        gl.PixelStorei(packs ? GL_PACK_SKIP_ROWS : GL_UNPACK_SKIP_ROWS, 0);
        if (has_slices()) gl.PixelStorei(packs ? GL_PACK_SKIP_IMAGES : GL_UNPACK_SKIP_IMAGES, 0);
        if (!gl.info.is_embedded) gl.PixelStorei(packs ? GL_PACK_SWAP_BYTES : GL_UNPACK_SWAP_BYTES, 0);
        set_strides(layout);
    }
    ScopedLayout(const ScopedLayout&) = delete;
    ScopedLayout& operator=(const ScopedLayout&) = delete;
    ~ScopedLayout() { set_strides({}); }

private:
    bool has_slices() const { return !packs_ || !gl_.info.is_embedded; }

    void set_strides(const PixelLayout& layout) {
        gl_.PixelStorei(packs_ ? GL_PACK_ALIGNMENT : GL_UNPACK_ALIGNMENT, layout.alignment);
        gl_.PixelStorei(packs_ ? GL_PACK_ROW_LENGTH : GL_UNPACK_ROW_LENGTH, layout.row_length);
        if (has_slices()) gl_.PixelStorei(packs_ ? GL_PACK_IMAGE_HEIGHT : GL_UNPACK_IMAGE_HEIGHT, layout.image_height);
    }

    Gl& gl_;
    bool packs_;
};

constexpr PixelLayout tight{.alignment = 1};

// A core format that loses nothing of these pixels.
PixelFormat carrier(const PixelFormat& pixels, bool as_bytes, GLenum color_format = GL_RGBA) {
    switch (pixels.kind) {
        case PixelKind::integer:
            return state::pixel_format(GL_RGBA_INTEGER, pixels.is_signed() ? GL_INT : GL_UNSIGNED_INT);
        case PixelKind::depth: return state::pixel_format(GL_DEPTH_COMPONENT, GL_FLOAT);
        case PixelKind::stencil: return state::pixel_format(GL_STENCIL_INDEX, GL_UNSIGNED_BYTE);
        case PixelKind::depth_stencil: return state::pixel_format(GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV);
        default: return state::pixel_format(color_format, as_bytes ? GL_UNSIGNED_BYTE : GL_FLOAT);
    }
}

// Depths alone leave the stencil of a depth-stencil image undefined.
state::Image converted_for(const ImageView& pixels, const PixelFormat& format, const state::Conversion& how) {
    if (pixels.format.kind != PixelKind::depth || !format.has_stencil()) return converted(pixels, format, how);
    state::Image both(state::pixel_format(GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV), pixels.size);
    state::ImageTarget depths = both.target();
    depths.format.kind = PixelKind::depth;
    convert(pixels, depths, how);
    return converted(both.view(), format);
}

}  // namespace

void unbind_pixel_buffers(Gl& gl) {
    gl.BindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    gl.BindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
}

void send_pixels(Gl& gl, const ImageView& pixels, const Format& destination, const state::Conversion& how,
                 const PixelSender& send) {
    const bool red_only = destination.components == 1;
    const bool keeps_values = how.keeps_values(pixels.format.kind);
    ImageView sent = pixels;
    const GLenum same_bytes = destination.stands_for ? destination.stands_for : red_only ? GL_LUMINANCE : GL_NONE;
    const bool is_renamed = pixels.format.format == same_bytes;
    if (is_renamed) sent.format = state::pixel_format(red_only ? GL_RED : GL_RG, pixels.format.type);

    const bool is_taken = keeps_values && (is_renamed || !destination.stands_for) &&
                          driver_takes(gl.caps, sent.format, destination.pixels);
    const std::optional<PixelLayout> layout = is_taken ? driver_layout(sent) : std::nullopt;
    state::Image copy;
    if (!layout) {
        const bool as_bytes =
            destination.pixels.type == GL_UNSIGNED_BYTE || (keeps_values && pixels.format.type == GL_UNSIGNED_BYTE);
        const GLenum colors = red_only ? GL_RED : destination.stands_for ? GL_RG : GL_RGBA;
        const PixelFormat format =
            gl.caps.format_conversion ? carrier(pixels.format, as_bytes, colors) : destination.pixels;
        const PixelFormat meant = destination.stands_for ? state::pixel_format(same_bytes, format.type) : format;
        if (pixels.first) copy = converted_for(pixels, meant, how);
        sent = pixels.first ? copy.view() : ImageView{format, pixels.size};
        sent.format = format;
    }
    if (sent.first) gl.texel_bytes_uploaded += uint64_t{sent.row_bytes()} * sent.size.height * sent.size.depth;
    const ScopedLayout scope(gl, false, layout.value_or(tight));
    send(sent);
}

bool can_receive_directly(const Caps& caps, const state::ImageTarget& pixels, const PixelFormat& exact,
                          const state::Conversion& how) {
    return how.keeps_values(pixels.format.kind) && driver_takes(caps, pixels.format, exact) &&
           driver_layout(read_only(pixels));
}

void receive_pixels(Gl& gl, const state::ImageTarget& pixels, const PixelFormat& exact, const state::Conversion& how,
                    const PixelReceiver& receive) {
    if (can_receive_directly(gl.caps, pixels, exact, how)) {
        const ScopedLayout scope(gl, true, driver_layout(read_only(pixels)).value_or(tight));
        return receive(pixels);
    }
    const bool sums = how.sum_luminance && pixels.format.channels[0] == state::Channel::luminance;
    const bool transfers = how.transfer && how.transfer->changes_colors();
    const bool as_bytes = pixels.format.type == GL_UNSIGNED_BYTE && !sums && !transfers;
    const state::Image copy(gl.caps.format_conversion ? carrier(pixels.format, as_bytes) : exact, pixels.size);
    {
        const ScopedLayout scope(gl, true, tight);
        receive(copy.target());
    }
    state::convert(copy.view(), pixels, how);
}

}  // namespace brume::driver
