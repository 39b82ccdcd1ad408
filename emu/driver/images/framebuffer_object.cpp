#include "driver/images/framebuffer_object.h"

namespace brume::driver {
namespace {

bool is_layered_by_rows(const Attachment& attachment) {
    return attachment.texture && attachment.address.target == state::TextureTarget::one_d_array;
}

bool is_complete(const Attachment& attachment, int point) {
    const state::TextureImage& image = *attachment.image();
    if (image.size.empty()) return false;
    if (attachment.layer >= (is_layered_by_rows(attachment) ? image.size.height : image.size.depth)) return false;
    if (point == depth_point) return image.format->has_depth();
    if (point == stencil_point) return image.format->has_stencil();
    return image.format->is_color() && image.format->is_renderable();
}

}  // namespace

uint64_t Framebuffer::revision() const {
    uint64_t sum = 0;
    for (const Attachment& attachment : attachments) sum += attachment.object() ? attachment.object()->revision() : 0;
    return sum;
}

GLenum Framebuffer::evident_status() const {
    GLenum status = GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT;
    bool has_intensity = false;
    for (int point = 0; point <= stencil_point; ++point) {
        if (!attachments[point].image()) continue;
        if (!is_complete(attachments[point], point)) return GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
        has_intensity |= attachments[point].image()->format->base == GL_INTENSITY;
        status = GL_FRAMEBUFFER_COMPLETE;
    }
    // Blending would need its one stored component to be both red and alpha.
    return has_intensity ? GL_FRAMEBUFFER_UNSUPPORTED : status;
}

FramebufferShape Framebuffer::shape() const {
    FramebufferShape result{{}, attachments[depth_point] == attachments[stencil_point], draw_buffers, read_buffer};
    for (int point = 0; point <= stencil_point; ++point) {
        const auto& [texture, renderbuffer, address, layer] = attachments[point];
        if (renderbuffer) result.images[point] = {renderbuffer->image.format, {}, renderbuffer->samples};
        if (!texture) continue;
        const bool is_base = address.level == texture->parameters.base_level;
        result.images[point] = {attachments[point].image()->format, address.target, 0,
                                is_base ? texture->base_image() != nullptr : texture->has_mipmap(address.level)};
    }
    return result;
}

state::Extent Framebuffer::common_size() const {
    state::Extent size{INT32_MAX, INT32_MAX};
    for (const Attachment& attachment : attachments) {
        if (!attachment.image()) continue;
        size.width = std::min(size.width, attachment.image()->size.width);
        size.height = std::min(size.height, is_layered_by_rows(attachment) ? 1 : attachment.image()->size.height);
    }
    return size;
}

bool Framebuffer::draws_integers() const {
    return std::ranges::any_of(
        draw_buffers.names, [&](GLenum buffer) { return color_format(buffer) && color_format(buffer)->is_integer(); });
}

const state::InternalFormat* Framebuffer::color_format(GLenum buffer) const {
    if (is_window() || buffer == GL_NONE) return nullptr;
    const state::TextureImage* image = attachments[buffer - GL_COLOR_ATTACHMENT0].image();
    return image ? image->format : nullptr;
}

}  // namespace brume::driver
