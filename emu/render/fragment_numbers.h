#pragma once

#include <optional>

#include "render/blocks.h"

namespace brume::render {

// A program's alpha reference, the numbers of its units, and fog if it has only one. They are plain uniforms, because
// llvmpipe saves its whole fragment state at each change of any block once the fragment stage declares one.
class FragmentNumbers {
public:
    void connect(const driver::Program& program);

    // The program must be in use.
    void upload(const driver::Program& program, const state::State& state, const UnitSamplings& sampling,
                const FogRow& fog);

private:
    using Colors = std::array<Vec4, state::max_texture_units>;
    using SamplingNumbers = std::array<Vec4, size_t{2} * state::max_texture_units>;

    GLint alpha_location_ = -1, colors_location_ = -1, sampling_location_ = -1, fog_location_ = -1;
    std::optional<float> alpha_;
    std::optional<Colors> colors_;
    std::optional<SamplingNumbers> sampling_;
    std::optional<FogRow> fog_;
};

}  // namespace brume::render
