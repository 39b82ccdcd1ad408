// What takes pixels from the framebuffer that is bound for reading: reads, copies and blits.

#include <utility>

#include "base/notice.h"
#include "driver/gl.h"
#include "driver/images/framebuffers.h"

namespace brume::driver {

namespace {

using state::Offset;
using state::Region;

// A blit from samples, or of depth, must keep the format.
GLenum color_format_of(const Framebuffer& framebuffer) {
    if (const state::InternalFormat* format = framebuffer.read_format()) return format->name;
    return framebuffer.surface.color_bits[3] > 0 ? GL_RGBA8 : GL_RGB8;
}

GLenum depth_format_of(const Framebuffer& framebuffer) {
    for (const int point : {depth_point, stencil_point}) {
        if (const state::TextureImage* image = framebuffer.attachments[point].image()) return image->format->name;
    }
    const Surface& surface = framebuffer.surface;
    if (surface.has_float_depth) return surface.stencil_bits > 0 ? GL_DEPTH32F_STENCIL8 : GL_DEPTH_COMPONENT32F;
    if (surface.stencil_bits > 0) return GL_DEPTH24_STENCIL8;
    return surface.depth_bits == 16 ? GL_DEPTH_COMPONENT16 : GL_DEPTH_COMPONENT24;
}

Format copy_format(GLenum name, const Caps& caps) {
    return unfiltered_format(*state::find_internal_format(name), caps);
}

}  // namespace

bool BlitRectangle::has_size_of(const BlitRectangle& other) const {
    const auto span = [](int64_t from, int64_t to) { return std::abs(to - from); };
    return span(x0, x1) == span(other.x0, other.x1) && span(y0, y1) == span(other.y0, other.y1);
}

// The driver's framebuffer that has the colours of the read buffer.
GLuint Framebuffers::color_source() {
    const Framebuffer& framebuffer = current(Use::read);
    if (!framebuffer.is_window() || !emulates_front_buffer()) return framebuffer.driver_name;
    const bool is_front = state::names_any(framebuffer.read_buffer, state::buffers_of(GL_FRONT));
    return front_.source(is_front ? FrontBuffer::Side::front : FrontBuffer::Side::back);
}

GLenum Framebuffers::components_to_keep() {
    const state::InternalFormat* format = current(Use::read).read_format();
    return format ? driver_format(*format, gl_.caps).components_to_keep(*format) : GL_RGBA;
}

void Framebuffers::read(Offset from, const state::ImageTarget& pixels, const state::Conversion& how) {
    const Framebuffer& framebuffer = current(Use::read);
    const bool is_color = !pixels.format.has_depth() && !pixels.format.has_stencil();
    const bool is_readable = is_color || gl_.caps.read_depth;
    const Format format = copy_format(is_color ? color_format_of(framebuffer) : depth_format_of(framebuffer), gl_.caps);
    const state::PixelFormat exact = is_color ? format.readable_pixels() : format.pixels;

    // The driver clips for itself, which saves asking the window system for a size.
    const state::Extent largest{gl_.info.max_viewport[0], gl_.info.max_viewport[1]};
    const bool is_direct = is_readable && can_receive_directly(gl_.caps, pixels, exact, how);
    const Region inside = clip({from, pixels.size}, is_direct ? largest : size(Use::read).value_or(largest));
    if (inside.size.empty()) return;
    const Offset start = inside.offset;
    const state::ImageTarget part = pixels.crop({{start.x - from.x, start.y - from.y}, inside.size});
    if (!is_readable) {
        const Offset at = copy_depth_and_stencil(copy_, inside);
        const state::Extent whole{at.x + inside.size.width, at.y + inside.size.height};
        return reader_.read({.texture = copy_.name(), .size = whole}, format, at, part, how);
    }
    const GLuint source = is_color ? color_source() : framebuffer.driver_name;
    if (source != framebuffer.driver_name) gl_.BindFramebuffer(GL_READ_FRAMEBUFFER, source);
    receive_pixels(gl_, part, exact, how, [&](const auto& into) {
        gl_.ReadPixels(start.x, start.y, into.size.width, into.size.height, into.format.format, into.format.type,
                       into.first);
    });
    if (source != framebuffer.driver_name) device_.restore_framebuffers();
}

// A blit from samples cannot move its pixels either.
Offset Framebuffers::copy_by_blit(ScratchTexture& texture, const Region& source, GLenum format) {
    const state::InternalFormat& kept = *state::find_internal_format(format);
    const Surface& found = surface(Use::read);
    const GLuint from = kept.is_color() ? color_source() : current(Use::read).driver_name;
    const auto [x, y, z] = source.offset;
    const auto [width, height, depth] = source.size;
    const Offset at = found.samples > 0 ? source.offset : Offset{};
    const Format stored = copy_format(format, gl_.caps);
    texture.assign(format, {stored.pixels, {at.x + width, at.y + height}});

    Pass pass(device_, "a copy of the framebuffer", Pass::Writes::whole);
    const ImageName image{texture.name()};
    pass.bind(Use::draw, kept.is_color() ? image : ImageName{}, kept.is_color() ? ImageName{} : image,
              stored.pixels.has_stencil());
    gl_.BindFramebuffer(GL_READ_FRAMEBUFFER, from);
    const GLbitfield others =
        (found.depth_bits > 0 ? GL_DEPTH_BUFFER_BIT : 0) | (found.stencil_bits > 0 ? GL_STENCIL_BUFFER_BIT : 0);
    gl_.BlitFramebuffer(x, y, x + width, y + height, at.x, at.y, at.x + width, at.y + height,
                        kept.is_color() ? GL_COLOR_BUFFER_BIT : others, GL_NEAREST);
    return at;
}

// A texture of the source's own format is not clamped, and decodes sRGB.
bool Framebuffers::can_copy_colors() {
    const state::InternalFormat* format = current(Use::read).read_format();
    return gl_.caps.format_conversion || !format ||
           (format->storage == state::Storage::unsigned_normalized && !format->is_srgb);
}

Offset Framebuffers::copy_colors(ScratchTexture& texture, const Region& source) {
    if (!gl_.caps.format_conversion || color_source() != current(Use::read).driver_name) {
        return copy_by_blit(texture, source, color_format_of(current(Use::read)));
    }
    texture.copy(surface(Use::read).copy_format(), source);
    return {};
}

Offset Framebuffers::copy_depth_and_stencil(ScratchTexture& texture, const Region& source) {
    if (const Surface& found = surface(Use::read);
        gl_.info.is_embedded && current(Use::read).is_window() && found.depth_bits > 24 && !found.has_float_depth) {
        say_once("OpenGL ES cannot copy or read a window's 32-bit depth buffer: ask for 24 bits");
    }
    return copy_by_blit(texture, source, depth_format_of(current(Use::read)));
}

// `mask` is colour alone, or has none.
void Framebuffers::blit_by_copy(const state::State& state, const BlitRectangle& from, const BlitRectangle& to,
                                GLbitfield mask, GLenum filter) {
    const std::optional<state::Extent> whole = size(Use::read);
    const Region source{{}, whole.value_or(state::Extent{std::max(from.x0, from.x1), std::max(from.y0, from.y1)})};
    if (source.size.empty()) return;
    const Framebuffer& framebuffer = current(Use::read);
    const bool is_color = mask == GL_COLOR_BUFFER_BIT;
    const GLenum format = is_color ? color_format_of(framebuffer) : depth_format_of(framebuffer);
    copy_by_blit(copy_, source, format);

    device_.pipeline.apply(state);
    Pass pass(device_, "glBlitFramebuffer", Pass::Writes::masked);
    const ImageName image{copy_.name()};
    pass.bind(Use::read, is_color ? image : ImageName{}, is_color ? ImageName{} : image,
              copy_format(format, gl_.caps).pixels.has_stencil());
    gl_.BlitFramebuffer(from.x0, from.y0, from.x1, from.y1, to.x0, to.y0, to.x1, to.y1, mask, filter);
}

void Framebuffers::blit(const state::State& state, const BlitRectangle& from, const BlitRectangle& to, GLbitfield mask,
                        GLenum filter) {
    const Framebuffer& source = current(Use::read);
    if (surface(Use::draw).samples > 0 && gl_.info.is_embedded) {
        return say_once("OpenGL ES cannot blit into a multisampled framebuffer, so such blits are lost");
    }
    const bool is_plain_resolve = from == to && color_format_of(source) == color_format_of(current(Use::draw)) &&
                                  current(Use::draw).read_buffer == current(Use::draw).draw_buffers.names[0];
    const bool is_hard = &source == &current(Use::draw) || (surface(Use::read).samples > 0 && !is_plain_resolve);
    const bool has_colors = (mask & GL_COLOR_BUFFER_BIT) && (source.is_window() || source.read_format());
    if ((is_hard && !gl_.caps.any_blit) || (has_colors && color_source() != source.driver_name)) {
        if (has_colors) blit_by_copy(state, from, to, GL_COLOR_BUFFER_BIT, filter);
        if (mask & ~GL_COLOR_BUFFER_BIT) blit_by_copy(state, from, to, mask & ~GL_COLOR_BUFFER_BIT, filter);
    } else {
        device_.pipeline.apply(state);
        gl_.BlitFramebuffer(from.x0, from.y0, from.x1, from.y1, to.x0, to.y0, to.x1, to.y1, mask, filter);
    }
    // Mesa takes this, and programs lean on it; the specification does not.
    if (!(mask & GL_DEPTH_BUFFER_BIT) || surface(Use::read).stencil_bits == surface(Use::draw).stencil_bits) return;
    if (!std::exchange(has_tried_unlike_depths_, true) && gl_.GetError() == GL_INVALID_OPERATION) {
        say_once(
            "this driver does not blit depth between a format with stencil and one without, so such blits are lost");
    }
}

}  // namespace brume::driver
