#pragma once

#include <optional>

#include "render/driver_info.h"
#include "state/state.h"

namespace brume::render {

// The alpha reference and the environment colours of one program. They are plain uniforms, because llvmpipe saves its
// whole fragment state at each change of any block once the fragment stage declares one.
class FragmentNumbers {
public:
    void connect(Driver& gl, GLuint program);

    // The program must be in use.
    void upload(Driver& gl, const state::State& state);

private:
    using Colors = std::array<Vec4, state::max_texture_units>;

    GLint alpha_location_ = -1, colors_location_ = -1;
    std::optional<float> alpha_;
    std::optional<Colors> colors_;
};

}  // namespace brume::render
