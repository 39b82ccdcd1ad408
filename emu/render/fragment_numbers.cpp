#include "render/fragment_numbers.h"

#include <utility>

#include "render/driver.h"

namespace brume::render {

void FragmentNumbers::connect(Driver& gl, GLuint program) {
    alpha_location_ = gl.GetUniformLocation(program, "brume_alpha_reference");
    colors_location_ = gl.GetUniformLocation(program, "brume_unit_colors");
    fog_location_ = gl.GetUniformLocation(program, "brume_fogs");
}

void FragmentNumbers::upload(Driver& gl, const state::State& state, const FogRow& fog) {
    if (fog_location_ >= 0 && std::exchange(fog_, fog) != fog) gl.Uniform4fv(fog_location_, 2, &fog.color_and_mode.x);
    if (alpha_location_ >= 0) {
        const float alpha = std::floor(state.alpha_test.reference * 255 + 0.5F);
        if (std::exchange(alpha_, alpha) != alpha) gl.Uniform1f(alpha_location_, alpha);
    }
    if (colors_location_ >= 0) {
        Colors colors;
        for (size_t u = 0; u < colors.size(); ++u) colors[u] = state.units[u].environment.color;
        if (std::exchange(colors_, colors) != colors) gl.Uniform4fv(colors_location_, colors.size(), &colors[0].x);
    }
}

}  // namespace brume::render
