#include "platform/no_memory.h"
#include "platform/scene.h"

// After GoogleTest, whose names Xlib's macros would replace.
#include <GL/glx.h>
#include <X11/Xproto.h>

#include <GL/glxproto.h>

namespace brume::test {
namespace {

constexpr int size = 64;
int last_x_error = 0;

template <class Function>
Function extension(const char* name) {
    return reinterpret_cast<Function>(glXGetProcAddress(reinterpret_cast<const GLubyte*>(name)));
}

class Glx : public testing::Test {
protected:
    void SetUp() override {
        XSetErrorHandler([](Display*, XErrorEvent* error) { return last_x_error = error->error_code; });
        open();
    }

    void TearDown() override {
        EXPECT_EQ(take_x_error(), 0);
        glXMakeCurrent(display_, None, nullptr);
        for (GLXContext context : contexts_) glXDestroyContext(display_, context);
        for (const GLXPbuffer pbuffer : pbuffers_) glXDestroyPbuffer(display_, pbuffer);
        close();
    }

    void open() {
        display_ = XOpenDisplay(nullptr);
        ASSERT_TRUE(display_);
        const std::array wanted{GLX_DRAWABLE_TYPE,
                                GLX_PBUFFER_BIT | GLX_WINDOW_BIT | GLX_PIXMAP_BIT,
                                GLX_RED_SIZE,
                                8,
                                GLX_ALPHA_SIZE,
                                8,
                                GLX_DOUBLEBUFFER,
                                1,
                                0};
        int count = 0;
        GLXFBConfig* configs = glXChooseFBConfig(display_, DefaultScreen(display_), wanted.data(), &count);
        ASSERT_GT(count, 0);
        config_ = configs[0];
        XFree(static_cast<void*>(configs));
        visual_ = glXGetVisualFromFBConfig(display_, config_);
        surface_ = make_pbuffer(size);
    }

    void close() {
        XFree(visual_);
        XCloseDisplay(display_);
        contexts_.clear();
        pbuffers_.clear();
    }

    int take_x_error() {
        XSync(display_, False);
        return std::exchange(last_x_error, 0);
    }

    int glx_error(int code) {
        int first = 0;
        glXQueryExtension(display_, &first, nullptr);
        return first + code;
    }

    GLXPbuffer make_pbuffer(int side) {
        const std::array attributes{GLX_PBUFFER_WIDTH, side, GLX_PBUFFER_HEIGHT, side, 0};
        return pbuffers_.emplace_back(glXCreatePbuffer(display_, config_, attributes.data()));
    }

    Window make_window() {
        const Window root = DefaultRootWindow(display_);
        XSetWindowAttributes attributes{};
        attributes.colormap = XCreateColormap(display_, root, visual_->visual, AllocNone);
        attributes.override_redirect = True;
        // Away from the corner where the windows of other tests open.
        const Window window =
            XCreateWindow(display_, root, 1200, 720, size, size, 0, visual_->depth, InputOutput, visual_->visual,
                          CWColormap | CWBorderPixel | CWOverrideRedirect, &attributes);
        XMapRaised(display_, window);
        return window;
    }

    testing::AssertionResult shows(Window window, const Color& expected) {
        XImage* image = XGetImage(display_, window, 5, 5, 1, 1, AllPlanes, ZPixmap);
        const unsigned long value = XGetPixel(image, 0, 0);
        XDestroyImage(image);
        return matches({uint8_t(value >> 16), uint8_t(value >> 8), uint8_t(value), 255}, expected);
    }

    GLXContext kept(GLXContext context) {
        if (context) contexts_.push_back(context);
        return context;
    }

    GLXContext legacy(GLXContext share = nullptr) { return kept(glXCreateContext(display_, visual_, share, True)); }

    GLXContext with_attributes(std::vector<int> attributes, GLXContext share = nullptr) {
        attributes.push_back(0);
        const auto create = extension<PFNGLXCREATECONTEXTATTRIBSARBPROC>("glXCreateContextAttribsARB");
        return kept(create(display_, config_, share, True, attributes.data()));
    }

    GLXContext versioned(int major, int minor, int profile, GLXContext share = nullptr) {
        return with_attributes({GLX_CONTEXT_MAJOR_VERSION_ARB, major, GLX_CONTEXT_MINOR_VERSION_ARB, minor,
                                GLX_CONTEXT_PROFILE_MASK_ARB, profile},
                               share);
    }

