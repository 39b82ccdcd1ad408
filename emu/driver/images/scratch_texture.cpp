#include "driver/images/scratch_texture.h"

#include "driver/gl.h"
#include "driver/images/texture_store.h"

namespace brume::driver {

void ScratchTexture::edit() {
    if (name_ != 0) return bind_for_editing(gl_, GL_TEXTURE_2D, name_);
    if (spare_names_.empty()) {
        spare_names_.resize(64);
        gl_.GenTextures(static_cast<GLsizei>(spare_names_.size()), spare_names_.data());
    }
    name_ = spare_names_.back();
    spare_names_.pop_back();
    bind_for_editing(gl_, GL_TEXTURE_2D, name_);
    gl_.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    gl_.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
}

void ScratchTexture::assign(GLenum internal_format, const state::ImageView& pixels, const state::Conversion& how) {
    // Filling a texture again waits for the draws that read it, which costs more than making a small one.
    constexpr int64_t small = 256 * 256;
    if (int64_t{pixels.size.width} * pixels.size.height <= small) drop_texture();
    edit();
    format_ = unfiltered_format(*state::find_internal_format(internal_format), gl_.caps);
    send_pixels(gl_, pixels, format_, how, [&](const state::ImageView& sent) {
        gl_.TexImage2D(GL_TEXTURE_2D, 0, static_cast<GLint>(format_.name), sent.size.width, sent.size.height, 0,
                       sent.format.format, sent.format.type, sent.first);
    });
}

void ScratchTexture::write(state::Offset offset, const state::ImageView& pixels) {
    edit();
    send_pixels(gl_, pixels, format_, {}, [&](const state::ImageView& sent) {
        gl_.TexSubImage2D(GL_TEXTURE_2D, 0, offset.x, offset.y, sent.size.width, sent.size.height, sent.format.format,
                          sent.format.type, sent.first);
    });
}

void ScratchTexture::copy(GLenum internal_format, const state::Region& source) {
    edit();
    format_ = unfiltered_format(*state::find_internal_format(internal_format), gl_.caps);
    const auto& [from, size] = source;
    gl_.CopyTexImage2D(GL_TEXTURE_2D, 0, format_.name, from.x, from.y, size.width, size.height, 0);
}

void ScratchTexture::drop_texture() {
    if (name_ != 0) gl_.DeleteTextures(1, &name_);
    name_ = 0;
}

void ScratchTexture::release() {
    drop_texture();
    gl_.DeleteTextures(static_cast<GLsizei>(spare_names_.size()), spare_names_.data());
    spare_names_.clear();
}

state::ImageView as_red(state::ImageView pixels) {
    pixels.format = state::pixel_format(GL_RED, pixels.format.type);
    return pixels;
}

}  // namespace brume::driver
