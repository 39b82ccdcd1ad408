#include <cfloat>
#include <cmath>
#include <thread>

#include "windows/wgl.h"

namespace brume::test {
namespace {

class Wgl : public RenderedTest {
protected:
    HGLRC create(std::vector<int> attributes = {}, HGLRC share = nullptr) {
        HDC dc = wglGetCurrentDC();
        attributes.push_back(0);
        auto* const create_attribs = WGL(PFNWGLCREATECONTEXTATTRIBSARBPROC, wglCreateContextAttribsARB);
        return made_.emplace_back(attributes.size() > 1 ? create_attribs(dc, share, attributes.data())
                                                        : wglCreateContext(dc));
    }

    HGLRC made_for(HDC dc) { return made_.emplace_back(wglCreateContext(dc)); }

    static bool use(HGLRC context) { return wglMakeCurrent(wglGetCurrentDC(), context); }

    void TearDown() override {
        for (HGLRC context : made_) wglDeleteContext(context);
        RenderedTest::TearDown();
    }

private:
    std::vector<HGLRC> made_;
};

TEST_F(Wgl, LookUpsFollowTheSystemsRules) {
    EXPECT_TRUE(runs_on_brume());
    EXPECT_TRUE(wglGetProcAddress("glFogCoordfEXT"));
    for (const char* name : {"glFogf", "glBindTexture", "wglMakeCurrent", "glCombinerInputNV", "glNonsense", ""}) {
        EXPECT_FALSE(wglGetProcAddress(name)) << name;
    }
    EXPECT_FALSE(wglGetProcAddress(nullptr));
    GlContext::release_current();
    EXPECT_FALSE(wglGetProcAddress("glFogCoordfEXT"));
    EXPECT_FALSE(glGetString(GL_VERSION));
    glFogf(GL_FOG_END, 2);
}

TEST_F(Wgl, SharesBeforeTheSecondContextIsCurrent) {
    const GLuint list = quad_list(green);
    HGLRC second = create();
    ASSERT_TRUE(wglShareLists(wglGetCurrentContext(), second));
    ASSERT_TRUE(use(second));
    glCallList(list);
    EXPECT_TRUE(centre_is(green));
}

TEST_F(Wgl, SharesWithAContextThatHasDrawnAndKeepsItsState) {
    HGLRC first = wglGetCurrentContext(), second = create();
    glBindTexture(GL_TEXTURE_2D, 7);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, Pixel{0, 255, 0, 255}.data());
    glFinish();
    ASSERT_TRUE(use(second));
    draw_quad();
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glTranslatef(0, 0, -0.25F);
    ASSERT_TRUE(wglShareLists(first, second));
    EXPECT_EQ(wglGetCurrentContext(), second);
    glBindTexture(GL_TEXTURE_2D, 7);
    draw_quad();
    EXPECT_TRUE(centre_is({0, 0.75, 0, 1}));

