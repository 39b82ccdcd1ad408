// Each limit that glGet reports is at least OpenGL's minimum, can be reached, and cannot be passed.

#include <climits>

#include "support/rendered_test.h"

namespace brume::test {
namespace {

using Limits = RenderedTest;

void check_stack(GLenum limit_name, GLenum depth_name, int minimum, void (*push)(), void (*pop)()) {
    SCOPED_TRACE(limit_name);
    const int limit = get_integer(limit_name), bottom = get_integer(depth_name);
    EXPECT_GE(limit, minimum);
    for (int depth = bottom; depth < limit; ++depth) push();
    EXPECT_TRUE(error_is(GL_NO_ERROR));
    push();
    EXPECT_TRUE(error_is(GL_STACK_OVERFLOW));
    EXPECT_EQ(get_integer(depth_name), limit);
    for (int depth = bottom; depth < limit; ++depth) pop();
    EXPECT_TRUE(error_is(GL_NO_ERROR));
    pop();
    EXPECT_TRUE(error_is(GL_STACK_UNDERFLOW));
    EXPECT_EQ(get_integer(depth_name), bottom);
}

// `use` takes a count, from one.
void check_count(GLenum limit_name, int minimum, GLenum error, void (*use)(int)) {
    SCOPED_TRACE(limit_name);
    const int limit = get_integer(limit_name);
    EXPECT_GE(limit, minimum);
    use(limit);
    EXPECT_TRUE(error_is(GL_NO_ERROR));
    use(limit + 1);
    EXPECT_TRUE(error_is(error));
}

TEST_F(Limits, OfStacks) {
    check_stack(GL_MAX_MODELVIEW_STACK_DEPTH, GL_MODELVIEW_STACK_DEPTH, 32, glPushMatrix, glPopMatrix);
    glMatrixMode(GL_PROJECTION);
    check_stack(GL_MAX_PROJECTION_STACK_DEPTH, GL_PROJECTION_STACK_DEPTH, 2, glPushMatrix, glPopMatrix);
    glMatrixMode(GL_TEXTURE);
    glActiveTexture(GL_TEXTURE7);
    check_stack(GL_MAX_TEXTURE_STACK_DEPTH, GL_TEXTURE_STACK_DEPTH, 2, glPushMatrix, glPopMatrix);
    check_stack(
        GL_MAX_ATTRIB_STACK_DEPTH, GL_ATTRIB_STACK_DEPTH, 16, [] { glPushAttrib(GL_ALL_ATTRIB_BITS); }, glPopAttrib);
    check_stack(
        GL_MAX_CLIENT_ATTRIB_STACK_DEPTH, GL_CLIENT_ATTRIB_STACK_DEPTH, 16,
        [] { glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS); }, glPopClientAttrib);
    std::array<GLuint, 4> hits{};
    glSelectBuffer(hits.size(), hits.data());
    glRenderMode(GL_SELECT);
    check_stack(
        GL_MAX_NAME_STACK_DEPTH, GL_NAME_STACK_DEPTH, 64, [] { glPushName(1); }, glPopName);
    glRenderMode(GL_RENDER);
}

TEST_F(Limits, OfCounts) {
    static const std::vector<GLfloat> zeros(1 << 20);
    check_count(GL_MAX_LIGHTS, 8, GL_INVALID_ENUM, [](int n) { glLightf(GL_LIGHT0 + n - 1, GL_SPOT_EXPONENT, 1); });
    check_count(GL_MAX_CLIP_PLANES, 6, GL_INVALID_ENUM, [](int n) { glEnable(GL_CLIP_PLANE0 + n - 1); });
    check_count(GL_MAX_TEXTURE_COORDS, 8, GL_INVALID_ENUM, [](int n) { glClientActiveTexture(GL_TEXTURE0 + n - 1); });
    check_count(GL_MAX_VERTEX_ATTRIBS, 16, GL_INVALID_VALUE, [](int n) { glVertexAttrib1f(n - 1, 0); });
    check_count(GL_MAX_EVAL_ORDER, 8, GL_INVALID_VALUE,
                [](int n) { glMap1f(GL_MAP1_NORMAL, 0, 1, 3, n, zeros.data()); });
    check_count(GL_MAX_PIXEL_MAP_TABLE, 32, GL_INVALID_VALUE,
                [](int n) { glPixelMapfv(GL_PIXEL_MAP_R_TO_R, n, zeros.data()); });
    check_count(GL_MAX_TEXTURE_SIZE, 64, GL_INVALID_VALUE,
                [](int n) { glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, n, 1, 0, GL_RGB, GL_FLOAT, nullptr); });
    check_count(GL_MAX_3D_TEXTURE_SIZE, 16, GL_INVALID_VALUE,
                [](int n) { glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 1, 1, n, 0, GL_RGB, GL_FLOAT, nullptr); });
    check_count(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, 8, GL_INVALID_ENUM,
                [](int n) { glActiveTexture(GL_TEXTURE0 + n - 1); });
}

