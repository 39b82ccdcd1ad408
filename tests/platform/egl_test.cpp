#include "platform/no_memory.h"
#include "platform/scene.h"

#include <EGL/egl.h>
#include <EGL/eglext.h>

namespace brume::test {
namespace {

class Egl : public testing::Test {
protected:
    void SetUp() override {
        display_ = eglGetDisplay(EGL_DEFAULT_DISPLAY);
        ASSERT_TRUE(eglInitialize(display_, nullptr, nullptr));
        const std::array wanted{EGL_SURFACE_TYPE,
                                EGL_PBUFFER_BIT,
                                EGL_ALPHA_SIZE,
                                8,
                                EGL_RENDERABLE_TYPE,
                                EGL_OPENGL_BIT | EGL_OPENGL_ES_BIT | EGL_OPENGL_ES2_BIT,
                                EGL_NONE};
        int count = 0;
        ASSERT_TRUE(eglChooseConfig(display_, wanted.data(), &config_, 1, &count) && count == 1);
        const std::array size{EGL_WIDTH, 32, EGL_HEIGHT, 32, EGL_NONE};
        surface_ = eglCreatePbufferSurface(display_, config_, size.data());
    }

    void TearDown() override {
        eglReleaseThread();
        eglTerminate(display_);
    }

    EGLContext create(std::vector<int> attributes = {}, EGLContext share = nullptr, EGLenum api = EGL_OPENGL_API) {
        attributes.push_back(EGL_NONE);
        eglBindAPI(api);
        return eglCreateContext(display_, config_, share, attributes.data());
    }

    EGLContext versioned(int major, int minor, int profile) {
        return create({EGL_CONTEXT_MAJOR_VERSION, major, EGL_CONTEXT_MINOR_VERSION, minor,
                       EGL_CONTEXT_OPENGL_PROFILE_MASK, profile});
    }

    bool use(EGLContext context) { return context && eglMakeCurrent(display_, surface_, surface_, context); }