    bool use(GLXContext context) { return context && glXMakeCurrent(display_, surface_, context); }

    void destroy(GLXContext context) {
        std::erase(contexts_, context);
        glXDestroyContext(display_, context);
    }

    Display* display_ = nullptr;
    GLXFBConfig config_ = nullptr;
    XVisualInfo* visual_ = nullptr;
    GLXPbuffer surface_ = 0;
    std::vector<GLXContext> contexts_;
    std::vector<GLXPbuffer> pbuffers_;
};

constexpr int core = GLX_CONTEXT_CORE_PROFILE_BIT_ARB;
constexpr int compatibility = GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB;

TEST_F(Glx, EveryWayToAskForALegacyContextGetsTheLayer) {
    const auto create_sgix = extension<PFNGLXCREATECONTEXTWITHCONFIGSGIXPROC>("glXCreateContextWithConfigSGIX");
    const std::array contexts{
        legacy(),
        kept(glXCreateContext(display_, visual_, nullptr, False)),
        kept(glXCreateNewContext(display_, config_, GLX_RGBA_TYPE, nullptr, True)),
        kept(create_sgix(display_, config_, GLX_RGBA_TYPE, nullptr, True)),
        with_attributes({}),
        with_attributes({GLX_CONTEXT_FLAGS_ARB, GLX_CONTEXT_DEBUG_BIT_ARB}),
        versioned(1, 4, compatibility),
        versioned(2, 1, core),  // the profile means nothing before 3.2
        versioned(2, 1, 0),
        versioned(2, 1, core | compatibility),
    };
    for (size_t i = 0; i < contexts.size(); ++i) {
        ASSERT_TRUE(use(contexts[i])) << i;
        EXPECT_TRUE(is_layered()) << i;
    }
}

TEST_F(Glx, CoreAndEsContextsPassThroughBetweenLegacyOnes) {
    GLXContext layered = legacy();
    ASSERT_TRUE(use(layered));
    draw_fogged_quad();

    ASSERT_TRUE(use(versioned(3, 3, core)));
    EXPECT_TRUE(gl_version().starts_with("3.3 (Core Profile)")) << gl_version();
    EXPECT_TRUE(pixel_is(1, 1, fogged_red)) << "the switch draws what was pending";
    glEnable(GL_FOG);
    EXPECT_TRUE(error_is(GL_INVALID_ENUM));
    EXPECT_EQ(get_integer(GL_CURRENT_PROGRAM), 0);

    ASSERT_TRUE(use(versioned(2, 0, GLX_CONTEXT_ES2_PROFILE_BIT_EXT)));
    EXPECT_TRUE(gl_version().starts_with("OpenGL ES")) << gl_version();

    ASSERT_TRUE(use(layered));
    EXPECT_TRUE(glIsEnabled(GL_FOG));
    EXPECT_TRUE(is_layered());
}

TEST_F(Glx, CompatibilityContextsAboveWhatIsOfferedAreRefused) {
    EXPECT_FALSE(versioned(3, 2, compatibility));
    EXPECT_EQ(take_x_error(), glx_error(GLXBadFBConfig));
    EXPECT_FALSE(with_attributes({GLX_CONTEXT_MAJOR_VERSION_ARB, 3}));
    EXPECT_EQ(take_x_error(), glx_error(GLXBadFBConfig));
    EXPECT_TRUE(with_attributes({GLX_CONTEXT_MAJOR_VERSION_ARB, 3, GLX_CONTEXT_MINOR_VERSION_ARB, 1}));
}

TEST_F(Glx, AWrongRequestGetsTheDriversError) {
    EXPECT_FALSE(versioned(1, 9, compatibility));
    EXPECT_NE(take_x_error(), 0);
    EXPECT_FALSE(versioned(3, 3, core | compatibility));
    EXPECT_NE(take_x_error(), 0);
    EXPECT_FALSE(with_attributes({0x7777, 1}));
    EXPECT_NE(take_x_error(), 0);
}

TEST_F(Glx, AContextKnowsItsConfig) {
    int wanted = 0;
    int got = 0;
    glXGetFBConfigAttrib(display_, config_, GLX_FBCONFIG_ID, &wanted);
    GLXContext context = legacy();
    EXPECT_EQ(glXQueryContext(display_, context, GLX_FBCONFIG_ID, &got), Success);
    EXPECT_EQ(got, wanted);
    EXPECT_EQ(glXQueryContext(display_, context, GLX_RENDER_TYPE, &got), Success);
    EXPECT_EQ(got, GLX_RGBA_TYPE);
}

TEST_F(Glx, SharedObjectsOutliveTheContextThatMadeThem) {
    GLXContext maker = legacy();
    GLXContext user = legacy(maker);
    ASSERT_TRUE(use(maker));
    const GLuint texture = make_texture({0, 255, 0, 255});
    glNewList(1, GL_COMPILE);
    draw_quad();
    glEndList();
    draw_fogged_quad();

    ASSERT_TRUE(use(legacy()));
    EXPECT_FALSE(glIsList(1));
    EXPECT_FALSE(glIsTexture(texture));

    ASSERT_TRUE(use(user));
    EXPECT_FALSE(glIsEnabled(GL_FOG));
    destroy(maker);
    EXPECT_EQ(glXGetCurrentContext(), user);
    glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, texture);
    glCallList(1);
    EXPECT_TRUE(pixel_is(1, 1, green));
    EXPECT_TRUE(error_is(GL_NO_ERROR));
}

// Seen from a core context in the same group, where brume's own buffers are ordinary names.
TEST_F(Glx, ADestroyedContextLeavesNoBuffersInItsShareGroup) {
    GLXContext witness = versioned(3, 3, core);
    const auto buffers = [&] {
        use(witness);
        int count = 0;
        for (GLuint name = 1; name < 200; ++name) count += glIsBuffer(name);
        return count;
    };
    for (const bool while_current : {false, true}) {
        GLXContext context = legacy(witness);
        ASSERT_TRUE(use(context) && is_layered());
        ASSERT_GT(buffers(), 0);
        if (while_current) use(context);
        destroy(context);
        EXPECT_EQ(buffers(), 0) << while_current;
    }
}

TEST_F(Glx, AContextDestroyedWhileCurrentWorksUntilItIsReleased) {
    GLXContext context = legacy();
    ASSERT_TRUE(use(context));
    destroy(context);
    EXPECT_TRUE(is_layered());
    ASSERT_TRUE(use(legacy()));
    EXPECT_FALSE(glIsEnabled(GL_FOG));
}

TEST_F(Glx, AFailedSwitchKeepsTheContext) {
    ASSERT_TRUE(use(legacy()));
    GLXContext gone = legacy();
    destroy(gone);
    EXPECT_FALSE(use(gone));
    EXPECT_EQ(take_x_error(), glx_error(GLXBadContext));
    EXPECT_TRUE(is_layered());
}

TEST_F(Glx, AContextKeepsItsStateFromDrawableToDrawable) {
    GLXContext context = legacy();
    ASSERT_TRUE(use(context));
    draw_fogged_quad();
    ASSERT_TRUE(glXMakeContextCurrent(display_, make_pbuffer(2 * size), surface_, context));
    glViewport(0, 0, 2 * size, 2 * size);
    glColor3f(0, 1, 0);
    draw_quad();
    EXPECT_TRUE(pixel_is(1, 1, fogged_red));
    ASSERT_TRUE(glXMakeCurrent(display_, pbuffers_.back(), context));
    EXPECT_TRUE(pixel_is(2 * size - 1, 2 * size - 1, green));
}

TEST_F(Glx, TheDisplayCanCloseUnderACurrentContext) {
    ASSERT_TRUE(use(legacy()));
    draw_fogged_quad();
    close();
    draw_quad();
    open();
    ASSERT_TRUE(use(legacy()));
    EXPECT_TRUE(is_layered());
}

TEST_F(Glx, SwapsAndWaitsShowTheLastBatch) {
    const Window window = make_window();
    ASSERT_TRUE(glXMakeCurrent(display_, window, legacy()));
    draw_fogged_quad();
    glXSwapBuffers(display_, window);
    EXPECT_TRUE(shows(window, fogged_red));

    glColor3f(0, 1, 0);
    draw_quad();
    extension<PFNGLXCOPYSUBBUFFERMESAPROC>("glXCopySubBufferMESA")(display_, window, 0, 0, size, size);
    EXPECT_TRUE(shows(window, green));

    glDrawBuffer(GL_FRONT);
    glColor3f(1, 1, 1);
    draw_quad();
    glXWaitGL();
    EXPECT_TRUE(shows(window, white));
}

TEST_F(Glx, APixmapIsDrawnOnAndDestroyedWithABatchPending) {
    const Pixmap pixmap = XCreatePixmap(display_, DefaultRootWindow(display_), size, size, visual_->depth);
    const GLXPixmap drawable = glXCreatePixmap(display_, config_, pixmap, nullptr);
    ASSERT_TRUE(glXMakeCurrent(display_, drawable, legacy()));
    glDrawBuffer(GL_FRONT);
    draw_fogged_quad();
    glXWaitGL();
    EXPECT_TRUE(shows(pixmap, fogged_red));

    draw_quad();
    glXDestroyPixmap(display_, drawable);
    XFreePixmap(display_, pixmap);
    ASSERT_TRUE(use(legacy()));
    EXPECT_EQ(take_x_error(), 0);
    EXPECT_TRUE(is_layered());
}

TEST_F(Glx, AVisualHasAnAccumulationBufferWhetherOrNotTheDriverDoes) {
    std::array wanted{GLX_RGBA, GLX_ACCUM_RED_SIZE, 1, GLX_DOUBLEBUFFER, GLX_ACCUM_BLUE_SIZE, 16, 0};
    XVisualInfo* visual = glXChooseVisual(display_, DefaultScreen(display_), wanted.data());
    ASSERT_TRUE(visual);
    for (const auto& [name, expected] : {std::pair{GLX_ACCUM_BLUE_SIZE, 16}, std::pair{GLX_DOUBLEBUFFER, 1}}) {
        int value = 0;
        glXGetConfig(display_, visual, name, &value);
        EXPECT_EQ(value, expected);
    }
    XFree(visual);
    wanted[2] = 64;
    EXPECT_FALSE(glXChooseVisual(display_, DefaultScreen(display_), wanted.data()));
}

TEST_F(Glx, CopiesTheNamedGroupsOfState) {
    GLXContext source = legacy();
    for (const bool source_is_current : {true, false}) {
        GLXContext destination = legacy(source);
        ASSERT_TRUE(use(source));
        draw_fogged_quad();
        glFogf(GL_FOG_END, 7);
        glLineWidth(3);
        const GLuint texture = make_texture({0, 255, 0, 255});
        if (!source_is_current) use(legacy());
        glXCopyContext(display_, source, destination, GL_FOG_BIT | GL_TEXTURE_BIT);
        ASSERT_TRUE(use(destination));
        EXPECT_TRUE(glIsEnabled(GL_FOG));
        EXPECT_EQ(get_float(GL_FOG_END), 7);
        EXPECT_EQ(get_integer(GL_TEXTURE_BINDING_2D), static_cast<GLint>(texture));
        EXPECT_EQ(get_float(GL_LINE_WIDTH), 1);
        glXCopyContext(display_, source, destination, GL_FOG_BIT);
        EXPECT_EQ(take_x_error(), BadAccess);
    }
}

TEST_F(Glx, ChangingContextNeedsNoMemory) {
    if (!NoMemory::is_possible) GTEST_SKIP();
    GLXContext first = legacy();
    ASSERT_TRUE(use(first) && use(legacy()));
    const bool changed = [&] {
        const NoMemory no_memory;
        return use(first);
    }();
    EXPECT_TRUE(changed);
    EXPECT_TRUE(is_layered());
}

TEST_F(Glx, WithNoMemoryThereIsNoNewContext) {
    if (!NoMemory::is_possible) GTEST_SKIP();
    ASSERT_TRUE(use(legacy()));
    GLXContext context = [&] {
        const NoMemory no_memory;
        return glXCreateNewContext(display_, config_, GLX_RGBA_TYPE, nullptr, True);
    }();
    EXPECT_EQ(context, nullptr);
}

TEST_F(Glx, APixmapBecomesATexture) {
    const std::array wanted{GLX_DRAWABLE_TYPE, GLX_PIXMAP_BIT, GLX_BIND_TO_TEXTURE_RGB_EXT, 1, GLX_ALPHA_SIZE, 8, 0};
    int count = 0;
    GLXFBConfig* configs = glXChooseFBConfig(display_, DefaultScreen(display_), wanted.data(), &count);
    ASSERT_GT(count, 0);
    const Pixmap pixmap = XCreatePixmap(display_, DefaultRootWindow(display_), 8, 4, 24);
    XGCValues values{};
    values.foreground = 0x00FF00;
    GC pen = XCreateGC(display_, pixmap, GCForeground, &values);
    XFillRectangle(display_, pixmap, pen, 0, 0, 8, 4);
    XFreeGC(display_, pen);
    const std::array as_texture{GLX_TEXTURE_TARGET_EXT, GLX_TEXTURE_2D_EXT, GLX_TEXTURE_FORMAT_EXT,
                                GLX_TEXTURE_FORMAT_RGB_EXT, 0};
    const GLXPixmap drawable = glXCreatePixmap(display_, configs[0], pixmap, as_texture.data());
    XFree(static_cast<void*>(configs));

    ASSERT_TRUE(use(legacy()));
    make_texture({0, 0, 255, 255});
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glEnable(GL_TEXTURE_2D);
    const auto bind = extension<PFNGLXBINDTEXIMAGEEXTPROC>("glXBindTexImageEXT");
    glRectf(-1, -1, 0, 1);
    glBegin(GL_POINTS);
    bind(display_, drawable, GLX_FRONT_LEFT_EXT, nullptr);
    glEnd();
    EXPECT_EQ(glGetError(), GLenum{GL_INVALID_OPERATION});
    bind(display_, drawable, GLX_FRONT_LEFT_EXT, nullptr);
    glRectf(0, -1, 1, 1);
    GLint width = 0;
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &width);
    EXPECT_EQ(width, 8);
    extension<PFNGLXRELEASETEXIMAGEEXTPROC>("glXReleaseTexImageEXT")(display_, drawable, GLX_FRONT_LEFT_EXT);
    EXPECT_TRUE(pixel_is(1, 1, blue));
    EXPECT_TRUE(pixel_is(size - 1, 1, green));
    glXDestroyPixmap(display_, drawable);
}

