#include "platform/font_lists.h"

#include <algorithm>

#include "base/notice.h"

namespace brume::platform {
namespace {

// Tightly packed rows from client memory, for as long as it lives.
class PlainUnpacking {
public:
    explicit PlainUnpacking(const ProgramsGl& gl) : gl_(gl), buffer_(gl.integer(GL_PIXEL_UNPACK_BUFFER_BINDING)) {
        for (size_t i = 0; i < names.size(); ++i) {
            saved_[i] = gl.integer(names[i]);
            gl.call("glPixelStorei", names[i], names[i] == GL_UNPACK_ALIGNMENT ? 1 : 0);
        }
        if (buffer_) gl.call<GLenum, GLuint>("glBindBuffer", GL_PIXEL_UNPACK_BUFFER, 0);
    }
    PlainUnpacking(const PlainUnpacking&) = delete;
    PlainUnpacking& operator=(const PlainUnpacking&) = delete;
    ~PlainUnpacking() {
        for (size_t i = 0; i < names.size(); ++i) gl_.call("glPixelStorei", names[i], saved_[i]);
        if (buffer_) gl_.call<GLenum, GLuint>("glBindBuffer", GL_PIXEL_UNPACK_BUFFER, buffer_);
    }

private:
    static constexpr std::array<GLenum, 5> names{GL_UNPACK_ALIGNMENT, GL_UNPACK_LSB_FIRST, GL_UNPACK_ROW_LENGTH,
                                                 GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS};
    const ProgramsGl& gl_;
    GLint buffer_;
    std::array<GLint, names.size()> saved_{};
};

void draw_glyph(const ProgramsGl& gl, const GlyphBitmap& glyph) {
    const bool is_blank = glyph.bits.empty();
    if (is_blank && glyph.advance == 0) return;
    gl.call<GLsizei, GLsizei, GLfloat, GLfloat, GLfloat, GLfloat, const GLubyte*>(
        "glBitmap", is_blank ? 0 : glyph.width, is_blank ? 0 : glyph.height, glyph.origin_x, glyph.origin_y,
        glyph.advance, 0, is_blank ? nullptr : glyph.bits.data());
}

}  // namespace

GLint ProgramsGl::integer(GLenum name) const {
    GLint value = 0;
    call("glGetIntegerv", name, &value);
    return value;
}

void ProgramsGl::compile(GLuint list, Callback<void> work) const {
    if (list == 0) return;
    call<GLuint, GLenum>("glNewList", list, GL_COMPILE);
    work();
    call("glEndList");
}

bool make_bitmap_lists(const ProgramsGl& gl, GLuint list_base, int count,
                       const std::function<GlyphBitmap(int)>& glyph) noexcept {
    if (count > max_glyphs) say_once("a font has at most 65536 glyphs, and gets no more lists");
    try {
        const PlainUnpacking unpacking(gl);
        for (int i = 0; i < std::min(count, max_glyphs); ++i) {
            const GlyphBitmap bitmap = glyph(i);
            gl.compile(list_base + i, [&] { draw_glyph(gl, bitmap); });
        }
        return true;
    } catch (const std::exception&) {
        say_once("out of memory while making a font's lists");
        return false;
    }
}

}  // namespace brume::platform
