#include "render/images/framebuffers.h"

#include <utility>

#include "base/notice.h"
#include "render/driver.h"

namespace brume::render {
namespace {

GLenum target_of(Use use) {
    return use == Use::draw ? GL_DRAW_FRAMEBUFFER : GL_READ_FRAMEBUFFER;
}

// Zero where there is no such buffer.
GLint ask_driver(Driver& gl, Use use, GLenum attachment, GLenum name) {
    GLint value = GL_NONE;
    gl.GetFramebufferAttachmentParameteriv(target_of(use), attachment, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, &value);
    if (value != GL_NONE) gl.GetFramebufferAttachmentParameteriv(target_of(use), attachment, name, &value);
    return value;
}

}  // namespace

bool BlitRectangle::has_size_of(const BlitRectangle& other) const {
    const auto span = [](int64_t from, int64_t to) { return std::abs(to - from); };
    return span(x0, x1) == span(other.x0, other.x1) && span(y0, y1) == span(other.y0, other.y1);
}

Framebuffer& Framebuffers::current(Use use) {
    if (!knows_window_) learn_window();
    return *bound_[static_cast<int>(use)];
}

void Framebuffers::learn_window() {
    knows_window_ = true;
    const GLuint found = gl_.integer(GL_DRAW_FRAMEBUFFER_BINDING);
    const Framebuffer& own = *bound_[static_cast<int>(Use::draw)];
    if (own.is_window() || found != own.driver_name) window_.driver_name = found;
    gl_.BindFramebuffer(GL_FRAMEBUFFER, window_.driver_name);
    describe_window();
    restore_bindings();
}

void Framebuffers::describe_window() {
    window_.surface = {.status = gl_.CheckFramebufferStatus(GL_DRAW_FRAMEBUFFER)};
    if (window_.driver_name != 0) {
        window_.buffers = state::window_buffers(true, false);
        window_.draw_buffers = {{GL_BACK}};
        window_.read_buffer = GL_BACK;
    } else {
        window_.buffers = state::window_buffers(gl_.integer(GL_DOUBLEBUFFER), gl_.integer(GL_STEREO));
        window_.read_buffer = gl_.integer(GL_READ_BUFFER);
        for (int i = 0; i < state::max_draw_buffers; ++i) {
            window_.draw_buffers.names[i] = gl_.integer(GL_DRAW_BUFFER0 + i);
            if (i == 0 || window_.draw_buffers.names[i] != GL_NONE) window_.draw_buffers.count = i + 1;
        }
    }
    if (window_.surface.status != GL_FRAMEBUFFER_COMPLETE) return;

    const GLenum color = gl_.integer(GL_DOUBLEBUFFER) ? GL_BACK_LEFT : GL_FRONT_LEFT;
    window_.surface = window_.driver_name == 0 ? ask_about_buffers(Use::draw, color, GL_DEPTH, GL_STENCIL)
                                               : ask_about_buffers(Use::draw, GL_COLOR_ATTACHMENT0, GL_DEPTH_ATTACHMENT,
                                                                   GL_STENCIL_ATTACHMENT);
    window_.surface.samples = gl_.integer(GL_SAMPLES);
}

void Framebuffers::restore_bindings() {
    for (const Use use : {Use::draw, Use::read}) gl_.BindFramebuffer(target_of(use), current(use).driver_name);
}

void Framebuffers::bind(Use use, GLuint name) {
    const auto make = [&] {
        auto framebuffer = std::make_shared<Framebuffer>();
        framebuffer->name = name;
        gl_.GenFramebuffers(1, &framebuffer->driver_name);
        gl_.BindFramebuffer(target_of(use), framebuffer->driver_name);
        gl_.label(GL_FRAMEBUFFER, framebuffer->driver_name, "framebuffer", name);
        return framebuffer;
    };
    if (!knows_window_) learn_window();
    bound_[static_cast<int>(use)] = name == 0 ? &window_ : names.find_or_make(name, make).get();
    gl_.BindFramebuffer(target_of(use), current(use).driver_name);
}

void Framebuffers::remove(GLuint name) {
    for (const Use use : {Use::draw, Use::read}) {
        if (bound_name(use) == name) bind(use, 0);
    }
    if (const auto framebuffer = names.remove(name)) gl_.DeleteFramebuffers(1, &framebuffer->driver_name);
}

void Framebuffers::attach(Use use, int point, const Attachment& attachment) {
    Framebuffer& framebuffer = current(use);
    const GLenum target = target_of(use);
    const GLenum name = attachment_name(point);
    const GLuint object = attachment.object() ? attachment.object()->driver_name : 0;
    const state::ImageAddress& address = attachment.address;
    if (!attachment.texture) {
        gl_.FramebufferRenderbuffer(target, name, GL_RENDERBUFFER, object);
    } else if (address.target == state::TextureTarget::one_d) {
        gl_.FramebufferTexture1D(target, name, GL_TEXTURE_1D, object, address.level);
    } else if (traits(address.target).dimensions == 2 && address.target != state::TextureTarget::one_d_array) {
        gl_.FramebufferTexture2D(target, name, address.target_name(), object, address.level);
    } else {
        gl_.FramebufferTextureLayer(target, name, object, address.level, attachment.layer);
    }
    framebuffer.attachments[point] = attachment;
    framebuffer.surface_revision.reset();
}

void Framebuffers::detach(const SharedImage& object) {
    for (const Use use : {Use::draw, Use::read}) {
        for (int point = 0; point <= stencil_point && bound_name(use) != 0; ++point) {
            if (current(use).attachments[point].object() == &object) attach(use, point, {});
        }
    }
}

void Framebuffers::set_draw_buffers(const state::DrawBuffers& buffers) {
    Framebuffer& framebuffer = current(Use::draw);
    framebuffer.draw_buffers = buffers;
    framebuffer.surface_revision.reset();
    // A host's framebuffer has no front and back, and its choice of buffers is the host's.
    if (framebuffer.is_window() && framebuffer.driver_name != 0) return;
    if (buffers.count == 1) return gl_.DrawBuffer(buffers.names[0]);
    gl_.DrawBuffers(buffers.count, buffers.names.data());
}

void Framebuffers::set_read_buffer(GLenum name) {
    Framebuffer& framebuffer = current(Use::read);
    framebuffer.read_buffer = name;
    framebuffer.surface_revision.reset();
    if (!framebuffer.is_window() || framebuffer.driver_name == 0) gl_.ReadBuffer(name);
}

GLint Framebuffers::ask_about_attachment(Use use, GLenum attachment, GLenum name) {
    if (current(use).is_window() && window_.driver_name != 0) {
        attachment = attachment_name(attachment == GL_DEPTH     ? depth_point
                                     : attachment == GL_STENCIL ? stencil_point
                                                                : 0);
    }
    return ask_driver(gl_, use, attachment, name);
}

Surface Framebuffers::ask_about_buffers(Use use, GLenum color, GLenum depth, GLenum stencil) {
    const auto ask = [&](GLenum attachment, GLenum name) { return ask_driver(gl_, use, attachment, name); };
    Surface result{.status = GL_FRAMEBUFFER_COMPLETE};
    for (int c = 0; c < 4; ++c) result.color_bits[c] = ask(color, GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE + c);
    result.is_srgb = ask(color, GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING) == GL_SRGB;
    result.depth_bits = ask(depth, GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE);
    result.has_float_depth = ask(depth, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE) == GL_FLOAT;
    result.stencil_bits = ask(stencil, GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE);
    return result;
}

Surface Framebuffers::ask_about_object(Use use, const Framebuffer& framebuffer) {
    Surface surface{.status = gl_.CheckFramebufferStatus(target_of(use))};
    if (surface.status != GL_FRAMEBUFFER_COMPLETE) return surface;

    int color = 0;
    while (color + 1 < depth_point && !framebuffer.attachments[color].image()) ++color;
    surface = ask_about_buffers(use, attachment_name(color), GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT);
    if (const state::TextureImage* image = framebuffer.attachments[color].image()) {
        for (int c = 0; c < 4; ++c) surface.color_bits[c] *= state::base_has(image->format->base, c);
    }
    for (const Attachment& attachment : framebuffer.attachments) {
        if (attachment.renderbuffer) surface.samples = attachment.renderbuffer->samples;
    }
    return surface;
}

Surface Framebuffers::describe(Use use, const Framebuffer& framebuffer) {
    constexpr size_t most_known = 64;
    if (const GLenum status = framebuffer.evident_status(); status != GL_FRAMEBUFFER_COMPLETE) return {status};
    const FramebufferShape shape = framebuffer.shape();
    for (const auto& [known, surface] : known_) {
        if (known == shape) return surface;
    }
    if (known_.size() == most_known) known_.clear();
    return known_.emplace_back(shape, ask_about_object(use, framebuffer)).second;
}

const Surface& Framebuffers::surface(Use use) {
    Framebuffer& framebuffer = current(use);
    if (!framebuffer.is_window() && framebuffer.surface_revision != framebuffer.revision()) {
        framebuffer.surface = describe(use, framebuffer);
        framebuffer.surface_revision = framebuffer.revision();
    }
    return framebuffer.surface;
}

std::optional<state::Extent> Framebuffers::size(Use use) {
    if (!current(use).is_window()) return current(use).common_size();
    if (!window_size_) return {};
    const auto [width, height] = window_size_();
    if (width <= 0 || height <= 0) return {};
    return state::Extent{width, height};
}

RenderbufferPointer Framebuffers::make_renderbuffer(GLuint name) {
    GLuint driver_name = 0;
    gl_.GenRenderbuffers(1, &driver_name);
    gl_.BindRenderbuffer(GL_RENDERBUFFER, driver_name);
    gl_.label(GL_RENDERBUFFER, driver_name, "renderbuffer", name);
    return std::make_shared<Renderbuffer>(name, driver_name, shared_);
}

Error Framebuffers::allocate(Renderbuffer& renderbuffer, const state::TextureImage& image, int samples) {
    // The contents become undefined, and may as well stay.
    if (renderbuffer.image == image && renderbuffer.samples_asked == samples) return {};
    gl_.BindRenderbuffer(GL_RENDERBUFFER, renderbuffer.driver_name);
    gl_.RenderbufferStorageMultisample(GL_RENDERBUFFER, samples, image.format->stand_in, image.size.width,
                                       image.size.height);
    const bool has_room = ask_about_renderbuffer(renderbuffer, GL_RENDERBUFFER_WIDTH) == image.size.width;
    renderbuffer.image = has_room ? image : state::TextureImage{};
    renderbuffer.samples = ask_about_renderbuffer(renderbuffer, GL_RENDERBUFFER_SAMPLES);
    renderbuffer.samples_asked = samples;
    renderbuffer.touch();
    return has_room ? Error{} : out_of_memory("the renderbuffer is too large for the driver");
}

GLint Framebuffers::ask_about_renderbuffer(const Renderbuffer& renderbuffer, GLenum name) {
    GLint value = 0;
    gl_.BindRenderbuffer(GL_RENDERBUFFER, renderbuffer.driver_name);
    gl_.GetRenderbufferParameteriv(GL_RENDERBUFFER, name, &value);
    return value;
}

void Framebuffers::read(state::Offset from, const state::ImageTarget& pixels, const state::Conversion& how) {
    // The driver clips for itself, which saves asking the window system for a size.
    const state::Extent largest{gl_.info.max_viewport[0], gl_.info.max_viewport[1]};
    const state::Extent bounds = can_receive_directly(pixels, how) ? largest : size(Use::read).value_or(largest);
    const state::Region inside = clip({from, pixels.size}, bounds);
    if (inside.size.empty()) return;
    const state::Offset start = inside.offset;
    receive_pixels(gl_, pixels.crop({{start.x - from.x, start.y - from.y}, inside.size}), how, [&](const auto& into) {
        gl_.ReadPixels(start.x, start.y, into.size.width, into.size.height, into.format.format, into.format.type,
                       into.first);
    });
}

void Framebuffers::clear_integers(const std::array<GLuint, 4>& color) {
    const Framebuffer& framebuffer = current(Use::draw);
    for (int i = 0; i < framebuffer.draw_buffers.count; ++i) {
        const state::InternalFormat* format = framebuffer.color_format(framebuffer.draw_buffers.names[i]);
        if (format && format->storage == state::Storage::unsigned_integers)
            gl_.ClearBufferuiv(GL_COLOR, i, color.data());
        if (format && format->storage == state::Storage::signed_integers)
            gl_.ClearBufferiv(GL_COLOR, i, reinterpret_cast<const GLint*>(color.data()));
    }
}

void Framebuffers::blit(const BlitRectangle& from, const BlitRectangle& to, GLbitfield mask, GLenum filter) {
    gl_.BlitFramebuffer(from.x0, from.y0, from.x1, from.y1, to.x0, to.y0, to.x1, to.y1, mask, filter);
    // Mesa takes this, and programs lean on it; the specification does not.
    if (!(mask & GL_DEPTH_BUFFER_BIT) || surface(Use::read).stencil_bits == surface(Use::draw).stencil_bits) return;
    if (!std::exchange(has_tried_unlike_depths_, true) && gl_.GetError() == GL_INVALID_OPERATION) {
        say_once(
            "this driver does not blit depth between a format with stencil and one without, so such blits are lost");
    }
}

void Framebuffers::release() {
    for (GLuint name = names.next_taken(1); name != 0; name = names.next_taken(name)) remove(name);
    bound_renderbuffer = nullptr;
}

}  // namespace brume::render
