#include "driver/images/framebuffers.h"

#include <numeric>
#include <utility>

#include "driver/gl.h"
#include "driver/images/texture_store.h"

namespace brume::driver {
namespace {

GLenum target_of(Use use) {
    return use == Use::draw ? GL_DRAW_FRAMEBUFFER : GL_READ_FRAMEBUFFER;
}

// Zero where there is no such buffer.
GLint ask_driver(Gl& gl, Use use, GLenum attachment, GLenum name) {
    GLint value = GL_NONE;
    gl.GetFramebufferAttachmentParameteriv(target_of(use), attachment, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, &value);
    if (value != GL_NONE) gl.GetFramebufferAttachmentParameteriv(target_of(use), attachment, name, &value);
    return value;
}

}  // namespace

Framebuffers::Framebuffers(Device& device, TexelReader& reader, Drawable drawable)
    : device_(device),
      gl_(device.gl()),
      reader_(reader),
      drawable_(std::move(drawable)),
      // Nothing can be blitted into samples.
      front_(device, {[this] {
                          const auto [width, height] =
                              drawable_.size && window_.surface.samples == 0 ? drawable_.size() : std::array{0, 0};
                          return state::Extent{width, height};
                      },
                      drawable_.show}),
      copy_(device) {}

Framebuffer& Framebuffers::current(Use use) {
    if (!knows_window_) learn_window();
    return *bound_[static_cast<int>(use)];
}

void Framebuffers::learn_window() {
    knows_window_ = true;
    const GLuint found = gl_.integer(GL_DRAW_FRAMEBUFFER_BINDING);
    const Framebuffer& own = *bound_[static_cast<int>(Use::draw)];
    const GLuint before = window_.driver_name;
    if (own.is_window() || found != own.driver_name) window_.driver_name = found;
    gl_.BindFramebuffer(GL_FRAMEBUFFER, window_.driver_name);
    describe_window(window_.buffers == 0 || before != window_.driver_name);
    for (const Use use : {Use::draw, Use::read}) device_.bind_framebuffer(use, current(use).driver_name);
}

void Framebuffers::describe_window(bool is_new) {
    window_.surface = {.status = gl_.CheckFramebufferStatus(GL_DRAW_FRAMEBUFFER)};
    if (window_.driver_name != 0) {
        window_.buffers = state::window_buffers(true, false);
        window_.draw_buffers = {{GL_BACK}};
        window_.read_buffer = GL_BACK;
    } else if (gl_.caps.front_buffer) {
        window_.buffers = state::window_buffers(gl_.integer(GL_DOUBLEBUFFER), gl_.integer(GL_STEREO));
        window_.read_buffer = gl_.integer(GL_READ_BUFFER);
        for (int i = 0; i < gl_.info.images.draw_buffers; ++i) {
            window_.draw_buffers.names[i] = gl_.integer(GL_DRAW_BUFFER0 + i);
            if (i == 0 || window_.draw_buffers.names[i] != GL_NONE) window_.draw_buffers.count = i + 1;
        }
    } else {
        const bool is_double = gl_.info.is_embedded ? drawable_.is_double_buffered : gl_.integer(GL_DOUBLEBUFFER);
        const state::BufferSet buffers = state::window_buffers(is_double, false);
        if (std::exchange(window_.buffers, buffers) != buffers || is_new) {
            window_.read_buffer = is_double ? GL_BACK : GL_FRONT;
            window_.draw_buffers = {{window_.read_buffer}};
        }
    }
    if (window_.surface.status != GL_FRAMEBUFFER_COMPLETE) return;

    window_.surface =
        window_.driver_name == 0
            ? ask_about_buffers(Use::draw, window_color_buffer(), GL_DEPTH, GL_STENCIL)
            : ask_about_buffers(Use::draw, GL_COLOR_ATTACHMENT0, GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT);
    window_.surface.samples = gl_.integer(GL_SAMPLES);
}

// OpenGL ES has one name for a window's colours.
GLenum Framebuffers::window_color_buffer() const {
    if (gl_.info.is_embedded) return GL_BACK;
    return state::names_any(GL_BACK, window_.buffers) ? GL_BACK_LEFT : GL_FRONT_LEFT;
}

bool Framebuffers::emulates_front_buffer() const {
    return !gl_.caps.front_buffer && !gl_.info.has_canvas && window_.driver_name == 0 &&
           state::names_any(GL_BACK, window_.buffers);
}

DrawTarget Framebuffers::prepare_to_draw() {
    const Surface& found = surface(Use::draw);
    const Framebuffer& framebuffer = current(Use::draw);
    const auto& chosen = framebuffer.draw_buffers.names;
    DrawTarget target{{}, framebuffer.draw_buffers.outputs(framebuffer.buffers), found.depth_bits, found.samples > 0};
    if (framebuffer.is_window() && !gl_.caps.front_buffer) {
        const auto draws_into = [&](GLenum side) {
            const state::BufferSet buffers = state::buffers_of(side) & framebuffer.buffers;
            return std::ranges::any_of(chosen, [&](GLenum name) { return state::names_any(name, buffers); });
        };
        if (emulates_front_buffer()) front_.draw_into(draws_into(GL_FRONT), draws_into(GL_BACK));
        target.draw_buffers = 1;
    } else if (framebuffer.is_window() || gl_.caps.draw_buffer_order) {
        std::iota(target.colors.begin(), target.colors.begin() + target.draw_buffers, 0);
    } else {
        target.draw_buffers = 1;
        for (int i = 0; i < framebuffer.draw_buffers.count; ++i) {
            if (chosen[i] == GL_NONE) continue;
            const auto point = static_cast<int>(chosen[i] - GL_COLOR_ATTACHMENT0);
            target.colors[point] = i;
            target.draw_buffers = std::max(target.draw_buffers, point + 1);
        }
    }
    return target;
}

bool Framebuffers::show_front_buffer() {
    return emulates_front_buffer() && front_.show();
}

bool Framebuffers::make_window_opaque() {
    if (window_.driver_name != 0 || window_.surface.color_bits[3] == 0) return false;
    const Pass pass(device_, "an opaque canvas", Pass::Writes::whole);
    constexpr std::array<float, 4> opaque{0, 0, 0, 1};
    gl_.BindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    gl_.ColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_TRUE);
    gl_.ClearBufferfv(GL_COLOR, 0, opaque.data());
    return true;
}

