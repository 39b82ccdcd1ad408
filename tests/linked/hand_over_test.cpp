// Old and new code in one frame.

#include <brume/shader.h>

#include <algorithm>
#include <map>
#include <vector>

#include "port_test.h"

namespace brume::test {
namespace {

using DriverValues = std::map<std::string, std::array<double, 16>>;

constexpr const char* whole_window =
    "void main() { gl_Position = vec4(vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0, 0, 1); }";

// Asks for every name there could be, so that it does not share a blind spot with brume's own list.
DriverValues driver_values() {
    DriverValues found;
    const auto note = [&](const std::string& name, const auto& ask) {
        std::array<double, 1024> values{};
        ask(values.data());
        if (glad_glGetError() == GL_NO_ERROR) std::copy_n(values.begin(), 16, found[name].begin());
    };
    const auto hex = [](GLenum name) { return (testing::Message() << std::hex << name).GetString(); };
    for (GLenum name = 0x0B00; name < 0x9400; name = name == 0x3FFF ? 0x8000 : name + 1) {
        const bool free_memory = (name >= 0x87FB && name <= 0x87FD) || (name >= 0x9047 && name <= 0x904B);
        if (name == GL_TIMESTAMP || free_memory) continue;
        note(hex(name), [&](double* values) { glad_glGetDoublev(name, values); });
        note(hex(name) + "[i]", [&](double* values) {
            for (GLuint i = 0; i < 8; ++i) {
                std::array<GLint64, 4> indexed{};
                glad_glGetInteger64i_v(name, i, indexed.data());
                values[i] = static_cast<double>(indexed[0] + 2 * indexed[1] + 4 * indexed[2] + 8 * indexed[3]);
            }
        });
    }
    for (GLuint i = 0; i < 16; ++i) {
        note("attribute " + hex(i),
             [&](double* values) { glad_glGetVertexAttribdv(i, GL_CURRENT_VERTEX_ATTRIB, values); });
    }
    for (GLenum unit = 0; unit < 48; ++unit) {
        glad_glActiveTexture(GL_TEXTURE0 + unit);
        for (const GLenum name : {GL_TEXTURE_BINDING_1D, GL_TEXTURE_BINDING_2D, GL_TEXTURE_BINDING_3D,
                                  GL_TEXTURE_BINDING_CUBE_MAP, GL_TEXTURE_BINDING_RECTANGLE, GL_SAMPLER_BINDING}) {
            note("unit " + hex(unit) + " " + hex(name), [&](double* values) { glad_glGetDoublev(name, values); });
        }
    }
    glad_glActiveTexture(static_cast<GLenum>(found[hex(GL_ACTIVE_TEXTURE)][0]));
    return found;
}

void expect_driver_has(const DriverValues& before) {
    ASSERT_EQ(glad_glGetError(), GLenum{GL_NO_ERROR});
    DriverValues now = driver_values();
    ASSERT_GT(before.size(), 400U);
    for (const auto& [name, values] : before) EXPECT_EQ(now[name], values) << name;
}

GLuint generate(void (*generator)(GLsizei, GLuint*)) {
    GLuint name = 0;
    generator(1, &name);
    return name;
}

GLuint make_framebuffer(int side) {
    const GLuint framebuffer = generate(glad_glGenFramebuffers);
    const GLuint renderbuffer = generate(glad_glGenRenderbuffers);
    glad_glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glad_glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, side, side);
    glad_glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glad_glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
    return framebuffer;
}

void set_odd_values() {
    for (const GLenum name :
         {GL_COLOR_LOGIC_OP, GL_CULL_FACE, GL_DEPTH_CLAMP, GL_DEPTH_TEST, GL_FRAMEBUFFER_SRGB, GL_LINE_SMOOTH,
          GL_POLYGON_OFFSET_FILL, GL_POLYGON_SMOOTH, GL_PRIMITIVE_RESTART, GL_RASTERIZER_DISCARD,
          GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_ALPHA_TO_ONE, GL_SAMPLE_COVERAGE, GL_SAMPLE_MASK, GL_SCISSOR_TEST,
          GL_STENCIL_TEST, GL_TEXTURE_CUBE_MAP_SEAMLESS, GL_CLIP_DISTANCE0, GL_CLIP_DISTANCE7}) {
        glad_glEnable(name);
    }
    for (const GLenum name : {GL_DITHER, GL_MULTISAMPLE}) glad_glDisable(name);
    for (const GLenum name : {GL_PACK_ALIGNMENT, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_ROWS,
                              GL_PACK_SWAP_BYTES, GL_UNPACK_ALIGNMENT, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_PIXELS,
                              GL_UNPACK_SKIP_ROWS, GL_UNPACK_IMAGE_HEIGHT, GL_UNPACK_LSB_FIRST}) {
        glad_glPixelStorei(name, 8);
    }
    glad_glEnablei(GL_BLEND, 1);
    glad_glColorMaski(0, GL_FALSE, GL_TRUE, GL_FALSE, GL_TRUE);
    glad_glBlendFuncSeparate(GL_DST_COLOR, GL_SRC_COLOR, GL_ZERO, GL_DST_ALPHA);
    glad_glBlendEquationSeparate(GL_MIN, GL_FUNC_SUBTRACT);
    glad_glBlendColor(0.1F, 0.2F, 0.3F, 0.4F);
    glad_glLogicOp(GL_XOR);
    glad_glViewport(1, 2, 3, 4);
    glad_glScissor(4, 3, 2, 1);
    glad_glDepthRange(0.75, 0.25);
    glad_glDepthFunc(GL_NEVER);
    glad_glDepthMask(GL_FALSE);
    glad_glStencilFuncSeparate(GL_FRONT, GL_NEVER, 3, 0x0F);
    glad_glStencilOpSeparate(GL_BACK, GL_INCR, GL_DECR, GL_INVERT);
    glad_glStencilMaskSeparate(GL_BACK, 0x33);
    glad_glCullFace(GL_FRONT_AND_BACK);
    glad_glFrontFace(GL_CW);
    glad_glPolygonMode(GL_FRONT_AND_BACK, GL_POINT);
    glad_glPolygonOffset(3, 4);
    glad_glProvokingVertex(GL_FIRST_VERTEX_CONVENTION);
    glad_glPrimitiveRestartIndex(1);
    glad_glLineWidth(0.5F);
    glad_glPointSize(9);
    glad_glPointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, GL_LOWER_LEFT);
    glad_glSampleCoverage(0.25F, GL_TRUE);
    glad_glClearColor(0.9F, 0.8F, 0.7F, 0.6F);
    glad_glClearDepth(0.125);
    glad_glClearStencil(5);
    glad_glDrawBuffer(GL_NONE);
    glad_glReadBuffer(GL_NONE);
    for (GLuint i = 0; i < 16; ++i) glad_glVertexAttrib4f(i, 5, 6, 7, static_cast<float>(i));
}

