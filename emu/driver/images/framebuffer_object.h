#pragma once

#include "driver/images/formats.h"
#include "driver/images/objects.h"
#include "state/images/color_buffers.h"

namespace brume::driver {

struct Attachment {
    TexturePointer texture;
    RenderbufferPointer renderbuffer;
    state::ImageAddress address;
    int layer = 0;

    const SharedImage* object() const {
        return texture ? static_cast<SharedImage*>(texture.get()) : renderbuffer.get();
    }
    // Null if nothing is attached.
    const state::TextureImage* image() const {
        if (texture) return &texture->image(address.level, address.face);
        return renderbuffer ? &renderbuffer->image : nullptr;
    }
    bool operator==(const Attachment&) const = default;
};

// Attachment points are numbered: the colour ones, then these.
constexpr int depth_point = state::max_color_attachments;
constexpr int stencil_point = depth_point + 1;

constexpr GLenum attachment_name(int point) {
    if (point < depth_point) return GL_COLOR_ATTACHMENT0 + point;
    return point == depth_point ? GL_DEPTH_ATTACHMENT : GL_STENCIL_ATTACHMENT;
}

// What a framebuffer offers to draw on or read from.
struct Surface {
    GLenum status = GL_FRAMEBUFFER_UNDEFINED;
    std::array<int, 4> color_bits{};
    int depth_bits = 0;
    int stencil_bits = 0;
    int samples = 0;
    bool has_float_depth = false;
    bool is_srgb = false;

    // An internal format that holds its colours, clamped, without loss.
    GLenum copy_format() const { return std::ranges::max(color_bits) <= 8 ? GL_RGBA8 : GL_RGBA16; }
};

// All that a driver's opinion of a framebuffer object depends on.
struct FramebufferShape {
    struct Image {
        const state::InternalFormat* format = nullptr;
        std::optional<state::TextureTarget> target;  // none for a renderbuffer
        int samples = 0;
        bool is_texture_complete = true;  // later versions of OpenGL ask that of a cube map, and of a mipmap level

        bool operator==(const Image&) const = default;
    };

    std::array<Image, stencil_point + 1> images;
    bool has_depth_with_stencil = false;  // in one image
    state::DrawBuffers draw_buffers;
    GLenum read_buffer = GL_NONE;

    bool operator==(const FramebufferShape&) const = default;
};

// The window's framebuffer has the name 0, and no attachments.
struct Framebuffer {
    GLuint name = 0;
    GLuint driver_name = 0;
    std::array<Attachment, stencil_point + 1> attachments;
    state::BufferSet buffers = 0;
    state::DrawBuffers draw_buffers{{GL_COLOR_ATTACHMENT0}};
    GLenum read_buffer = GL_COLOR_ATTACHMENT0;

    Surface surface;
    std::optional<uint64_t> surface_revision;  // of the attachments, when `surface` was made

    bool is_window() const { return name == 0; }
    uint64_t revision() const;
    // The faults that need no driver to find; otherwise GL_FRAMEBUFFER_COMPLETE.
    GLenum evident_status() const;
    FramebufferShape shape() const;
    // The area that all attachments have.
    state::Extent common_size() const;
    // Null for the window, and where nothing is attached.
    const state::InternalFormat* color_format(GLenum buffer) const;
    const state::InternalFormat* read_format() const { return color_format(read_buffer); }
    bool draws_integers() const;
};

}  // namespace brume::driver
