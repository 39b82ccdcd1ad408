#pragma once

#include "driver/images/pass.h"
#include "driver/images/scratch_texture.h"
#include "state/images/pixel_placement.h"

namespace brume::driver {

// Writes stencil or depth-stencil pixels past every test but the scissor's.
class StencilWriter {
public:
    explicit StencilWriter(Device& device)
        : device_(device), program_(device, "images/stencil.frag"), stencils_(device), depths_(device) {}

    // `area` is the part of the window to fill. The image must fit in a texture.
    void write(const state::ImageView& pixels, const state::Conversion& how, const state::PixelPlacement& placement,
               const state::Region& area, GLuint write_mask);
    void release();

private:
    Device& device_;
    PassProgram program_;
    ScratchTexture stencils_;
    ScratchTexture depths_;
};

}  // namespace brume::driver