bool Framebuffers::end_frame() {
    if (gl_.info.has_canvas) return make_window_opaque();
    return emulates_front_buffer() && front_.swap();
}

void Framebuffers::bind(Use use, GLuint name) {
    const auto make = [&] {
        auto framebuffer = std::make_shared<Framebuffer>();
        framebuffer->name = name;
        framebuffer->buffers = state::attachment_buffers(gl_.info.images.draw_buffers);
        gl_.GenFramebuffers(1, &framebuffer->driver_name);
        gl_.BindFramebuffer(target_of(use), framebuffer->driver_name);
        gl_.label(GL_FRAMEBUFFER, framebuffer->driver_name, "framebuffer", name);
        return framebuffer;
    };
    if (!knows_window_) learn_window();
    bound_[static_cast<int>(use)] = name == 0 ? &window_ : names.find_or_make(name, make).get();
    device_.bind_framebuffer(use, current(use).driver_name);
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
    if (attachment.texture) {
        attach_texture(gl_, target, name,
                       image_name(*attachment.texture, attachment.address, attachment.layer, gl_.caps));
    } else {
        gl_.FramebufferRenderbuffer(target, name, GL_RENDERBUFFER,
                                    attachment.renderbuffer ? attachment.renderbuffer->driver_name : 0);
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
    if (!framebuffer.is_window() || framebuffer.driver_name == 0) send_draw_buffers(framebuffer);
}

void Framebuffers::send_draw_buffers(const Framebuffer& framebuffer) {
    const auto& [chosen, count] = framebuffer.draw_buffers;
    if (framebuffer.is_window() && !gl_.caps.front_buffer) {
        const bool has_any = std::ranges::any_of(chosen, [](GLenum name) { return name != GL_NONE; });
        return gl_.set_draw_buffer(has_any ? window_color_buffer() : GL_NONE);
    }
    if (framebuffer.is_window() || gl_.caps.draw_buffer_order) {
        return count == 1 ? gl_.set_draw_buffer(chosen[0]) : gl_.DrawBuffers(count, chosen.data());
    }
    std::array<GLenum, state::max_draw_buffers> in_order{};
    for (const GLenum name : chosen) {
        if (name != GL_NONE) in_order[name - GL_COLOR_ATTACHMENT0] = name;
    }
    gl_.DrawBuffers(gl_.info.images.draw_buffers, in_order.data());
}

void Framebuffers::set_read_buffer(GLenum name) {
    Framebuffer& framebuffer = current(Use::read);
    framebuffer.read_buffer = name;
    framebuffer.surface_revision.reset();
    if (!framebuffer.is_window() || (framebuffer.driver_name == 0 && gl_.caps.front_buffer)) gl_.ReadBuffer(name);
}

GLint Framebuffers::ask_about_attachment(Use use, GLenum attachment, GLenum name) {
    if (current(use).is_window() && window_.driver_name != 0) {
        attachment = attachment_name(attachment == GL_DEPTH     ? depth_point
                                     : attachment == GL_STENCIL ? stencil_point
                                                                : 0);
    } else if (current(use).is_window() && !gl_.caps.front_buffer && !one_of(attachment, GL_DEPTH, GL_STENCIL)) {
        if (!state::names_any(attachment, window_.buffers)) return GL_NONE;
        attachment = window_color_buffer();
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
    // Brume has found no fault in the attachments, so it is their formats that this driver cannot draw into.
    if (surface.status == GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT && gl_.info.is_embedded)
        return {GL_FRAMEBUFFER_UNSUPPORTED};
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
    for (const Attachment& attachment : framebuffer.attachments) {
        if (!attachment.image() || driver_format(*attachment.image()->format, gl_.caps).is_renderable(gl_.caps))
            continue;
        return {GL_FRAMEBUFFER_UNSUPPORTED};
    }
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
    if (!drawable_.size) return {};
    const auto [width, height] = drawable_.size();
    if (width <= 0 || height <= 0) return {};
    return state::Extent{width, height};
}

RenderbufferPointer Framebuffers::make_renderbuffer(GLuint name) {
    GLuint driver_name = 0;
    gl_.GenRenderbuffers(1, &driver_name);
    gl_.BindRenderbuffer(GL_RENDERBUFFER, driver_name);
    gl_.label(GL_RENDERBUFFER, driver_name, "renderbuffer", name);
    return std::make_shared<Renderbuffer>(name, driver_name, device_.shared);
}

Error Framebuffers::allocate(Renderbuffer& renderbuffer, const state::TextureImage& image, int samples) {
    // The contents become undefined, and may as well stay.
    if (renderbuffer.image == image && renderbuffer.samples_asked == samples) return {};
    gl_.BindRenderbuffer(GL_RENDERBUFFER, renderbuffer.driver_name);
    gl_.RenderbufferStorageMultisample(GL_RENDERBUFFER, samples, unfiltered_format(*image.format, gl_.caps).name,
                                       image.size.width, image.size.height);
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

void Framebuffers::clear_integers(const std::array<GLuint, 4>& color) {
    const Framebuffer& framebuffer = current(Use::draw);
    for (int i = 0; i < framebuffer.draw_buffers.count; ++i) {
        const state::InternalFormat* format = framebuffer.color_format(framebuffer.draw_buffers.names[i]);
        if (!format) continue;
        const GLint place = gl_.caps.draw_buffer_order
                                ? i
                                : static_cast<GLint>(framebuffer.draw_buffers.names[i] - GL_COLOR_ATTACHMENT0);
        if (format->storage == state::Storage::unsigned_integers) gl_.ClearBufferuiv(GL_COLOR, place, color.data());
        if (format->storage == state::Storage::signed_integers)
            gl_.ClearBufferiv(GL_COLOR, place, reinterpret_cast<const GLint*>(color.data()));
    }
}

void Framebuffers::release() {
    for (GLuint name = names.next_taken(1); name != 0; name = names.next_taken(name)) remove(name);
    bound_renderbuffer = nullptr;
    front_.release();
    copy_.release();
}

}  // namespace brume::driver
