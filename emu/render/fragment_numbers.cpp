#include "render/fragment_numbers.h"

#include <utility>

namespace brume::render {

void FragmentNumbers::connect(const driver::Program& program) {
    alpha_location_ = program.location("brume_alpha_reference");
    colors_location_ = program.location("brume_unit_colors");
    sampling_location_ = program.location("brume_unit_sampling");
    fog_location_ = program.location("brume_fogs");
}

void FragmentNumbers::upload(const driver::Program& program, const state::State& state, const UnitSamplings& sampling,
                             const FogRow& fog) {
    if (fog_location_ >= 0 && std::exchange(fog_, fog) != fog) {
        program.set(fog_location_, std::array{fog.color_and_mode, fog.curve});
    }
    if (alpha_location_ >= 0) {
        const float alpha = std::floor(state.alpha_test.reference * 255 + 0.5F);
        if (std::exchange(alpha_, alpha) != alpha) program.set(alpha_location_, alpha);
    }
    if (colors_location_ >= 0) {
        Colors colors;
        for (size_t u = 0; u < colors.size(); ++u) colors[u] = state.units[u].environment.color;
        if (std::exchange(colors_, colors) != colors) program.set(colors_location_, colors);
    }
    if (sampling_location_ >= 0) {
        SamplingNumbers numbers;
        for (size_t u = 0; u < state::max_texture_units; ++u) {
            numbers[2 * u] = sampling[u].border;
            numbers[2 * u + 1] = sampling[u].lod;
        }
        if (std::exchange(sampling_, numbers) != numbers) program.set(sampling_location_, numbers);
    }
}

}  // namespace brume::render
