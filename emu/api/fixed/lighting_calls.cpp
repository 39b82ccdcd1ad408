#include "api/dispatch.h"
#include "api/fixed/calls.h"

namespace brume::api {

namespace {

Error set_material(Context& context, GLenum face, GLenum name, const Params& params) {
    state::Materials materials = context.state.materials;
    if (const Error error = materials.set(face, name, params, context.state.tracked_colors())) return error;
    set_materials(context, materials);
    return {};
}

}  // namespace

Error set_light(Context& context, GLenum light, GLenum name, const Params& params) {
    if (light - GL_LIGHT0 >= state::max_lights) return invalid_enum("not a light");
    state::Light& current = context.state.lights[light - GL_LIGHT0];
    state::Light changed = current;
    if (const Error error = changed.set(name, params, context.state.modelview.top)) return error;
    const bool is_same_kind =
        changed.is_positional() == current.is_positional() && changed.is_spot() == current.is_spot();
    return context.update(current, changed, is_same_kind ? dirty::lights : dirty::lights | dirty::key);
}

Error light_model(Context& context, GLenum name, const Params& params) {
    state::LightModel model = context.state.light_model;
    if (const Error error = model.set(name, params)) return error;
    return context.update(context.state.light_model, model,
                          name == GL_LIGHT_MODEL_AMBIENT ? dirty::lights : dirty::key);
}

// A colour goes into a display list among the vertex calls, whose meshes may then carry it.
Error material(Context& context, GLenum face, GLenum name, const Params& params) {
    if (!context.compiler.is_compiling()) return set_material(context, face, name, params);
    if (const state::MaterialMask colors = params.is_vector ? state::material_colors(face, name) : 0) {
        context.compiler.record({params.color(), VertexCall::material, colors});
    } else {
        record<true, set_material>(context, context.call, face, name, params);
    }
    return context.compiler.mode() == GL_COMPILE ? Error{} : set_material(context, face, name, params);
}

// A colour that stops following the current colour keeps the value that it last took.
void settle_tracked_colors(Context& context) {
    context.report(context.update(context.state.materials, context.state.current_materials(), dirty::material));
}

Error color_material(Context& context, GLenum face, GLenum name) {
    if (!state::material_colors(face, name)) return invalid_enum("not a face, or not a colour of a material");
    const state::Shading shading{context.state.shading.model, face, name};
    if (shading != context.state.shading) settle_tracked_colors(context);
    return context.update(context.state.shading, shading, dirty::key | dirty::material);
}

Error shade_model(Context& context, GLenum model) {
    if (!one_of(model, GL_FLAT, GL_SMOOTH)) return invalid_enum("not a shade model");
    return context.update(context.state.shading.model, model, dirty::key);
}

Error get_light(Context& context, GLenum light, GLenum name, Answer answer) {
    if (light - GL_LIGHT0 >= state::max_lights) return invalid_enum("not a light");
    return context.state.lights[light - GL_LIGHT0].query(name, answer) ? Error{}
                                                                       : invalid_enum("not a parameter of a light");
}

Error get_material(Context& context, GLenum face, GLenum name, Answer answer) {
    if (!one_of(face, GL_FRONT, GL_BACK)) return invalid_enum("not one face");
    const bool is_known = context.state.current_materials().faces[face == GL_BACK].query(name, answer);
    return is_known ? Error{} : invalid_enum("not a parameter of a material");
}

}  // namespace brume::api
