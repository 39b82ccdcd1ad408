// What an SDL 2 program can do beyond drawing, once it is linked to brume::port.

#include <SDL.h>

#include "port/fogged_red.h"

namespace brume::test {
namespace {

class SdlAdapter : public testing::Test {
protected:
    void SetUp() override { ASSERT_EQ(SDL_Init(SDL_INIT_VIDEO), 0); }
    void TearDown() override {
        SDL_GL_DeleteContext(SDL_GL_GetCurrentContext());
        SDL_Quit();
    }

    static SDL_Window* open_window() { return SDL_CreateWindow("window", 0, 0, 32, 32, SDL_WINDOW_OPENGL); }

    static int attribute(SDL_GLattr name) {
        int value = -1;
        EXPECT_EQ(SDL_GL_GetAttribute(name, &value), 0) << SDL_GetError();
        return value;
    }
};

TEST_F(SdlAdapter, TheAttributesStayTheProgramsOwn) {
    SDL_GL_SetAttribute(SDL_GL_ACCUM_RED_SIZE, 16);
    ASSERT_NE(SDL_GL_CreateContext(open_window()), nullptr);
    EXPECT_EQ(attribute(SDL_GL_CONTEXT_MAJOR_VERSION), 2);
    EXPECT_EQ(attribute(SDL_GL_CONTEXT_PROFILE_MASK), 0);
    EXPECT_GE(attribute(SDL_GL_ACCUM_RED_SIZE), 16);
    EXPECT_GE(attribute(SDL_GL_DEPTH_SIZE), 16);
    EXPECT_EQ(attribute(SDL_GL_RED_SIZE), 8);
    EXPECT_EQ(glGetError(), GL_NO_ERROR);
}

TEST_F(SdlAdapter, OneContextDrawsInTwoWindows) {
    SDL_Window* first = open_window();
    SDL_Window* second = open_window();
    SDL_GLContext context = SDL_GL_CreateContext(first);
    draw_fogged_red();
    SDL_GL_MakeCurrent(second, context);
    glClear(GL_COLOR_BUFFER_BIT);
    EXPECT_EQ(first_pixel(), (Rgb{0, 0, 0}));
    glRecti(-1, -1, 1, 1);
    EXPECT_EQ(first_pixel(), fogged_red);
    SDL_GL_MakeCurrent(first, context);
    SDL_DestroyWindow(second);
    glClear(GL_COLOR_BUFFER_BIT);
    glRecti(-1, -1, 1, 1);
    EXPECT_EQ(first_pixel(), fogged_red);
}

TEST_F(SdlAdapter, AVersionThatBrumeLacksIsRefusedWithAReason) {
    SDL_Window* window = open_window();
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 4);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_COMPATIBILITY);
    EXPECT_EQ(SDL_GL_CreateContext(window), nullptr);
    EXPECT_NE(std::string(SDL_GetError()).find("brume"), std::string::npos);
}

}  // namespace
}  // namespace brume::test
