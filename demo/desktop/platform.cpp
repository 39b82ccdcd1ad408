#include "../platform.h"

#include <imgui.h>

#include <memory>
#include <stdexcept>
#include <vector>

#include "../flags.h"

namespace viewer::platform {

const char* const subtitle = "glFog on OpenGL 3.3 core";
const char* const controls_hint = "drag: look  WASD QE: fly  H: hide  Esc: quit";
const char* const copy_view_caption = "copy flags";

void copy_view(const Settings& settings) {
    ImGui::SetClipboardText(command_for(settings).c_str());
}

std::string shader(const brume_shader_options& options) {
    const std::unique_ptr<brume_shader, decltype(&brume_shader_destroy)> made(brume_shader_generate(&options),
                                                                              brume_shader_destroy);
    if (const char* error = brume_shader_error(made.get())) throw std::runtime_error(error);
    return {brume_shader_code(made.get()), brume_shader_size(made.get())};
}

// Not glCopyTexImage2D, which loses the antialiasing on llvmpipe.
void copy_to_texture(GLuint texture, glm::ivec2 size) {
    std::vector<GLubyte> pixels(size_t{4} * size.x * size.y);
    glReadPixels(0, 0, size.x, size.y, GL_RGBA, GL_UNSIGNED_BYTE, pixels.data());
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, size.x, size.y, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels.data());
}

}  // namespace viewer::platform
