#include "driver/images/accumulation_buffer.h"

#include "driver/gl.h"

namespace brume::driver {

AccumulationBuffer::AccumulationBuffer(Device& device, Framebuffers& framebuffers)
    : device_(device),
      framebuffers_(framebuffers),
      add_program_(device, "images/accumulate.frag"),
      return_program_(device, "images/return.frag"),
      sums_{ScratchTexture(device), ScratchTexture(device)},
      colors_(device) {}

void AccumulationBuffer::resize(state::Extent window) {
    if (window == size_) return;
    const state::Image zeros(state::pixel_format(GL_RGBA_INTEGER, GL_UNSIGNED_INT), window);
    for (ScratchTexture& sums : sums_) sums.assign(GL_RGBA32UI, zeros.view());
    size_ = window;
}

void AccumulationBuffer::add_up(float kept, float taken, const Vec4& added) {
    const Gl& gl = device_.gl();
    const state::Box changed = device_.pipeline.scissor_box().value_or(state::Box{0, 0, size_.width, size_.height});
    if (taken != 0) framebuffers_.copy_colors(colors_, {{}, size_});

    Pass pass(device_, "glAccum", Pass::Writes::whole);
    sums_[current_].bind_to(gl.info.pixel_source_unit());
    colors_.bind_to(gl.info.spare_unit());
    current_ = 1 - current_;
    pass.bind(Use::draw, {sums_[current_].name()});
    add_program_.use();
    gl.Uniform1i(add_program_.uniform("sums"), gl.info.pixel_source_unit());
    gl.Uniform1i(add_program_.uniform("colors"), gl.info.spare_unit());
    gl.Uniform4i(add_program_.uniform("scissor"), changed.x, changed.y, changed.width, changed.height);
    gl.Uniform1f(add_program_.uniform("kept"), kept);
    gl.Uniform1f(add_program_.uniform("taken"), taken);
    gl.Uniform4fv(add_program_.uniform("added"), 1, &added.x);
    add_program_.fill({{}, size_});
}

void AccumulationBuffer::give_back(float scale) {
    const Gl& gl = device_.gl();
    const Pass pass(device_, "glAccum", Pass::Writes::masked);
    sums_[current_].bind_to(gl.info.pixel_source_unit());
    return_program_.use();
    gl.Uniform1i(return_program_.uniform("sums"), gl.info.pixel_source_unit());
    gl.Uniform1f(return_program_.uniform("scale"), scale);
    return_program_.fill({{}, size_});
}

void AccumulationBuffer::clear(const Vec4& color, state::Extent window) {
    resize(window);
    add_up(0, 0, color);
}

void AccumulationBuffer::operate(GLenum operation, float value, state::Extent window) {
    resize(window);
    switch (operation) {
        case GL_ACCUM: return add_up(1, value, {});
        case GL_LOAD: return add_up(0, value, {});
        case GL_ADD: return add_up(1, 0, {value, value, value, value});
        case GL_MULT: return add_up(value, 0, {});
        default: return give_back(value);
    }
}

void AccumulationBuffer::release() {
    add_program_.release();
    return_program_.release();
    for (ScratchTexture& sums : sums_) sums.release();
    colors_.release();
    size_ = {};
}

}  // namespace brume::driver
