// The calls that give a texture its texels.

#include "api/dispatch.h"
#include "api/images/image_area.h"
#include "state/images/texture_checks.h"

namespace brume::api {
namespace {

using driver::Use;
using state::ClientImage;
using state::ImageAddress;
using state::Region;
using state::TextureImage;

// Below this many texels, it is not worth asking the driver whether an image will fit.
constexpr int64_t surely_small = 4 << 20;

struct Target {
    ImageAddress address;
    TextureImage image;
};

enum class Source : uint8_t { pixels, blocks, framebuffer };

Error find_format(int64_t name, Source source, const state::InternalFormat*& format) {
    format = state::find_internal_format(static_cast<GLenum>(name));
    const bool is_known = format && format->base != GL_STENCIL_INDEX;
    switch (source) {
        case Source::pixels: return is_known ? Error{} : invalid_value("unknown internal format");
        case Source::blocks:
            return is_known && format->is_compressed() ? Error{} : invalid_enum("not a compressed format");
        default: return is_known && name > 4 ? Error{} : invalid_enum("unknown internal format");
    }
}

Error check_new(const ImageArea& images, const NewImage& wanted, Source source, Target& target) {
    const state::TargetRule rule{wanted.dimensions, source != Source::framebuffer};
    if (Error error = address_image(wanted.target, wanted.level, rule, images.limits, target.address)) return error;
    const state::InternalFormat* format = nullptr;
    if (Error error = find_format(wanted.internal_format, source, format)) return error;
    return describe_image(target.address.target, *format, wanted.size, wanted.border, target.image);
}

Error check_room(ImageArea& images, const Target& target) {
    const state::Extent size = target.image.size;
    if (!fits(target.address, size, images.limits)) return invalid_value("the image's size is outside the limits");
    if (int64_t{size.width} * size.height * size.depth < surely_small) return {};
    const ImageAddress& address = target.address;
    const bool has_room = images.active_texture(address.target).image(address.level, address.face) == target.image ||
                          images.store.has_room_for(address, target.image);
    return has_room ? Error{} : out_of_memory("the image is too large for the driver");
}

Error define_proxy(ImageArea& images, const Target& target) {
    images.proxy_image(target.address) = check_room(images, target) ? TextureImage{} : target.image;
    return {};
}

Error check_part(ImageArea& images, const SubImage& part, Target& target) {
    if (Error error = address_image(part.target, part.level, {part.dimensions}, images.limits, target.address))
        return error;
    target.image = images.active_texture(target.address.target).image(part.level, target.address.face);
    return check_region(target.address.target, target.image, part.region);
}

// Wraps a change of texels: pending draws come first, and GL_GENERATE_MIPMAP after.
template <class Change>
Error change_texels(Context& context, const ImageAddress& address, Change change) {
    ImageArea& images = images_of(context);
    driver::TextureObject& texture = images.active_texture(address.target);
    context.change(image_change);
    change(texture);
    const state::TextureParameters& parameters = texture.parameters;
    if (!parameters.generate_mipmap || address.level != parameters.base_level) return {};
    const TextureImage* base = texture.base_image();
    if (base && base->format->can_be_filtered() && address.target != state::TextureTarget::rectangle) {
        images.store.generate_mipmaps(texture);
    }
    return {};
}

// Where `inner` starts within `outer`.
state::Offset start_within(const Region& inner, const Region& outer) {
    return {inner.offset.x - outer.offset.x, inner.offset.y - outer.offset.y, inner.offset.z - outer.offset.z};
}

Region with_border(const Target& target) {
    const state::Offset border = border_offset(target.address.target, target.image.border);
    return {{-border.x, -border.y, -border.z},
            add_border(target.address.target, target.image.size, target.image.border)};
}

Error define_from_pixels(Context& context, const NewImage& wanted, const ClientImage& pixels) {
    ImageArea& images = images_of(context);
    Target target;
    if (Error error = check_new(images, wanted, Source::pixels, target)) return error;
    if (Error error = pixels.error()) return error;
    if (Error error = check_pixels_for(*target.image.format, pixels.view().format)) return error;
    if (target.address.proxy) return define_proxy(images, target);
    if (Error error = check_room(images, target)) return error;

    const state::ImageView inside =
        pixels.view().crop({border_offset(target.address.target, wanted.border), target.image.size});
    return change_texels(context, target.address, [&](driver::TextureObject& texture) {
        images.store.define(texture, target.address, target.image, inside, {&images.drawer.transfer});
    });
}

Error check_block_bytes(const state::InternalFormat& format, state::Extent size, const ClientImage& blocks) {
    if (Error error = blocks.error()) return error;
    const bool matches = static_cast<size_t>(blocks.view().size.width) == format.compressed_size(size);
    return matches ? Error{} : invalid_value("the number of bytes does not match the image");
}

Error define_from_blocks(Context& context, const NewImage& wanted, const ClientImage& blocks) {
    ImageArea& images = images_of(context);
    Target target;
    if (Error error = check_new(images, wanted, Source::blocks, target)) return error;
    if (target.address.proxy) return define_proxy(images, target);
    if (Error error = check_room(images, target)) return error;
    if (Error error = check_block_bytes(*target.image.format, target.image.size, blocks)) return error;
    return change_texels(context, target.address, [&](driver::TextureObject& texture) {
        images.store.define_compressed(texture, target.address, target.image, blocks.view().first);
    });
}

bool is_proxy(GLenum target) {
    return std::ranges::count(state::target_traits, target, &state::TargetTraits::proxy) > 0;
}

template <auto define>
Error define_or_record(Context& context, const NewImage& wanted, const ClientImage& data) {
    if (!is_proxy(wanted.target) && context.compiler.is_compiling()) {
        record<false, define>(context, context.call, wanted, data);
        if (context.compiler.mode() == GL_COMPILE) return {};
    }
    return context.is_inside_begin ? inside_begin : define(context, wanted, data);
}

Error check_copy(ImageArea& images, const state::InternalFormat& format) {
    if (Error error = images.check_source(format.natural_pixels().kind)) return error;
    const bool signs_differ =
        format.is_integer() && format.storage != images.framebuffers.bound(Use::read).read_format()->storage;
    return signs_differ ? invalid_operation("signed and unsigned integers do not convert") : Error{};
}

// `region` is in the texture, and its corner comes from (x, y). Texels with no source keep their values.
void copy_texels(ImageArea& images, driver::TextureObject& texture, const Target& target, const Region& region, int x,
                 int y) {
    const state::InternalFormat& format = *target.image.format;
    const state::PixelFormat carrier = format.natural_pixels();
    const state::Conversion how{&images.drawer.transfer, images.framebuffers.components_to_keep()};

    const Region kept = clip(region, target.image.size);
    const state::Offset skipped = start_within(kept, region);
    const Region wanted{{to_int(double{1} * x + skipped.x), to_int(double{1} * y + skipped.y)}, kept.size};
    const state::Extent largest{state::max_texture_size, state::max_texture_size};
    const auto place_of = [&](const Region& part) {
        const state::Offset clipped = start_within(part, wanted);
        return state::Offset{kept.offset.x + clipped.x, kept.offset.y + clipped.y, kept.offset.z};
    };
    Region source = clip(wanted, largest);
    if (source.size.empty()) return;
    if (how.keeps_values(carrier.kind) && images.copy_texels(texture, target.address, place_of(source), source)) return;

    source = clip(wanted, images.framebuffers.size(Use::read).value_or(largest));
    if (source.size.empty()) return;
    const state::Offset offset = place_of(source);

    // Blocks are compressed whole, so the part with no source goes along.
    const Region written = format.is_compressed() ? kept : Region{offset, source.size};
    const state::Image pixels(carrier, written.size);
    images.framebuffers.read(source.offset, pixels.target().crop({start_within({offset}, written), source.size}), how);
    images.store.write(texture, target.address, written.offset, pixels.view(), {});
}

}  // namespace

Error texture_image(Context& context, const NewImage& wanted, GLenum format, GLenum type, const void* pixels) {
    const state::ImageRequest request{wanted.dimensions, is_proxy(wanted.target) ? state::Extent{} : wanted.size,
                                      format, type, pixels};
    return define_or_record<define_from_pixels>(context, wanted, texels(context, request));
}

Error compressed_image(Context& context, const NewImage& wanted, const void* data, GLsizei size) {
    return define_or_record<define_from_blocks>(context, wanted, unpacked_bytes(context, data, size));
}

Error texture_sub_image(Context& context, const SubImage& part, const ClientImage& pixels) {
    ImageArea& images = images_of(context);
    Target target;
    if (Error error = check_part(images, part, target)) return error;
    if (Error error = pixels.error()) return error;
    if (Error error = check_pixels_for(*target.image.format, pixels.view().format)) return error;

    const Region kept = clip(part.region, target.image.size);
    if (kept.size.empty() || !pixels.view().first) return {};
    const state::ImageView inside = pixels.view().crop({start_within(kept, part.region), kept.size});
    return change_texels(context, target.address, [&](driver::TextureObject& texture) {
        images.store.write(texture, target.address, kept.offset, inside, {&images.drawer.transfer});
    });
}

Error compressed_sub_image(Context& context, const SubImage& part, GLenum format_name, const ClientImage& blocks) {
    ImageArea& images = images_of(context);
    const state::InternalFormat* format = nullptr;
    if (Error error = find_format(format_name, Source::blocks, format)) return error;
    Target target;
    if (Error error = check_part(images, part, target)) return error;
    if (format != target.image.format) return invalid_operation("the image has another format");
    if (Error error = check_block_bytes(*format, part.region.size, blocks)) return error;
    if (part.region.size.empty() || !blocks.view().first) return {};
    return change_texels(context, target.address, [&](driver::TextureObject& texture) {
        images.store.write_compressed(texture, target.address, part.region, blocks.view().first);
    });
}

Error copy_image(Context& context, const NewImage& wanted, GLint x, GLint y) {
    ImageArea& images = images_of(context);
    Target target;
    if (Error error = check_new(images, wanted, Source::framebuffer, target)) return error;
    const state::PixelFormat natural = target.image.format->natural_pixels();
    if (Error error = check_copy(images, *target.image.format)) return error;
    if (Error error = check_room(images, target)) return error;
    return change_texels(context, target.address, [&](driver::TextureObject& texture) {
        images.store.widen(texture);  // while that may have nothing to move
        if (texture.image(wanted.level, target.address.face) != target.image) {
            images.store.define(texture, target.address, target.image, {natural, target.image.size}, {});
        }
        copy_texels(images, texture, target, with_border(target), x, y);
    });
}

Error copy_sub_image(Context& context, const SubImage& part, GLint x, GLint y) {
    ImageArea& images = images_of(context);
    Target target;
    if (Error error = check_part(images, part, target)) return error;
    if (Error error = check_copy(images, *target.image.format)) return error;
    return change_texels(context, target.address, [&](driver::TextureObject& texture) {
        copy_texels(images, texture, target, part.region, x, y);
    });
}

}  // namespace brume::api
