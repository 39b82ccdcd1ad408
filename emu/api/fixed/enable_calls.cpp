#include "api/fixed/calls.h"

namespace brume::api {

namespace {

// One of a texture unit's own switches.
struct UnitSwitch {
    uint8_t state::UnitEnables::*mask;
    int bit;
    state::DirtyMask dirties;
};

std::optional<UnitSwitch> unit_switch(GLenum name) {
    if (const auto target = state::unit_target(name)) {
        return UnitSwitch{&state::UnitEnables::targets, static_cast<int>(*target), dirty::textures};
    }
    if (name - GL_TEXTURE_GEN_S >= 4) return {};
    return UnitSwitch{&state::UnitEnables::generated, static_cast<int>(name - GL_TEXTURE_GEN_S), dirty::key};
}

template <class Mask>
Mask with_bit(Mask mask, unsigned bit, bool on) {
    return static_cast<Mask>((mask & ~(1U << bit)) | static_cast<unsigned>(on) << bit);
}

}  // namespace

Error update_enables(Context& context, int row, uint16_t bits) {
    uint16_t& current = context.state.enables.rows[row];
    if (current != bits && state::capabilities[row].name == GL_COLOR_MATERIAL) settle_tracked_colors(context);
    return context.update(current, bits, state::capabilities[row].dirties);
}

Error set_enabled(Context& context, GLenum name, bool on) {
    state::State& state = context.state;
    if (const auto found = unit_switch(name)) {
        if (state.active_texture >= state::max_texture_units)
            return invalid_operation("the active unit has no fixed function");
        uint8_t& mask = state.units[state.active_texture].enables.*found->mask;
        return context.update(mask, with_bit(mask, found->bit, on), found->dirties);
    }
    if (name == GL_FOG) {
        fog::FogState fog = state.fog;
        fog.set_enabled(on);
        return update_fog(context, fog);
    }
    if (const int row = state::find_capability(name); row >= 0) {
        return update_enables(context, row,
                              with_bit(state.enables.rows[row], name - state::capabilities[row].name, on));
    }
    if (context.programs->set_enabled(name, on) || context.images->set_enabled(name, on)) return {};
    // EXT_vertex_array switches its arrays with glEnable.
    return array_attribute(context, name) ? set_array_enabled(context, name, on) : invalid_enum("not a capability");
}

std::optional<bool> find_enabled(Context& context, GLenum name) {
    const state::State& state = context.state;
    if (const auto found = unit_switch(name)) {
        return state.active_texture < state::max_texture_units &&
               (state.units[state.active_texture].enables.*found->mask >> found->bit & 1);
    }
    if (name == GL_FOG) return state.fog.enabled();
    if (const int row = state::find_capability(name); row >= 0) {
        return state.enables.rows[row] >> (name - state::capabilities[row].name) & 1;
    }
    if (const auto index = array_attribute(context, name)) return context.client.arrays->enabled >> *index & 1;
    const std::optional<bool> of_programs = context.programs->is_enabled(name);
    return of_programs ? of_programs : context.images->is_enabled(name);
}

GLboolean is_enabled(Context& context, GLenum name) {
    const std::optional<bool> found = find_enabled(context, name);
    if (!found) context.report(invalid_enum("not a capability"));
    return found.value_or(false);
}

Error hint(Context& context, GLenum target, GLenum mode) {
    const auto found = std::ranges::find(state::hint_names, target);
    if (found == state::hint_names.end()) return invalid_enum("not a hint");
    if (!one_of(mode, GL_DONT_CARE, GL_FASTEST, GL_NICEST)) return invalid_enum("not a value of a hint");
    context.state.hints[found - state::hint_names.begin()] = mode;
    return {};
}

}  // namespace brume::api