void set_odd_bindings() {
    const GLuint buffer = generate(glad_glGenBuffers);
    for (const GLenum target : {GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER, GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER,
                                GL_PIXEL_PACK_BUFFER, GL_PIXEL_UNPACK_BUFFER}) {
        glad_glBindBuffer(target, buffer);
    }
    glad_glBufferData(GL_ARRAY_BUFFER, 4096, nullptr, GL_STATIC_DRAW);
    for (GLuint i = 1; i < 8; ++i) glad_glBindBufferRange(GL_UNIFORM_BUFFER, i, buffer, 256 * i, 16);
    glad_glBindBufferBase(GL_UNIFORM_BUFFER, 0, buffer);
    glad_glBindBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer, 64, 128);
    const GLuint sampler = generate(glad_glGenSamplers);
    for (GLuint unit = 48; unit-- > 0;) {
        glad_glActiveTexture(GL_TEXTURE0 + unit);
        glad_glBindSampler(unit, sampler);
        for (const GLenum target : {GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP}) {
            glad_glBindTexture(target, generate(glad_glGenTextures));
        }
    }
    glad_glActiveTexture(GL_TEXTURE5);
    make_framebuffer(8);
}

void begin_old_scene() {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-1, 1, -1, 1, 1, 50);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslatef(0, 0, -6);
    const GLfloat grey[]{0.5F, 0.6F, 0.7F, 1};
    glFogfv(GL_FOG_COLOR, grey);
    glFogf(GL_FOG_DENSITY, 0.12F);
    glFogf(GL_FOG_END, 14);
    glEnable(GL_FOG);
    glEnable(GL_DEPTH_TEST);
    glClearColor(0.1F, 0.1F, 0.1F, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

// Takes each of brume's ways to the driver, with `between` called after each step.
void draw_busy_old_scene(const std::function<void()>& between) {
    const GLubyte texels[]{255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 255, 255, 0, 128};
    const GLfloat corners[]{-5, -5, 0, 5, -5, -3, 5, 0, -3, -5, 0, 0};
    const GLubyte order[]{0, 1, 2, 3};
    const std::string program = "!!ARBvp1.0 MOV result.position, vertex.position; MOV result.color, 1; END";
    const std::vector<std::function<void()>> steps{
        [&] { glPushAttrib(GL_ALL_ATTRIB_BITS), begin_old_scene(); },
        [&] { glBindTexture(GL_TEXTURE_2D, 7), glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST); },
        [&] { glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels); },
        [&] { glEnable(GL_TEXTURE_2D), glTexCoord2f(0.75F, 0.25F), glRectf(-5, 1, -1, 5); },
        [&] { glTexCoord2f(0.25F, 0.25F), glRectf(1, 1, 5, 5), glDisable(GL_TEXTURE_2D); },
        [&] { glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(3, GL_FLOAT, 0, corners); },
        [&] { glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glDrawElements(GL_QUADS, 4, GL_UNSIGNED_BYTE, order); },
        [&] { glDisable(GL_LIGHTING), glNewList(1, GL_COMPILE), glRectf(-1, -1, 1, 1), glEndList(); },
        [&] { glEnable(GL_BLEND), glBlendFunc(GL_SRC_ALPHA, GL_ONE), glColor4f(1, 0, 1, 0.5F), glCallList(1); },
        [&] { glDisable(GL_DEPTH_TEST), glLineWidth(3), glDrawArrays(GL_LINE_LOOP, 0, 4); },
        [&] { glPointSize(5), glDrawArrays(GL_POINTS, 0, 4); },
        [&] { glRasterPos2f(0, 3), glPixelZoom(3, 3), glDrawPixels(2, 2, GL_RGBA, GL_UNSIGNED_BYTE, texels); },
        [&] { glRasterPos2f(-4, -3), glBitmap(8, 4, 0, 0, 0, 0, texels); },
        [&] { glProgramStringARB(GL_VERTEX_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, program.size(), program.data()); },
        [&] { glEnable(GL_VERTEX_PROGRAM_ARB), glRasterPos2f(0.5F, 0), glDisable(GL_VERTEX_PROGRAM_ARB); },
        [&] { glBitmap(8, 4, 0, 0, 0, 0, texels), glAccum(GL_LOAD, 1); },
        [&] { glAccum(GL_RETURN, 0.5F); },
        [&] { glRasterPos2f(3, -5), glCopyPixels(10, 40, 4, 4, GL_COLOR); },
        [&] { glEnable(GL_STENCIL_TEST), glStencilOp(GL_KEEP, GL_KEEP, GL_INCR), glRectf(-6, -6, -4, -4); },
        [&] { glStencilFunc(GL_EQUAL, 1, 255), glColor3f(0, 1, 1), glRectf(-5, -6, 6, -5), glPopAttrib(); }};
    for (const auto& step : steps) {
        step();
        between();
    }
}

