#pragma once

#include "render/images/scratch_texture.h"
#include "render/images/window_pass.h"
#include "state/images/pixel_placement.h"

namespace brume::render {

// Writes stencil or depth-stencil pixels past every test but the scissor's. See WindowPass for the driver's state.
class StencilWriter {
public:
    explicit StencilWriter(Driver& gl) : gl_(gl), pass_(gl, "images/stencil.frag"), stencils_(gl), depths_(gl) {}

    // `area` is the part of the window to fill. The image must fit in a texture.
    void write(const state::ImageView& pixels, const state::Conversion& how, const state::PixelPlacement& placement,
               const state::Region& area, GLuint write_mask);
    void release();

private:
    Driver& gl_;
    WindowPass pass_;
    ScratchTexture stencils_;
    ScratchTexture depths_;
};

}  // namespace brume::render
