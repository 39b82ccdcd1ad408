#include "geometry/images/pixel_drawer.h"

#include <cstring>

namespace brume::geometry {
namespace {

using driver::Use;
using state::Extent;
using state::ImageView;
using state::pixel_format;
using state::PixelKind;
using state::PixelPlacement;
using state::Region;

// So that a raster position that was meant to be whole, and fell just short, is not floored to the pixel before.
constexpr double raster_slack = 1e-4;

constexpr int largest_sheet = 256;

// Whether GL_RGBA8 holds the colours that these pixels draw.
bool draws_bytes(const state::PixelFormat& format, const state::Conversion& how) {
    return format.kind == PixelKind::color && how.keeps_values(format.kind) &&
           one_of(format.type, GL_UNSIGNED_BYTE, GL_UNSIGNED_INT_8_8_8_8, GL_UNSIGNED_INT_8_8_8_8_REV);
}

// An image that holds such pixels as the framebuffer has them.
state::PixelFormat lossless_format(PixelKind kind) {
    switch (kind) {
        case PixelKind::color: return pixel_format(GL_RGBA, GL_FLOAT);
        case PixelKind::color_index: return pixel_format(GL_COLOR_INDEX, GL_UNSIGNED_INT);
        case PixelKind::stencil: return pixel_format(GL_STENCIL_INDEX, GL_UNSIGNED_BYTE);
        case PixelKind::depth: return pixel_format(GL_DEPTH_COMPONENT, GL_FLOAT);
        default: return pixel_format(GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV);
    }
}

uint32_t nearest_index(const std::vector<uint32_t>& palette, const uint8_t* color) {
    const auto distance = [&](uint32_t entry) {
        int sum = 0;
        for (int c = 0; c < 3; ++c) sum += std::abs(static_cast<int>(entry >> 8 * c & 0xFFU) - color[c]);
        return sum;
    };
    return std::ranges::min_element(palette, {}, distance) - palette.begin();
}

}  // namespace

PixelDrawer::PixelDrawer(Batcher& batcher, driver::Images& images)
    : batcher_(batcher),
      images_(images),
      atlas_(batcher.renderer().device()),
      source_(batcher.renderer().device()),
      stencil_writer_(batcher.renderer().device()),
      sheet_(batcher.renderer().device()) {}

Extent PixelDrawer::drawable_area() const {
    const int side = batcher_.renderer().device().pipeline.pixel_viewport_size();
    return {side, side};
}

PixelPlacement PixelDrawer::raster_placement() const {
    const Vec4& raster = batcher_.state().raster.window;
    return {{std::round(raster.x), std::round(raster.y)}, {transfer.modes.zoom_x, transfer.modes.zoom_y}};
}

// The rectangle is whole pixels, so that no driver's rule for ties comes into it.
void PixelDrawer::add_rectangle(Primitive kind, GLuint texture, Region texels, const PixelPlacement& placement) {
    const auto [corner, size] = placement.covered(texels.size, drawable_area());
    if (size.empty()) return;
    // A pixel centre on the line between two texels belongs to the second.
    constexpr double past_tie = 1.0 / 512;
    const auto texel = [&](int axis, int window, int first) {
        return static_cast<float>(first + (window + past_tie - placement.origin[axis]) / placement.zoom[axis]);
    };
    const int right = corner.x + size.width;
    const int top = corner.y + size.height;
    batcher_.add({kind, texture, static_cast<float>(corner.x), static_cast<float>(corner.y), static_cast<float>(right),
                  static_cast<float>(top), texel(0, corner.x, texels.offset.x), texel(1, corner.y, texels.offset.y),
                  texel(0, right, texels.offset.x), texel(1, top, texels.offset.y)});
}

void PixelDrawer::draw_bitmap(const ImageView& bitmap, float x_origin, float y_origin) {
    const Vec4& raster = batcher_.state().raster.window;
    const PixelPlacement placement{
        {std::floor(raster.x + raster_slack - x_origin), std::floor(raster.y + raster_slack - y_origin)}};
    if (!BitmapAtlas::takes(bitmap.size)) return draw_tiles(bitmap, placement, true);

    std::optional<state::Offset> place;
    while (!(place = atlas_.place(bitmap))) {
        batcher_.flush("a full bitmap atlas");
        atlas_.clear();
    }
    add_rectangle(Primitive::bitmaps, atlas_.texture(), {*place, bitmap.size}, placement);
}

void PixelDrawer::draw(const ImageView& pixels) {
    // Under a zoom, rounding could reach a neighbour's texel.
    const bool suits_sheet = std::max(pixels.size.width, pixels.size.height) <= largest_sheet / 4 &&
                             transfer.modes.zoom_x == 1 && transfer.modes.zoom_y == 1;
    if (suits_sheet && draws_bytes(pixels.format, {&transfer})) return draw_from_sheet(pixels, raster_placement());
    draw_tiles(pixels, raster_placement(), false);
}

// A sheet that the driver has drawn from is left, since a write would wait. Each next one of a run is larger.
void PixelDrawer::draw_from_sheet(const ImageView& pixels, const PixelPlacement& placement) {
    const bool continues = sheet_.name() != 0 && batcher_.batches_drawn() == batches_before_sheet_;
    std::optional<state::Offset> place = continues ? sheet_room_.take(pixels.size) : std::nullopt;
    if (!place) {
        batcher_.flush("a pixel rectangle");
        const Extent last = continues ? sheet_room_.room() : Extent{0, 0};
        const Extent size{std::clamp(2 * last.width, pixels.size.width, largest_sheet),
                          std::clamp(2 * last.height, pixels.size.height, largest_sheet)};
        sheet_.assign(GL_RGBA8, {pixel_format(GL_RGBA, GL_UNSIGNED_BYTE), size});
        sheet_room_ = Shelves(size);
        batches_before_sheet_ = batcher_.batches_drawn();
        place = sheet_room_.take(pixels.size);
    }
    const state::Offset corner = place.value_or(state::Offset{});
    sheet_.write(corner, pixels);
    add_rectangle(Primitive::color_pixels, sheet_.name(), {corner, pixels.size}, placement);
}

void PixelDrawer::draw_tiles(const ImageView& pixels, const PixelPlacement& placement, bool is_bitmap) {
    const auto [corner, size] = placement.visible(pixels.size, drawable_area());
    const int side = images_.limits.texture_size;
    for (int y = 0, height = 0; y < size.height; y += height) {
        height = std::min(side, size.height - y);
        for (int x = 0, width = 0; x < size.width; x += width) {
            width = std::min(side, size.width - x);
            const Region tile{{corner.x + x, corner.y + y}, {width, height}};
            batcher_.flush("a pixel rectangle");
            if (is_bitmap) {
                source_.assign(GL_R8, driver::as_red(expand_bitmap(pixels.crop(tile)).view()));
                add_rectangle(Primitive::bitmaps, source_.name(), {{}, tile.size}, placement.from(tile.offset));
            } else {
                draw_tile(pixels.crop(tile), placement.from(tile.offset));
            }
        }
    }
}

void PixelDrawer::draw_tile(const ImageView& pixels, const PixelPlacement& placement) {
    const state::Conversion how{&transfer};
    const state::PixelFormat& format = pixels.format;
    if (format.has_stencil()) {
        const Region area = placement.covered(pixels.size, drawable_area());
        const state::Stencil& stencil = batcher_.state().stencil;
        batcher_.renderer().apply_driver_state();
        return stencil_writer_.write(pixels, how, placement, area, stencil.faces[state::Stencil::front].write_mask);
    }

    if (format.has_depth() || batcher_.state().index_mode) {
        const GLenum meaning = format.has_depth() ? GL_DEPTH_COMPONENT : GL_COLOR_INDEX;
        source_.assign(GL_R32F, driver::as_red(converted(pixels, pixel_format(meaning, GL_FLOAT), how).view()));
    } else {
        source_.assign(draws_bytes(format, how) ? GL_RGBA8 : GL_RGBA16, pixels, how);
    }
    const Primitive kind = format.has_depth() ? Primitive::depth_pixels : Primitive::color_pixels;
    add_rectangle(kind, source_.name(), {{}, pixels.size}, placement);
}

void PixelDrawer::copy(const Region& source, PixelKind kind) {
    const Region inside = clip(source, images_.framebuffers.size(Use::read).value_or(drawable_area()));
    if (inside.size.empty()) return;
    const PixelPlacement placement =
        raster_placement().from({inside.offset.x - source.offset.x, inside.offset.y - source.offset.y});
    batcher_.flush("a pixel rectangle");

    const bool fits = std::max(inside.size.width, inside.size.height) <= images_.limits.texture_size;
    const state::Conversion how{&transfer, images_.framebuffers.components_to_keep()};
    if (kind == PixelKind::color && fits && how.keeps_values(kind) && images_.framebuffers.can_copy_colors()) {
        const state::Offset corner = images_.framebuffers.copy_colors(source_, inside);
        return add_rectangle(Primitive::color_pixels, source_.name(), {corner, inside.size}, placement);
    }
    const state::Image pixels(lossless_format(kind), inside.size);
    read_raw(inside.offset, pixels.target(), nullptr);
    draw_tiles(pixels.view(), placement, false);
}

void PixelDrawer::read(state::Offset from, const state::ImageTarget& pixels) {
    batcher_.flush("a read of pixels");
    read_raw(from, pixels, &transfer);
}

void PixelDrawer::read_raw(state::Offset from, const state::ImageTarget& pixels, const state::PixelTransfer* applied) {
    const driver::Framebuffer& framebuffer = images_.framebuffers.bound(Use::read);
    const state::InternalFormat* format = framebuffer.read_format();
    const state::Conversion how{.transfer = applied,
                                .source_base = images_.framebuffers.components_to_keep(),
                                .sum_luminance = true,
                                .clamp = !format || format->storage != state::Storage::floating};
    if (pixels.format.kind != PixelKind::color_index) return images_.framebuffers.read(from, pixels, how);

    const Region inside = clip({from, pixels.size}, images_.framebuffers.size(Use::read).value_or(drawable_area()));
    if (inside.size.empty()) return;
    const Region target{{inside.offset.x - from.x, inside.offset.y - from.y}, inside.size};
    convert(read_indices(inside).view(), pixels.crop(target), how);
}

// The window holds the palette's colours, so an index is found again by its colour.
state::Image PixelDrawer::read_indices(const Region& source) {
    const state::Image colors(pixel_format(GL_RGBA, GL_UNSIGNED_BYTE), source.size);
    images_.framebuffers.read(source.offset, colors.target(), {});
    state::Image indices(lossless_format(PixelKind::color_index), source.size);
    const uint8_t* in = colors.view().first;
    uint32_t index = 0;
    for (size_t at = 0; at < colors.view().slice_stride; at += 4) {
        if (at == 0 || std::memcmp(in + at, in + at - 4, 3) != 0)
            index = nearest_index(batcher_.renderer().palette(), in + at);
        std::memcpy(indices.target().first + at, &index, sizeof index);
    }
    return indices;
}

void PixelDrawer::release() {
    atlas_.release();
    source_.release();
    sheet_.release();
    stencil_writer_.release();
}

}  // namespace brume::geometry