class HandOver : public PortTest {
protected:
    static picture::Picture legacy_picture() {
        picture::Picture shown(side, side);
        glReadPixels(0, 0, side, side, GL_RGBA, GL_UNSIGNED_BYTE, shown.rgba.data());
        EXPECT_EQ(glGetError(), GLenum{GL_NO_ERROR});
        return shown;
    }

    static void disturb_everything() {
        use_core_program(whole_window, "out vec4 color; void main() { color = vec4(1); }");
        set_odd_values();
        set_odd_bindings();
        ASSERT_EQ(glad_glGetError(), GLenum{GL_NO_ERROR});
    }

    void visit_new_code() {
        ASSERT_TRUE(brume_gl_leave(gl));
        ASSERT_TRUE(brume_gl_enter(gl));
    }
};

TEST_F(HandOver, NewCodeFindsItsStateAsItLeftIt) {
    brume_gl_leave(gl);
    disturb_everything();
    const DriverValues before = driver_values();

    brume_gl_enter(gl);
    draw_busy_old_scene([] {});
    legacy_picture();
    glDrawBuffer(GL_FRONT);
    brume_gl_leave(gl);
    expect_driver_has(before);

    glad_glBindFramebuffer(GL_FRAMEBUFFER, 0);
    GLint draw_buffer = -1;
    glad_glGetIntegerv(GL_DRAW_BUFFER, &draw_buffer);
    EXPECT_EQ(draw_buffer, GL_NONE);
    GLint reference = 0;
    glad_glGetIntegerv(GL_STENCIL_REF, &reference);
    EXPECT_EQ(reference, 3);
}

