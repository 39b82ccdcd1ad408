// Finds the images that calls point at, in the program's memory or in a pixel buffer.

#include "api/images/image_area.h"

namespace brume::api {
namespace {

state::PixelMemory memory_of(const state::PixelLayout& layout, const geometry::BufferPointer& buffer) {
    if (!buffer) return {layout};
    return {layout, true, buffer->is_mapped(), reinterpret_cast<uint8_t*>(buffer->bytes().data()),
            buffer->bytes().size()};
}

}  // namespace

state::PixelMemory ImageArea::pack_memory() const {
    return memory_of(pixel_store.pack, context_.client.pack_buffer);
}

state::PixelMemory ImageArea::unpack_memory() const {
    return memory_of(pixel_store.unpack, context_.client.unpack_buffer);
}

void ImageArea::note_packed(const state::ImageTarget& pixels) const {
    if (!context_.client.pack_buffer) return;
    const uint8_t* end = pixels.row(pixels.size.height - 1, pixels.size.depth - 1) + pixels.row_bytes();
    context_.client.pack_buffer->mark_written(pixels.first - pack_memory().buffer, end - pixels.first);
}

state::ClientImage unpacked(Context& context, const state::ImageRequest& request) {
    return {images_of(context).unpack_memory(), request};
}

state::ClientImage unpacked_bytes(Context& context, const void* data, GLsizei size) {
    return {images_of(context).unpack_memory(), data, size};
}

state::ClientImage texels(Context& context, const state::ImageRequest& request) {
    const state::ImageLimits& limits = images_of(context).limits;
    const int side = request.dimensions == 3 ? limits.volume_size : limits.texture_size;
    const auto [width, height, depth] = request.size;
    const int borders = 2;
    const bool is_too_large =
        std::max(width, height) > limits.texture_size + borders || depth > std::max(side + borders, limits.layers);
    return is_too_large ? state::ClientImage({}, {1, {}, request.format, request.type}) : unpacked(context, request);
}

state::ClientImage map_values(Context& context, GLenum map, GLsizei size, GLenum type, const void* values) {
    state::PixelMemory memory = images_of(context).unpack_memory();
    memory.layout = {};
    const int count = state::PixelTransfer::check_map(map, size) ? 0 : size;
    return {memory, {1, {count}, state::PixelTransfer::map_format(map), type, values}};
}

}  // namespace brume::api
