// The calls that read a texture's images, or ask about them.

#include <cstring>

#include "api/images/image_area.h"
#include "base/sizes.h"
#include "state/images/texture_checks.h"

namespace brume::api {
namespace {

using state::ImageAddress;
using state::TextureImage;

struct ComponentQuery {
    GLenum size;
    GLenum type;
    int known_as;  // the place in `component_queries` of what the driver calls it
    std::array<GLenum, 4> bases;
};

constexpr ComponentQuery component_queries[] = {
    {GL_TEXTURE_RED_SIZE, GL_TEXTURE_RED_TYPE, 0, {GL_RED, GL_RG, GL_RGB, GL_RGBA}},
    {GL_TEXTURE_GREEN_SIZE, GL_TEXTURE_GREEN_TYPE, 1, {GL_RG, GL_RGB, GL_RGBA}},
    {GL_TEXTURE_BLUE_SIZE, GL_TEXTURE_BLUE_TYPE, 2, {GL_RGB, GL_RGBA}},
    {GL_TEXTURE_ALPHA_SIZE, GL_TEXTURE_ALPHA_TYPE, 3, {GL_ALPHA, GL_LUMINANCE_ALPHA, GL_RGBA}},
    {GL_TEXTURE_DEPTH_SIZE, GL_TEXTURE_DEPTH_TYPE, 4, {GL_DEPTH_COMPONENT, GL_DEPTH_STENCIL}},
    {GL_TEXTURE_STENCIL_SIZE, GL_TEXTURE_STENCIL_SIZE, 5, {GL_DEPTH_STENCIL}},
    {GL_TEXTURE_SHARED_SIZE, GL_TEXTURE_SHARED_SIZE, 6, {GL_RGB}},
    {GL_TEXTURE_LUMINANCE_SIZE, GL_TEXTURE_LUMINANCE_TYPE, 0, {GL_LUMINANCE, GL_LUMINANCE_ALPHA}},
    {GL_TEXTURE_INTENSITY_SIZE, GL_TEXTURE_INTENSITY_TYPE, 0, {GL_INTENSITY}},
};

bool query_component(ImageArea& images, const state::InternalFormat* format, GLenum name, Answer& answer) {
    for (const ComponentQuery& component : component_queries) {
        if (!one_of(name, component.size, component.type)) continue;
        if (!format || std::ranges::count(component.bases, format->base) == 0) return answer.set(0);
        const ComponentQuery& known = component_queries[component.known_as];
        return answer.set(images.store.ask_about_format(*format, name == component.size ? known.size : known.type));
    }
    return false;
}

// A border's own texels are not kept, so each reads back as the nearest one inside.
void repeat_edges(const state::ImageTarget& pixels, state::Offset border) {
    const auto [width, height, depth] = pixels.size;
    const size_t step = pixels.format.pixel_bytes;
    for (int z = 0; z < depth; ++z) {
        for (int y = 0; y < height; ++y) {
            uint8_t* row = pixels.row(y, z);
            const uint8_t* inside = pixels.row(std::clamp(y, border.y, height - 1 - border.y),
                                               std::clamp(z, border.z, depth - 1 - border.z));
            std::memmove(row + step, inside + step, (width - 2) * step);
            std::memcpy(row, row + step, step);
            std::memcpy(row + (width - 1) * step, row + (width - 2) * step, step);
        }
    }
}

}  // namespace

Error get_level_parameter(Context& context, GLenum target, GLint level, GLenum name, Answer answer) {
    ImageArea& images = images_of(context);
    ImageAddress address;
    if (Error error = address_image(target, level, {.proxies = true}, images.limits, address)) return error;
    const TextureImage& image =
        address.proxy ? images.proxy_image(address) : images.active_texture(address.target).image(level, address.face);
    const state::Extent size = add_border(address.target, image.size, image.border);
    const bool is_compressed = image.format && image.format->is_compressed();
    switch (name) {
        case GL_TEXTURE_WIDTH: answer.set(size.width); return {};
        case GL_TEXTURE_HEIGHT: answer.set(size.height); return {};
        case GL_TEXTURE_DEPTH: answer.set(size.depth); return {};
        case GL_TEXTURE_BORDER: answer.set(image.border); return {};
        case GL_TEXTURE_INTERNAL_FORMAT: answer.set(image.format ? image.format->reported_name() : GL_RGBA); return {};
        case GL_TEXTURE_COMPRESSED: answer.set(is_compressed); return {};
        case GL_TEXTURE_COMPRESSED_IMAGE_SIZE:
            if (!is_compressed || address.proxy) return invalid_operation("not a compressed image");
            answer.set(static_cast<double>(image.format->compressed_size(size)));
            return {};
        default:
            return query_component(images, image.format, name, answer) ? Error{}
                                                                       : invalid_enum("unknown image parameter");
    }
}

Error get_texture_image(Context& context, GLenum target, GLint level, GLenum format, GLenum type, void* pixels) {
    ImageArea& images = images_of(context);
    ImageAddress address;
    if (Error error = address_image(target, level, {}, images.limits, address)) return error;
    driver::TextureObject& texture = images.active_texture(address.target);
    const TextureImage& image = texture.image(level, address.face);
    const state::Extent size = add_border(address.target, image.size, image.border);
    state::ImageTarget into;
    const state::ImageRequest request{traits(address.target).dimensions, size, format, type, pixels};
    if (Error error = locate_image(images.pack_memory(), request, into)) return error;
    if (!image.format) return {};
    if (Error error = check_pixels_from(*image.format, into.format)) return error;
    if (image.size.empty() || !into.first) return {};

    context.flush();
    const state::Offset border = border_offset(address.target, image.border);
    images.store.read(texture, address, into.crop({border, image.size}));
    if (image.border) repeat_edges(into, border);
    images.note_packed(into);
    return {};
}

Error get_compressed_image(Context& context, GLenum target, GLint level, void* blocks) {
    ImageArea& images = images_of(context);
    ImageAddress address;
    if (Error error = address_image(target, level, {}, images.limits, address)) return error;
    driver::TextureObject& texture = images.active_texture(address.target);
    const TextureImage& image = texture.image(level, address.face);
    if (!image.format || !image.format->is_compressed()) return invalid_operation("not a compressed image");

    const size_t bytes = checked_size(image.format->compressed_size(image.size));
    state::ImageTarget into{state::pixel_format(GL_RED, GL_UNSIGNED_BYTE), {static_cast<int>(bytes)}};
    if (Error error = locate_bytes(images.pack_memory(), blocks, bytes, into.first)) return error;
    if (bytes == 0 || !into.first) return {};
    context.flush();
    images.store.read_compressed(texture, address, into.first);
    images.note_packed(into);
    return {};
}

}  // namespace brume::api
