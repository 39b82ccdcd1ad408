// Making contexts, misusing them, and colour-index mode.

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <cstring>
#include <thread>
#include <vector>

#include "port_test.h"

namespace brume::test {
namespace {

bool failed_for(const char* reason) {
    return std::strstr(brume_gl_error(), reason) != nullptr;
}

using Contexts = PortTest;

TEST_F(Contexts, AWrongConfigIsRefusedWithItsReason) {
    brume_gl_leave(gl);
    const std::array<uint8_t, 9> colors{};
    const std::vector<std::pair<const char*, std::function<void(brume_gl_config&)>>> mistakes{
        {"BRUME_GL_CONFIG_INIT", [](auto& config) { config.size = 0; }},
        {"loader", [](auto& config) { config.load = nullptr; }},
        {"no OpenGL context", [](auto& config) { config.load = [](const char*) { return brume_gl_proc{}; }; }},
        {"palette", [](auto& config) { config.palette_size = 4; }},
        {"power of two", [&](auto& config) { config.palette = colors.data(), config.palette_size = 3; }},
        {"4096", [&](auto& config) { config.palette = colors.data(), config.palette_size = 8192; }}};
    for (const auto& [reason, spoil] : mistakes) {
        brume_gl_config config = plain_config();
        spoil(config);
        EXPECT_EQ(brume_gl_create(&config), nullptr);
        EXPECT_TRUE(failed_for(reason)) << brume_gl_error();
    }
    EXPECT_EQ(brume_gl_create(nullptr), nullptr);

    glfwMakeContextCurrent(nullptr);
    const brume_gl_config config = plain_config();
    EXPECT_EQ(brume_gl_create(&config), nullptr);
    EXPECT_TRUE(failed_for("no OpenGL context"));
    glfwMakeContextCurrent(window);
}

TEST_F(Contexts, AConfigFromALaterVersionWorksWhileItsNewFieldsAreZero) {
    brume_gl_destroy(gl);
    struct {
        brume_gl_config known = plain_config();
        uint64_t later = 1;
    } config;
    config.known.size = sizeof config;
    EXPECT_EQ(brume_gl_create(&config.known), nullptr);
    config.later = 0;
    gl = brume_gl_create(&config.known);
    EXPECT_NE(gl, nullptr);
}

TEST_F(Contexts, NullsAreRefused) {
    std::array<float, 16> matrix{};
    EXPECT_FALSE(brume_gl_enter(nullptr) || brume_gl_leave(nullptr) || brume_gl_end_frame(nullptr) ||
                 brume_gl_get_fog(nullptr, nullptr, nullptr) || brume_gl_get_viewport(gl, nullptr) ||
                 brume_gl_get_matrix(gl, GL_MODELVIEW, nullptr) || brume_gl_get_matrix(gl, GL_FOG, matrix.data()) ||
                 brume_gl_get_texture(nullptr, 1) || brume_gl_set_framebuffer(nullptr, 0) ||
                 brume_gl_set_palette(gl, 0, 1, nullptr) || brume_gl_get_proc_address(nullptr));
}

TEST_F(Contexts, LeavingInsideBeginAndEndFailsAndLosesNothing) {
    glBegin(GL_TRIANGLES);
    glVertex2f(-1, -1);
    glVertex2f(3, -1);
    EXPECT_FALSE(brume_gl_leave(gl));
    EXPECT_TRUE(failed_for("glEnd"));
    glVertex2f(-1, 3);
    glEnd();
    EXPECT_TRUE(brume_gl_leave(gl));
    EXPECT_EQ(driver_pixel(), (Rgb{255, 255, 255}));
}

TEST_F(Contexts, EnteringOrLeavingTwiceIsHarmless) {
    brume_gl_leave(gl);
    EXPECT_TRUE(brume_gl_leave(gl) && brume_gl_end_frame(gl));
    glad_glDepthFunc(GL_GREATER);
    EXPECT_TRUE(brume_gl_enter(gl));
    glRectf(-1, -1, 1, 1);
    glFlush();
    EXPECT_TRUE(brume_gl_enter(gl) && brume_gl_leave(gl));
    GLint function = 0;
    glad_glGetIntegerv(GL_DEPTH_FUNC, &function);
    EXPECT_EQ(function, GL_GREATER);
}

TEST_F(Contexts, AnOldCallWhileLeftIsIgnoredAndExplained) {
    brume_gl_leave(gl);
    testing::internal::CaptureStderr();
    glFogf(GL_FOG_DENSITY, 5);
    glFogf(GL_FOG_DENSITY, 6);
    const std::string said = testing::internal::GetCapturedStderr();
    EXPECT_NE(said.find("brume_gl_enter"), std::string::npos);
    EXPECT_EQ(std::ranges::count(said, '\n'), 1);
    brume_gl_enter(gl);
    GLfloat density = 0;
    glGetFloatv(GL_FOG_DENSITY, &density);
    EXPECT_EQ(density, 1);
}

TEST_F(Contexts, LooksUpItsOwnEntryPoints) {
    EXPECT_EQ(brume_gl_get_proc_address("glNoSuchThing"), nullptr);
    reinterpret_cast<void (*)(GLfloat)>(brume_gl_get_proc_address("glFogCoordfEXT"))(7);
    GLfloat coordinate = 0;
    glGetFloatv(GL_CURRENT_FOG_COORD, &coordinate);
    EXPECT_EQ(coordinate, 7);
}

TEST_F(Contexts, TheFogKeyHasThePlayersDistanceWhereItMatters) {
    brume_gl_destroy(gl);
    setenv("BRUME_FOG_DISTANCE", "radial", 1);
    const brume_gl_config config = plain_config();
    gl = brume_gl_create(&config);
    unsetenv("BRUME_FOG_DISTANCE");
    const auto distance = [&] {
        brume_fog_key key{};
        EXPECT_TRUE(brume_gl_get_fog(gl, &key, nullptr));
        return int{key.distance};
    };
    EXPECT_EQ(distance(), 0);
    glEnable(GL_FOG);
    EXPECT_EQ(distance(), BRUME_DISTANCE_RADIAL);
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    EXPECT_EQ(distance(), 0);
}

TEST_F(Contexts, TheFogBlockHasThePlayersScaleOrNoFog) {
    const auto block_with = [&](const char* variable, const char* value) {
        brume_gl_destroy(gl);
        setenv(variable, value, 1);
        const brume_gl_config config = plain_config();
        gl = brume_gl_create(&config);
        unsetenv(variable);
        glEnable(GL_FOG);
        glFogf(GL_FOG_DENSITY, 3);
        glFogf(GL_FOG_END, 3e38F);
        brume_fog_block block{};
        EXPECT_TRUE(brume_gl_get_fog(gl, nullptr, &block));
        return block;
    };
    const brume_fog_block scaled = block_with("BRUME_FOG_SCALE", "4");
    EXPECT_EQ(scaled.curve[3], 0.75F);
    EXPECT_TRUE(std::isfinite(scaled.curve[0]));
    EXPECT_EQ(block_with("BRUME_NO_FOG", "1").mode, 0);
}

TEST_F(Contexts, TwoWindowsShareAList) {
    glNewList(1, GL_COMPILE);
    glColor3f(0, 1, 0);
    glRectf(-1, -1, 1, 1);
    glEndList();
    brume_gl_config config = plain_config();
    config.share = gl;
    EXPECT_EQ(brume_gl_create(&config), nullptr);
    EXPECT_TRUE(failed_for("brume_gl_leave"));

    brume_gl_leave(gl);
    GLFWwindow* second_window = open_window(window);
    brume_gl* second = brume_gl_create(&config);
    ASSERT_NE(second, nullptr) << brume_gl_error();
    EXPECT_FALSE(brume_gl_enter(gl));
    glCallList(1);
    EXPECT_EQ(legacy_pixel(), (Rgb{0, 255, 0}));
    brume_gl_destroy(second);
    glfwDestroyWindow(second_window);

    glfwMakeContextCurrent(window);
    brume_gl_enter(gl);
    glCallList(1);
    EXPECT_EQ(legacy_pixel(), (Rgb{0, 255, 0}));
}

TEST_F(Contexts, MovesToAnotherThreadOnceLeft) {
    glColor3f(0, 0, 1);
    std::thread([&] { EXPECT_FALSE(brume_gl_enter(gl) || brume_gl_leave(gl)); }).join();
    brume_gl_leave(gl);
    glfwMakeContextCurrent(nullptr);
    std::thread([&] {
        glfwMakeContextCurrent(window);
        EXPECT_TRUE(brume_gl_enter(gl));
        glRectf(-1, -1, 1, 1);
        brume_gl_leave(gl);
        glfwMakeContextCurrent(nullptr);
    }).join();
    glfwMakeContextCurrent(window);
    EXPECT_EQ(driver_pixel(), (Rgb{0, 0, 255}));
}

using Glu = PortTest;

// Where the modelview matrix, which is then reset, takes each point.
void expect_maps(std::initializer_list<std::array<std::array<float, 3>, 2>> pairs) {
    std::array<float, 16> m{};
    glGetFloatv(GL_MODELVIEW_MATRIX, m.data());
    glLoadIdentity();
    for (const auto& pair : pairs) {
        const auto row = [&](int r) {
            return m[r] * pair[0][0] + m[4 + r] * pair[0][1] + m[8 + r] * pair[0][2] + m[12 + r];
        };
        for (int axis = 0; axis < 3; ++axis) EXPECT_NEAR(row(axis) / row(3), pair[1][axis], 1e-5);
    }
}

TEST_F(Glu, MatricesTakePointsWhereTheyShould) {
    gluPerspective(90, 2, 1, 10);
    expect_maps({{{{2, 1, -1}, {1, 1, -1}}}, {{{-20, 0, -10}, {-1, 0, 1}}}});
    gluLookAt(1, 2, 3, 6, 2, 3, 1, 0, 7);
    expect_maps({{{{6, 2, 3}, {0, 0, -5}}}, {{{1, 2, 4}, {0, 1, 0}}}, {{{1, 1, 3}, {1, 0, 0}}}});
    gluOrtho2D(0, 640, 480, 0);
    expect_maps({{{{640, 0, 0.5F}, {1, 1, -0.5F}}}});
    std::array<GLint, 4> viewport{10, 20, 100, 200};
    gluPickMatrix(85, 70, 10, 10, viewport.data());
    expect_maps({{{{0.5F, -0.5F, 0}, {0, 0, 0}}}, {{{0.6F, -0.45F, 0}, {1, 1, 0}}}});
}

TEST_F(Glu, MipmapsEndInTheMean) {
    const GLubyte texels[]{0, 40, 0, 0, 120, 240, 0, 0};
    EXPECT_EQ(gluBuild2DMipmaps(GL_TEXTURE_2D, 1, 2, 2, GL_LUMINANCE, GL_UNSIGNED_BYTE, texels), 0);
    std::array<GLubyte, 4> smallest{};
    GLint generates = GL_TRUE;
    glGetTexImage(GL_TEXTURE_2D, 1, GL_RED, GL_UNSIGNED_BYTE, smallest.data());
    glGetTexParameteriv(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, &generates);
    EXPECT_NEAR(smallest[0], 100, 1);
    EXPECT_EQ(generates, GL_FALSE);
}

// The palette spells each index out in its colour.
class ColorIndex : public PortTest {
protected:
    void use_palette(uint32_t size) {
        std::vector<uint8_t> palette;
        for (uint32_t index = 0; index < size; ++index)
            palette.insert(palette.end(), {uint8_t(index), uint8_t(index >> 8), 99});
        brume_gl_destroy(gl);
        brume_gl_config config = plain_config();
        config.palette = palette.data();
        config.palette_size = size;
        gl = brume_gl_create(&config);
        ASSERT_NE(gl, nullptr) << brume_gl_error();
    }

