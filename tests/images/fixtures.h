#pragma once

#include "support/rendered_test.h"

namespace brume::test {

using Bytes = std::vector<uint8_t>;

inline void filter_with(GLenum filter, GLenum target = GL_TEXTURE_2D) {
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, static_cast<GLint>(filter));
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, static_cast<GLint>(filter));
}

// Gives the bound 2D texture a level of one colour.
inline void define_texel(const Pixel& texel, GLint internal_format = GL_RGBA, GLint level = 0, GLsizei side = 1) {
    const std::vector<Pixel> texels(static_cast<size_t>(side) * side, texel);
    glTexImage2D(GL_TEXTURE_2D, level, internal_format, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
}

inline GLint level_parameter(GLenum name, GLenum target = GL_TEXTURE_2D, GLint level = 0) {
    GLint value = -1;
    glGetTexLevelParameteriv(target, level, name, &value);
    return value;
}

inline void clear_to(const Color& color) {
    glClearColor(color[0], color[1], color[2], color[3]);
    glClear(GL_COLOR_BUFFER_BIT);
}

inline constexpr Pixel red_texel{255, 0, 0, 255}, green_texel{0, 255, 0, 255}, blue_texel{0, 0, 255, 255};

}  // namespace brume::test
