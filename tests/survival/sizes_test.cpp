// Arguments whose products pass 32 bits, where they would wrap round to a size that seems to fit.

#include <climits>

#include "support/rendered_test.h"

namespace brume::test {
namespace {

class Sizes : public RenderedTest {
protected:
    static void fill_buffer(GLenum target, const std::vector<GLfloat>& values) {
        glBindBuffer(target, 1);
        glBufferData(target, static_cast<GLsizeiptr>(values.size() * sizeof(GLfloat)), values.data(), GL_STATIC_DRAW);
    }
};

TEST_F(Sizes, AnIndexFarPastItsBufferIsSkipped) {
    fill_buffer(GL_ARRAY_BUFFER, {-1, -1, 0, 1, 3, -1, 0, 1, -1, 3, 0, 1});
    glVertexPointer(4, GL_FLOAT, 0, nullptr);
    glEnableClientState(GL_VERTEX_ARRAY);
    constexpr GLuint wraps = 1 << 28;
    glDrawArrays(GL_TRIANGLES, wraps, 3);
    for (const GLuint last : {wraps + 2, UINT_MAX}) {
        glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, std::array<GLuint, 3>{0, 1, last}.data());
    }
    EXPECT_TRUE(centre_is(clear_black));
    glDrawArrays(GL_TRIANGLES, 0, 3);
    EXPECT_TRUE(centre_is(white));
}

TEST_F(Sizes, ARowFarLongerThanItsPixelBufferIsAnError) {
    constexpr GLsizei width = (1 << 28) + 1;
    fill_buffer(GL_PIXEL_PACK_BUFFER, {1, 1, 1, 1});
    glReadPixels(0, 0, width, 1, GL_RGBA, GL_FLOAT, nullptr);
    EXPECT_TRUE(error_is(GL_INVALID_OPERATION));
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 1);
    glDrawPixels(width, 1, GL_RGBA, GL_FLOAT, nullptr);
    EXPECT_TRUE(error_is(GL_INVALID_OPERATION));
}

TEST_F(Sizes, AnImageOfOneRowMayHaveAnyRowLength) {
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 1 << 30);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, Pixel{0, 255, 0, 255}.data());
    glEnable(GL_TEXTURE_2D);
    draw_quad();
    EXPECT_TRUE(centre_is(green));
}

// GL 2.1, 2.15.3: values for elements past the end of a uniform array are ignored.
TEST_F(Sizes, AHugeCountFillsAUniformArray) {
    const char* text = "uniform vec4 parts[2]; void main() { gl_FragColor = parts[0] + parts[1]; }";
    const GLuint shader = glCreateShader(GL_FRAGMENT_SHADER), program = glCreateProgram();
    glShaderSource(shader, 1, &text, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glLinkProgram(program);
    glUseProgram(program);
    glUniform4fv(glGetUniformLocation(program, "parts"), 1 << 30,
                 std::array<GLfloat, 8>{0, 1, 0, 0, 0, 0, 0, 1}.data());
    draw_quad();
    EXPECT_TRUE(centre_is(green));
}

TEST_F(Sizes, AHugeCountOfProgramParametersIsAnError) {
    glProgramEnvParameters4fvEXT(GL_VERTEX_PROGRAM_ARB, 0, (1 << 30) + 1, std::array<GLfloat, 4>{}.data());
    EXPECT_TRUE(error_is(GL_INVALID_VALUE));
}

}  // namespace
}  // namespace brume::test
