#pragma once

#include "driver/images/accumulation_buffer.h"
#include "driver/images/framebuffers.h"
#include "driver/images/texture_units.h"

namespace brume::driver {

// A context's textures and framebuffers.
class Images {
    Device& device_;
    TexelReader reader_;

public:
    Images(Device& device, const Settings& settings, Drawable drawable);

    const state::ImageLimits& limits;
    TextureStore store;
    TextureUnits units;
    Framebuffers framebuffers;
    AccumulationBuffer accumulation;

    // For every call that draws, clears or reads.
    Error check_target(Use use) { return framebuffers.bound_name(use) == 0 ? Error{} : check_complete(use); }

    // From the framebuffer that is bound for reading. False, with nothing done, if they must go by way of CPU memory.
    bool copy_texels(TextureObject& texture, const state::ImageAddress& address, state::Offset offset,
                     const state::Region& source);

    void forget_driver_state();
    void release();

private:
    Error check_complete(Use use);
    void copy_by_drawing(TextureObject& texture, const state::ImageAddress& address, state::Offset offset,
                         const state::Region& source);

    PassProgram copy_program_;
    ScratchTexture copy_;
};

}  // namespace brume::driver
