// What a frame debugger sees of a port under BRUME_DEBUG, read through the driver's own KHR_debug.

#include "port/fogged_red.h"
// GLFW's own gives the driver's functions.
#undef glfwGetProcAddress
#include <GLFW/glfw3.h>

#include <algorithm>
#include <string>
#include <vector>

namespace brume::test {
namespace {

class DebugGroups : public testing::Test {
protected:
    void SetUp() override {
        ASSERT_TRUE(glfwInit());
        glfwMakeContextCurrent(glfwCreateWindow(32, 32, "window", nullptr, nullptr));
        driver<PFNGLDEBUGMESSAGECALLBACKPROC>("glDebugMessageCallback")(note_group, &groups_);
    }
    void TearDown() override { glfwTerminate(); }

    template <class Function>
    static Function driver(const char* name) {
        return reinterpret_cast<Function>(glfwGetProcAddress(name));
    }

    static std::string label(GLenum kind, GLuint name) {
        std::array<char, 200> text{};
        driver<PFNGLGETOBJECTLABELPROC>("glGetObjectLabel")(kind, name, text.size(), nullptr, text.data());
        return text.data();
    }

    const std::vector<std::string>& groups() const { return groups_; }

private:
    static void APIENTRY note_group(GLenum, GLenum type, GLuint, GLenum, GLsizei, const GLchar* text, const void* to) {
        if (type == GL_DEBUG_TYPE_PUSH_GROUP)
            static_cast<std::vector<std::string>*>(const_cast<void*>(to))->push_back(text);
    }

    std::vector<std::string> groups_;
};

TEST_F(DebugGroups, ADrawNamesItsCallsAndItsFog) {
    glClear(GL_COLOR_BUFFER_BIT);
    draw_fogged_red();
    glRecti(0, 0, 1, 1);
    glEnable(GL_BLEND);
    ASSERT_EQ(groups().size(), 2);
    EXPECT_EQ(groups()[0], "glClear");
    EXPECT_TRUE(groups()[1].starts_with("2 glBegin; fog GL_LINEAR start 0 end 1 colour 0 0 1; ended by "))
        << groups()[1];
}

TEST_F(DebugGroups, ATextureCarriesItsLegacyName) {
    glBindTexture(GL_TEXTURE_2D, 77);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
    EXPECT_EQ(label(GL_TEXTURE, brume_gl_get_texture(brume_gl_current(), 77)), "texture 77");
}

}  // namespace
}  // namespace brume::test
