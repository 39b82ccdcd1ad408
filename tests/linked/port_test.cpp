#include "port_test.h"

#include "picture/png.h"

namespace brume::test {

GLFWwindow* PortTest::open_window(GLFWwindow* share) {
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    GLFWwindow* opened = glfwCreateWindow(side, side, "port", nullptr, share);
    glfwMakeContextCurrent(opened);
    return opened;
}

brume_gl_config PortTest::plain_config() {
    brume_gl_config config = BRUME_GL_CONFIG_INIT;
    config.load = glfwGetProcAddress;
    return config;
}

void PortTest::SetUp() {
    ASSERT_TRUE(glfwInit());
    window = open_window();
    ASSERT_NE(window, nullptr);
    ASSERT_NE(gladLoadGL(glfwGetProcAddress), 0);
    const brume_gl_config config = plain_config();
    gl = brume_gl_create(&config);
    ASSERT_NE(gl, nullptr) << brume_gl_error();
}

void PortTest::TearDown() {
    if (!window) return;
    brume_gl_destroy(gl);
    EXPECT_EQ(glad_glGetError(), GLenum{GL_NO_ERROR});
    glfwDestroyWindow(window);
}

picture::Picture PortTest::driver_picture() {
    picture::Picture shown(side, side);
    glad_glReadPixels(0, 0, side, side, GL_RGBA, GL_UNSIGNED_BYTE, shown.rgba.data());
    shown.flip_rows();
    return shown;
}

Rgb PortTest::driver_pixel(int x, int y) {
    std::array<GLubyte, 4> pixel{};
    glad_glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel.data());
    return {pixel[0], pixel[1], pixel[2]};
}

Rgb PortTest::legacy_pixel(int x, int y) {
    std::array<GLubyte, 4> pixel{};
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel.data());
    return {pixel[0], pixel[1], pixel[2]};
}

GLuint PortTest::use_core_program(const std::string& vertex, const std::string& fragment) {
    const GLuint program = glad_glCreateProgram();
    for (const GLenum stage : {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER}) {
        const std::array parts{"#version 330 core\n", (stage == GL_VERTEX_SHADER ? vertex : fragment).c_str()};
        const GLuint shader = glad_glCreateShader(stage);
        glad_glShaderSource(shader, parts.size(), parts.data(), nullptr);
        glad_glCompileShader(shader);
        glad_glAttachShader(program, shader);
    }
    glad_glLinkProgram(program);
    glad_glUseProgram(program);
    GLuint vertex_array = 0;
    glad_glGenVertexArrays(1, &vertex_array);
    glad_glBindVertexArray(vertex_array);
    return program;
}

testing::AssertionResult same_picture(const picture::Picture& a, const picture::Picture& b, int tolerance) {
    const picture::Comparison found = picture::compare(a, b, tolerance);
    if (found.passes()) return testing::AssertionSuccess();
    const std::string name = testing::UnitTest::GetInstance()->current_test_info()->name();
    picture::write_png(name + "-a.png", a);
    picture::write_png(name + "-b.png", b);
    picture::write_png(name + "-heat.png", picture::heat_map(a, b, tolerance));
    return testing::AssertionFailure() << found.differing << " pixels differ, by up to " << found.largest << "; see "
                                       << name << "-heat.png";
}

}  // namespace brume::test
