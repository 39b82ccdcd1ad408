#include "driver/images/texture_store.h"

#include "base/notice.h"
#include "driver/gl.h"
#include "driver/images/sampler_parameters.h"
#include "state/images/block_compression.h"
#include "state/images/mipmap.h"

namespace brume::driver {

using state::ImageAddress;
using state::ImageView;
using state::TextureImage;
using state::traits;

namespace {

// An image that takes the place of one like it, as a film's frames do, needs no more room.
void note_defined(Gl& gl, TextureImage& kept, const TextureImage& image) {
    constexpr uint64_t usual_texel_bytes = 4;
    if (kept != image) gl.check_allocation(usual_texel_bytes * image.size.width * image.size.height * image.size.depth);
    kept = image;
}

ImageAddress in_driver(ImageAddress address, const Caps& caps) {
    address.target = driver_target(address.target, caps);
    return address;
}

// The rows of a 1D array are the layers of a 2D one.
bool has_rows_as_layers(const ImageAddress& address, const Caps& caps) {
    return address.target == state::TextureTarget::one_d_array && !caps.texture_1d;
}

template <class View>
View with_rows_as_layers(View pixels) {
    pixels.size = {pixels.size.width, 1, pixels.size.height};
    pixels.slice_stride = pixels.row_stride;
    return pixels;
}

}  // namespace

ImageName image_name(const TextureObject& texture, ImageAddress address, int layer, const Caps& caps) {
    const state::Extent size = texture.image(address.level, address.face).size;
    const bool is_row = address.target == state::TextureTarget::one_d_array;
    return {texture.driver_name, in_driver(address, caps), layer, {size.width, is_row ? 1 : size.height}};
}

void bind_for_editing(Gl& gl, GLenum target, GLuint driver_name) {
    gl.ActiveTexture(GL_TEXTURE0 + gl.info.spare_unit());
    gl.BindTexture(target, driver_name);
}

TexturePointer TextureStore::make(GLuint name, state::TextureTarget target) {
    GLuint driver_name = 0;
    gl_.GenTextures(1, &driver_name);
    const state::TextureTarget stored = driver_target(target, gl_.caps);
    bind_for_editing(gl_, traits(stored).name, driver_name);
    gl_.label(GL_TEXTURE, driver_name, "texture", name);
    auto texture = std::make_shared<TextureObject>(name, driver_name, target, stored, device_.shared);
    // A framebuffer may refuse to read the faces of an unfinished cube, which then could not be widened.
    texture->is_widened = target == state::TextureTarget::cube && !gl_.caps.read_textures;
    return texture;
}

GLenum TextureStore::target_of(const TextureObject& texture) const {
    return traits(driver_target(texture.target(), gl_.caps)).name;
}

Format TextureStore::format_at(const TextureObject& texture, const ImageAddress& address) const {
    return texture_format(*texture.image(address.level, address.face).format, texture.is_widened, gl_.caps);
}

void TextureStore::edit(const TextureObject& texture) {
    bind_for_editing(gl_, target_of(texture), texture.driver_name);
}

void TextureStore::send_parameters(TextureObject& texture, const state::TextureParameters& now) {
    const GLenum target = target_of(texture);
    const state::TextureParameters& old = texture.in_driver;
    send_sampler_changes(
        old, now, [&](GLenum name, const float* value) { gl_.TexParameterfv(target, name, value); },
        [&](GLenum name, const GLuint* value) { gl_.TexParameterIuiv(target, name, value); });
    if (old.base_level != now.base_level) gl_.TexParameteri(target, GL_TEXTURE_BASE_LEVEL, now.base_level);
    if (old.max_level != now.max_level) gl_.TexParameteri(target, GL_TEXTURE_MAX_LEVEL, now.max_level);
    for (int c = 0; c < 4; ++c) {
        if (old.swizzle[c] != now.swizzle[c]) gl_.TexParameteri(target, GL_TEXTURE_SWIZZLE_R + c, now.swizzle[c]);
    }
    texture.in_driver = now;
}

void TextureStore::update(TextureObject& texture) {
    send_parameters(texture, driver_parameters(texture, rules_));
    texture.sampled_as = sampling(texture, 0);
    texture.touch();
}

TextureStore::OnlyLevel::OnlyLevel(TextureStore& store, TextureObject& texture, int level)
    : store_(store), texture_(texture) {
    state::TextureParameters plain = texture.in_driver;
    plain.min_filter = plain.mag_filter = GL_NEAREST;
    plain.base_level = plain.max_level = level;
    plain.compare_mode = GL_NONE;
    plain.swizzle = state::TextureParameters{}.swizzle;
    store.edit(texture);
    store.send_parameters(texture, plain);
}

TextureStore::OnlyLevel::~OnlyLevel() {
    store_.edit(texture_);
    store_.send_parameters(texture_, driver_parameters(texture_, store_.rules_));
}

void TextureStore::set_parameters(TextureObject& texture, const state::TextureParameters& parameters) {
    texture.parameters = parameters;
    edit(texture);
    update(texture);
}

void TextureStore::allocate(const ImageAddress& given_address, GLenum format, const ImageView& pixels) {
    const ImageAddress address = in_driver(given_address, gl_.caps);
    const GLenum target = address.target_name();
    const auto [width, height, depth] = pixels.size;
    const auto name = static_cast<GLint>(format);
    const state::PixelFormat& given = pixels.format;
    const int dimensions = traits(address.target).dimensions;
    if (dimensions == 1) {
        gl_.TexImage1D(target, address.level, name, width, 0, given.format, given.type, pixels.first);
    } else if (dimensions == 2) {
        gl_.TexImage2D(target, address.level, name, width, height, 0, given.format, given.type, pixels.first);
    } else {
        gl_.TexImage3D(target, address.level, name, width, height, depth, 0, given.format, given.type, pixels.first);
    }
}

void TextureStore::allocate_proxy(const ImageAddress& proxy, const TextureImage& image) {
    unbind_pixel_buffers(gl_);
    const ImageView none{image.format->natural_pixels(), image.size};
    allocate(proxy, driver_format(*image.format, gl_.caps).name,
             has_rows_as_layers(proxy, gl_.caps) ? with_rows_as_layers(none) : none);
}

bool TextureStore::has_room_for(ImageAddress address, const TextureImage& image) {
    if (!gl_.caps.read_textures) return true;
    address.proxy = true;
    allocate_proxy(address, image);
    GLint width = 0;
    gl_.GetTexLevelParameteriv(in_driver(address, gl_.caps).target_name(), address.level, GL_TEXTURE_WIDTH, &width);
    return width == image.size.width;
}

GLint TextureStore::ask_about_format(const state::InternalFormat& format, GLenum name) {
    if (!gl_.caps.read_textures) return driver_format(format, gl_.caps).describe(name);
    allocate_proxy({.proxy = true}, {&format, {4, 4}});
    GLint value = 0;
    gl_.GetTexLevelParameteriv(GL_PROXY_TEXTURE_2D, 0, name, &value);
    return value;
}

void TextureStore::define(TextureObject& texture, const ImageAddress& address, const TextureImage& image,
                          const ImageView& pixels, const state::Conversion& how) {
    edit(texture);
    const Format format = texture_format(*image.format, texture.is_widened, gl_.caps);
    send_pixels(gl_, has_rows_as_layers(address, gl_.caps) ? with_rows_as_layers(pixels) : pixels, format, how,
                [&](const ImageView& sent) { allocate(address, format.name, sent); });
    note_defined(gl_, texture.image(address.level, address.face), image);
    update(texture);
}

void TextureStore::write(TextureObject& texture, const ImageAddress& given_address, state::Offset offset,
                         const ImageView& pixels, const state::Conversion& how) {
    edit(texture);
    const ImageAddress address = in_driver(given_address, gl_.caps);
    const bool is_layered = has_rows_as_layers(given_address, gl_.caps);
    if (is_layered) offset = {offset.x, 0, offset.y};
    const ImageView turned = is_layered ? with_rows_as_layers(pixels) : pixels;
    send_pixels(gl_, turned, format_at(texture, address), how, [&](const ImageView& sent) {
        const GLenum target = address.target_name();
        const auto [x, y, z] = offset;
        const auto [width, height, depth] = sent.size;
        const GLenum format = sent.format.format;
        const GLenum type = sent.format.type;
        switch (traits(address.target).dimensions) {
            case 1: return gl_.TexSubImage1D(target, address.level, x, width, format, type, sent.first);
            case 2: return gl_.TexSubImage2D(target, address.level, x, y, width, height, format, type, sent.first);
            default:
                return gl_.TexSubImage3D(target, address.level, x, y, z, width, height, depth, format, type,
                                         sent.first);
        }
    });
    texture.touch();
}

void TextureStore::copy(TextureObject& texture, const ImageAddress& given_address, state::Offset offset,
                        const state::Region& source) {
    const ImageAddress address = in_driver(given_address, gl_.caps);
    edit(texture);
    texture.touch();
    const GLenum target = address.target_name();
    const auto [x, y, z] = offset;
    const auto& [from, size] = source;
    switch (traits(address.target).dimensions) {
        case 1: return gl_.CopyTexSubImage1D(target, address.level, x, from.x, from.y, size.width);
        case 2: return gl_.CopyTexSubImage2D(target, address.level, x, y, from.x, from.y, size.width, size.height);
        default: return gl_.CopyTexSubImage3D(target, address.level, x, y, z, from.x, from.y, size.width, size.height);
    }
}

void TextureStore::read(TextureObject& texture, const ImageAddress& address, const state::ImageTarget& pixels) {
    const Format format = format_at(texture, address);
    if (!format.stands_for) {
        const state::InternalFormat& own = *texture.image(address.level, address.face).format;
        return read_stored(texture, address, pixels, {.source_base = format.components_to_keep(own)});
    }
    const state::Image stored(format.pixels, pixels.size);
    read_stored(texture, address, stored.target(), {});
    ImageView meant = stored.view();
    meant.format = state::pixel_format(format.stands_for, format.pixels.type);
    convert(meant, pixels, {.source_base = format.stands_for});
}

void TextureStore::widen(TextureObject& texture) {
    if (texture.is_widened) return;
    std::vector<std::pair<ImageAddress, state::Image>> narrow;
    for (int level = 0; level < state::max_texture_levels; ++level) {
        for (int face = 0; face < face_count(texture.target()); ++face) {
            const ImageAddress address{texture.target(), face, level};
            const TextureImage& image = texture.image(level, face);
            if (image.size.empty() || !format_at(texture, address).stands_for) continue;
            narrow.emplace_back(address, state::Image(driver_format(*image.format, gl_.caps).pixels, image.size));
            read(texture, address, narrow.back().second.target());
        }
    }
    texture.is_widened = true;
    for (const auto& [address, pixels] : narrow) {
        define(texture, address, texture.image(address.level, address.face), pixels.view(), {});
    }
}

void TextureStore::read_stored(TextureObject& texture, const ImageAddress& address, const state::ImageTarget& pixels,
                               const state::Conversion& how) {
    const Format format = format_at(texture, address);
    if (gl_.caps.read_textures) {
        edit(texture);
        return receive_pixels(gl_, pixels, format.pixels, how, [&](const state::ImageTarget& into) {
            gl_.GetTexImage(in_driver(address, gl_.caps).target_name(), address.level, into.format.format,
                            into.format.type, into.first);
        });
    }
    const OnlyLevel only(*this, texture, address.level);
    const state::ImageTarget layers =
        address.target == state::TextureTarget::one_d_array ? with_rows_as_layers(pixels) : pixels;
    for (int z = 0; z < layers.size.depth; ++z) {
        reader_.read(image_name(texture, address, z, gl_.caps), format, {},
                     layers.crop({{0, 0, z}, {layers.size.width, layers.size.height}}), how);
    }
}

void TextureStore::define_compressed(TextureObject& texture, const ImageAddress& address, const TextureImage& image,
                                     const uint8_t* blocks) {
    if (!driver_format(*image.format, gl_.caps).is_compressed()) {
        if (!blocks) return define(texture, address, image, {block_pixels(*image.format), image.size}, {});
        return define(texture, address, image, decode_blocks(*image.format, image.size, blocks).view(), {});
    }
    edit(texture);
    unbind_pixel_buffers(gl_);
    const GLenum target = address.target_name();
    const auto [width, height, depth] = image.size;
    const auto bytes = static_cast<GLsizei>(image.format->compressed_size(image.size));
    if (blocks) gl_.texel_bytes_uploaded += bytes;
    if (traits(address.target).dimensions == 2) {
        gl_.CompressedTexImage2D(target, address.level, image.format->name, width, height, 0, bytes, blocks);
    } else {
        gl_.CompressedTexImage3D(target, address.level, image.format->name, width, height, depth, 0, bytes, blocks);
    }
    note_defined(gl_, texture.image(address.level, address.face), image);
    update(texture);
}

void TextureStore::write_compressed(TextureObject& texture, const ImageAddress& address, const state::Region& region,
                                    const uint8_t* blocks) {
    const state::InternalFormat& format = *texture.image(address.level, address.face).format;
    if (!format_at(texture, address).is_compressed()) {
        return write(texture, address, region.offset, decode_blocks(format, region.size, blocks).view(), {});
    }
    edit(texture);
    unbind_pixel_buffers(gl_);
    const GLenum target = address.target_name();
    const auto [x, y, z] = region.offset;
    const auto [width, height, depth] = region.size;
    const auto bytes = static_cast<GLsizei>(format.compressed_size(region.size));
    gl_.texel_bytes_uploaded += bytes;
    if (traits(address.target).dimensions == 2) {
        gl_.CompressedTexSubImage2D(target, address.level, x, y, width, height, format.name, bytes, blocks);
    } else {
        gl_.CompressedTexSubImage3D(target, address.level, x, y, z, width, height, depth, format.name, bytes, blocks);
    }
    texture.touch();
}

void TextureStore::read_compressed(TextureObject& texture, const ImageAddress& address, uint8_t* blocks) {
    if (!format_at(texture, address).is_compressed()) {
        const TextureImage& image = texture.image(address.level, address.face);
        const state::Image pixels(block_pixels(*image.format), image.size);
        read(texture, address, pixels.target());
        return encode_blocks(*image.format, pixels.view(), blocks);
    }
    edit(texture);
    unbind_pixel_buffers(gl_);
    gl_.GetCompressedTexImage(address.target_name(), address.level, blocks);
}

void TextureStore::adopt(TextureObject& texture, const std::function<void()>& attach) {
    if (gl_.info.is_embedded) return say_once("on OpenGL ES, a pixmap or a pbuffer cannot be bound as a texture");
    edit(texture);
    attach();
    const auto ask = [&](GLenum name) {
        GLint value = 0;
        gl_.GetTexLevelParameteriv(target_of(texture), 0, name, &value);
        return value;
    };
    const state::Extent size{ask(GL_TEXTURE_WIDTH), ask(GL_TEXTURE_HEIGHT)};
    const state::InternalFormat* format = state::find_internal_format(ask(GL_TEXTURE_ALPHA_SIZE) ? GL_RGBA8 : GL_RGB8);
    texture.image(0) = size.empty() ? TextureImage{} : TextureImage{format, size};
    update(texture);
}

void TextureStore::filter_mipmaps(TextureObject& texture) {
    const int base = texture.parameters.base_level;
    for (int face = 0; face < face_count(texture.target()); ++face) {
        const TextureImage& first = texture.image(base, face);
        state::Image finer(state::pixel_format(first.format->is_color() ? GL_RGBA : GL_DEPTH_COMPONENT, GL_FLOAT),
                           first.size);
        read(texture, {texture.target(), face, base}, finer.target());
        for (int level = base + 1; level <= texture.last_level(); ++level) {
            const TextureImage image = texture.image(level, face);
            finer = state::box_filtered(finer.view(), image.size);
            define(texture, {texture.target(), face, level}, image, finer.view(), {});
        }
    }
}

void TextureStore::generate_mipmaps(TextureObject& texture) {
    const Format format = driver_format(*texture.base_image()->format, gl_.caps);
    texture.derive_mipmaps();
    // OpenGL ES makes them only of colours that it can draw into.
    if (!gl_.caps.format_conversion && (format.components == 0 || !format.is_renderable(gl_.caps))) {
        return filter_mipmaps(texture);
    }
    edit(texture);
    gl_.GenerateMipmap(target_of(texture));
    update(texture);
}

}  // namespace brume::driver
