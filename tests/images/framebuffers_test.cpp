#include "images/fixtures.h"

namespace brume::test {
namespace {

class Framebuffers : public RenderedTest {
protected:
    void SetUp() override {
        RenderedTest::SetUp();
        glBindFramebufferEXT(GL_FRAMEBUFFER, 7);
    }

    static void attach_texture(GLuint name, GLint format, GLenum attachment = GL_COLOR_ATTACHMENT0) {
        glBindTexture(GL_TEXTURE_2D, name);
        define_texel({}, format, 0, size);
        filter_with(GL_NEAREST);
        glFramebufferTexture2DEXT(GL_FRAMEBUFFER, attachment, GL_TEXTURE_2D, name, 0);
    }

    static void attach_renderbuffer(GLuint name, GLenum format, GLenum attachment, GLsizei samples = 0) {
        glBindRenderbufferEXT(GL_RENDERBUFFER, name);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, size, size);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, name);
    }

    static GLint status() { return static_cast<GLint>(glCheckFramebufferStatus(GL_FRAMEBUFFER)); }
};

TEST_F(Framebuffers, LuminanceAlphaTakesRedAndAlpha) {
    attach_texture(1, GL_LUMINANCE8_ALPHA8);
    ASSERT_EQ(status(), GL_FRAMEBUFFER_COMPLETE);
    glColor4f(0.2F, 0.4F, 0.6F, 0.8F);
    draw_quad();
    EXPECT_TRUE(centre_is({0.2, 0, 0, 0.8}));
    glBindFramebufferEXT(GL_FRAMEBUFFER, 0);
    glEnable(GL_TEXTURE_2D);
    glColor4f(1, 1, 1, 1);
    draw_quad();
    EXPECT_TRUE(centre_is({0.2, 0.2, 0.2, 0.8}));
}

TEST_F(Framebuffers, CompletenessFollowsTheAttachedImage) {
    draw_quad();
    EXPECT_TRUE(error_is(GL_INVALID_FRAMEBUFFER_OPERATION));
    attach_texture(1, GL_RGB8);
    EXPECT_EQ(status(), GL_FRAMEBUFFER_COMPLETE);
    EXPECT_EQ(get_integer(GL_ALPHA_BITS), 0);
    draw_quad();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, size, size, 0, GL_DEPTH_COMPONENT, GL_FLOAT, nullptr);
    draw_quad();
    EXPECT_TRUE(error_is(GL_INVALID_FRAMEBUFFER_OPERATION));
    EXPECT_EQ(status(), GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    const GLuint name = 1;
    glDeleteTextures(1, &name);
    EXPECT_EQ(status(), GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
}

TEST_F(Framebuffers, ADeletedImageLivesOnInAnUnboundFramebuffer) {
    attach_texture(1, GL_RGBA8);
    clear_to(green);
    glBindFramebufferEXT(GL_FRAMEBUFFER, 0);
    const GLuint name = 1;
    glDeleteTextures(1, &name);
    glFinish();
    glBindTexture(GL_TEXTURE_2D, name);
    define_texel(red_texel, GL_RGBA8, 0, size);
    glBindFramebufferEXT(GL_FRAMEBUFFER, 7);
    EXPECT_TRUE(centre_is(green));
}

TEST_F(Framebuffers, FixedFunctionColourReachesEveryDrawBuffer) {
    const GLenum buffers[] = {GL_COLOR_ATTACHMENT2, GL_NONE, GL_COLOR_ATTACHMENT0};
    attach_texture(1, GL_RGBA8, buffers[0]);
    attach_texture(2, GL_RGBA8, buffers[2]);
    glDrawBuffers(3, buffers);
    draw_quad();
    for (const GLenum buffer : {buffers[0], buffers[2]}) {
        glReadBuffer(buffer);
        EXPECT_TRUE(centre_is(white));
    }
}

TEST_F(Framebuffers, AMultisampledOneIsReadThroughAScissoredBlit) {
    attach_renderbuffer(1, GL_RGBA8, GL_COLOR_ATTACHMENT0, 4);
    attach_renderbuffer(2, GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL_ATTACHMENT, 4);
    EXPECT_GE(get_integer(GL_SAMPLES), 4);
    EXPECT_EQ(get_integer(GL_STENCIL_BITS), 8);
    draw_quad();
    read_pixel(0, 0);
    EXPECT_TRUE(error_is(GL_INVALID_OPERATION));
    glBindFramebufferEXT(GL_DRAW_FRAMEBUFFER, 0);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 8, 8);
    glBlitFramebuffer(0, 0, size, size, 0, 0, size, size, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebufferEXT(GL_FRAMEBUFFER, 0);
    EXPECT_TRUE(pixel_is(7, 7, white));
    EXPECT_TRUE(pixel_is(8, 7, clear_black));
}

TEST_F(Framebuffers, AnIntegerBufferClearsToTheIntegerColour) {
    attach_renderbuffer(1, GL_RGBA32I, GL_COLOR_ATTACHMENT0);
    glClearColorIiEXT(-1, 2, 1 << 30, 4);
    glClear(GL_COLOR_BUFFER_BIT);
    std::array<GLint, 4> read{};
    glReadPixels(0, 0, 1, 1, GL_RGBA_INTEGER, GL_INT, read.data());
    EXPECT_EQ(read, (std::array{-1, 2, 1 << 30, 4}));
}

}  // namespace
}  // namespace brume::test