    // What the two have in common outlives either.
    ASSERT_TRUE(use(first));
    EXPECT_TRUE(wglDeleteContext(second));
    glEnable(GL_TEXTURE_2D);
    draw_quad();
    EXPECT_TRUE(centre_is(green));
}

TEST_F(Wgl, AContextWithListsCannotJoinAnother) {
    const GLuint list = quad_list(blue);
    EXPECT_FALSE(wglShareLists(create(), wglGetCurrentContext()));
    EXPECT_FALSE(wglShareLists(nullptr, create()));
    glCallList(list);
    EXPECT_TRUE(centre_is(blue));
}

TEST_F(Wgl, CopiesOnlyTheGroupsThatAreNamed) {
    HGLRC first = wglGetCurrentContext(), second = create(), third = create();
    glFogf(GL_FOG_END, 42);
    glLineWidth(3);
    ASSERT_TRUE(wglCopyContext(first, second, GL_FOG_BIT));
    EXPECT_FALSE(wglCopyContext(second, first, GL_FOG_BIT)) << "into one that is current";
    ASSERT_TRUE(use(second));
    EXPECT_EQ(get_float(GL_FOG_END), 42);
    EXPECT_EQ(get_float(GL_LINE_WIDTH), 1);
    ASSERT_TRUE(wglCopyContext(first, third, GL_LINE_BIT)) << "from one that is not current";
    ASSERT_TRUE(use(third));
    EXPECT_EQ(get_float(GL_LINE_WIDTH), 3);
}

TEST_F(Wgl, ALegacyRequestGetsBrumeAndACoreOneTheDriver) {
    const GLuint list = quad_list(red);
    auto* const generate = WGL(PFNGLGENSAMPLERSPROC, glGenSamplers);
    ASSERT_TRUE(
        use(create({WGL_CONTEXT_MAJOR_VERSION_ARB, 2, WGL_CONTEXT_MINOR_VERSION_ARB, 1}, wglGetCurrentContext())));
    glCallList(list);
    EXPECT_TRUE(centre_is(red));

    ASSERT_TRUE(use(create({WGL_CONTEXT_MAJOR_VERSION_ARB, 3, WGL_CONTEXT_MINOR_VERSION_ARB, 3})));
    EXPECT_FALSE(runs_on_brume());
    GLuint sampler = 0;
    generate(1, &sampler);
    EXPECT_NE(sampler, 0U) << "through a pointer from the first context";
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    EXPECT_TRUE(centre_is(blue));
    EXPECT_FALSE(create({WGL_CONTEXT_MAJOR_VERSION_ARB, 1, WGL_CONTEXT_MINOR_VERSION_ARB, 9}));
}

TEST_F(Wgl, AContextMovesBetweenThreadsAndIsNotDeletedUnderOne) {
    HDC dc = wglGetCurrentDC();
    HGLRC current = wglGetCurrentContext();
    std::thread([&] { EXPECT_FALSE(wglDeleteContext(current)); }).join();
    glColor4dv(green.data());
    GlContext::release_current();
    std::thread([&] {
        ASSERT_TRUE(wglMakeCurrent(dc, current));
        draw_quad();
        GlContext::release_current();
    }).join();
    context().make_current();
    EXPECT_TRUE(centre_is(green));
}

TEST_F(Wgl, DeletingTheCurrentContextReleasesIt) {
    HGLRC second = create();
    ASSERT_TRUE(use(second));
    draw_quad();
    EXPECT_TRUE(wglDeleteContext(second));
    EXPECT_FALSE(wglGetCurrentContext());
    EXPECT_FALSE(wglDeleteContext(second));
    EXPECT_EQ(GetLastError(), DWORD{ERROR_INVALID_HANDLE});
}

TEST_F(Wgl, DrawsIntoAPbufferAndReadsFromAnotherSurface) {
    HDC window = wglGetCurrentDC();
    HGLRC current = wglGetCurrentContext();
    const std::array<int, 1> none{};
    HPBUFFERARB pbuffer =
        WGL(PFNWGLCREATEPBUFFERARBPROC, wglCreatePbufferARB)(window, GetPixelFormat(window), size, size, none.data());
    ASSERT_TRUE(pbuffer);
    HDC dc = WGL(PFNWGLGETPBUFFERDCARBPROC, wglGetPbufferDCARB)(pbuffer);
    ASSERT_TRUE(wglMakeCurrent(dc, made_for(dc)));
    EXPECT_TRUE(runs_on_brume());
    glCallList(quad_list(green));
    ASSERT_TRUE(WGL(PFNWGLMAKECONTEXTCURRENTARBPROC, wglMakeContextCurrentARB)(window, dc, current));
    EXPECT_TRUE(centre_is(green));
    context().make_current();
    EXPECT_TRUE(centre_is(clear_black));
    WGL(PFNWGLRELEASEPBUFFERDCARBPROC, wglReleasePbufferDCARB)(pbuffer, dc);
    EXPECT_TRUE(WGL(PFNWGLDESTROYPBUFFERARBPROC, wglDestroyPbufferARB)(pbuffer));
}

TEST_F(Wgl, HasSwapControlWhereGamesLookForIt) {
    const std::string extensions = reinterpret_cast<const char*>(glGetString(GL_EXTENSIONS));
    EXPECT_NE(extensions.find("WGL_EXT_swap_control "), std::string::npos);
    WGL(PFNWGLSWAPINTERVALEXTPROC, wglSwapIntervalEXT)(0);
    EXPECT_EQ(WGL(PFNWGLGETSWAPINTERVALEXTPROC, wglGetSwapIntervalEXT)(), 0);
}

TEST_F(Wgl, TheSystemsGluDrawsThroughBrume) {
    gluPerspective(60, 1, 1, 100);
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glFogCoordf(0.25F);
    glTranslatef(0, 0, -10);
    GLUquadric* const quadric = gluNewQuadric();
    gluSphere(quadric, 2, 12, 12);
    gluDeleteQuadric(quadric);
    EXPECT_TRUE(centre_is({0.75, 0.75, 0.75, 1}));
    EXPECT_TRUE(pixel_is(2, 2, clear_black));
}

TEST_F(Wgl, LeavesABitmapToTheSystemAndSaysSo) {
    HDC dc = CreateCompatibleDC(nullptr);
    const BITMAPINFO format{{sizeof(BITMAPINFOHEADER), size, size, 1, 32}};
    HBITMAP bitmap = CreateDIBSection(dc, &format, DIB_RGB_COLORS, nullptr, nullptr, 0);
    SelectObject(dc, bitmap);
    PIXELFORMATDESCRIPTOR offered{};
    bool has_format = false;
    for (int number = 1; !has_format && DescribePixelFormat(dc, number, sizeof offered, &offered); ++number) {
        has_format = (offered.dwFlags & PFD_DRAW_TO_BITMAP) && SetPixelFormat(dc, number, &offered);
    }
    if (HGLRC systems = has_format ? wglCreateContext(dc) : nullptr) {
        EXPECT_NE(messages().find("the game draws into a bitmap"), std::string::npos);
        wglDeleteContext(systems);
    }
    DeleteDC(dc);
    DeleteObject(bitmap);
    if (!has_format) GTEST_SKIP() << "this system draws into no bitmap";
}

#ifdef __i386__
// Calls a function of one argument with the stack `offset` bytes past a multiple of 16.
void call_misaligned(void(WINAPI* function)(GLuint), GLuint argument, int offset) {
    asm volatile("movl %%esp, %%esi; andl $-16, %%esp; subl %%ecx, %%esp; pushl %%edx; call *%%eax; movl %%esi, %%esp"
                 : "+a"(function), "+d"(argument), "+c"(offset)
                 :
                 : "esi", "memory", "cc");
}

TEST_F(Wgl, TakesAnOldGamesStackAndPrecision) {
    const GLuint list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_EXP2);
    glFogf(GL_FOG_DENSITY, 1.5F);
    glLoadIdentity();
    glTranslated(0, 0, -0.5);
    glRotatef(90, 0, 0, 1);
    draw_quad();
    glEndList();
    const unsigned before = _control87(0, 0);
    _control87(_PC_24, _MCW_PC);
    for (const int offset : {0, 4, 8, 12}) {
        call_misaligned(glClear, GL_COLOR_BUFFER_BIT, offset);
        call_misaligned(glCallList, list, offset);
        call_misaligned(glEnable, GL_BLEND, offset);
        const double factor = std::exp(-0.75 * 0.75);
        EXPECT_TRUE(centre_is({factor, factor, factor, 1}));
    }
    EXPECT_EQ(_control87(0, 0) & _MCW_PC, unsigned{_PC_24});
    _control87(before, _MCW_PC);
}
#endif

}  // namespace
}  // namespace brume::test
