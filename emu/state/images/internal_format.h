#pragma once

// The internal formats of textures and renderbuffers.

#include <vector>

#include "state/images/image.h"

namespace brume::state {

enum class Storage : uint8_t {
    unsigned_normalized,
    signed_normalized,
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
    Storage storage;
    uint8_t bits;  // of its widest component, as brume resolves it
    bool is_srgb = false;

    bool is_compressed() const { return storage == Storage::blocks_of_8 || storage == Storage::blocks_of_16; }
    bool has_depth() const { return one_of(base, GL_DEPTH_COMPONENT, GL_DEPTH_STENCIL); }
    bool has_stencil() const { return one_of(base, GL_STENCIL_INDEX, GL_DEPTH_STENCIL); }
    bool is_color() const { return !has_depth() && !has_stencil(); }
    bool is_renderable() const { return !is_compressed() && name != GL_RGB9_E5; }
    bool is_integer() const { return storage == Storage::signed_integers || storage == Storage::unsigned_integers; }
    bool fits_bytes() const {
        return one_of(storage, Storage::unsigned_normalized, Storage::generic_compressed) && bits <= 8;
    }
    bool can_be_filtered() const { return !has_stencil() && !is_integer(); }
    bool is_signed_rgtc() const { return one_of(name, GL_COMPRESSED_SIGNED_RED_RGTC1, GL_COMPRESSED_SIGNED_RG_RGTC2); }
    // GL_TEXTURE_INTERNAL_FORMAT.
    GLenum reported_name() const { return storage == Storage::generic_compressed ? base : name; }

    // Pixels that such an image takes and gives without loss.
    PixelFormat natural_pixels() const;
    uint64_t compressed_size(Extent size) const;
};

// Null if there is no such format.
const InternalFormat* find_internal_format(GLenum name);

// GL_COMPRESSED_TEXTURE_FORMATS.
std::vector<GLenum> general_compressed_formats();

}  // namespace brume::state
