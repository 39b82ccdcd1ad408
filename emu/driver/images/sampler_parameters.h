#pragma once

#include "state/images/texture_parameters.h"

namespace brume::driver {

// Calls set(name, const GLfloat*) for each parameter that sampler objects have too, where the two differ, and
// set_integers(name, const GLuint*) for an integer border colour.
// A float holds any of their enums exactly.
template <class Set, class SetIntegers>
void send_sampler_changes(const state::TextureParameters& old, const state::TextureParameters& now, Set set,
                          SetIntegers set_integers) {
    const auto send = [&](GLenum name, auto old_value, auto value) {
        const auto number = static_cast<float>(value);
        if (old_value != value) set(name, &number);
    };
    send(GL_TEXTURE_MIN_FILTER, old.min_filter, now.min_filter);
    send(GL_TEXTURE_MAG_FILTER, old.mag_filter, now.mag_filter);
    send(GL_TEXTURE_WRAP_S, old.wrap[0], now.wrap[0]);
    send(GL_TEXTURE_WRAP_T, old.wrap[1], now.wrap[1]);
    send(GL_TEXTURE_WRAP_R, old.wrap[2], now.wrap[2]);
    send(GL_TEXTURE_MIN_LOD, old.min_lod, now.min_lod);
    send(GL_TEXTURE_MAX_LOD, old.max_lod, now.max_lod);
    send(GL_TEXTURE_LOD_BIAS, old.lod_bias, now.lod_bias);
    send(GL_TEXTURE_MAX_ANISOTROPY_EXT, old.anisotropy, now.anisotropy);
    send(GL_TEXTURE_COMPARE_MODE, old.compare_mode, now.compare_mode);
    send(GL_TEXTURE_COMPARE_FUNC, old.compare_function, now.compare_function);
    if (old.border_color == now.border_color && old.integer_border == now.integer_border) return;
    // The driver has one border colour, and `driver_parameters` leaves zero in the one that does not apply.
    if (now.integer_border == decltype(now.integer_border){})
        return set(GL_TEXTURE_BORDER_COLOR, now.border_color.data());
    set_integers(GL_TEXTURE_BORDER_COLOR, now.integer_border.data());
}

}  // namespace brume::driver
