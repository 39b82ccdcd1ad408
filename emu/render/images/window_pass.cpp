#include "render/images/window_pass.h"

#include "base/notice.h"
#include "render/driver.h"
#include "render/program_linker.h"
#include "shader/sources.h"
#include "state/gl_limits.h"

namespace brume::render {

void WindowPass::build() {
    const std::vector<ShaderText> shaders{{GL_VERTEX_SHADER, std::string(shader::source("images/viewport.vert"))},
                                          {GL_FRAGMENT_SHADER, std::string(shader::source(fragment_shader_))}};
    std::string log;
    program_ = link_program(gl_, shaders, {}, log);
    if (!program_) say_once("the driver refuses a shader for pixels: " + log.substr(0, log.find('\n')));
    gl_.GenVertexArrays(1, &vertex_array_);
}

void WindowPass::begin(const state::Region& area) {
    if (vertex_array_ == 0) build();
    gl_.UseProgram(program_);
    gl_.BindVertexArray(vertex_array_);
    gl_.Viewport(area.offset.x, area.offset.y, area.size.width, area.size.height);
    gl_.DepthRange(0, 1);
    gl_.PolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    for (const GLenum capability :
         {GL_BLEND, GL_COLOR_LOGIC_OP, GL_CULL_FACE, GL_DEPTH_TEST, GL_STENCIL_TEST, GL_POLYGON_SMOOTH,
          GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_ALPHA_TO_ONE, GL_SAMPLE_COVERAGE}) {
        gl_.Disable(capability);
    }
    for (int plane = 0; plane < state::max_clip_planes; ++plane) gl_.Disable(GL_CLIP_DISTANCE0 + plane);
}

GLint WindowPass::uniform(const char* name) {
    const auto [found, is_new] = locations_.try_emplace(name, -1);
    if (is_new && program_) found->second = gl_.GetUniformLocation(program_, name);
    return found->second;
}

void WindowPass::draw() const {
    if (program_) gl_.DrawArrays(GL_TRIANGLES, 0, 3);
}

void WindowPass::release() {
    if (vertex_array_ == 0) return;
    gl_.DeleteProgram(program_);
    gl_.DeleteVertexArrays(1, &vertex_array_);
    program_ = vertex_array_ = 0;
    locations_.clear();
}

}  // namespace brume::render
