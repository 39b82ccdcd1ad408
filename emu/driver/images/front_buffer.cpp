#include "driver/images/front_buffer.h"

#include <utility>

#include "base/notice.h"
#include "driver/gl.h"

namespace brume::driver {

void FrontBuffer::blit(GLuint from, GLuint to) const {
    const Gl& gl = device_.gl();
    const Pass pass(device_, "the front buffer", Pass::Writes::whole);
    gl.BindFramebuffer(GL_READ_FRAMEBUFFER, from);
    gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, to);
    gl.BlitFramebuffer(0, 0, size_.width, size_.height, 0, 0, size_.width, size_.height, GL_COLOR_BUFFER_BIT,
                       GL_NEAREST);
}

// At its first use, and in a window of another size, the front starts as the picture that the window has.
bool FrontBuffer::prepare() {
    const state::Extent size = window_.size();
    if (size.empty()) {
        say_once("this driver has no front buffer, and brume cannot make one for this window: the back stands for it");
        return false;
    }
    const bool is_new = std::exchange(size_, size) != size;
    if (is_new) {
        const Gl& gl = device_.gl();
        if (framebuffers_[0] == 0) gl.GenFramebuffers(2, framebuffers_.data());
        for (size_t i = 0; i < textures_.size(); ++i) {
            textures_[i].assign(GL_RGBA8, {state::pixel_format(GL_RGBA, GL_UNSIGNED_BYTE), size});
            gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffers_[i]);
            attach_texture(gl, GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, {textures_[i].name()});
        }
    }
    if (is_new || follows_back_) blit(0, framebuffers_[0]);
    return true;
}

void FrontBuffer::put_in_window(Side side) {
    if (side == in_window_ || !prepare()) return;
    blit(0, framebuffers_[1]);
    blit(framebuffers_[0], 0);
    std::swap(framebuffers_[0], framebuffers_[1]);
    in_window_ = side;
}

void FrontBuffer::draw_into(bool front, bool back) {
    if (!front && !back) return;
    if (follows_back_ && !(front && back)) prepare();
    follows_back_ = false;
    put_in_window(back ? Side::back : Side::front);
    follows_back_ = front && back;
    has_changed_ |= front;
}

GLuint FrontBuffer::source(Side side) {
    return side != in_window_ && prepare() ? framebuffers_[0] : 0;
}

bool FrontBuffer::show() {
    if (!std::exchange(has_changed_, false)) return false;
    if (!window_.show) {
        say_once("this driver has no front buffer, so what a program draws there is not shown");
    } else if (prepare()) {
        blit(0, framebuffers_[1]);
        if (in_window_ == Side::back) blit(framebuffers_[0], 0);
        window_.show();
        blit(framebuffers_[1], 0);
    }
    return true;
}

bool FrontBuffer::swap() {
    const bool was_drawn = std::exchange(has_changed_, false);
    follows_back_ = false;
    if (size_.empty()) return was_drawn;
    put_in_window(Side::back);
    if (prepare()) blit(0, framebuffers_[0]);
    return true;
}

void FrontBuffer::release() {
    if (framebuffers_[0] != 0) device_.gl().DeleteFramebuffers(2, framebuffers_.data());
    framebuffers_ = {};
    for (ScratchTexture& texture : textures_) texture.release();
    size_ = {};
}

}  // namespace brume::driver
