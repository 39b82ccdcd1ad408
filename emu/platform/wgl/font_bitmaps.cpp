// wglUseFontBitmaps. GDI draws each glyph, as GetGlyphOutline has nothing for raster fonts such as the system's.

#include <algorithm>

#include "platform/wgl/font.h"

namespace brume::platform::wgl {
namespace {

constexpr int max_cell_side = 8192;

// One bit for each pixel, with room on every side for what overhangs a character's cell.
class Sheet {
public:
    explicit Sheet(const LOGFONTW& font) noexcept : dc_(font) {
        TEXTMETRICW metrics{};
        GetTextMetricsW(dc_, &metrics);
        origin_ = {metrics.tmHeight, metrics.tmHeight + metrics.tmAscent};
        size_ = {metrics.tmMaxCharWidth + 2 * metrics.tmHeight, 3 * metrics.tmHeight};
        if (std::max(size_.cx, size_.cy) > max_cell_side) return;
        struct {
            BITMAPINFOHEADER header;
            std::array<RGBQUAD, 2> colors;
        } format{{sizeof(BITMAPINFOHEADER), size_.cx, -size_.cy, 1, 1}, {{{}, {255, 255, 255}}}};
        bitmap_ = CreateDIBSection(dc_, reinterpret_cast<BITMAPINFO*>(&format), DIB_RGB_COLORS, &bits_, nullptr, 0);
        first_bitmap_ = SelectObject(dc_, bitmap_);
        SetTextColor(dc_, RGB(255, 255, 255));
        SetBkMode(dc_, TRANSPARENT);
        SetTextAlign(dc_, TA_BASELINE | TA_LEFT);
    }
    Sheet(const Sheet&) = delete;
    Sheet& operator=(const Sheet&) = delete;
    ~Sheet() {
        SelectObject(dc_, first_bitmap_);
        DeleteObject(bitmap_);
    }

    bool is_ready() const { return bits_ != nullptr; }

    GlyphBitmap draw(wchar_t character) const {
        PatBlt(dc_, 0, 0, size_.cx, size_.cy, BLACKNESS);
        TextOutW(dc_, origin_.x, origin_.y, &character, 1);
        GdiFlush();
        GlyphBitmap glyph;
        glyph.advance = advance_of(character);
        const RECT ink = inked_area();
        if (IsRectEmpty(&ink)) return glyph;
        glyph = {ink.right - ink.left, ink.bottom - ink.top, origin_.x - ink.left, ink.bottom - origin_.y,
                 glyph.advance};
        glyph.fill([&](int x, int y) { return is_set(ink.left + x, ink.top + y); });
        return glyph;
    }

private:
    // A glyph that is fitted to the pixels may differ from the font's table of widths.
    int advance_of(wchar_t character) const {
        constexpr MAT2 identity{{0, 1}, {}, {}, {0, 1}};
        GLYPHMETRICS box{};
        if (GetGlyphOutlineW(dc_, character, GGO_BITMAP, &box, 0, nullptr, &identity) != GDI_ERROR)
            return box.gmCellIncX;
        int width = 0;
        GetCharWidth32W(dc_, character, character, &width);
        return width;
    }

    bool is_set(LONG x, LONG y) const {
        const LONG row_size = (size_.cx + 31) / 32 * 4;
        return static_cast<const BYTE*>(bits_)[y * row_size + x / 8] & (0x80 >> (x % 8));
    }

    RECT inked_area() const {
        RECT ink{size_.cx, size_.cy, 0, 0};
        for (LONG y = 0; y < size_.cy; ++y) {
            for (LONG x = 0; x < size_.cx; ++x) {
                if (is_set(x, y))
                    ink = {std::min(ink.left, x), std::min(ink.top, y), std::max(ink.right, x + 1), y + 1};
            }
        }
        return ink;
    }

    FontDc dc_;
    POINT origin_{};
    SIZE size_{};
    HBITMAP bitmap_ = nullptr;
    HGDIOBJ first_bitmap_ = nullptr;
    void* bits_ = nullptr;
};

BOOL use_font_bitmaps(HDC dc, DWORD first, DWORD count, DWORD list_base, bool is_unicode) {
    const ProgramsGl gl(window_system());
    const auto font = font_for_lists(gl, dc, count);
    if (!font) return FALSE;
    const Sheet sheet(*font);
    const auto glyph = [&](int i) { return sheet.draw(character_for(dc, first + i, is_unicode)); };
    const bool is_made =
        sheet.is_ready() && make_bitmap_lists(gl, list_base, static_cast<int>(count), std::cref(glyph));
    return is_made ? TRUE : fail(ERROR_NOT_ENOUGH_MEMORY);
}

}  // namespace

BRUME_EXPORT(BOOL, wglUseFontBitmapsA)(HDC dc, DWORD first, DWORD count, DWORD list_base) {
    if (!api::current_context()) return BRUME_SYSTEM(wglUseFontBitmapsA)(dc, first, count, list_base);
    return use_font_bitmaps(dc, first, count, list_base, false);
}

BRUME_EXPORT(BOOL, wglUseFontBitmapsW)(HDC dc, DWORD first, DWORD count, DWORD list_base) {
    if (!api::current_context()) return BRUME_SYSTEM(wglUseFontBitmapsW)(dc, first, count, list_base);
    return use_font_bitmaps(dc, first, count, list_base, true);
}

}  // namespace brume::platform::wgl
