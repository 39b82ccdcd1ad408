#include "platform/scene.h"

namespace brume::test {

void draw_fogged_quad() {
    const std::array<float, 4> fog_color{0, 0, 1, 1};
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogfv(GL_FOG_COLOR, fog_color.data());
    glColor3f(1, 0, 0);
    draw_quad(-0.25F);
}

std::string gl_version() {
    const GLubyte* version = glGetString(GL_VERSION);
    return version ? reinterpret_cast<const char*>(version) : "";
}

testing::AssertionResult is_layered() {
    if (!gl_version().starts_with("2.1")) return testing::AssertionFailure() << "the version is " << gl_version();
    draw_fogged_quad();
    return pixel_is(1, 1, fogged_red);
}

GLuint make_texture(const Pixel& color) {
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, color.data());
    return texture;
}

}  // namespace brume::test
