#pragma once

// The internal formats of textures and renderbuffers, and the core format that stands in for each.
// A stand-in keeps every component where RGBA has it (luminance and intensity in red), so that copies, border colours
// and rendering need no translation; a swizzle hides the rest from the shader.

#include <vector>

#include "state/images/image.h"
#include "state/images/image_limits.h"

namespace brume::state {

enum class Storage : uint8_t {
    bytes,  // unsigned, and at most eight bits a component
    wide,   // other fixed point
    floating,
    signed_integers,
    unsigned_integers,
    generic_compressed,  // kept as bytes
    blocks_of_8,         // compressed: bytes for each 4 by 4 texels
    blocks_of_16,
};

struct InternalFormat {
    GLenum name;
    GLenum base;
    GLenum stand_in;
    Storage storage;

    bool is_compressed() const { return storage == Storage::blocks_of_8 || storage == Storage::blocks_of_16; }
    bool has_depth() const { return one_of(base, GL_DEPTH_COMPONENT, GL_DEPTH_STENCIL); }
    bool has_stencil() const { return one_of(base, GL_STENCIL_INDEX, GL_DEPTH_STENCIL); }
    bool is_color() const { return !has_depth() && !has_stencil(); }
    bool is_renderable() const { return !is_compressed() && name != GL_RGB9_E5; }
    bool is_integer() const { return storage == Storage::signed_integers || storage == Storage::unsigned_integers; }
    bool fits_bytes() const { return storage == Storage::bytes || storage == Storage::generic_compressed; }
    bool can_be_filtered() const { return !has_stencil() && !is_integer(); }
    bool stand_in_is_red_only() const;
    // GL_TEXTURE_INTERNAL_FORMAT.
    GLenum reported_name() const { return storage == Storage::generic_compressed ? base : name; }

    // For Conversion::source_base, when the stand-in is read: GL_RGBA unless it holds more than this format.
    GLenum components_to_keep() const;
    // Pixels that such an image takes and gives without loss.
    PixelFormat natural_pixels() const;
    size_t compressed_size(Extent size) const;
};

// Null if there is no such format, or the driver lacks it.
const InternalFormat* find_internal_format(GLenum name, const ImageLimits& limits);

// GL_COMPRESSED_TEXTURE_FORMATS.
std::vector<GLenum> general_compressed_formats(const ImageLimits& limits);

}  // namespace brume::state
