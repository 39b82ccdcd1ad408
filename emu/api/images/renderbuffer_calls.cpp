#include "api/images/image_area.h"
#include "api/names.h"

namespace brume::api {
namespace {

constexpr Error unknown_renderbuffer_target = invalid_enum("not the renderbuffer target");
constexpr Error none_bound = invalid_operation("no renderbuffer is bound");

}  // namespace

Error generate_renderbuffers(Context& context, Items<GLuint> names) {
    return generate_names(images_of(context).shared.renderbuffers, names);
}

Error delete_renderbuffers(Context& context, Items<const GLuint> names) {
    if (Error error = names.check()) return error;
    ImageArea& images = images_of(context);
    for (const GLuint name : names) {
        const driver::RenderbufferPointer renderbuffer = images.shared.renderbuffers.remove(name);
        if (!renderbuffer) continue;
        context.change(dirty::framebuffer);
        if (images.framebuffers.bound_renderbuffer == renderbuffer) images.framebuffers.bound_renderbuffer = nullptr;
        images.framebuffers.detach(*renderbuffer);
    }
    context.collect_if_idle();
    return {};
}

GLboolean is_renderbuffer(Context& context, GLuint name) {
    return images_of(context).shared.renderbuffers.find(name) != nullptr;
}

Error bind_renderbuffer(Context& context, GLenum target, GLuint name) {
    if (target != GL_RENDERBUFFER) return unknown_renderbuffer_target;
    ImageArea& images = images_of(context);
    const auto make = [&] { return images.framebuffers.make_renderbuffer(name); };
    images.framebuffers.bound_renderbuffer = name == 0 ? nullptr : images.shared.renderbuffers.find_or_make(name, make);
    return {};
}

Error renderbuffer_storage(Context& context, GLenum target, GLsizei samples, GLenum internal_format, GLsizei width,
                           GLsizei height) {
    ImageArea& images = images_of(context);
    if (target != GL_RENDERBUFFER) return unknown_renderbuffer_target;
    if (!images.framebuffers.bound_renderbuffer) return none_bound;
    const state::InternalFormat* format = state::find_internal_format(internal_format);
    if (!format || format->reported_name() != internal_format || internal_format <= 4 || !format->is_renderable()) {
        return invalid_enum("not a format that can be drawn into");
    }
    if (std::min(width, height) < 0 || std::max(width, height) > images.limits.renderbuffer_size) {
        return invalid_value("the size is outside 0 to GL_MAX_RENDERBUFFER_SIZE");
    }
    if (samples < 0 || samples > images.limits.samples)
        return invalid_value("the samples are outside 0 to GL_MAX_SAMPLES");
    if (format->is_integer() && samples > images.limits.integer_samples) {
        return invalid_operation("the driver has fewer samples for integers");
    }
    context.change(dirty::framebuffer);
    return images.framebuffers.allocate(*images.framebuffers.bound_renderbuffer, {format, {width, height}}, samples);
}

Error get_renderbuffer_parameter(Context& context, GLenum target, GLenum name, Answer answer) {
    driver::Framebuffers& framebuffers = images_of(context).framebuffers;
    if (target != GL_RENDERBUFFER) return unknown_renderbuffer_target;
    if (!framebuffers.bound_renderbuffer) return none_bound;
    const driver::Renderbuffer& renderbuffer = *framebuffers.bound_renderbuffer;
    const state::InternalFormat* format = renderbuffer.image.format;
    switch (name) {
        case GL_RENDERBUFFER_WIDTH: answer.set(renderbuffer.image.size.width); return {};
        case GL_RENDERBUFFER_HEIGHT: answer.set(renderbuffer.image.size.height); return {};
        case GL_RENDERBUFFER_SAMPLES: answer.set(renderbuffer.samples); return {};
        case GL_RENDERBUFFER_INTERNAL_FORMAT: answer.set(format ? format->name : GL_RGBA); return {};
        default: break;
    }
    if (name < GL_RENDERBUFFER_RED_SIZE || name > GL_RENDERBUFFER_STENCIL_SIZE)
        return invalid_enum("unknown renderbuffer parameter");
    const auto channel = static_cast<int>(name - GL_RENDERBUFFER_RED_SIZE);
    const bool is_absent = !format || (channel < 4 && !state::base_has(format->base, channel));
    answer.set(is_absent ? 0 : framebuffers.ask_about_renderbuffer(renderbuffer, name));
    return {};
}

}  // namespace brume::api