    Rgb shown_color() {
        brume_gl_leave(gl);
        const Rgb color = driver_pixel();
        brume_gl_enter(gl);
        return color;
    }

    int shown_index() {
        const Rgb color = shown_color();
        return color[2] == 99 ? color[0] + 256 * color[1] : -1;
    }
};

TEST_F(ColorIndex, ReportsItsMode) {
    use_palette(256);
    GLint bits = 0;
    GLboolean is_indexed = GL_FALSE;
    GLboolean is_rgba = GL_TRUE;
    glGetIntegerv(GL_INDEX_BITS, &bits);
    glGetBooleanv(GL_INDEX_MODE, &is_indexed);
    glGetBooleanv(GL_RGBA_MODE, &is_rgba);
    EXPECT_EQ(std::tuple(bits, is_indexed, is_rgba), std::tuple(8, GL_TRUE, GL_FALSE));
}

TEST_F(ColorIndex, FogFollowsThePlayer) {
    for (const auto& [variable, value, index] : {std::tuple{"BRUME_FOG_SCALE", "2", 35}, {"BRUME_NO_FOG", "1", 10}}) {
        setenv(variable, value, 1);
        use_palette(256);
        unsetenv(variable);
        glEnable(GL_FOG);
        glFogi(GL_FOG_MODE, GL_LINEAR);
        glFogf(GL_FOG_INDEX, 100);
        glIndexi(10);
        glTranslatef(0, 0, -0.5F);
        glRectf(-1, -1, 1, 1);
        EXPECT_EQ(shown_index(), index) << variable;
    }
}

TEST_F(ColorIndex, FogAddsToTheIndex) {
    use_palette(4096);
    glMatrixMode(GL_PROJECTION);
    glOrtho(-1, 1, -1, 1, 0, 100);
    glMatrixMode(GL_MODELVIEW);
    glEnable(GL_FOG);
    glFogf(GL_FOG_INDEX, 1000);
    glFogf(GL_FOG_DENSITY, 0.02F);
    glFogf(GL_FOG_START, 10);
    glFogf(GL_FOG_END, 60);
    glIndexi(2000);
    for (const GLint mode : {GL_LINEAR, GL_EXP, GL_EXP2}) {
        for (const double distance : {1, 23, 47, 90}) {
            const double factor = mode == GL_LINEAR ? std::clamp((60 - distance) / 50, 0.0, 1.0)
                                                    : std::exp(-std::pow(0.02 * distance, mode == GL_EXP ? 1 : 2));
            glFogi(GL_FOG_MODE, mode);
            glPushMatrix();
            glTranslated(0, 0, -distance);
            glRectf(-1, -1, 1, 1);
            glPopMatrix();
            EXPECT_NEAR(shown_index(), 2000 + (1 - factor) * 1000, 0.51) << mode << " at " << distance;
        }
    }
}

TEST_F(ColorIndex, ClearsAreNotFoggedButArraysAndBitmapsAre) {
    use_palette(256);
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogi(GL_FOG_INDEX, 16);
    glTranslatef(0, 0, -0.25F);
    glClearIndex(33);
    glClear(GL_COLOR_BUFFER_BIT);
    EXPECT_EQ(shown_index(), 33);

    const GLfloat corners[]{-1, -1, 3, -1, -1, 3};
    const GLubyte indexes[]{64, 64, 64};
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_INDEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glIndexPointer(GL_UNSIGNED_BYTE, 0, indexes);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    EXPECT_EQ(shown_index(), 68);

    const GLubyte bits[]{0xFF, 0, 0, 0};
    glIndexf(128);
    glRasterPos2f(0, 0);
    glBitmap(8, 1, 0, 0, 0, 0, bits);
    EXPECT_EQ(shown_index(), 132);
}

TEST_F(ColorIndex, AnIndexWrapsToThePalettesBits) {
    for (const uint32_t size : {4, 16}) {
        use_palette(size);
        glIndexi(19);
        glRectf(-1, -1, 1, 1);
        EXPECT_EQ(shown_index(), 19 % size);
    }
}

TEST_F(ColorIndex, PixelsAreIndicesOfThePaletteAsItStands) {
    use_palette(16);
    const std::array<uint8_t, 3> color{200, 100, 0};
    ASSERT_TRUE(brume_gl_set_palette(gl, 9, 1, color.data()));
    std::array<GLubyte, 2> indices{3, 8};
    glPixelTransferi(GL_INDEX_OFFSET, 1);
    glDrawPixels(2, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, indices.data());
    glPixelTransferi(GL_INDEX_OFFSET, 0);
    glWindowPos2i(0, 1);
    glCopyPixels(0, 0, 2, 1, GL_COLOR);
    glReadPixels(0, 1, 2, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, indices.data());
    EXPECT_EQ(indices, (std::array<GLubyte, 2>{4, 9}));
}

TEST_F(ColorIndex, ANewPaletteColoursOnlyLaterDraws) {
    use_palette(16);
    const std::array<uint8_t, 6> colors{1, 2, 3, 4, 5, 6};
    glIndexi(15);
    glRectf(-1, -1, 1, 1);
    EXPECT_FALSE(brume_gl_set_palette(gl, 15, 2, colors.data()) || brume_gl_set_palette(gl, ~0U, 2, colors.data()));
    ASSERT_TRUE(brume_gl_set_palette(gl, 14, 2, colors.data()));
    EXPECT_EQ(shown_index(), 15);
    glRectf(-1, -1, 1, 1);
    EXPECT_EQ(shown_color(), (Rgb{4, 5, 6}));
}

}  // namespace
}  // namespace brume::test
