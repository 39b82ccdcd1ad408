#pragma once

// What the window systems' font functions share. They call the entry points that the program itself would reach.

#include <brume/gl_enums.h>

#include <vector>

#include "platform/window_system.h"

namespace brume::platform {

class ProgramsGl {
public:
    explicit ProgramsGl(WindowSystem& system) : system_(system) {}

    // The arguments must have the command's own types.
    template <class... Arguments>
    void call(const char* name, Arguments... arguments) const {
        reinterpret_cast<void(BRUME_GL_APIENTRY*)(Arguments...)>(system_.gl_function(name))(arguments...);
    }

    GLint integer(GLenum name) const;

    // Compiles what `work` calls into a list. Some programs pass a base of 0, which names none.
    void compile(GLuint list, Callback<void> work) const;

private:
    WindowSystem& system_;
};

// As glBitmap takes it.
struct GlyphBitmap {
    int width = 0, height = 0;
    int origin_x = 0, origin_y = 0;
    int advance = 0;
    std::vector<GLubyte> bits;

    // `is_set(x, y)` counts rows from the top.
    template <class IsSet>
    void fill(IsSet is_set) {
        const size_t row_size = (width + 7) / 8;
        bits.assign(row_size * height, 0);
        for (int y = 0; y < height; ++y) {
            for (int x = 0; x < width; ++x) {
                if (is_set(x, height - 1 - y)) bits[y * row_size + x / 8] |= 0x80 >> (x % 8);
            }
        }
    }
};

constexpr int max_glyphs = 0x10000;

// Makes the list `list_base + i` from `glyph(i)`, for each i below `count`. False if memory ran out.
bool make_bitmap_lists(const ProgramsGl& gl, GLuint list_base, int count,
                       const std::function<GlyphBitmap(int)>& glyph) noexcept;

}  // namespace brume::platform
