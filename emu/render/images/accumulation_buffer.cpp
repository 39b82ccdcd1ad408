#include "render/images/accumulation_buffer.h"

#include "render/driver.h"
#include "render/image_binder.h"

namespace brume::render {

void AccumulationBuffer::resize(state::Extent window) {
    if (window == size_) return;
    sums_.assign(GL_RGBA32F, state::Image(state::pixel_format(GL_RGBA, GL_UNSIGNED_BYTE), window).view());
    size_ = window;
}

void AccumulationBuffer::draw_into_sums() {
    if (framebuffer_ == 0) gl_.GenFramebuffers(1, &framebuffer_);
    gl_.BindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer_);
    gl_.FramebufferTexture2D(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, sums_.name(), 0);
    gl_.ColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
}

void AccumulationBuffer::draw(const ScratchTexture& source, float scale, const Vec4& bias) {
    source.bind_to(pixel_source_unit);
    gl_.Uniform1i(pass_.uniform("source"), pixel_source_unit);
    gl_.Uniform1f(pass_.uniform("scale"), scale);
    gl_.Uniform4f(pass_.uniform("bias"), bias.x, bias.y, bias.z, bias.w);
    pass_.draw();
}

void AccumulationBuffer::clear(const Vec4& color, state::Extent window) {
    resize(window);
    draw_into_sums();
    const std::array values{color.x, color.y, color.z, color.w};
    gl_.ClearBufferfv(GL_COLOR, 0, values.data());
}

void AccumulationBuffer::operate(GLenum operation, float value, state::Extent window, GLenum color_format) {
    resize(window);
    pass_.begin({{}, window});
    if (operation == GL_RETURN) return draw(sums_, value, {});

    const bool reads_colors = one_of(operation, GL_ACCUM, GL_LOAD);
    if (reads_colors) colors_.copy(color_format, {{}, window});
    draw_into_sums();
    if (operation != GL_LOAD) gl_.Enable(GL_BLEND);
    gl_.BlendEquation(GL_FUNC_ADD);
    gl_.BlendFunc(operation == GL_MULT ? GL_DST_COLOR : GL_ONE, operation == GL_MULT ? GL_ZERO : GL_ONE);
    draw(colors_, reads_colors ? value : 0, reads_colors ? Vec4{} : Vec4{value, value, value, value});
}

void AccumulationBuffer::release() {
    pass_.release();
    sums_.release();
    colors_.release();
    if (framebuffer_ != 0) gl_.DeleteFramebuffers(1, &framebuffer_);
    framebuffer_ = 0;
    size_ = {};
}

}  // namespace brume::render
