// brume::gl on a context of OpenGL ES. The porter's glad has what ES 3.0 shares with the desktop.

#include <array>

#include "port_test.h"

namespace brume::test {
namespace {

class Embedded : public PortTest {
protected:
    void SetUp() override {
        ASSERT_TRUE(glfwInit());
        glfwDefaultWindowHints();
        glfwWindowHint(GLFW_CLIENT_API, GLFW_OPENGL_ES_API);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
        glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
        window = glfwCreateWindow(side, side, "port", nullptr, nullptr);
        glfwDefaultWindowHints();
        ASSERT_NE(window, nullptr);
        glfwMakeContextCurrent(window);
        ASSERT_NE(gladLoadGL(glfwGetProcAddress), 0);
        const brume_gl_config config = plain_config();
        gl = brume_gl_create(&config);
        ASSERT_NE(gl, nullptr) << brume_gl_error();
    }
};

TEST_F(Embedded, OldCodeDrawsFogBetweenTheNewCodesCalls) {
    brume_gl_leave(gl);
    glad_glEnable(GL_SCISSOR_TEST);
    glad_glScissor(1, 2, 3, 4);
    glad_glBlendFunc(GL_ZERO, GL_ONE);
    glad_glEnable(GL_BLEND);

    brume_gl_enter(gl);
    const std::array<float, 4> blue{0, 0, 1, 1};
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogfv(GL_FOG_COLOR, blue.data());
    glColor3f(1, 0, 0);
    glTranslatef(0, 0, -0.25F);
    glRectf(-1, -1, 1, 1);
    brume_gl_leave(gl);

    EXPECT_EQ(driver_pixel(), (Rgb{191, 0, 64}));
    std::array<GLint, 4> box{};
    glad_glGetIntegerv(GL_SCISSOR_BOX, box.data());
    EXPECT_EQ(box, (std::array{1, 2, 3, 4}));
    EXPECT_TRUE(glad_glIsEnabled(GL_SCISSOR_TEST) && glad_glIsEnabled(GL_BLEND));
}

}  // namespace
}  // namespace brume::test