TEST_F(Limits, AllLightsPlanesAndUnitsWorkAtOnce) {
    const int lights = get_integer(GL_MAX_LIGHTS), units = get_integer(GL_MAX_TEXTURE_UNITS);
    const std::array<GLfloat, 4> share{2.5f / lights, 0, 0, 1}, none{};
    glEnable(GL_LIGHTING);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, none.data());
    glMaterialfv(GL_FRONT, GL_DIFFUSE, std::array<GLfloat, 4>{0, 0, 0, 1}.data());
    for (int i = 0; i < lights; ++i) {
        glLightfv(GL_LIGHT0 + i, GL_AMBIENT, share.data());
        glEnable(GL_LIGHT0 + i);
    }
    const int planes = get_integer(GL_MAX_CLIP_PLANES);
    for (int i = 0; i < planes; ++i) {
        glClipPlane(GL_CLIP_PLANE0 + i, std::array<GLdouble, 4>{1, 0, 0, i == planes - 1 ? 0.5 : 2}.data());
        glEnable(GL_CLIP_PLANE0 + i);
    }
    for (int i = 0; i < units; ++i) {
        glActiveTexture(GL_TEXTURE0 + i);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, Pixel{0, 10, 0, 0}.data());
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD);
        glEnable(GL_TEXTURE_2D);
    }
    glEnable(GL_FOG);
    draw_quad();
    EXPECT_TRUE(centre_is({0.5, units * 10 / 255.0, 0, 1}));
    EXPECT_TRUE(pixel_is(4, 4, clear_black));
}

TEST_F(Limits, AListThatCallsItselfStopsAtTheNestingLimit) {
    glNewList(1, GL_COMPILE);
    glTranslatef(1, 0, 0);
    glCallList(1);
    glEndList();
    glCallList(1);
    std::array<GLfloat, 16> matrix{};
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix.data());
    EXPECT_GE(matrix[12], 64);
    EXPECT_EQ(matrix[12], get_float(GL_MAX_LIST_NESTING));
}

TEST_F(Limits, AProxyTextureAnswersWithoutAnError) {
    const int largest = get_integer(GL_MAX_TEXTURE_SIZE);
    for (const int width : {largest, 2 * largest}) {
        glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGBA, width, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
        GLint answer = -1;
        glGetTexLevelParameteriv(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &answer);
        EXPECT_EQ(answer, width == largest ? width : 0);
    }
}

TEST_F(Limits, OverflowingSelectionAndFeedbackStayInTheirBuffers) {
    std::array<GLuint, 3> hits{0, 0, 7};
    std::array<GLfloat, 3> tokens{0, 0, 7};
    glSelectBuffer(2, hits.data());
    glFeedbackBuffer(2, GL_3D, tokens.data());
    for (const GLenum mode : {GL_SELECT, GL_FEEDBACK}) {
        glRenderMode(mode);
        draw_quad();
        EXPECT_LT(glRenderMode(GL_RENDER), 0);
    }
    EXPECT_EQ(hits[2], 7);
    EXPECT_EQ(tokens[2], 7);
}

TEST_F(Limits, AHugeMeshIsRefusedAndTheNextFrameIsRight) {
    glEnable(GL_MAP2_VERTEX_3);
    glEvalMesh2(GL_FILL, 0, INT_MAX, INT_MIN, INT_MAX);
    EXPECT_TRUE(error_is(GL_OUT_OF_MEMORY));
    draw_quad();
    EXPECT_TRUE(centre_is(white));
}

TEST_F(Limits, APrimitiveLongerThanAnyBufferIsDrawnWhole) {
    constexpr int pairs = 300000;
    glEnable(GL_CULL_FACE);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_EQUAL, 0, 1);
    glStencilOp(GL_INVERT, GL_INVERT, GL_INVERT);
    glBegin(GL_TRIANGLE_STRIP);
    for (int i = 0; i <= pairs; ++i) {
        if (i == pairs / 2) glSecondaryColor3f(1, 0, 0);  // a value that the vertices so far lack
        for (const float y : {1.f, -1.f}) glVertex2f(2.f * i / pairs - 1, y);
    }
    glEnd();
    EXPECT_TRUE(rectangle_is(0, 0, size, size, white));
    std::vector<GLubyte> times_covered(static_cast<size_t>(size) * size);
    glReadPixels(0, 0, size, size, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, times_covered.data());
    EXPECT_EQ(times_covered, std::vector<GLubyte>(times_covered.size(), 255));
}

}  // namespace
}  // namespace brume::test
