// What is attached to a framebuffer object.

#include "api/images/image_area.h"

namespace brume::api {
namespace {

using driver::Attachment;
using driver::Use;
using state::TextureTarget;

constexpr Error unknown_parameter = invalid_enum("the attachment has no such parameter");

// GL_DEPTH_STENCIL_ATTACHMENT names two points.
struct Points {
    Use use = Use::draw;
    int first = 0;
    int last = 0;
};

Error find_points(ImageArea& images, GLenum target, GLenum attachment, Points& points) {
    const auto use = framebuffer_use(target);
    if (!use) return invalid_enum("not a framebuffer target");
    if (images.framebuffers.bound_name(*use) == 0) return invalid_operation("no framebuffer object is bound");
    if (attachment >= GL_COLOR_ATTACHMENT0 && attachment <= GL_COLOR_ATTACHMENT31) {
        const auto index = static_cast<int>(attachment - GL_COLOR_ATTACHMENT0);
        points = {*use, index, index};
        return index < images.limits.draw_buffers ? Error{} : invalid_operation("past GL_MAX_COLOR_ATTACHMENTS");
    }
    if (!one_of(attachment, GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT, GL_DEPTH_STENCIL_ATTACHMENT)) {
        return invalid_enum("not an attachment point");
    }
    points = {*use, attachment == GL_STENCIL_ATTACHMENT ? driver::stencil_point : driver::depth_point,
              attachment == GL_DEPTH_ATTACHMENT ? driver::depth_point : driver::stencil_point};
    return {};
}

Error attach(Context& context, const Points& points, const Attachment& attachment) {
    context.change(dirty::framebuffer);
    if (attachment.texture && !attachment.texture->is_widened) {
        context.change(image_change);
        images_of(context).store.widen(*attachment.texture);
    }
    for (int point = points.first; point <= points.last; ++point) {
        images_of(context).framebuffers.attach(points.use, point, attachment);
    }
    return {};
}

bool has_layers(TextureTarget target) {
    return target == TextureTarget::three_d || target == TextureTarget::one_d_array ||
           target == TextureTarget::two_d_array;
}

// `image_target` is empty for glFramebufferTextureLayer, which goes by the texture's own.
Error attach_image(Context& context, GLenum target, GLenum attachment, GLuint name, std::optional<GLenum> image_target,
                   int dimensions, GLint level, GLint layer) {
    ImageArea& images = images_of(context);
    Points points;
    if (Error error = find_points(images, target, attachment, points)) return error;
    if (name == 0) return attach(context, points, {});

    Attachment image{.texture = images.shared.textures.find(name), .layer = layer};
    if (!image.texture) return invalid_operation("not the name of a texture");
    const TextureTarget own = image.texture->target();
    const state::TargetTraits& kind = traits(own);
    const bool suits =
        image_target ? kind.dimensions == dimensions && kind.sampled_axes == dimensions : has_layers(own);
    const bool is_whole_cube = image_target == GLenum{GL_TEXTURE_CUBE_MAP};
    const Error error = address_image(image_target.value_or(kind.name), level, {}, images.limits, image.address);
    if (!suits || is_whole_cube || (!error && image.address.target != own)) {
        return invalid_operation("the texture has another target");
    }
    if (error) return error;
    const int layers = own == TextureTarget::three_d ? images.limits.volume_size : images.limits.layers;
    if (layer < 0 || layer >= layers) return invalid_value("no texture has such a layer");
    return attach(context, points, image);
}

bool is_format_parameter(GLenum name) {
    return name >= GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING && name <= GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE;
}

Error answer_for_nothing(GLenum name, Answer& answer) {
    if (one_of(name, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME)) {
        answer.set(0);
        return {};
    }
    const bool is_texture_parameter =
        name >= GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL && name <= GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER;
    return is_texture_parameter || is_format_parameter(name) ? invalid_operation("nothing is attached")
                                                             : unknown_parameter;
}

Error get_window_parameter(driver::Framebuffers& framebuffers, Use use, GLenum buffer, GLenum name, Answer& answer) {
    if (!one_of(buffer, GL_FRONT_LEFT, GL_FRONT_RIGHT, GL_BACK_LEFT, GL_BACK_RIGHT, GL_DEPTH, GL_STENCIL)) {
        return invalid_enum("not a buffer of a window");
    }
    if (framebuffers.ask_about_attachment(use, buffer, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) == GL_NONE) {
        return answer_for_nothing(name, answer);
    }
    if (name != GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE && !is_format_parameter(name)) return unknown_parameter;
    answer.set(is_format_parameter(name) ? framebuffers.ask_about_attachment(use, buffer, name)
                                         : GL_FRAMEBUFFER_DEFAULT);
    return {};
}

bool query_object(const Attachment& image, GLenum name, Answer& answer) {
    const bool is_cube = image.address.target == TextureTarget::cube;
    switch (name) {
        case GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE: return answer.set(image.texture ? GL_TEXTURE : GL_RENDERBUFFER);
        case GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME: return answer.set(image.object()->name);
        case GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL: return image.texture && answer.set(image.address.level);
        case GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER: return image.texture && answer.set(image.layer);
        case GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE:
            return image.texture && answer.set(is_cube ? image.address.target_name() : 0);
        default: return false;
    }
}

}  // namespace

Error attach_texture(Context& context, int dimensions, GLenum target, GLenum attachment, GLenum image_target,
                     GLuint name, GLint level, GLint layer) {
    return attach_image(context, target, attachment, name, image_target, dimensions, level, layer);
}

Error attach_layer(Context& context, GLenum target, GLenum attachment, GLuint name, GLint level, GLint layer) {
    return attach_image(context, target, attachment, name, {}, 0, level, layer);
}

Error attach_renderbuffer(Context& context, GLenum target, GLenum attachment, GLenum renderbuffer_target, GLuint name) {
    ImageArea& images = images_of(context);
    if (renderbuffer_target != GL_RENDERBUFFER) return invalid_enum("not the renderbuffer target");
    Points points;
    if (Error error = find_points(images, target, attachment, points)) return error;
    const Attachment image{.renderbuffer = images.shared.renderbuffers.find(name)};
    if (name != 0 && !image.renderbuffer) return invalid_operation("not the name of a renderbuffer");
    return attach(context, points, image);
}

Error get_attachment_parameter(Context& context, GLenum target, GLenum attachment, GLenum name, Answer answer) {
    ImageArea& images = images_of(context);
    driver::Framebuffers& framebuffers = images.framebuffers;
    if (const auto use = framebuffer_use(target); use && framebuffers.bound_name(*use) == 0) {
        return get_window_parameter(framebuffers, *use, attachment, name, answer);
    }
    Points points;
    if (Error error = find_points(images, target, attachment, points)) return error;
    const auto& attachments = framebuffers.bound(points.use).attachments;
    const Attachment& image = attachments[points.first];
    if (points.first != points.last &&
        (image != attachments[points.last] || name == GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE)) {
        return invalid_operation("depth and stencil have different answers");
    }
    if (!image.object()) return answer_for_nothing(name, answer);
    if (!is_format_parameter(name)) return query_object(image, name, answer) ? Error{} : unknown_parameter;

    const state::InternalFormat* format = image.image()->format;
    const GLenum channel = name - GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE;
    const bool is_absent = !format || (channel < 4 && !state::base_has(format->base, static_cast<int>(channel)));
    answer.set(is_absent ? 0
                         : framebuffers.ask_about_attachment(points.use, driver::attachment_name(points.first), name));
    return {};
}

}  // namespace brume::api
