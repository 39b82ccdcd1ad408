#pragma once

// How the driver holds each internal format, and each kind of texture.
// A driver format keeps every component where RGBA has it (luminance and intensity in red), so that copies and
// rendering need no translation; a swizzle hides the rest from the shader. Only `texture_format` moves one.

#include "driver/caps.h"
#include "state/images/internal_format.h"
#include "state/images/texture_target.h"

namespace brume::driver {

struct Format {
    GLenum name = GL_RGBA8;
    int components = 4;         // of colour
    state::PixelFormat pixels;  // all that a driver which converts nothing takes
    state::Storage storage = state::Storage::unsigned_normalized;
    int bits = 8;
    GLenum stands_for = GL_NONE;  // GL_ALPHA or GL_LUMINANCE_ALPHA, if its last component holds alpha

    bool is_compressed() const { return one_of(storage, state::Storage::blocks_of_8, state::Storage::blocks_of_16); }

    // Whether any driver with these capabilities can draw into it.
    bool is_renderable(const Caps& caps) const;

    // All that glReadPixels gives of it, on a driver which converts nothing.
    state::PixelFormat readable_pixels() const;

    // For Conversion::source_base, when it is read: GL_RGBA unless it holds more than `format` has.
    GLenum components_to_keep(const state::InternalFormat& format) const;

    // A GL_TEXTURE_*_SIZE or _TYPE, for a driver that cannot be asked.
    GLint describe(GLenum query) const;
};

Format driver_format(const state::InternalFormat& format, const Caps& caps);

// Until a texture is widened, its alpha images are red ones, and its luminance-alpha images red and green.
Format texture_format(const state::InternalFormat& format, bool is_widened, const Caps& caps);

// For an image that is only fetched texel by texel.
Format unfiltered_format(const state::InternalFormat& format, Caps caps);

state::TextureTarget driver_target(state::TextureTarget target, const Caps& caps);

}  // namespace brume::driver
