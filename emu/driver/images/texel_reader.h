#pragma once

#include "driver/images/pass.h"
#include "driver/images/scratch_texture.h"

namespace brume::driver {

// Reads what a driver cannot give back, by drawing it as colours that it can.
class TexelReader {
public:
    explicit TexelReader(Device& device)
        : device_(device), stencil_program_(device, "images/stencil_bit.frag"), colors_(device) {}

    // `image` is a texture's base level, complete, and neither filtered, compared nor swizzled. `pixels` are flat, and
    // take the texels from `from` on.
    void read(const ImageName& image, const Format& format, state::Offset from, const state::ImageTarget& pixels,
              const state::Conversion& how);
    void release();

private:
    void read_bound(const state::ImageTarget& pixels, state::Offset from, const state::PixelFormat& exact,
                    const state::Conversion& how) const;
    state::Image sample(Pass& pass, const ImageName& image, const state::Region& region);
    state::Image stencil_indices(Pass& pass, const ImageName& image, const state::Region& region);

    Device& device_;
    std::map<std::string, PassProgram> programs_;  // by the type of sampler
    PassProgram stencil_program_;
    ScratchTexture colors_;
};

}  // namespace brume::driver
