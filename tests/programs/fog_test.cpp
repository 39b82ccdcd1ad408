// One scene, fogged by each mix of fixed function, GLSL and ARB programs.

#include <algorithm>
#include <cmath>

#include "programs/programs.h"
#include "support/players_fog.h"

namespace brume::test {
namespace {

struct Mode {
    GLenum name;
    const char* option;
    const char* factor;  // in GLSL, of the distance c
    double (*expected)(double c);
};

constexpr double start = 2;
constexpr double end = 14;
constexpr double density = 0.125;
constexpr GLfloat fog_color[] = {0.2F, 0.4F, 0.9F, 0};
constexpr GLfloat surface[] = {1, 0.8F, 0.1F, 0.6F};

const Mode modes[] = {
    {GL_LINEAR, "linear", "(gl_Fog.end - c) * gl_Fog.scale", [](double c) { return (end - c) / (end - start); }},
    {GL_EXP, "exp", "exp(-gl_Fog.density * c)", [](double c) { return std::exp(-density * c); }},
    {GL_EXP2, "exp2", "exp(-pow(gl_Fog.density * c, 2.0))",
     [](double c) { return std::exp(-std::pow(density * c, 2)); }},
};

enum class By { fixed_function, glsl, arb };

class ShaderFog : public RenderedTest {
protected:
    // A floor one unit below the eye, which fills the lower half of the view.
    static std::vector<Pixel> picture(const Mode& mode, By vertex, By fragment) {
        use_fixed_function();
        const std::string vertex_shader = R"(void main() {
            gl_Position = ftransform();
            gl_FrontColor = gl_Color;
            gl_FogFragCoord = abs((gl_ModelViewMatrix * gl_Vertex).z); })";
        const std::string fragment_shader =
            std::string("void main() { float c = gl_FogFragCoord; float f = ") + mode.factor +
            "; gl_FragColor = vec4(mix(gl_Fog.color.rgb, gl_Color.rgb, clamp(f, 0.0, 1.0)), gl_Color.a); }";
        if (vertex == By::glsl || fragment == By::glsl) {
            use_glsl(vertex == By::glsl ? vertex_shader : "", fragment == By::glsl ? fragment_shader : "");
        }
        if (vertex == By::arb) {
            use_arb(GL_VERTEX_PROGRAM_ARB, R"(OPTION ARB_position_invariant;
                MOV result.color, vertex.color;
                DP4 result.fogcoord.x, -state.matrix.modelview.row[2], vertex.position;)");
        }
        if (fragment == By::arb) {
            use_arb(GL_FRAGMENT_PROGRAM_ARB,
                    std::string("OPTION ARB_fog_") + mode.option + "; MOV result.color, fragment.color;");
        }
        glFogi(GL_FOG_MODE, static_cast<GLint>(mode.name));
        glClear(GL_COLOR_BUFFER_BIT);
        glBegin(GL_QUADS);
        // The far corners fall on half pixels, so that no rasteriser has to move them.
        for (const auto [x, z] : {std::array{-99., 0.}, {99., 0.}, {99., -63.5}, {-99., -63.5}}) glVertex3d(x, 0, z);
        glEnd();
        return read_pixels(0, 0, size, size);
    }

    void SetUp() override {
        RenderedTest::SetUp();
        glMatrixMode(GL_PROJECTION);
        glFrustum(-0.25, 0.25, -0.25, 0.25, 0.25, 100);
        glMatrixMode(GL_MODELVIEW);
        glTranslatef(0, -1, -0.5F);
        glEnable(GL_FOG);
        glFogf(GL_FOG_START, start);
        glFogf(GL_FOG_END, end);
        glFogf(GL_FOG_DENSITY, density);
        glFogfv(GL_FOG_COLOR, fog_color);
        glColor4fv(surface);
    }
};