TEST_F(HandOver, CreatingAndDestroyingDisturbNothing) {
    brume_gl_destroy(gl);
    disturb_everything();
    const DriverValues before = driver_values();
    const brume_gl_config config = plain_config();
    gl = brume_gl_create(&config);
    draw_busy_old_scene([] {});
    brume_gl_destroy(std::exchange(gl, nullptr));
    expect_driver_has(before);
}

TEST_F(HandOver, OldCodeDrawsTheSameWhateverNewCodeSets) {
    draw_busy_old_scene([] {});
    const picture::Picture alone = legacy_picture();
    glClear(GL_COLOR_BUFFER_BIT);
    ASSERT_GT(picture::compare(alone, legacy_picture()).percent(), 90);

    brume_gl_leave(gl);
    disturb_everything();
    brume_gl_enter(gl);
    draw_busy_old_scene([&] { visit_new_code(); });
    EXPECT_TRUE(same_picture(alone, legacy_picture()));
}

TEST_F(HandOver, EachSideKeepsItsOwnError) {
    glFogf(GL_FOG_DENSITY, -1);
    brume_gl_leave(gl);
    const std::map<GLenum, std::function<void()>> mistakes{
        {GL_INVALID_ENUM, [] { glad_glDepthFunc(GL_FOG); }},
        {GL_INVALID_VALUE, [] { glad_glScissor(0, 0, -1, 0); }},
        {GL_INVALID_OPERATION, [] { glad_glEndQuery(GL_SAMPLES_PASSED); }}};
    for (const auto& [error, make_mistake] : mistakes) {
        EXPECT_EQ(glad_glGetError(), GLenum{GL_NO_ERROR});
        make_mistake();
        brume_gl_enter(gl);
        glRectf(0, 0, 1, 1);
        brume_gl_leave(gl);
        EXPECT_EQ(glad_glGetError(), error);
    }
    brume_gl_enter(gl);
    EXPECT_EQ(glGetError(), GLenum{GL_INVALID_VALUE});
}

