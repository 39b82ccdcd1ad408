// Texture objects, their bindings and their parameters.

#include "api/images/image_area.h"
#include "api/names.h"

namespace brume::api {
namespace {

using state::TextureTarget;

constexpr Error unknown_texture_target = invalid_enum("not a texture target");

bool draws_can_sample(const Context& context, int unit, TextureTarget target) {
    const render::UserStages& stages = context.renderer.user_stages();
    if (stages.vertex || stages.fragment) return true;
    return unit < state::max_texture_units &&
           (context.state.units[unit].enables.targets >> static_cast<int>(target) & 1);
}

}  // namespace

Error generate_textures(Context& context, Items<GLuint> names) {
    return generate_names(images_of(context).shared.textures, names);
}

Error delete_textures(Context& context, Items<const GLuint> names) {
    if (Error error = names.check()) return error;
    ImageArea& images = images_of(context);
    for (const GLuint name : names) {
        const driver::TexturePointer texture = images.shared.textures.remove(name);
        if (!texture) continue;
        context.change(image_change);
        texture->lost_name = true;
        images.known_textures.clear();
        images.units.unbind_everywhere(*texture);
        images.framebuffers.detach(*texture);
    }
    context.collect_if_idle();
    return {};
}

GLboolean is_texture(Context& context, GLuint name) {
    return images_of(context).shared.textures.find(name) != nullptr;
}

void rebind_texture(Context& context, int unit, TextureTarget target, driver::TexturePointer texture) {
    driver::TextureUnits& units = images_of(context).units;
    if (units.has_bound(unit, target, texture.get())) return;
    if (draws_can_sample(context, unit, target)) context.change(dirty::textures);
    units.bind(unit, target, std::move(texture));
}

Error bind_texture(Context& context, GLenum target_name, GLuint name) {
    const auto target = state::texture_target(target_name);
    if (!target) return unknown_texture_target;
    ImageArea& images = images_of(context);
    const int unit = context.state.active_texture;
    const driver::TextureObject* old = images.units.binding(unit, *target).get();
    if (old && old->name == name && !old->lost_name && images.units.has_bound(unit, *target, old)) return {};

    driver::TexturePointer texture;
    const auto make = [&] { return images.store.make(name, *target); };
    if (name != 0) texture = images.known_textures.find_or_make(images.shared.textures, name, make);
    if (texture && texture->target() != *target) return invalid_operation("the texture has another target");
    rebind_texture(context, unit, *target, std::move(texture));
    return {};
}

// The driver moves textures as it sees fit, so all count as resident. The array is written only if some are not.
GLboolean are_textures_resident(Context& context, Items<const GLuint> names, GLboolean* /*residences*/) {
    Error error = names.check();
    if (!std::ranges::all_of(names, [&](GLuint name) { return is_texture(context, name); })) {
        error = invalid_value("not the name of a texture");
    }
    context.report(error);
    return !error;
}

Error prioritize_textures(Context& context, Items<const GLuint> names, Items<const GLfloat> priorities) {
    if (Error error = names.check()) return error;
    if (Error error = priorities.check()) return error;
    for (std::ptrdiff_t i = 0; i < names.count; ++i) {
        const driver::TexturePointer texture = images_of(context).shared.textures.find(names.data[i]);
        if (texture) texture->parameters.priority = saturate(priorities.data[i]);
    }
    return {};
}

void update_parameters(Context& context, driver::TextureObject& texture, const state::TextureParameters& parameters) {
    if (has_same_bytes(parameters, texture.parameters) || parameters == texture.parameters) return;
    context.change(image_change);
    images_of(context).store.set_parameters(texture, parameters);
}

Error texture_parameter(Context& context, GLenum target_name, GLenum name, const Params& params) {
    const auto target = state::texture_target(target_name);
    if (!target) return unknown_texture_target;
    ImageArea& images = images_of(context);
    driver::TextureObject& texture = images.active_texture(*target);
    state::TextureParameters parameters = texture.parameters;
    if (Error error = parameters.set(*target, name, params, images.limits)) return error;
    update_parameters(context, texture, parameters);
    return {};
}

Error get_texture_parameter(Context& context, GLenum target_name, GLenum name, Answer answer) {
    const auto target = state::texture_target(target_name);
    if (!target) return unknown_texture_target;
    ImageArea& images = images_of(context);
    const bool is_known = images.active_texture(*target).parameters.query(name, images.limits, answer);
    return is_known ? Error{} : invalid_enum("unknown texture parameter");
}

Error integer_texture_parameter(Context& context, GLenum target_name, GLenum name, const Params& params) {
    const auto target = state::texture_target(target_name);
    if (!target || name != GL_TEXTURE_BORDER_COLOR) return texture_parameter(context, target_name, name, params);
    driver::TextureObject& texture = images_of(context).active_texture(*target);
    state::TextureParameters parameters = texture.parameters;
    for (int c = 0; c < 4; ++c)
        parameters.integer_border[c] = static_cast<GLuint>(static_cast<int64_t>(params.values[c]));
    update_parameters(context, texture, parameters);
    return {};
}

Error get_integer_texture_parameter(Context& context, GLenum target_name, GLenum name, void* values) {
    const auto target = state::texture_target(target_name);
    auto* const out = static_cast<GLuint*>(values);
    if (!target || name != GL_TEXTURE_BORDER_COLOR)
        return get_texture_parameter(context, target_name, name, Answer(static_cast<GLint*>(values)));
    if (out) std::ranges::copy(images_of(context).active_texture(*target).parameters.integer_border, out);
    return {};
}

Error generate_mipmap(Context& context, GLenum target_name) {
    const auto target = state::texture_target(target_name);
    if (!target || *target == TextureTarget::rectangle) return invalid_enum("not a target with mipmaps");
    ImageArea& images = images_of(context);
    driver::TextureObject& texture = images.active_texture(*target);
    const state::TextureImage* base = texture.base_image();
    if (!base) return *target == TextureTarget::cube ? invalid_operation("the cube's faces are not alike") : Error{};
    if (!base->format->can_be_filtered()) return invalid_operation("stencil values and integers cannot be filtered");
    context.change(image_change);
    images.store.generate_mipmaps(texture);
    return {};
}

}  // namespace brume::api
