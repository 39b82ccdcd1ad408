#pragma once

#include <functional>

#include "driver/images/pass.h"
#include "driver/images/scratch_texture.h"

namespace brume::driver {

// The front buffer of a double-buffered window, where the driver has only the back one. Whichever the program draws
// into is in the window, with the depth and stencil, and the other waits in a texture. It costs nothing until then.
class FrontBuffer {
public:
    enum class Side : bool { back, front };

    struct Window {
        std::function<state::Extent()> size;
        std::function<void()> show;  // swaps, with no other effect; may be empty
    };

    FrontBuffer(Device& device, Window window)
        : device_(device), window_(std::move(window)), textures_{ScratchTexture(device), ScratchTexture(device)} {}

    // Before a draw. With both sides, the front takes the back's picture afterwards.
    void draw_into(bool front, bool back);

    // The driver's framebuffer that has this side's colours.
    GLuint source(Side side);

    // For glFlush: shows the front, if it has changed. Gives whether it had.
    bool show();

    // Before the program's swap. Gives whether the front is in use.
    bool swap();

    void release();

private:
    bool prepare();
    void blit(GLuint from, GLuint to) const;
    void put_in_window(Side side);

    Device& device_;
    Window window_;
    std::array<ScratchTexture, 2> textures_;
    std::array<GLuint, 2> framebuffers_{};  // the side that waits, and room for an exchange
    state::Extent size_;                    // empty until the program uses the front
    Side in_window_ = Side::back;
    bool follows_back_ = false, has_changed_ = false;
};

}  // namespace brume::driver
