// GDI's own drawing of the text is the reference.

#include <algorithm>
#include <cmath>

#include "windows/wgl.h"

namespace brume::test {
namespace {

class WglFont : public RenderedTest {
protected:
    static constexpr int pen_x = 4, pen_y = 16, base = 1000;

    void select(int height) {
        font_ = height ? CreateFontW(-height, 0, 0, 0, FW_BOLD, 0, 0, 0, ANSI_CHARSET, OUT_TT_ONLY_PRECIS, 0,
                                     NONANTIALIASED_QUALITY, 0, L"Tahoma")
                       : GetStockObject(SYSTEM_FONT);
        SelectObject(wglGetCurrentDC(), font_);
        glLoadIdentity();
        glOrtho(0, size, 0, size, -100, 100);
        glClear(GL_COLOR_BUFFER_BIT);
    }

    struct Overlap {
        int inked = 0, differing = 0;
    };

    Overlap compare_with_gdi(const std::wstring& text) const {
        HDC dc = CreateCompatibleDC(nullptr);
        const BITMAPINFO format{{sizeof(BITMAPINFOHEADER), size, size, 1, 32}};
        void* bits = nullptr;
        HBITMAP bitmap = CreateDIBSection(dc, &format, DIB_RGB_COLORS, &bits, nullptr, 0);
        SelectObject(dc, bitmap);
        SelectObject(dc, font_);
        SetTextColor(dc, RGB(255, 255, 255));
        SetBkMode(dc, TRANSPARENT);
        SetTextAlign(dc, TA_BASELINE);
        TextOutW(dc, pen_x, size - pen_y, text.data(), static_cast<int>(text.size()));
        Overlap overlap;
        const auto* expected = static_cast<const Pixel*>(bits);
        for (const Pixel& drawn : read_pixels(0, 0, size, size)) {
            const bool is_inked = (*expected++)[0] > 127;
            overlap.inked += is_inked;
            overlap.differing += is_inked != (drawn[0] > 127);
        }
        DeleteDC(dc);
        DeleteObject(bitmap);
        return overlap;
    }

    static void write(const std::string& codes) {
        glListBase(base);
        glCallLists(static_cast<GLsizei>(codes.size()), GL_UNSIGNED_BYTE, codes.data());
    }

    static void scale_to(float em) {
        glTranslatef(pen_x, pen_y, 0);
        glScalef(em, em, em);
    }

private:
    HGDIOBJ font_ = nullptr;
};

TEST_F(WglFont, BitmapsAreGdisOwnInTrueTypeAndRasterFonts) {
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 3);
    for (const int height : {18, 0}) {
        select(height);
        ASSERT_TRUE(wglUseFontBitmapsA(wglGetCurrentDC(), 0, 256, base));
        glRasterPos2i(pen_x, pen_y);
        write("Fj \x80g");
        const Overlap overlap = compare_with_gdi(L"Fj \u20ACg");
        EXPECT_GT(overlap.inked, 60);
        EXPECT_EQ(overlap.differing, 0) << height;
    }
    EXPECT_EQ(get_integer(GL_UNPACK_SKIP_ROWS), 3);
}

TEST_F(WglFont, BitmapsTakeUnicode) {
    select(18);
    ASSERT_TRUE(wglUseFontBitmapsW(wglGetCurrentDC(), 0x416, 1, base + 1));
    glRasterPos2i(pen_x, pen_y);
    write("\1");
    EXPECT_EQ(compare_with_gdi(L"\u0416").differing, 0);
}

TEST_F(WglFont, OutlinesFaceTheViewerAndAdvance) {
    constexpr int em = 44;
    select(em);
    std::array<GLYPHMETRICSFLOAT, 128> metrics{};
    ASSERT_TRUE(wglUseFontOutlinesA(wglGetCurrentDC(), 0, 128, base, 0, 0, WGL_FONT_POLYGONS, metrics.data()));
    glEnable(GL_CULL_FACE);
    scale_to(em);
    write("B");
    const Overlap overlap = compare_with_gdi(L"B");
    EXPECT_LT(overlap.differing, overlap.inked / 3) << "GDI fits its glyphs to the pixels";
    INT advance = 0;
    GetCharWidth32W(wglGetCurrentDC(), 'B', 'B', &advance);
    EXPECT_NEAR(metrics['B'].gmfCellIncX * em, advance, 2);
    std::array<GLfloat, 16> modelview{};
    glGetFloatv(GL_MODELVIEW_MATRIX, modelview.data());
    EXPECT_NEAR((modelview[12] + 1) * size / 2, pen_x + advance, 2);
    EXPECT_GT(metrics['g'].gmfBlackBoxY, metrics['g'].gmfptGlyphOrigin.y) << "it descends";
}

TEST_F(WglFont, AnExtrudedGlyphIsASolidWithOutwardNormals) {
    select(20);
    ASSERT_TRUE(wglUseFontOutlinesW(wglGetCurrentDC(), 'l', 1, base + 'l', 0, 0.5F, WGL_FONT_POLYGONS, nullptr));
    for (const GLenum feature : {GL_CULL_FACE, GL_LIGHTING, GL_LIGHT0, GL_NORMALIZE}) glEnable(feature);
    // Seen from the left, then from the right, a side faces the light: 0.04 of ambient, and 0.8 of diffuse.
    for (const float turn : {90.0F, -90.0F}) {
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        glOrtho(-1, 1, -1, 1, -1, 1);
        glMatrixMode(GL_MODELVIEW);
        glLoadIdentity();
        glClear(GL_COLOR_BUFFER_BIT);
        glRotatef(turn, 0, 1, 0);
        write("l");
        const int x = size / 2 - static_cast<int>(turn / 90 * size / 8), y = size / 2 + size / 8;
        EXPECT_TRUE(pixel_is(x, y, {0.84, 0.84, 0.84, 1}));
        EXPECT_TRUE(pixel_is(size - x, y, clear_black));
    }
}

TEST_F(WglFont, LinesLeaveTheInsideEmpty) {
    select(20);
    ASSERT_TRUE(wglUseFontOutlinesA(wglGetCurrentDC(), 'l', 1, base + 'l', 0, 0, WGL_FONT_LINES, nullptr));
    scale_to(150);
    write("l");
    const std::vector<Pixel> row = read_pixels(0, size / 2, size, 1);
    EXPECT_EQ(std::ranges::count(row, Pixel{255, 255, 255, 255}), 2);
}

TEST_F(WglFont, WrongRequestsMakeNoList) {
    select(20);
    HDC dc = wglGetCurrentDC();
    EXPECT_FALSE(wglUseFontOutlinesA(dc, 'a', 1, base, -1, 0, WGL_FONT_LINES, nullptr));
    EXPECT_FALSE(wglUseFontOutlinesA(dc, 'a', 1, base, 0, NAN, WGL_FONT_LINES, nullptr));
    EXPECT_FALSE(wglUseFontOutlinesA(dc, 'a', 1, base, 0, 0, 7, nullptr));
    EXPECT_FALSE(wglUseFontBitmapsA(nullptr, 'a', 1, base));
    EXPECT_FALSE(wglUseFontBitmapsA(dc, 0, MAXDWORD, base));
    select(0);
    EXPECT_FALSE(wglUseFontOutlinesA(dc, 'a', 1, base, 0, 0, WGL_FONT_LINES, nullptr)) << "a raster font";
    EXPECT_FALSE(glIsList(base));
}

}  // namespace
}  // namespace brume::test
