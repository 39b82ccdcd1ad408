#include "api/fixed/calls.h"

namespace brume::api {

namespace {

constexpr Error no_coordinates = invalid_operation("the active unit has no texture coordinates");
constexpr Error not_of_target = invalid_enum("not a parameter of this target");

state::TextureUnit* active_unit(state::State& state) {
    return state.active_texture < state::max_texture_units ? &state.units[state.active_texture] : nullptr;
}

Error replace_coords(Context& context, const Params& params) {
    state::State& state = context.state;
    if (!active_unit(state)) return no_coordinates;
    if (!one_of(params.name(), GL_TRUE, GL_FALSE)) return invalid_value("not GL_TRUE or GL_FALSE");
    const auto bit = static_cast<uint8_t>(state::bit(state.active_texture));
    uint8_t& replaced = state.point.replaced_coords;
    return context.update(replaced, params.flag() ? replaced | bit : replaced & ~bit, dirty::key);
}

}  // namespace

Error active_texture(Context& context, GLenum unit) {
    if (unit - GL_TEXTURE0 >= state::max_image_units) return invalid_enum("not a texture unit");
    context.state.active_texture = static_cast<int>(unit - GL_TEXTURE0);
    return {};
}

Error texture_environment(Context& context, GLenum target, GLenum name, const Params& params) {
    state::State& state = context.state;
    if (target == GL_TEXTURE_FILTER_CONTROL && name == GL_TEXTURE_LOD_BIAS) {
        return context.update(state.lod_biases[state.active_texture], params.number(), dirty::textures);
    }
    if (target == GL_POINT_SPRITE && name == GL_COORD_REPLACE) return replace_coords(context, params);
    if (target != GL_TEXTURE_ENV) return not_of_target;

    // Programs reset the environment of every unit that they can bind, also of those that only shaders can sample.
    state::TextureUnit* const unit = active_unit(state);
    state::TextureEnvironment environment = unit ? unit->environment : state::TextureEnvironment{};
    if (const Error error = environment.set(name, params); error || !unit) return error;
    return context.update(unit->environment, environment,
                          name == GL_TEXTURE_ENV_COLOR ? dirty::unit_numbers : dirty::key);
}

Error get_texture_environment(Context& context, GLenum target, GLenum name, Answer answer) {
    state::State& state = context.state;
    const state::TextureUnit* const unit = active_unit(state);
    if (target == GL_TEXTURE_FILTER_CONTROL && name == GL_TEXTURE_LOD_BIAS) {
        answer.set(state.lod_biases[state.active_texture]);
    } else if (target == GL_POINT_SPRITE && name == GL_COORD_REPLACE) {
        if (!unit) return no_coordinates;
        answer.set(state.point.replaced_coords >> state.active_texture & 1);
    } else if (target != GL_TEXTURE_ENV ||
               !(unit ? unit->environment : state::TextureEnvironment{}).query(name, answer)) {
        return not_of_target;
    }
    return {};
}

Error texture_generation(Context& context, GLenum coord, GLenum name, const Params& params) {
    state::TextureUnit* const unit = active_unit(context.state);
    if (!unit) return no_coordinates;
    if (coord - GL_S >= 4) return invalid_enum("not a texture coordinate");
    const auto axis = static_cast<int>(coord - GL_S);
    state::TexGen generator = unit->generators[axis];
    if (const Error error = generator.set(axis, name, params, context.state.modelview.top)) return error;
    return context.update(unit->generators[axis], generator,
                          dirty::unit_numbers | (name == GL_TEXTURE_GEN_MODE ? dirty::key : dirty::none));
}

Error get_texture_generation(Context& context, GLenum coord, GLenum name, Answer answer) {
    const state::TextureUnit* const unit = active_unit(context.state);
    if (!unit) return no_coordinates;
    if (coord - GL_S >= 4) return invalid_enum("not a texture coordinate");
    return unit->generators[coord - GL_S].query(name, answer) ? Error{} : invalid_enum("not a parameter of glTexGen");
}

}  // namespace brume::api
