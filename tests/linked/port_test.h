#pragma once

// In these tests glFoo is the old code's call, and glad_glFoo the new code's.

#include <brume/gl.h>

#include <GLFW/glfw3.h>
#include <glad/gl.h>
#include <gtest/gtest.h>

#include <array>
#include <string>

#include "picture/compare.h"

namespace brume::test {

using Rgb = std::array<int, 3>;

// A window with a core context and the porter's glad, and brume entered on it.
class PortTest : public testing::Test {
protected:
    static constexpr int side = 64;

    void SetUp() override;
    void TearDown() override;

    static GLFWwindow* open_window(GLFWwindow* share = nullptr);
    static brume_gl_config plain_config();

    // Read through the driver, behind brume's back: brume must have been left.
    static picture::Picture driver_picture();
    static Rgb driver_pixel(int x = side / 2, int y = side / 2);
    static Rgb legacy_pixel(int x = side / 2, int y = side / 2);

    // Without their #version lines. The program is left in use, with an empty vertex array.
    static GLuint use_core_program(const std::string& vertex, const std::string& fragment);

    GLFWwindow* window = nullptr;
    brume_gl* gl = nullptr;
};

// A failure leaves both pictures and their heat map in the working folder.
testing::AssertionResult same_picture(const picture::Picture& a, const picture::Picture& b, int tolerance = 0);

}  // namespace brume::test