TEST_F(HandOver, NewCodeKeepsItsDebugCallback) {
    brume_gl_destroy(gl);
    int heard = 0;
    glad_glEnable(GL_DEBUG_OUTPUT);
    glad_glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    glad_glDebugMessageCallback(
        [](GLenum, GLenum type, GLuint, GLenum, GLsizei, const GLchar*, const void* count) {
            *static_cast<int*>(const_cast<void*>(count)) += type == GL_DEBUG_TYPE_ERROR;
        },
        &heard);
    const brume_gl_config config = plain_config();
    gl = brume_gl_create(&config);
    brume_gl_leave(gl);
    glad_glDepthFunc(GL_FOG);
    brume_gl_enter(gl);
    brume_gl_destroy(std::exchange(gl, nullptr));
    EXPECT_EQ(heard, 1);
    EXPECT_EQ(glad_glGetError(), GLenum{GL_INVALID_ENUM});
}

TEST_F(HandOver, NoBatchIsLost) {
    glColor3f(1, 0, 0);
    glRectf(-1, -1, 1, 1);
    brume_gl_leave(gl);
    EXPECT_EQ(driver_pixel(), (Rgb{255, 0, 0}));

    brume_gl_enter(gl);
    glColor3f(0, 1, 0);
    glRectf(-1, -1, 1, 1);
    brume_gl_end_frame(gl);
    EXPECT_EQ(driver_pixel(), (Rgb{0, 255, 0}));

    glColor3f(0, 0, 1);
    glRectf(-1, -1, 1, 1);
    brume_gl_destroy(std::exchange(gl, nullptr));
    EXPECT_EQ(driver_pixel(), (Rgb{0, 0, 255}));
}

TEST_F(HandOver, HalfOldAndHalfKitEqualsAllOld) {
    constexpr int walls = 4;
    const auto place_wall = [](int wall) {
        glRotatef(37.0F * static_cast<float>(wall + 1), 0.3F, 1, 0.1F);
        glFogCoordf(2.0F + static_cast<float>(wall));
    };
    const auto draw_old_wall = [](int wall) {
        glColor3f(1, static_cast<float>(wall) / walls, 0);
        glRectf(-4, -2, 4, 2);
    };
    const auto draw_new_wall = [&](int wall) {
        brume_shader_options options = BRUME_SHADER_OPTIONS_INIT;
        options.snippet = 1;
        brume_fog_block fog;
        ASSERT_TRUE(brume_gl_get_fog(gl, &options.key, &fog));
        brume_shader* snippet = brume_shader_generate(&options);
        const GLuint program = use_core_program(
            "uniform mat4 projection, modelview; out vec3 eye; void main() {"
            "vec4 at = modelview * vec4(vec2(gl_VertexID & 1, gl_VertexID >> 1) * vec2(8, 4) - vec2(4, 2), 0, 1);"
            "eye = at.xyz; gl_Position = projection * at; }",
            std::string(brume_shader_code(snippet)) +
                "uniform float wall; in vec3 eye; out vec4 color; void main() {"
                "color = brume_fog_apply(vec4(1, wall / 4.0, 0, 1), eye, 2.0 + wall, gl_FragCoord.xy); }");
        brume_shader_destroy(snippet);
        // These names are brume's macros, which lead to the driver while brume is left.
        for (const auto& [which, name] : {std::pair(GL_PROJECTION, "projection"), {GL_MODELVIEW, "modelview"}}) {
            std::array<float, 16> matrix{};
            ASSERT_TRUE(brume_gl_get_matrix(gl, which, matrix.data()));
            glUniformMatrix4fv(glGetUniformLocation(program, name), 1, GL_FALSE, matrix.data());
        }
        glUniform1f(glGetUniformLocation(program, "wall"), static_cast<float>(wall));
        glBindBufferBase(GL_UNIFORM_BUFFER, 0, generate(glGenBuffers));
        glBufferData(GL_UNIFORM_BUFFER, sizeof fog, &fog, GL_STREAM_DRAW);
        glEnable(GL_DEPTH_TEST);
        glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    };
    const auto draw_scene = [&](bool is_half_moved) {
        begin_old_scene();
        for (int wall = 0; wall < walls; ++wall) {
            place_wall(wall);
            if (!is_half_moved || wall % 2 == 0) {
                draw_old_wall(wall);
                continue;
            }
            brume_gl_leave(gl);
            draw_new_wall(wall);
            brume_gl_enter(gl);
        }
        return legacy_picture();
    };

    picture::Picture previous;
    for (const GLint mode : {GL_LINEAR, GL_EXP, GL_EXP2}) {
        for (const GLint distance : {GL_EYE_PLANE_ABSOLUTE_NV, GL_EYE_RADIAL_NV, GL_FOG_COORD}) {
            glFogi(GL_FOG_MODE, mode);
            glFogi(GL_FOG_COORD_SRC, distance == GL_FOG_COORD ? GL_FOG_COORD : GL_FRAGMENT_DEPTH);
            if (distance != GL_FOG_COORD) glFogi(GL_FOG_DISTANCE_MODE_NV, distance);
            const picture::Picture all_old = draw_scene(false);
            EXPECT_TRUE(same_picture(all_old, draw_scene(true), 1)) << mode << " " << distance;
            EXPECT_FALSE(picture::compare(all_old, previous, 1).passes());
            previous = all_old;
        }
    }
}