TEST_F(Glx, FontListsDrawWhatTheServerDraws) {
    const std::string text = "Fog, jq|";
    constexpr int baseline = 20;
    const Font font = XLoadFont(display_, "fixed");
    const Pixmap pixmap = XCreatePixmap(display_, DefaultRootWindow(display_), size, size, 1);
    XGCValues values{};
    values.font = font;
    GC pen = XCreateGC(display_, pixmap, GCFont | GCForeground, &values);
    XFillRectangle(display_, pixmap, pen, 0, 0, size, size);
    XSetForeground(display_, pen, 1);
    XDrawString(display_, pixmap, pen, 3, size - baseline, text.data(), static_cast<int>(text.size()));
    XFreeGC(display_, pen);
    XImage* image = XGetImage(display_, pixmap, 0, 0, size, size, 1, XYPixmap);
    std::vector<Pixel> expected;
    for (int i = 0; i < size * size; ++i) {
        const uint8_t value = XGetPixel(image, i % size, size - 1 - i / size) ? 255 : 0;
        expected.push_back({value, value, value, value});
    }
    XDestroyImage(image);

    ASSERT_TRUE(use(legacy()));
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 3);
    glXUseXFont(font, 32, 300, 1032);
    EXPECT_EQ(get_integer(GL_UNPACK_SKIP_ROWS), 3);
    EXPECT_TRUE(glIsList(1331)) << "a glyph that the font lacks has an empty list";
    glClear(GL_COLOR_BUFFER_BIT);
    glWindowPos2i(3, baseline);
    glListBase(1000);
    glCallLists(static_cast<GLsizei>(text.size()), GL_UNSIGNED_BYTE, text.data());
    EXPECT_TRUE(same_pixels(read_pixels(0, 0, size, size), expected));
    EXPECT_TRUE(error_is(GL_NO_ERROR));

    glXUseXFont(pixmap, 0, 1, 1);
    EXPECT_EQ(take_x_error(), BadFont);
    glNewList(1, GL_COMPILE);
    glXUseXFont(font, 0, 1, 2);
    glEndList();
    EXPECT_EQ(take_x_error(), glx_error(GLXBadContextState));
}

}  // namespace
}  // namespace brume::test