    EGLDisplay display_ = nullptr;
    EGLConfig config_ = nullptr;
    EGLSurface surface_ = nullptr;
};

constexpr int egl_core = EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT;
constexpr int egl_compatibility = EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT;

TEST_F(Egl, LegacyRequestsGetTheLayer) {
    for (EGLContext context :
         {create(), versioned(2, 1, egl_compatibility), versioned(2, 1, 0), versioned(1, 5, 4),
          create({EGL_CONTEXT_OPENGL_DEBUG, EGL_TRUE}), create({EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE, EGL_FALSE})}) {
        ASSERT_TRUE(use(context));
        EXPECT_EQ(eglGetError(), EGL_SUCCESS);
        EXPECT_TRUE(is_layered());
    }
}

TEST_F(Egl, ChangingContextNeedsNoMemory) {
    if (!NoMemory::is_possible) GTEST_SKIP();
    EGLContext first = create();
    ASSERT_TRUE(use(first) && use(create()));
    const bool changed = [&] {
        const NoMemory no_memory;
        return use(first);
    }();
    EXPECT_TRUE(changed);
    EXPECT_TRUE(is_layered());
}

TEST_F(Egl, CoreAndEsContextsPassThrough) {
    ASSERT_TRUE(use(create()));
    draw_fogged_quad();
    ASSERT_TRUE(use(versioned(3, 3, egl_core)));
    EXPECT_TRUE(gl_version().starts_with("3.3 (Core Profile)")) << gl_version();
    EXPECT_TRUE(pixel_is(1, 1, fogged_red)) << "the switch draws what was pending";

    ASSERT_TRUE(use(create({EGL_CONTEXT_CLIENT_VERSION, 2}, nullptr, EGL_OPENGL_ES_API)));
    EXPECT_TRUE(gl_version().starts_with("OpenGL ES 3")) << gl_version();
}

TEST_F(Egl, Es1HasBrumesEntryPointsAndTheyAreTheDrivers) {
    ASSERT_TRUE(use(create()));
    EGLContext context = create({}, nullptr, EGL_OPENGL_ES_API);
    if (!context && eglGetError() == EGL_BAD_ALLOC) GTEST_SKIP() << "Debian 13's Mesa refuses OpenGL ES 1";
    ASSERT_TRUE(use(context));
    EXPECT_TRUE(gl_version().starts_with("OpenGL ES-CM 1")) << gl_version();
    glFogf(GL_FOG_DENSITY, 3);
    EXPECT_EQ(get_float(GL_FOG_DENSITY), 3);
}

TEST_F(Egl, WrongRequestsGetTheirErrors) {
    EXPECT_FALSE(versioned(3, 2, egl_compatibility));
    EXPECT_EQ(eglGetError(), EGL_BAD_MATCH);
    EXPECT_FALSE(create({0x7777, 1}));
    EXPECT_EQ(eglGetError(), EGL_BAD_ATTRIBUTE);
    EXPECT_FALSE(create({}, this));
    EXPECT_EQ(eglGetError(), EGL_BAD_CONTEXT);
}

TEST_F(Egl, AFailedSwitchKeepsTheContext) {
    ASSERT_TRUE(use(create()));
    EXPECT_FALSE(eglMakeCurrent(display_, this, this, create()));
    EXPECT_EQ(eglGetError(), EGL_BAD_SURFACE);
    EXPECT_TRUE(is_layered());
}

TEST_F(Egl, SharedListsOutliveTheContextThatMadeThem) {
    EGLContext maker = create();
    EGLContext user = create({}, maker);
    ASSERT_TRUE(use(maker) && is_layered());
    glNewList(1, GL_COMPILE);
    glColor3f(0, 1, 0);
    draw_quad();
    glEndList();
    ASSERT_TRUE(use(user));
    EXPECT_TRUE(eglDestroyContext(display_, maker));
    glCallList(1);
    EXPECT_TRUE(pixel_is(1, 1, green));
}

TEST_F(Egl, ACurrentContextOutlivesItsDestructionAndItsDisplay) {
    EGLContext context = create();
    ASSERT_TRUE(use(context));
    EXPECT_TRUE(eglDestroyContext(display_, context));
    EXPECT_TRUE(is_layered());

    ASSERT_TRUE(use(create()));
    EXPECT_TRUE(eglTerminate(display_));
    EXPECT_EQ(eglGetError(), EGL_SUCCESS);
    EXPECT_TRUE(is_layered());
    EXPECT_TRUE(eglReleaseThread());
    EXPECT_EQ(gl_version(), "");

    SetUp();
    ASSERT_TRUE(use(create()));
    EXPECT_FALSE(glIsEnabled(GL_FOG));
}

TEST_F(Egl, APbufferBecomesATexture) {
    const std::array attributes{
        EGL_WIDTH,      8,       EGL_HEIGHT, 4, EGL_TEXTURE_FORMAT, EGL_TEXTURE_RGBA, EGL_TEXTURE_TARGET,
        EGL_TEXTURE_2D, EGL_NONE};
    EGLSurface pbuffer = eglCreatePbufferSurface(display_, config_, attributes.data());
    ASSERT_TRUE(use(create()));
    make_texture({0, 0, 255, 255});
    ASSERT_TRUE(eglBindTexImage(display_, pbuffer, EGL_BACK_BUFFER));
    GLint width = 0;
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &width);
    EXPECT_EQ(width, 8);
    EXPECT_TRUE(eglReleaseTexImage(display_, pbuffer, EGL_BACK_BUFFER));
}

TEST_F(Egl, AnImageIsMadeOfTheTextureThatTheProgramNames) {
    EGLContext context = create();
    ASSERT_TRUE(use(context));
    const GLuint other = make_texture({0, 0, 255, 255});
    const Pixel color{0, 255, 0, 255};
    constexpr uintptr_t name = 77;
    glBindTexture(GL_TEXTURE_2D, name);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, color.data());
    const auto image_of = [&](uintptr_t texture) {
        return eglCreateImage(display_, context, EGL_GL_TEXTURE_2D, reinterpret_cast<void*>(texture), nullptr);
    };
    EXPECT_FALSE(image_of(other + 1));
    EXPECT_EQ(eglGetError(), EGL_BAD_PARAMETER);
    EGLImage image = image_of(name);
    ASSERT_TRUE(image);

    ASSERT_TRUE(use(versioned(3, 3, egl_core)));
    make_texture({});
    reinterpret_cast<void (*)(GLenum, EGLImage)>(eglGetProcAddress("glEGLImageTargetTexture2DOES"))(GL_TEXTURE_2D,
                                                                                                    image);
    Pixel texel{};
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel.data());
    EXPECT_EQ(texel, color);
    EXPECT_TRUE(eglDestroyImage(display_, image));
}

TEST_F(Egl, AContextCanStartWithoutASurface) {
    EGLContext context = create();
    ASSERT_TRUE(eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, context));
    glFogf(GL_FOG_DENSITY, 3);
    ASSERT_TRUE(use(context));
    EXPECT_EQ(get_float(GL_FOG_DENSITY), 3);
    glViewport(0, 0, 32, 32);
    EXPECT_TRUE(is_layered());
}

}  // namespace
}  // namespace brume::test