TEST_F(HandOver, NewCodeSamplesAnOldTexture) {
    const GLubyte grey = 77;
    glBindTexture(GL_TEXTURE_2D, 1234);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 1, 1, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, &grey);
    const GLuint texture = brume_gl_get_texture(gl, 1234);
    EXPECT_EQ(brume_gl_get_texture(gl, 1235), 0U);

    brume_gl_leave(gl);
    use_core_program(whole_window,
                     "uniform sampler2D old; out vec4 color; void main() { color = texture(old, vec2(0)); }");
    glad_glBindTexture(GL_TEXTURE_2D, texture);
    glad_glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    EXPECT_EQ(driver_pixel(), (Rgb{77, 77, 77}));
}

TEST_F(HandOver, ReadingAMultisampledFramebufferIsAnErrorThatOldCodeHears) {
    brume_gl_leave(gl);
    GLuint framebuffer = 0, renderbuffer = 0;
    glad_glGenFramebuffers(1, &framebuffer);
    glad_glGenRenderbuffers(1, &renderbuffer);
    glad_glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glad_glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glad_glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGBA8, side, side);
    glad_glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
    ASSERT_TRUE(brume_gl_set_framebuffer(gl, framebuffer));
    brume_gl_enter(gl);
    GLuint pixel = 0;
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixel);
    EXPECT_EQ(glGetError(), GLenum{GL_INVALID_OPERATION});
}

TEST_F(HandOver, OldCodeDrawsIntoTheFramebufferItIsGiven) {
    brume_gl_leave(gl);
    const GLuint framebuffer = make_framebuffer(side);
    EXPECT_FALSE(brume_gl_set_framebuffer(gl, framebuffer + 100));
    ASSERT_TRUE(brume_gl_set_framebuffer(gl, framebuffer));
    brume_gl_enter(gl);
    glColor3f(1, 0, 0);
    glRectf(-1, -1, 1, 1);
    ASSERT_TRUE(brume_gl_set_framebuffer(gl, 0));
    glColor3f(0, 1, 0);
    glRectf(-1, -1, 1, 1);
    brume_gl_leave(gl);

    EXPECT_EQ(driver_pixel(), (Rgb{255, 0, 0}));
    glad_glBindFramebuffer(GL_FRAMEBUFFER, 0);
    EXPECT_EQ(driver_pixel(), (Rgb{0, 255, 0}));
}

}  // namespace
}  // namespace brume::test
