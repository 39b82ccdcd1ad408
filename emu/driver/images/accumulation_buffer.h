#pragma once

#include "base/vec.h"
#include "driver/images/framebuffers.h"

namespace brume::driver {

// The window's accumulation buffer, made when first used and again when the window's size changes. It holds the bits
// of floats, since not every driver draws into floats, or blends them. The pipeline must have the program's state.
class AccumulationBuffer {
public:
    AccumulationBuffer(Device& device, Framebuffers& framebuffers);

    void clear(const Vec4& color, state::Extent window);
    void operate(GLenum operation, float value, state::Extent window);
    void release();

private:
    // The new sum is the old one times `kept`, plus the window's colour times `taken`, plus `added`.
    void add_up(float kept, float taken, const Vec4& added);
    void give_back(float scale);
    void resize(state::Extent window);

    Device& device_;
    Framebuffers& framebuffers_;
    PassProgram add_program_, return_program_;
    std::array<ScratchTexture, 2> sums_;  // they take turns
    size_t current_ = 0;
    ScratchTexture colors_;
    state::Extent size_;
};

}  // namespace brume::driver
