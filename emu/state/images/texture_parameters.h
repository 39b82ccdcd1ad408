#pragma once

#include "base/answer.h"
#include "state/images/texture_target.h"

namespace brume::state {

using Swizzle = std::array<GLenum, 4>;

// What glTexParameter sets.
struct TextureParameters {
    GLenum min_filter = GL_NEAREST_MIPMAP_LINEAR;
    GLenum mag_filter = GL_LINEAR;
    std::array<GLenum, 3> wrap{GL_REPEAT, GL_REPEAT, GL_REPEAT};
    std::array<float, 4> border_color{};
    std::array<GLuint, 4> integer_border{};  // the bits, signed or not
    float min_lod = -1000;
    float max_lod = 1000;
    float lod_bias = 0;
    float anisotropy = 1;
    int base_level = 0;
    int max_level = 1000;
    GLenum compare_mode = GL_NONE;
    GLenum compare_function = GL_LEQUAL;
    GLenum depth_mode = GL_LUMINANCE;
    Swizzle swizzle{GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA};
    float priority = 1;
    bool generate_mipmap = false;

    static TextureParameters initial(TextureTarget target);

    Error set(TextureTarget target, GLenum name, const Params& params, const ImageLimits& limits);
    bool query(GLenum name, const ImageLimits& limits, Answer& answer) const;

    bool uses_mipmaps() const { return !one_of(min_filter, GL_NEAREST, GL_LINEAR); }
    bool operator==(const TextureParameters&) const = default;
};

inline int texture_parameter_size(GLenum name) {
    return one_of(name, GL_TEXTURE_BORDER_COLOR, GL_TEXTURE_SWIZZLE_RGBA) ? 4 : 1;
}

}  // namespace brume::state
