#include "api/fixed/calls.h"

namespace brume::api {

namespace {

fog::Error store(fog::FogState& fog, GLenum name, const Params& params) {
    if (!params.is_vector || name != GL_FOG_COLOR) return fog.set(name, params.number());
    if (params.is_integer) {
        return fog.set(name,
                       std::array{params.integer(0), params.integer(1), params.integer(2), params.integer(3)}.data());
    }
    return fog.set(name, std::array{params.number(0), params.number(1), params.number(2), params.number(3)}.data());
}

}  // namespace

// Numbers and the mode are a draw's own, so only the switch, the source and the distance can end a batch.
Error update_fog(Context& context, const fog::FogState& fog) {
    fog::FogState& current = context.state.fog;
    const bool is_same_variant =
        fog.enabled() == current.enabled() && fog.source() == current.source() && fog.distance() == current.distance();
    return context.update(current, fog, is_same_variant ? dirty::fog : dirty::fog | dirty::key);
}

Error set_fog(Context& context, GLenum name, const Params& params) {
    fog::FogState fog = context.state.fog;
    switch (store(fog, name, params)) {
        case fog::Error::invalid_value: return invalid_value("the density is negative");
        case fog::Error::invalid_enum: return invalid_enum("not a fog parameter of this call, or not a value of it");
        default: return update_fog(context, fog);
    }
}

}  // namespace brume::api