TEST_F(ShaderFog, EveryPipelineGivesThePictureOfTheEquations) {
    for (const Mode& mode : modes) {
        SCOPED_TRACE(mode.option);
        const std::vector<Pixel> fixed = picture(mode, By::fixed_function, By::fixed_function);
        for (int row = 0; row < size / 2 - 1; ++row) {
            const double f =
                std::clamp(mode.expected(1 / (1 - (row + 0.5) * 2 / size) / players_fog_scale()), 0.0, 1.0);
            Color expected{0, 0, 0, surface[3]};
            for (int i = 0; i < 3; ++i) expected[i] = f * surface[i] + (1 - f) * fog_color[i];
            EXPECT_TRUE(pixel_is(size / 2, row, expected));
        }
        for (const By vertex : {By::fixed_function, By::glsl, By::arb}) {
            for (const By fragment : {By::fixed_function, By::glsl, By::arb}) {
                EXPECT_TRUE(same_pixels(picture(mode, vertex, fragment), fixed, 1))
                    << "vertex " << static_cast<int>(vertex) << ", fragment " << static_cast<int>(fragment);
            }
        }
    }
}

// With no clamp, and halved, so that a factor above 1 would show.
TEST_F(ShaderFog, TheUsualFormulasFollowThePlayer) {
    const double c = 8 / players_fog_scale();
    const double linear = std::isinf(players_fog_scale()) ? 1 : modes[0].expected(c);
    const Color expected{linear / 2, linear / 2, modes[1].expected(c) / 2, modes[2].expected(c) / 2};
    glTranslatef(0, 1, 0);
    use_glsl("", R"(void main() {
        float depth = gl_Fog.density * 8.0;
        gl_FragColor = 0.5 * vec4((gl_Fog.end - 8.0) / (gl_Fog.end - gl_Fog.start),
                                  1.0 - (8.0 - gl_Fog.start) * gl_Fog.scale, exp(-depth), exp(-depth * depth)); })");
    draw_quad();
    EXPECT_TRUE(centre_is(expected));

    use_fixed_function();
    glClear(GL_COLOR_BUFFER_BIT);
    use_arb(GL_FRAGMENT_PROGRAM_ARB, R"(PARAM fog = state.fog.params; TEMP f, depth;
        SUB f.x, fog.z, 8; MUL f.x, f.x, fog.w;
        SUB f.y, fog.y, 8; MAD f.y, f.y, fog.w, 1;
        MUL depth.x, fog.x, 8; MUL depth.y, depth.x, depth.x; MUL depth, depth, -1.442695;
        EX2 f.z, depth.x; EX2 f.w, depth.y;
        MUL result.color, f, 0.5;)");
    draw_quad();
    EXPECT_TRUE(centre_is(expected));
}

TEST_F(ShaderFog, AFragmentShaderIsNotFoggedForIt) {
    use_glsl("", "void main() { gl_FragColor = gl_Color; }");
    glFogf(GL_FOG_DENSITY, 100);
    glColor3f(0, 1, 0);
    glTranslatef(0, 1, 0);
    draw_quad();
    EXPECT_TRUE(centre_is(green));
}

TEST_F(ShaderFog, TheOptionChoosesTheModeAndNeedsNoEnable) {
    use_arb(GL_FRAGMENT_PROGRAM_ARB, "OPTION ARB_fog_linear; MOV result.color, 1;");
    glDisable(GL_FOG);
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glFogCoordf(8);
    glTranslatef(0, 1, 0);
    draw_quad();
    EXPECT_TRUE(centre_is({0.6, 0.7, 0.95, 1}));
}

TEST_F(ShaderFog, EachDrawSeesTheFogOfItsMoment) {
    use_glsl("void main() { gl_Position = gl_Vertex; }", "void main() { gl_FragColor = vec4(gl_Fog.density); }");
    glFogf(GL_FOG_DENSITY, 0.2F);
    glRectf(-1, -1, 0, 1);
    glFogf(GL_FOG_DENSITY, 0.6F);
    glRectf(0, -1, 1, 1);
    EXPECT_TRUE(pixel_is(8, 8, {0.2, 0.2, 0.2, 0.2}));
    EXPECT_TRUE(pixel_is(56, 8, {0.6, 0.6, 0.6, 0.6}));
}

}  // namespace
}  // namespace brume::test
