#include "../platform.h"

#include <cstring>
#include <stdexcept>

#include "link.h"
#include "page.h"
#include "stored_shaders.h"

namespace viewer::platform {

const char* const subtitle = "glFog on WebGL 2";
const char* const controls_hint = "drag: look  pinch, WASD QE: fly  H: hide";
const char* const copy_view_caption = "copy link";

void copy_view(const Settings& settings) {
    page_copy_link(query_for(settings).c_str());
}

std::string shader(const brume_shader_options& options) {
    for (const StoredShader& stored : stored_shaders) {
        if (std::memcmp(&stored.key, &options.key, sizeof options.key) == 0 &&
            stored.color_index == options.color_index && stored.target == options.target) {
            return std::string(stored.bytes);
        }
    }
    throw std::runtime_error("this page was built without that shader");
}

// A blit stays in the driver. A read would stall the browser, which then warns.
void copy_to_texture(GLuint texture, glm::ivec2 size) {
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, size.x, size.y, 0, GL_RGB, GL_UNSIGNED_BYTE, nullptr);
    GLuint framebuffer = 0;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    glBlitFramebuffer(0, 0, size.x, size.y, 0, 0, size.x, size.y, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glDeleteFramebuffers(1, &framebuffer);
}

}  // namespace viewer::platform
