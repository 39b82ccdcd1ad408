#pragma once

#include "base/vec.h"
#include "render/images/scratch_texture.h"
#include "render/images/window_pass.h"

namespace brume::render {

// The window's accumulation buffer: a float texture, made when first used and again when the window's size changes.
// See WindowPass for the driver's state; the framebuffer bindings must be restored too.
class AccumulationBuffer {
public:
    explicit AccumulationBuffer(Driver& gl) : gl_(gl), pass_(gl, "images/accumulate.frag"), sums_(gl), colors_(gl) {}

    void clear(const Vec4& color, state::Extent window);
    // `color_format` is an internal format that can hold the window's colours.
    void operate(GLenum operation, float value, state::Extent window, GLenum color_format);
    void release();

private:
    void resize(state::Extent window);
    void draw_into_sums();
    void draw(const ScratchTexture& source, float scale, const Vec4& bias);

    Driver& gl_;
    WindowPass pass_;
    ScratchTexture sums_;
    ScratchTexture colors_;
    GLuint framebuffer_ = 0;
    state::Extent size_;
};

}  // namespace brume::render
