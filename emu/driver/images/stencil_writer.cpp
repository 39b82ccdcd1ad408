#include "driver/images/stencil_writer.h"

#include "driver/gl.h"

namespace brume::driver {

void StencilWriter::write(const state::ImageView& pixels, const state::Conversion& how,
                          const state::PixelPlacement& placement, const state::Region& area, GLuint write_mask) {
    const Gl& gl = device_.gl();
    const int stencil_unit = gl.info.pixel_source_unit(), depth_unit = gl.info.spare_unit();
    const bool has_depth = pixels.format.has_depth();
    stencils_.assign(GL_R8,
                     as_red(converted(pixels, state::pixel_format(GL_STENCIL_INDEX, GL_UNSIGNED_BYTE), how).view()));
    if (has_depth) {
        depths_.assign(GL_R32F,
                       as_red(converted(pixels, state::pixel_format(GL_DEPTH_COMPONENT, GL_FLOAT), how).view()));
    }
    stencils_.bind_to(stencil_unit);
    depths_.bind_to(depth_unit);

    const Pass pass(device_, "a rectangle of stencil indices", Pass::Writes::masked);
    program_.use();
    gl.Uniform1i(program_.uniform("stencils"), stencil_unit);
    gl.Uniform1i(program_.uniform("depths"), has_depth ? depth_unit : stencil_unit);
    gl.Uniform2f(program_.uniform("origin"), static_cast<float>(placement.origin[0]),
                 static_cast<float>(placement.origin[1]));
    gl.Uniform2f(program_.uniform("zoom"), static_cast<float>(placement.zoom[0]),
                 static_cast<float>(placement.zoom[1]));
    gl.ColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    gl.Enable(GL_STENCIL_TEST);
    gl.StencilOp(GL_REPLACE, GL_REPLACE, GL_REPLACE);

    const auto draw = [&](GLint bit, GLuint mask) {
        gl.Uniform1i(program_.uniform("bit"), bit);
        gl.StencilFunc(GL_ALWAYS, bit, ~0U);
        gl.StencilMask(mask);
        program_.fill(area);
    };
    if (has_depth) gl.Enable(GL_DEPTH_TEST);
    gl.DepthFunc(GL_ALWAYS);
    draw(0, write_mask);
    gl.Disable(GL_DEPTH_TEST);
    for (GLint bit = 1; bit <= 0x80; bit *= 2) {
        if (write_mask & bit) draw(bit, bit);
    }
}

void StencilWriter::release() {
    program_.release();
    stencils_.release();
    depths_.release();
}

}  // namespace brume::driver
