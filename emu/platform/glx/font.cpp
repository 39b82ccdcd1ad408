#include "platform/glx/font.h"

#include <X11/Xutil.h>

#include <algorithm>
#include <array>
#include <memory>
#include <vector>

#include "base/notice.h"
#include "platform/glx/protocol.h"
#include "platform/glx/x_display.h"

namespace brume::platform {
namespace {

constexpr int last_character = 0xFFFF;

// The entry points that the program itself would reach.
struct Gl {
    WindowSystem& glx;

    template <class Function>
    Function* find(const char* name) const {
        return reinterpret_cast<Function*>(glx.gl_function(name));
    }

    decltype(&glGetIntegerv) get = find<decltype(glGetIntegerv)>("glGetIntegerv");
    decltype(&glPixelStorei) store = find<decltype(glPixelStorei)>("glPixelStorei");
    decltype(&glNewList) new_list = find<decltype(glNewList)>("glNewList");
    decltype(&glEndList) end_list = find<decltype(glEndList)>("glEndList");
    decltype(&glBitmap) bitmap = find<decltype(glBitmap)>("glBitmap");
    PFNGLBINDBUFFERPROC bind_buffer = find<void(GLenum, GLuint)>("glBindBuffer");

    GLint integer(GLenum name) const {
        GLint value = 0;
        get(name, &value);
        return value;
    }
};

// Tightly packed rows from client memory, for as long as it lives.
class PlainUnpacking {
public:
    explicit PlainUnpacking(const Gl& gl) : gl_(gl), buffer_(gl.integer(GL_PIXEL_UNPACK_BUFFER_BINDING)) {
        for (size_t i = 0; i < names.size(); ++i) {
            saved_[i] = gl.integer(names[i]);
            gl.store(names[i], names[i] == GL_UNPACK_ALIGNMENT ? 1 : 0);
        }
        if (buffer_) gl.bind_buffer(GL_PIXEL_UNPACK_BUFFER, 0);
    }
    PlainUnpacking(const PlainUnpacking&) = delete;
    PlainUnpacking& operator=(const PlainUnpacking&) = delete;
    ~PlainUnpacking() {
        for (size_t i = 0; i < names.size(); ++i) gl_.store(names[i], saved_[i]);
        if (buffer_) gl_.bind_buffer(GL_PIXEL_UNPACK_BUFFER, buffer_);
    }

private:
    static constexpr std::array<GLenum, 5> names{GL_UNPACK_ALIGNMENT, GL_UNPACK_LSB_FIRST, GL_UNPACK_ROW_LENGTH,
                                                 GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS};
    const Gl& gl_;
    GLint buffer_;
    std::array<GLint, names.size()> saved_{};
};

// Null where the font has no such character.
const XCharStruct* metrics_of(const XFontStruct& font, long character) {
    if (character < 0 || character > last_character) return nullptr;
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

// Has the server draw a glyph. Gives its rows as glBitmap takes them: bottom first, the leftmost pixel in the top bit.
std::vector<GLubyte> bits_of(Display* display, Font font, long character, const XCharStruct& glyph) {
    const int width = glyph.rbearing - glyph.lbearing;
    const int height = glyph.ascent + glyph.descent;
    if (width <= 0 || height <= 0) return {};
    const size_t row_size = (width + 7) / 8;
    std::vector<GLubyte> bits(row_size * height);

    const Pixmap pixmap = XCreatePixmap(display, DefaultRootWindow(display), width, height, 1);
    XGCValues values{};
    values.font = font;
    GC pen = XCreateGC(display, pixmap, GCFont | GCForeground, &values);
    XFillRectangle(display, pixmap, pen, 0, 0, width, height);
    XSetForeground(display, pen, 1);
    const XChar2b code{static_cast<unsigned char>(character >> 8), static_cast<unsigned char>(character & 0xFF)};
    XDrawString16(display, pixmap, pen, -glyph.lbearing, glyph.ascent, &code, 1);
    XImage* image = XGetImage(display, pixmap, 0, 0, width, height, 1, XYPixmap);
    XFreeGC(display, pen);
    XFreePixmap(display, pixmap);
    if (!image) return {};

    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x) {
            if (XGetPixel(image, x, height - 1 - y)) bits[y * row_size + x / 8] |= 0x80 >> (x % 8);
        }
    }
    XDestroyImage(image);
    return bits;
}

void make_list(const Gl& gl, Display* display, const XFontStruct& font, long character, GLuint list) {
    const XCharStruct* glyph = metrics_of(font, character);
    const auto bits = glyph ? bits_of(display, font.fid, character, *glyph) : std::vector<GLubyte>{};
    gl.new_list(list, GL_COMPILE);
    if (glyph && bits.empty()) {
        gl.bitmap(0, 0, 0, 0, glyph->width, 0, nullptr);
    } else if (glyph) {
        gl.bitmap(glyph->rbearing - glyph->lbearing, glyph->ascent + glyph->descent, -glyph->lbearing, glyph->descent,
                  glyph->width, 0, bits.data());
    }
    gl.end_list();
}

struct FontInfoDeleter {
    void operator()(XFontStruct* font) const { XFreeFontInfo(nullptr, font, 1); }
};

}  // namespace

void make_font_lists(WindowSystem& glx, Display* display, Font font, int first, int count, int list_base) noexcept {
    const Gl gl{glx};
    if (gl.integer(GL_LIST_INDEX) != 0) return raise_glx_error(display, X_GLXUseXFont, GLXBadContextState);
    const std::unique_ptr<XFontStruct, FontInfoDeleter> info(XQueryFont(display, font));
    if (!info) return raise_x_error(display, X_GLXUseXFont, BadFont, font);
    if (count > last_character + 1) say_once("glXUseXFont: a font has at most 65536 glyphs, and gets no more lists");

    try {
        const PlainUnpacking unpacking(gl);
        for (int i = 0; i < std::min(count, last_character + 1); ++i) {
            // Some programs pass a base of 0, which names no list.
            const GLuint list = static_cast<GLuint>(list_base) + i;
            if (list != 0) make_list(gl, display, *info, long{first} + i, list);
        }
    } catch (const std::exception&) {
        say_once("glXUseXFont: out of memory");
    }
}

}  // namespace brume::platform
