// Framebuffer objects, the choice of colour buffers, and blits.

#include "api/images/image_area.h"
#include "api/names.h"

namespace brume::api {
namespace {

using driver::Use;

constexpr Error unknown_target = invalid_enum("not a framebuffer target");

// Takes out of `buffers` those that either side lacks.
Error check_blit(const driver::Surface& from, const driver::Surface& to, GLbitfield& buffers) {
    if (!from.depth_bits || !to.depth_bits) buffers &= ~GL_DEPTH_BUFFER_BIT;
    if (!from.stencil_bits || !to.stencil_bits) buffers &= ~GL_STENCIL_BUFFER_BIT;
    const bool depths_differ = from.depth_bits && to.depth_bits &&
                               (from.depth_bits != to.depth_bits || from.has_float_depth != to.has_float_depth);
    if ((buffers & ~GL_COLOR_BUFFER_BIT) && depths_differ) return invalid_operation("the depth formats differ");
    if (from.samples && to.samples && from.samples != to.samples) return invalid_operation("the sample counts differ");
    return {};
}

Error check_color_blit(const driver::Framebuffer& from, const driver::Framebuffer& to, GLenum filter) {
    const auto integers_in = [](const state::InternalFormat* format) {
        return format && format->is_integer() ? std::optional(format->storage) : std::nullopt;
    };
    if (!from.is_window() && !from.read_format()) return {};
    const auto source = integers_in(from.read_format());
    if (source && filter != GL_NEAREST) return invalid_operation("integers cannot be filtered");
    for (const GLenum buffer : to.draw_buffers.names) {
        const bool exists = to.is_window() ? buffer != GL_NONE : to.color_format(buffer) != nullptr;
        if (exists && integers_in(to.color_format(buffer)) != source)
            return invalid_operation("the colour formats do not convert");
    }
    return {};
}

}  // namespace

std::optional<Use> framebuffer_use(GLenum target) {
    if (target == GL_READ_FRAMEBUFFER) return Use::read;
    return one_of(target, GL_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER) ? std::optional(Use::draw) : std::nullopt;
}

void update_draw_buffers(Context& context, const state::DrawBuffers& buffers) {
    driver::Framebuffers& framebuffers = images_of(context).framebuffers;
    if (buffers == framebuffers.bound(Use::draw).draw_buffers) return;
    context.change(dirty::framebuffer);
    framebuffers.set_draw_buffers(buffers);
}

Error clear_integer_color(Context& context, GLuint red, GLuint green, GLuint blue, GLuint alpha) {
    images_of(context).integer_clear = {red, green, blue, alpha};
    return {};
}

Error draw_buffer(Context& context, GLenum name) {
    state::DrawBuffers buffers;
    if (Error error = buffers.set_one(name, images_of(context).framebuffers.bound(Use::draw).buffers)) return error;
    update_draw_buffers(context, buffers);
    return {};
}

Error draw_buffers(Context& context, GLsizei count, Items<const GLenum> names) {
    if (count > images_of(context).limits.draw_buffers) return invalid_value("more buffers than GL_MAX_DRAW_BUFFERS");
    if (Error error = names.check()) return error;
    state::DrawBuffers buffers;
    const state::BufferSet present = images_of(context).framebuffers.bound(Use::draw).buffers;
    if (Error error = buffers.set_several({names.begin(), names.end()}, present)) return error;
    update_draw_buffers(context, buffers);
    return {};
}

Error read_buffer(Context& context, GLenum name) {
    driver::Framebuffers& framebuffers = images_of(context).framebuffers;
    const driver::Framebuffer& framebuffer = framebuffers.bound(Use::read);
    if (Error error = state::check_color_buffer(name, framebuffer.buffers)) return error;
    if (name == framebuffer.read_buffer) return {};
    // A strict driver counts the read buffer in a framebuffer's completeness.
    if (!framebuffer.is_window()) context.change(dirty::framebuffer);
    framebuffers.set_read_buffer(name);
    return {};
}

Error generate_framebuffers(Context& context, Items<GLuint> names) {
    return generate_names(images_of(context).framebuffers.names, names);
}

Error delete_framebuffers(Context& context, Items<const GLuint> names) {
    if (Error error = names.check()) return error;
    context.change(dirty::framebuffer);
    for (const GLuint name : names) {
        if (name != 0) images_of(context).framebuffers.remove(name);
    }
    context.collect_if_idle();
    return {};
}

GLboolean is_framebuffer(Context& context, GLuint name) {
    return images_of(context).framebuffers.names.find(name) != nullptr;
}

Error bind_framebuffer(Context& context, GLenum target, GLuint name) {
    const auto named = framebuffer_use(target);
    if (!named) return unknown_target;
    driver::Framebuffers& framebuffers = images_of(context).framebuffers;
    for (const Use use : {Use::draw, Use::read}) {
        if ((use != *named && target != GL_FRAMEBUFFER) || framebuffers.bound_name(use) == name) continue;
        if (use == Use::draw) context.change(dirty::framebuffer);
        framebuffers.bind(use, name);
    }
    return {};
}

GLenum framebuffer_status(Context& context, GLenum target) {
    const auto use = framebuffer_use(target);
    if (use) return images_of(context).framebuffers.surface(*use).status;
    context.report(unknown_target);
    return 0;
}

Error blit(Context& context, const driver::BlitRectangle& from, const driver::BlitRectangle& to, GLbitfield buffers,
           GLenum filter) {
    ImageArea& images = images_of(context);
    for (const Use use : {Use::draw, Use::read}) {
        if (Error error = images.check_target(use)) return error;
    }
    if (!one_of(filter, GL_NEAREST, GL_LINEAR)) return invalid_enum("not a filter for a blit");
    if (buffers & ~(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT))
        return invalid_value("not a set of buffers");
    if ((buffers & ~GL_COLOR_BUFFER_BIT) && filter != GL_NEAREST)
        return invalid_operation("depth and stencil cannot be filtered");

    const driver::Surface& source = images.framebuffers.surface(Use::read);
    const driver::Surface& destination = images.framebuffers.surface(Use::draw);
    if (Error error = check_blit(source, destination, buffers)) return error;
    if (buffers & GL_COLOR_BUFFER_BIT) {
        if (Error error =
                check_color_blit(images.framebuffers.bound(Use::read), images.framebuffers.bound(Use::draw), filter))
            return error;
    }
    if ((source.samples || destination.samples) && !from.has_size_of(to))
        return invalid_operation("a multisampled blit cannot scale");
    context.flush();
    context.renderer.apply_driver_state();
    images.framebuffers.blit(context.state, from, to, buffers, filter);
    return {};
}

}  // namespace brume::api
