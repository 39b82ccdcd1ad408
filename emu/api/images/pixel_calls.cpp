// Pixel state, pixel rectangles and the accumulation buffer.

#include "api/images/image_area.h"

namespace brume::api {
namespace {

using driver::Use;
using state::ClientImage;
using state::PixelKind;

// Whether a pixel rectangle makes fragments. In feedback it leaves a token instead.
bool reaches_window(Context& context, GLenum token) {
    if (!context.state.raster.valid) return false;
    geometry::Feedback& feedback = context.batcher.feedback;
    if (feedback.mode() == GL_FEEDBACK) feedback.add_pixels(token);
    return !feedback.is_active();
}

// Each row is four bytes, with the leftmost pixel in the highest bit of the first.
state::Image blank_stipple() {
    return {state::pixel_format(GL_COLOR_INDEX, GL_BITMAP), {32, 32}};
}

std::optional<PixelKind> copied_kind(const Context& context, GLenum type) {
    switch (type) {
        case GL_COLOR: return context.state.index_mode ? PixelKind::color_index : PixelKind::color;
        case GL_DEPTH: return PixelKind::depth;
        case GL_STENCIL: return PixelKind::stencil;
        case GL_DEPTH_STENCIL: return PixelKind::depth_stencil;
        default: return {};
    }
}

}  // namespace

// Pixels are converted as each call is made, so none of this state matters to a pending draw.
Error pixel_store(Context& context, GLenum name, double value) {
    return images_of(context).pixel_store.set(name, value);
}

Error pixel_transfer(Context& context, GLenum name, double value) {
    return images_of(context).drawer.transfer.modes.set(name, value);
}

Error pixel_zoom(Context& context, float x, float y) {
    state::PixelModes& modes = images_of(context).drawer.transfer.modes;
    modes.zoom_x = x;
    modes.zoom_y = y;
    return {};
}

Error pixel_map(Context& context, GLenum map, GLsizei size, const ClientImage& values) {
    if (Error error = state::PixelTransfer::check_map(map, size)) return error;
    if (Error error = values.error()) return error;
    const state::ImageView& given = values.view();
    if (!given.first) return {};
    // Colours are scaled into [0, 1]. Indices are taken as they are, fractions included.
    const GLenum format = given.format.type == GL_FLOAT ? GL_RED : given.format.format;
    const state::Image reals =
        converted(format == GL_RED ? driver::as_red(given) : given, state::pixel_format(format, GL_FLOAT));
    images_of(context).drawer.transfer.set_map(
        map, {reinterpret_cast<const float*>(reals.view().first), static_cast<size_t>(size)});
    return {};
}

Error get_pixel_map(Context& context, GLenum map, GLenum type, void* values) {
    if (!state::PixelTransfer::is_map(map)) return invalid_enum("unknown pixel map");
    ImageArea& images = images_of(context);
    const std::vector<float>& table = images.drawer.transfer.map(map);
    const GLenum format = type == GL_FLOAT ? GL_RED : state::PixelTransfer::map_format(map);
    const state::Extent size{static_cast<int>(table.size())};
    state::PixelMemory memory = images.pack_memory();
    memory.layout = {};
    state::ImageTarget into;
    if (Error error = locate_image(memory, {1, size, format, type, values}, into)) return error;
    if (!into.first) return {};
    context.flush();
    state::convert({state::pixel_format(format, GL_FLOAT), size, reinterpret_cast<const uint8_t*>(table.data())}, into);
    images.note_packed(into);
    return {};
}

Error polygon_stipple(Context& context, const ClientImage& mask) {
    if (Error error = mask.error()) return error;
    if (!mask.view().first) return {};
    const state::Image bits = blank_stipple();
    convert(mask.view(), bits.target());
    state::PolygonStipple rows{};
    for (int byte = 0; byte < 128; ++byte) rows[byte / 4] = rows[byte / 4] << 8 | bits.view().first[byte];
    return context.update(context.state.polygon_stipple, rows, dirty::raster_numbers);
}

Error get_polygon_stipple(Context& context, GLubyte* mask) {
    ImageArea& images = images_of(context);
    state::ImageTarget into;
    if (Error error = locate_image(images.pack_memory(), stipple_at(mask), into)) return error;
    if (!into.first) return {};
    const state::Image bits = blank_stipple();
    for (int byte = 0; byte < 128; ++byte)
        bits.target().first[byte] = context.state.polygon_stipple[byte / 4] >> (24 - byte % 4 * 8);
    context.flush();
    convert(bits.view(), into);
    images.note_packed(into);
    return {};
}

Error draw_bitmap(Context& context, const ClientImage& bitmap, float x_origin, float y_origin, float x_move,
                  float y_move) {
    if (Error error = bitmap.error()) return error;
    if (Error error = context.check_begin()) return error;
    if (reaches_window(context, GL_BITMAP_TOKEN) && bitmap.view().first) {
        images_of(context).drawer.draw_bitmap(bitmap.view(), x_origin, y_origin);
    }
    state::RasterPosition& raster = context.state.raster;
    if (raster.valid) raster.window = raster.window + Vec4{x_move, y_move};
    return {};
}

Error draw_pixels(Context& context, const ClientImage& pixels) {
    ImageArea& images = images_of(context);
    if (Error error = pixels.error()) return error;
    if (Error error = images.check_destination(pixels.view().format.kind)) return error;
    if (reaches_window(context, GL_DRAW_PIXEL_TOKEN) && pixels.view().first) images.drawer.draw(pixels.view());
    return {};
}

Error copy_pixels(Context& context, const state::Region& source, GLenum type) {
    ImageArea& images = images_of(context);
    if (source.size.negative()) return invalid_value("the size is negative");
    const auto kind = copied_kind(context, type);
    if (!kind) return invalid_enum("not a kind of buffer");
    if (Error error = images.check_destination(*kind)) return error;
    if (Error error = images.check_source(*kind)) return error;
    if (reaches_window(context, GL_COPY_PIXEL_TOKEN)) images.drawer.copy(source, *kind);
    return {};
}

Error read_pixels(Context& context, GLint x, GLint y, const state::ImageRequest& request) {
    ImageArea& images = images_of(context);
    state::ImageTarget into;
    if (Error error = locate_image(images.pack_memory(), request, into)) return error;
    if (Error error = images.check_source(into.format.kind)) return error;
    if (!into.first) return {};
    images.drawer.read({x, y}, into);
    images.note_packed(into);
    return {};
}

Error clear_accumulation(Context& context, const Vec4& color) {
    images_of(context).accumulation_clear = saturate(color) - saturate(color * -1);
    return {};
}

Error accumulate(Context& context, GLenum operation, float value) {
    ImageArea& images = images_of(context);
    if (!one_of(operation, GL_ACCUM, GL_LOAD, GL_ADD, GL_MULT, GL_RETURN))
        return invalid_enum("not an accumulation operation");
    if (!images.has_accumulation_buffer() || images.framebuffers.bound_name(Use::read) != 0 ||
        context.state.index_mode) {
        return invalid_operation("the framebuffer has no accumulation buffer");
    }
    if (one_of(operation, GL_ACCUM, GL_LOAD)) {
        if (Error error = images.check_source(PixelKind::color)) return error;
    }
    if (context.batcher.feedback.is_active()) return {};
    context.flush();
    context.renderer.apply_driver_state();
    images.accumulation.operate(operation, value, images.window_size());
    return {};
}

}  // namespace brume::api
