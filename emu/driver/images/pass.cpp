#include "driver/images/pass.h"

#include "base/notice.h"
#include "driver/gl.h"
#include "shader/sources.h"

namespace brume::driver {

void attach_texture(const Gl& gl, GLenum framebuffer, GLenum attachment, const ImageName& image) {
    const state::ImageAddress& address = image.address;
    if (address.target == state::TextureTarget::one_d) {
        gl.FramebufferTexture1D(framebuffer, attachment, GL_TEXTURE_1D, image.texture, address.level);
    } else if (traits(address.target).dimensions == 2 && address.target != state::TextureTarget::one_d_array) {
        gl.FramebufferTexture2D(framebuffer, attachment, address.target_name(), image.texture, address.level);
    } else {
        gl.FramebufferTextureLayer(framebuffer, attachment, image.texture, address.level, image.layer);
    }
}

Pass::Pass(Device& device, const char* label, Writes writes) : device_(device), group_(device.gl(), label) {
    const Gl& gl = device.gl();
    device.queries.pause();
    for (const GLenum name : driver_switches(gl)) {
        const bool is_mask = one_of(name, GL_SCISSOR_TEST, GL_DITHER, GL_FRAMEBUFFER_SRGB);
        if (name != GL_MULTISAMPLE && !(is_mask && writes == Writes::masked)) gl.Disable(name);
    }
    device.pipeline.apply_constants();
    gl.set_depth_range(0, 1);
    if (writes == Writes::masked) return;
    gl.ColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    gl.DepthMask(GL_TRUE);
    gl.StencilMask(~0U);
}

Pass::~Pass() {
    if (has_attached_) bind(Use::draw, {});
    device_.restore_framebuffers();
    device_.pipeline.forget();
    device_.queries.resume();
}

void Pass::bind(Use use, const ImageName& color, const ImageName& other, bool has_stencil) {
    const Gl& gl = device_.gl();
    has_attached_ = true;
    gl.BindFramebuffer(GL_FRAMEBUFFER, device_.scratch_framebuffer());
    attach_texture(gl, GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, color);
    attach_texture(gl, GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, {});
    if (other.texture) {
        attach_texture(gl, GL_FRAMEBUFFER, has_stencil ? GL_DEPTH_STENCIL_ATTACHMENT : GL_DEPTH_ATTACHMENT, other);
    }
    gl.set_draw_buffer(color.texture ? GL_COLOR_ATTACHMENT0 : GL_NONE);
    gl.ReadBuffer(color.texture ? GL_COLOR_ATTACHMENT0 : GL_NONE);
    device_.restore_framebuffers();
    gl.BindFramebuffer(use == Use::draw ? GL_DRAW_FRAMEBUFFER : GL_READ_FRAMEBUFFER, device_.scratch_framebuffer());
}

void PassProgram::use() {
    if (!program_) {
        const std::string start = prelude(device_.info.is_embedded, device_.caps);
        const ProgramText text{start + std::string(shader::source("images/viewport.vert")),
                               start + head_ + std::string(shader::source(file_))};
        std::string log;
        program_ = Program::link(device_, text, {}, log);
        if (!*program_) say_once("the driver refuses a shader for pixels: " + log.substr(0, log.find('\n')));
    }
    if (*program_) program_->use();
}

GLint PassProgram::uniform(const char* name) {
    const auto [found, is_new] = locations_.try_emplace(name, -1);
    if (is_new && program_ && *program_) found->second = program_->location(name);
    return found->second;
}

void PassProgram::fill(const state::Region& area) const {
    if (!program_ || !*program_) return;
    device_.vertex_input.apply({}, {});
    device_.gl().Viewport(area.offset.x, area.offset.y, area.size.width, area.size.height);
    device_.gl().DrawArrays(GL_TRIANGLES, 0, 3);
}

void PassProgram::release() {
    if (program_) program_->destroy();
    program_.reset();
    locations_.clear();
}

}  // namespace brume::driver
