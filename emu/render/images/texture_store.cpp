#include "render/images/texture_store.h"

#include "render/driver.h"
#include "render/image_binder.h"
#include "render/images/sampler_parameters.h"

namespace brume::render {

using state::ImageAddress;
using state::ImageView;
using state::TextureImage;
using state::traits;

namespace {

// An image that takes the place of one like it, as a film's frames do, needs no more room.
void note_defined(Driver& gl, TextureImage& kept, const TextureImage& image) {
    constexpr uint64_t usual_texel_bytes = 4;
    if (kept != image) gl.check_allocation(usual_texel_bytes * image.size.width * image.size.height * image.size.depth);
    kept = image;
}

}  // namespace

void bind_for_editing(Driver& gl, GLenum target, GLuint driver_name) {
    gl.ActiveTexture(GL_TEXTURE0 + first_spare_unit);
    gl.BindTexture(target, driver_name);
}

TexturePointer TextureStore::make(GLuint name, state::TextureTarget target) {
    GLuint driver_name = 0;
    gl_.GenTextures(1, &driver_name);
    bind_for_editing(gl_, traits(target).name, driver_name);
    gl_.label(GL_TEXTURE, driver_name, "texture", name);
    return std::make_shared<TextureObject>(name, driver_name, target, shared_);
}

void TextureStore::edit(const TextureObject& texture) {
    bind_for_editing(gl_, traits(texture.target()).name, texture.driver_name);
}

void TextureStore::update(TextureObject& texture) {
    const GLenum target = traits(texture.target()).name;
    const state::TextureParameters& old = texture.in_driver;
    const state::TextureParameters now = texture.core_parameters(clamp_to_edge_);
    send_sampler_changes(
        old, now, [&](GLenum name, const float* value) { gl_.TexParameterfv(target, name, value); },
        [&](GLenum name, const GLuint* value) { gl_.TexParameterIuiv(target, name, value); });
    if (old.base_level != now.base_level) gl_.TexParameteri(target, GL_TEXTURE_BASE_LEVEL, now.base_level);
    if (old.max_level != now.max_level) gl_.TexParameteri(target, GL_TEXTURE_MAX_LEVEL, now.max_level);
    for (int c = 0; c < 4; ++c) {
        if (old.swizzle[c] != now.swizzle[c]) gl_.TexParameteri(target, GL_TEXTURE_SWIZZLE_R + c, now.swizzle[c]);
    }
    texture.in_driver = now;
    texture.sampled_as = texture.sampling(clamp_to_edge_);
    texture.touch();
}

void TextureStore::set_parameters(TextureObject& texture, const state::TextureParameters& parameters) {
    texture.parameters = parameters;
    edit(texture);
    update(texture);
}

void TextureStore::allocate(const ImageAddress& address, const state::InternalFormat& format, const ImageView& pixels) {
    const GLenum target = address.target_name();
    const auto [width, height, depth] = pixels.size;
    const auto stand_in = static_cast<GLint>(format.stand_in);
    const state::PixelFormat& given = pixels.format;
    const int dimensions = traits(address.target).dimensions;
    if (dimensions == 1) {
        gl_.TexImage1D(target, address.level, stand_in, width, 0, given.format, given.type, pixels.first);
    } else if (dimensions == 2) {
        gl_.TexImage2D(target, address.level, stand_in, width, height, 0, given.format, given.type, pixels.first);
    } else {
        gl_.TexImage3D(target, address.level, stand_in, width, height, depth, 0, given.format, given.type,
                       pixels.first);
    }
}

void TextureStore::allocate_proxy(const ImageAddress& proxy, const TextureImage& image) {
    unbind_pixel_buffers(gl_);
    allocate(proxy, *image.format, {image.format->natural_pixels(), image.size});
}

bool TextureStore::has_room_for(ImageAddress address, const TextureImage& image) {
    address.proxy = true;
    allocate_proxy(address, image);
    GLint width = 0;
    gl_.GetTexLevelParameteriv(address.target_name(), address.level, GL_TEXTURE_WIDTH, &width);
    return width == image.size.width;
}

GLint TextureStore::ask_about_format(const state::InternalFormat& format, GLenum name) {
    allocate_proxy({.proxy = true}, {&format, {4, 4}});
    GLint value = 0;
    gl_.GetTexLevelParameteriv(GL_PROXY_TEXTURE_2D, 0, name, &value);
    return value;
}

void TextureStore::define(TextureObject& texture, const ImageAddress& address, const TextureImage& image,
                          const ImageView& pixels, const state::Conversion& how) {
    edit(texture);
    send_pixels(gl_, pixels, *image.format, how,
                [&](const ImageView& sent) { allocate(address, *image.format, sent); });
    note_defined(gl_, texture.image(address.level, address.face), image);
    update(texture);
}

void TextureStore::write(TextureObject& texture, const ImageAddress& address, state::Offset offset,
                         const ImageView& pixels, const state::Conversion& how) {
    edit(texture);
    send_pixels(gl_, pixels, *texture.image(address.level, address.face).format, how, [&](const ImageView& sent) {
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

void TextureStore::copy(TextureObject& texture, const ImageAddress& address, state::Offset offset,
                        const state::Region& source) {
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

void TextureStore::read(const TextureObject& texture, const ImageAddress& address, const state::ImageTarget& pixels) {
    edit(texture);
    const state::Conversion how{.source_base = texture.image(address.level, address.face).format->components_to_keep()};
    receive_pixels(gl_, pixels, how, [&](const state::ImageTarget& into) {
        gl_.GetTexImage(address.target_name(), address.level, into.format.format, into.format.type, into.first);
    });
}

void TextureStore::define_compressed(TextureObject& texture, const ImageAddress& address, const TextureImage& image,
                                     const uint8_t* blocks) {
    edit(texture);
    unbind_pixel_buffers(gl_);
    const GLenum target = address.target_name();
    const auto [width, height, depth] = image.size;
    const auto bytes = static_cast<GLsizei>(image.format->compressed_size(image.size));
    if (traits(address.target).dimensions == 2) {
        gl_.CompressedTexImage2D(target, address.level, image.format->stand_in, width, height, 0, bytes, blocks);
    } else {
        gl_.CompressedTexImage3D(target, address.level, image.format->stand_in, width, height, depth, 0, bytes, blocks);
    }
    note_defined(gl_, texture.image(address.level, address.face), image);
    update(texture);
}

void TextureStore::write_compressed(TextureObject& texture, const ImageAddress& address, const state::Region& region,
                                    const uint8_t* blocks) {
    edit(texture);
    unbind_pixel_buffers(gl_);
    const state::InternalFormat& format = *texture.image(address.level, address.face).format;
    const GLenum target = address.target_name();
    const auto [x, y, z] = region.offset;
    const auto [width, height, depth] = region.size;
    const auto bytes = static_cast<GLsizei>(format.compressed_size(region.size));
    if (traits(address.target).dimensions == 2) {
        gl_.CompressedTexSubImage2D(target, address.level, x, y, width, height, format.stand_in, bytes, blocks);
    } else {
        gl_.CompressedTexSubImage3D(target, address.level, x, y, z, width, height, depth, format.stand_in, bytes,
                                    blocks);
    }
    texture.touch();
}

void TextureStore::read_compressed(const TextureObject& texture, const ImageAddress& address, uint8_t* blocks) {
    edit(texture);
    unbind_pixel_buffers(gl_);
    gl_.GetCompressedTexImage(address.target_name(), address.level, blocks);
}

void TextureStore::adopt(TextureObject& texture, const std::function<void()>& attach) {
    edit(texture);
    attach();
    const auto ask = [&](GLenum name) {
        GLint value = 0;
        gl_.GetTexLevelParameteriv(traits(texture.target()).name, 0, name, &value);
        return value;
    };
    const state::Extent size{ask(GL_TEXTURE_WIDTH), ask(GL_TEXTURE_HEIGHT)};
    const state::InternalFormat* format =
        state::find_internal_format(ask(GL_TEXTURE_ALPHA_SIZE) ? GL_RGBA8 : GL_RGB8, {});
    texture.image(0) = size.empty() ? TextureImage{} : TextureImage{format, size};
    update(texture);
}

void TextureStore::generate_mipmaps(TextureObject& texture) {
    edit(texture);
    gl_.GenerateMipmap(traits(texture.target()).name);
    texture.derive_mipmaps();
    update(texture);
}

}  // namespace brume::render
