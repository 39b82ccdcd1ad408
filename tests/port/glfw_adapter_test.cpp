// What a GLFW program can do beyond drawing, once it is linked to brume::port.

#include "port/fogged_red.h"
// After brume's header, which stands in for the one that it would include.
#include <GLFW/glfw3.h>

#include <thread>

namespace brume::test {
namespace {

class GlfwAdapter : public testing::Test {
protected:
    void SetUp() override { ASSERT_TRUE(glfwInit()); }
    void TearDown() override { glfwTerminate(); }

    static GLFWwindow* open_window(GLFWwindow* share = nullptr) {
        GLFWwindow* window = glfwCreateWindow(32, 32, "window", nullptr, share);
        glfwMakeContextCurrent(window);
        return window;
    }

    static void ask_for(int major, int minor, int profile) {
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, major);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, minor);
        glfwWindowHint(GLFW_OPENGL_PROFILE, profile);
    }
};

TEST_F(GlfwAdapter, TheWindowReportsTheLegacyVersion) {
    GLFWwindow* window = open_window();
    EXPECT_EQ(glfwGetWindowAttrib(window, GLFW_CONTEXT_VERSION_MAJOR), 2);
    EXPECT_EQ(glfwGetWindowAttrib(window, GLFW_OPENGL_PROFILE), GLFW_OPENGL_ANY_PROFILE);
    EXPECT_TRUE(glfwExtensionSupported("GL_NV_fog_distance"));
    EXPECT_FALSE(glfwExtensionSupported("GL_NV_fog"));
    EXPECT_TRUE(glfwExtensionSupported("GLX_ARB_create_context"));
}

TEST_F(GlfwAdapter, NewCodeDrawsBetweenLeaveAndEnter) {
    EXPECT_EQ(brume_gl_current(), nullptr);
    open_window();
    brume_gl* gl = brume_gl_current();
    ASSERT_NE(gl, nullptr);
    draw_fogged_red();

    ASSERT_TRUE(brume_gl_leave(gl));
    EXPECT_EQ(brume_gl_current(), gl);
    GLint profile = 0;
    glGetIntegerv(GL_CONTEXT_PROFILE_MASK, &profile);
    EXPECT_EQ(profile, GL_CONTEXT_CORE_PROFILE_BIT);
    EXPECT_EQ(first_pixel(), fogged_red);
    glClearColor(0, 1, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    ASSERT_TRUE(brume_gl_enter(gl));

    EXPECT_EQ(first_pixel(), (Rgb{0, 255, 0}));
    glRecti(-1, -1, 1, 1);
    EXPECT_EQ(first_pixel(), fogged_red);
}

TEST_F(GlfwAdapter, AContextThatWasLeftIsEnteredWhenItBecomesCurrentAgain) {
    GLFWwindow* first = open_window();
    brume_gl* gl = brume_gl_current();
    draw_fogged_red();
    brume_gl_leave(gl);
    glViewport(5, 5, 1, 1);
    open_window();
    EXPECT_NE(brume_gl_current(), gl);
    glfwMakeContextCurrent(first);
    EXPECT_TRUE(brume_gl_enter(gl));
    glClear(GL_COLOR_BUFFER_BIT);
    glRecti(-1, -1, 1, 1);
    EXPECT_EQ(first_pixel(), fogged_red);
}

TEST_F(GlfwAdapter, ThePortsHandleIsNotTheProgramsToDestroy) {
    open_window();
    testing::internal::CaptureStderr();
    brume_gl_destroy(brume_gl_current());
    EXPECT_NE(testing::internal::GetCapturedStderr().find("belongs to brume::port"), std::string::npos);
    draw_fogged_red();
    EXPECT_EQ(first_pixel(), fogged_red);
}

TEST_F(GlfwAdapter, ACoreContextIsTheDriversAndALegacyCallInItIsReportedOnce) {
    ask_for(3, 3, GLFW_OPENGL_CORE_PROFILE);
    ASSERT_NE(open_window(), nullptr);
    EXPECT_EQ(brume_gl_current(), nullptr);
    testing::internal::CaptureStderr();
    glClearColor(0, 1, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    EXPECT_EQ(testing::internal::GetCapturedStderr(), "");
    testing::internal::CaptureStderr();
    draw_fogged_red();
    const std::string said = testing::internal::GetCapturedStderr();
    EXPECT_NE(said.find("went past brume"), std::string::npos);
    EXPECT_NE(said.find("--cflags"), std::string::npos);
    EXPECT_EQ(said.find("went past brume"), said.rfind("went past brume"));
    EXPECT_EQ(first_pixel(), (Rgb{0, 255, 0}));
}

TEST_F(GlfwAdapter, AProgramsOwnHandleWorksBesideThePort) {
    ask_for(3, 3, GLFW_OPENGL_CORE_PROFILE);
    open_window();
    brume_gl_config config = BRUME_GL_CONFIG_INIT;
    config.load = glfwGetProcAddress;
    brume_gl* gl = brume_gl_create(&config);
    ASSERT_NE(gl, nullptr);
    draw_fogged_red();
    EXPECT_EQ(first_pixel(), fogged_red);
    brume_gl_destroy(gl);
}

TEST_F(GlfwAdapter, AnOwnHandleOnALegacyContextIsToldToAskForCore) {
    open_window();
    brume_gl_config config = BRUME_GL_CONFIG_INIT;
    config.load = glfwGetProcAddress;
    EXPECT_EQ(brume_gl_create(&config), nullptr);
    EXPECT_NE(std::string(brume_gl_error()).find("3.3 core profile"), std::string::npos) << brume_gl_error();
}

TEST_F(GlfwAdapter, AVersionThatBrumeLacksIsRefused) {
    ask_for(4, 6, GLFW_OPENGL_COMPAT_PROFILE);
    EXPECT_EQ(open_window(), nullptr);
    glfwDefaultWindowHints();
    EXPECT_NE(open_window(), nullptr);
}

TEST_F(GlfwAdapter, AListOutlivesTheWindowThatMadeIt) {
    GLFWwindow* first = open_window();
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    draw_fogged_red();
    glEndList();
    open_window(first);
    glfwDestroyWindow(first);
    glCallList(1);
    EXPECT_EQ(first_pixel(), fogged_red);
    open_window();
    EXPECT_FALSE(glIsList(1));
}

TEST_F(GlfwAdapter, AContextMovesToAnotherThread) {
    GLFWwindow* window = open_window();
    draw_fogged_red();
    glfwMakeContextCurrent(nullptr);
    std::thread([window] {
        glfwMakeContextCurrent(window);
        glClear(GL_COLOR_BUFFER_BIT);
        glRecti(-1, -1, 1, 1);
        EXPECT_EQ(first_pixel(), fogged_red);
        glfwMakeContextCurrent(nullptr);
    }).join();
}

}  // namespace
}  // namespace brume::test
