#include "platform/glx/font.h"

#include <X11/Xutil.h>

#include <memory>

#include "platform/font_lists.h"
#include "platform/glx/protocol.h"
#include "platform/glx/x_display.h"

namespace brume::platform {
namespace {

// Null where the font has no such character.
const XCharStruct* metrics_of(const XFontStruct& font, int64_t character) {
    if (character < 0 || character >= max_glyphs) return nullptr;
    const bool is_matrix = font.min_byte1 != 0 || font.max_byte1 != 0;
    const unsigned row = is_matrix ? character >> 8 : 0;
    const unsigned column = is_matrix ? character & 0xFF : character;
    if (row < font.min_byte1 || row > font.max_byte1) return nullptr;
    if (column < font.min_char_or_byte2 || column > font.max_char_or_byte2) return nullptr;
    if (!font.per_char) return &font.max_bounds;
    const unsigned columns = font.max_char_or_byte2 - font.min_char_or_byte2 + 1;
    const XCharStruct& glyph = font.per_char[(row - font.min_byte1) * columns + (column - font.min_char_or_byte2)];
    const bool exists = glyph.width || glyph.lbearing || glyph.rbearing || glyph.ascent || glyph.descent;
    return exists ? &glyph : nullptr;
}

// Has the server draw a glyph.
GlyphBitmap bitmap_of(Display* display, const XFontStruct& font, int64_t character) {
    const XCharStruct* const metrics = metrics_of(font, character);
    if (!metrics) return {};
    const XCharStruct& glyph = *metrics;
    const int width = glyph.rbearing - glyph.lbearing;
    const int height = glyph.ascent + glyph.descent;
    GlyphBitmap bitmap{width, height, -glyph.lbearing, glyph.descent, glyph.width};
    if (width <= 0 || height <= 0) return bitmap;

    const Pixmap pixmap = XCreatePixmap(display, DefaultRootWindow(display), width, height, 1);
    XGCValues values{};
    values.font = font.fid;
    GC pen = XCreateGC(display, pixmap, GCFont | GCForeground, &values);
    XFillRectangle(display, pixmap, pen, 0, 0, width, height);
    XSetForeground(display, pen, 1);
    const XChar2b code{static_cast<unsigned char>(character >> 8), static_cast<unsigned char>(character & 0xFF)};
    XDrawString16(display, pixmap, pen, -glyph.lbearing, glyph.ascent, &code, 1);
    XImage* image = XGetImage(display, pixmap, 0, 0, width, height, 1, XYPixmap);
    XFreeGC(display, pen);
    XFreePixmap(display, pixmap);
    const std::unique_ptr<XImage, int (*)(XImage*)> owner(image, [](XImage* done) { return XDestroyImage(done); });
    if (image) bitmap.fill([image](int x, int y) { return XGetPixel(image, x, y); });
    return bitmap;
}

struct FontInfoDeleter {
    void operator()(XFontStruct* font) const { XFreeFontInfo(nullptr, font, 1); }
};

}  // namespace

void make_font_lists(WindowSystem& glx, Display* display, Font font, int first, int count, int list_base) noexcept {
    const ProgramsGl gl(glx);
    if (gl.integer(GL_LIST_INDEX) != 0) return raise_glx_error(display, X_GLXUseXFont, GLXBadContextState);
    const std::unique_ptr<XFontStruct, FontInfoDeleter> info(XQueryFont(display, font));
    if (!info) return raise_x_error(display, X_GLXUseXFont, BadFont, font);
    const auto glyph = [&](int i) { return bitmap_of(display, *info, int64_t{first} + i); };
    make_bitmap_lists(gl, list_base, count, std::cref(glyph));
}

}  // namespace brume::platform
