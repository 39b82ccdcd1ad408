#include "render/images/stencil_writer.h"

#include "render/driver.h"
#include "render/image_binder.h"

namespace brume::render {

void StencilWriter::write(const state::ImageView& pixels, const state::Conversion& how,
                          const state::PixelPlacement& placement, const state::Region& area, GLuint write_mask) {
    const bool has_depth = pixels.format.has_depth();
    stencils_.assign(GL_R8,
                     as_red(converted(pixels, state::pixel_format(GL_STENCIL_INDEX, GL_UNSIGNED_BYTE), how).view()));
    if (has_depth) {
        depths_.assign(GL_R32F,
                       as_red(converted(pixels, state::pixel_format(GL_DEPTH_COMPONENT, GL_FLOAT), how).view()));
    }
    stencils_.bind_to(pixel_source_unit);
    depths_.bind_to(first_spare_unit);

    pass_.begin(area);
    gl_.Uniform1i(pass_.uniform("stencils"), pixel_source_unit);
    gl_.Uniform1i(pass_.uniform("depths"), has_depth ? first_spare_unit : pixel_source_unit);
    gl_.Uniform2f(pass_.uniform("origin"), static_cast<float>(placement.origin[0]),
                  static_cast<float>(placement.origin[1]));
    gl_.Uniform2f(pass_.uniform("zoom"), static_cast<float>(placement.zoom[0]), static_cast<float>(placement.zoom[1]));
    gl_.ColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    gl_.Enable(GL_STENCIL_TEST);
    gl_.StencilOp(GL_REPLACE, GL_REPLACE, GL_REPLACE);

    const auto draw = [&](GLint bit, GLuint mask) {
        gl_.Uniform1i(pass_.uniform("bit"), bit);
        gl_.StencilFunc(GL_ALWAYS, bit, ~0U);
        gl_.StencilMask(mask);
        pass_.draw();
    };
    if (has_depth) gl_.Enable(GL_DEPTH_TEST);
    gl_.DepthFunc(GL_ALWAYS);
    draw(0, write_mask);
    gl_.Disable(GL_DEPTH_TEST);
    for (GLint bit = 1; bit <= 0x80; bit *= 2) {
        if (write_mask & bit) draw(bit, bit);
    }
}

void StencilWriter::release() {
    pass_.release();
    stencils_.release();
    depths_.release();
}

}  // namespace brume::render
