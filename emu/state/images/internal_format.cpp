#include "state/images/internal_format.h"

#include <algorithm>

namespace brume::state {
namespace {

using enum Storage;

constexpr InternalFormat formats[] = {
    {GL_RGBA, GL_RGBA, GL_RGBA8, bytes},
    {GL_RGB, GL_RGB, GL_RGB8, bytes},
    {GL_RG, GL_RG, GL_RG8, bytes},
    {GL_RED, GL_RED, GL_R8, bytes},
    {GL_ALPHA, GL_ALPHA, GL_RGBA8, bytes},
    {GL_LUMINANCE, GL_LUMINANCE, GL_R8, bytes},
    {GL_LUMINANCE_ALPHA, GL_LUMINANCE_ALPHA, GL_RGBA8, bytes},
    {GL_INTENSITY, GL_INTENSITY, GL_R8, bytes},
    {1, GL_LUMINANCE, GL_R8, bytes},
    {2, GL_LUMINANCE_ALPHA, GL_RGBA8, bytes},
    {3, GL_RGB, GL_RGB8, bytes},
    {4, GL_RGBA, GL_RGBA8, bytes},

    {GL_RGBA8, GL_RGBA, GL_RGBA8, bytes},
    {GL_RGBA2, GL_RGBA, GL_RGBA2, bytes},
    {GL_RGBA4, GL_RGBA, GL_RGBA4, bytes},
    {GL_RGB5_A1, GL_RGBA, GL_RGB5_A1, bytes},
    {GL_RGB8, GL_RGB, GL_RGB8, bytes},
    {GL_R3_G3_B2, GL_RGB, GL_R3_G3_B2, bytes},
    {GL_RGB4, GL_RGB, GL_RGB4, bytes},
    {GL_RGB5, GL_RGB, GL_RGB5, bytes},
    {GL_RG8, GL_RG, GL_RG8, bytes},
    {GL_R8, GL_RED, GL_R8, bytes},
    {GL_RGB10_A2, GL_RGBA, GL_RGB10_A2, wide},
    {GL_RGBA12, GL_RGBA, GL_RGBA12, wide},
    {GL_RGBA16, GL_RGBA, GL_RGBA16, wide},
    {GL_RGB10, GL_RGB, GL_RGB10, wide},
    {GL_RGB12, GL_RGB, GL_RGB12, wide},
    {GL_RGB16, GL_RGB, GL_RGB16, wide},
    {GL_RG16, GL_RG, GL_RG16, wide},
    {GL_R16, GL_RED, GL_R16, wide},

    {GL_ALPHA4, GL_ALPHA, GL_RGBA8, bytes},
    {GL_ALPHA8, GL_ALPHA, GL_RGBA8, bytes},
    {GL_ALPHA12, GL_ALPHA, GL_RGBA16, wide},
    {GL_ALPHA16, GL_ALPHA, GL_RGBA16, wide},
    {GL_LUMINANCE4, GL_LUMINANCE, GL_R8, bytes},
    {GL_LUMINANCE8, GL_LUMINANCE, GL_R8, bytes},
    {GL_LUMINANCE12, GL_LUMINANCE, GL_R16, wide},
    {GL_LUMINANCE16, GL_LUMINANCE, GL_R16, wide},
    {GL_INTENSITY4, GL_INTENSITY, GL_R8, bytes},
    {GL_INTENSITY8, GL_INTENSITY, GL_R8, bytes},
    {GL_INTENSITY12, GL_INTENSITY, GL_R16, wide},
    {GL_INTENSITY16, GL_INTENSITY, GL_R16, wide},
    {GL_LUMINANCE4_ALPHA4, GL_LUMINANCE_ALPHA, GL_RGBA8, bytes},
    {GL_LUMINANCE6_ALPHA2, GL_LUMINANCE_ALPHA, GL_RGBA8, bytes},
    {GL_LUMINANCE8_ALPHA8, GL_LUMINANCE_ALPHA, GL_RGBA8, bytes},
    {GL_LUMINANCE12_ALPHA4, GL_LUMINANCE_ALPHA, GL_RGBA16, wide},
    {GL_LUMINANCE12_ALPHA12, GL_LUMINANCE_ALPHA, GL_RGBA16, wide},
    {GL_LUMINANCE16_ALPHA16, GL_LUMINANCE_ALPHA, GL_RGBA16, wide},

    {GL_SRGB, GL_RGB, GL_SRGB8, bytes},
    {GL_SRGB8, GL_RGB, GL_SRGB8, bytes},
    {GL_SRGB_ALPHA, GL_RGBA, GL_SRGB8_ALPHA8, bytes},
    {GL_SRGB8_ALPHA8, GL_RGBA, GL_SRGB8_ALPHA8, bytes},
    {GL_SLUMINANCE, GL_LUMINANCE, GL_SRGB8, bytes},
    {GL_SLUMINANCE8, GL_LUMINANCE, GL_SRGB8, bytes},
    {GL_SLUMINANCE_ALPHA, GL_LUMINANCE_ALPHA, GL_SRGB8_ALPHA8, bytes},
    {GL_SLUMINANCE8_ALPHA8, GL_LUMINANCE_ALPHA, GL_SRGB8_ALPHA8, bytes},

    {GL_RGBA16F, GL_RGBA, GL_RGBA16F, floating},
    {GL_RGB16F, GL_RGB, GL_RGB16F, floating},
    {GL_RG16F, GL_RG, GL_RG16F, floating},
    {GL_R16F, GL_RED, GL_R16F, floating},
    {GL_ALPHA16F_ARB, GL_ALPHA, GL_RGBA16F, floating},
    {GL_LUMINANCE16F_ARB, GL_LUMINANCE, GL_R16F, floating},
    {GL_INTENSITY16F_ARB, GL_INTENSITY, GL_R16F, floating},
    {GL_LUMINANCE_ALPHA16F_ARB, GL_LUMINANCE_ALPHA, GL_RGBA16F, floating},
    {GL_RGBA32F, GL_RGBA, GL_RGBA32F, floating},
    {GL_RGB32F, GL_RGB, GL_RGB32F, floating},
    {GL_RG32F, GL_RG, GL_RG32F, floating},
    {GL_R32F, GL_RED, GL_R32F, floating},
    {GL_ALPHA32F_ARB, GL_ALPHA, GL_RGBA32F, floating},
    {GL_LUMINANCE32F_ARB, GL_LUMINANCE, GL_R32F, floating},
    {GL_INTENSITY32F_ARB, GL_INTENSITY, GL_R32F, floating},
    {GL_LUMINANCE_ALPHA32F_ARB, GL_LUMINANCE_ALPHA, GL_RGBA32F, floating},
    {GL_R11F_G11F_B10F, GL_RGB, GL_R11F_G11F_B10F, floating},
    {GL_RGB9_E5, GL_RGB, GL_RGB9_E5, floating},

    {GL_RGBA_SNORM, GL_RGBA, GL_RGBA8_SNORM, wide},
    {GL_RGBA8_SNORM, GL_RGBA, GL_RGBA8_SNORM, wide},
    {GL_RGBA16_SNORM, GL_RGBA, GL_RGBA16_SNORM, wide},
    {GL_RGB_SNORM, GL_RGB, GL_RGB8_SNORM, wide},
    {GL_RGB8_SNORM, GL_RGB, GL_RGB8_SNORM, wide},
    {GL_RGB16_SNORM, GL_RGB, GL_RGB16_SNORM, wide},
    {GL_RG_SNORM, GL_RG, GL_RG8_SNORM, wide},
    {GL_RG8_SNORM, GL_RG, GL_RG8_SNORM, wide},
    {GL_RG16_SNORM, GL_RG, GL_RG16_SNORM, wide},
    {GL_RED_SNORM, GL_RED, GL_R8_SNORM, wide},
    {GL_R8_SNORM, GL_RED, GL_R8_SNORM, wide},
    {GL_R16_SNORM, GL_RED, GL_R16_SNORM, wide},
    {GL_ALPHA_SNORM, GL_ALPHA, GL_RGBA8_SNORM, wide},
    {GL_ALPHA8_SNORM, GL_ALPHA, GL_RGBA8_SNORM, wide},
    {GL_ALPHA16_SNORM, GL_ALPHA, GL_RGBA16_SNORM, wide},
    {GL_LUMINANCE_SNORM, GL_LUMINANCE, GL_R8_SNORM, wide},
    {GL_LUMINANCE8_SNORM, GL_LUMINANCE, GL_R8_SNORM, wide},
    {GL_LUMINANCE16_SNORM, GL_LUMINANCE, GL_R16_SNORM, wide},
    {GL_INTENSITY_SNORM, GL_INTENSITY, GL_R8_SNORM, wide},
    {GL_INTENSITY8_SNORM, GL_INTENSITY, GL_R8_SNORM, wide},
    {GL_INTENSITY16_SNORM, GL_INTENSITY, GL_R16_SNORM, wide},
    {GL_LUMINANCE_ALPHA_SNORM, GL_LUMINANCE_ALPHA, GL_RGBA8_SNORM, wide},
    {GL_LUMINANCE8_ALPHA8_SNORM, GL_LUMINANCE_ALPHA, GL_RGBA8_SNORM, wide},
    {GL_LUMINANCE16_ALPHA16_SNORM, GL_LUMINANCE_ALPHA, GL_RGBA16_SNORM, wide},

    {GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT24, wide},
    {GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT16, wide},
    {GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT24, wide},
    {GL_DEPTH_COMPONENT32, GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT32, wide},
    {GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT32F, floating},
    {GL_DEPTH_STENCIL, GL_DEPTH_STENCIL, GL_DEPTH24_STENCIL8, wide},
    {GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL, GL_DEPTH24_STENCIL8, wide},
    {GL_DEPTH32F_STENCIL8, GL_DEPTH_STENCIL, GL_DEPTH32F_STENCIL8, floating},
    {GL_STENCIL_INDEX, GL_STENCIL_INDEX, GL_STENCIL_INDEX8, bytes},
    {GL_STENCIL_INDEX1, GL_STENCIL_INDEX, GL_STENCIL_INDEX8, bytes},
    {GL_STENCIL_INDEX4, GL_STENCIL_INDEX, GL_STENCIL_INDEX8, bytes},
    {GL_STENCIL_INDEX8, GL_STENCIL_INDEX, GL_STENCIL_INDEX8, bytes},
    {GL_STENCIL_INDEX16, GL_STENCIL_INDEX, GL_STENCIL_INDEX8, bytes},

    {GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_RGB, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, blocks_of_8},
    {GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, GL_RGBA, GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, blocks_of_8},
    {GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_RGBA, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, blocks_of_16},
    {GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, GL_RGBA, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, blocks_of_16},
    {GL_COMPRESSED_SRGB_S3TC_DXT1_EXT, GL_RGB, GL_COMPRESSED_SRGB_S3TC_DXT1_EXT, blocks_of_8},
    {GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT, GL_RGBA, GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT, blocks_of_8},
    {GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT, GL_RGBA, GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT, blocks_of_16},
    {GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, GL_RGBA, GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, blocks_of_16},
    {GL_COMPRESSED_RED_RGTC1, GL_RED, GL_COMPRESSED_RED_RGTC1, blocks_of_8},
    {GL_COMPRESSED_SIGNED_RED_RGTC1, GL_RED, GL_COMPRESSED_SIGNED_RED_RGTC1, blocks_of_8},
    {GL_COMPRESSED_RG_RGTC2, GL_RG, GL_COMPRESSED_RG_RGTC2, blocks_of_16},
    {GL_COMPRESSED_SIGNED_RG_RGTC2, GL_RG, GL_COMPRESSED_SIGNED_RG_RGTC2, blocks_of_16},

    // Stored as they are: the picture is better, and the texels need no aligning.
    {GL_COMPRESSED_ALPHA, GL_ALPHA, GL_RGBA8, generic_compressed},
    {GL_COMPRESSED_LUMINANCE, GL_LUMINANCE, GL_R8, generic_compressed},
    {GL_COMPRESSED_LUMINANCE_ALPHA, GL_LUMINANCE_ALPHA, GL_RGBA8, generic_compressed},
    {GL_COMPRESSED_INTENSITY, GL_INTENSITY, GL_R8, generic_compressed},
    {GL_COMPRESSED_RED, GL_RED, GL_R8, generic_compressed},
    {GL_COMPRESSED_RG, GL_RG, GL_RG8, generic_compressed},
    {GL_COMPRESSED_RGB, GL_RGB, GL_RGB8, generic_compressed},
    {GL_COMPRESSED_RGBA, GL_RGBA, GL_RGBA8, generic_compressed},
    {GL_COMPRESSED_SRGB, GL_RGB, GL_SRGB8, generic_compressed},
    {GL_COMPRESSED_SRGB_ALPHA, GL_RGBA, GL_SRGB8_ALPHA8, generic_compressed},
    {GL_COMPRESSED_SLUMINANCE, GL_LUMINANCE, GL_SRGB8, generic_compressed},
    {GL_COMPRESSED_SLUMINANCE_ALPHA, GL_LUMINANCE_ALPHA, GL_SRGB8_ALPHA8, generic_compressed},

    {GL_RGBA8I, GL_RGBA, GL_RGBA8I, signed_integers},
    {GL_RGBA8UI, GL_RGBA, GL_RGBA8UI, unsigned_integers},
    {GL_RGBA16I, GL_RGBA, GL_RGBA16I, signed_integers},
    {GL_RGBA16UI, GL_RGBA, GL_RGBA16UI, unsigned_integers},
    {GL_RGBA32I, GL_RGBA, GL_RGBA32I, signed_integers},
    {GL_RGBA32UI, GL_RGBA, GL_RGBA32UI, unsigned_integers},
    {GL_RGB8I, GL_RGB, GL_RGB8I, signed_integers},
    {GL_RGB8UI, GL_RGB, GL_RGB8UI, unsigned_integers},
    {GL_RGB16I, GL_RGB, GL_RGB16I, signed_integers},
    {GL_RGB16UI, GL_RGB, GL_RGB16UI, unsigned_integers},
    {GL_RGB32I, GL_RGB, GL_RGB32I, signed_integers},
    {GL_RGB32UI, GL_RGB, GL_RGB32UI, unsigned_integers},
    {GL_RG8I, GL_RG, GL_RG8I, signed_integers},
    {GL_RG8UI, GL_RG, GL_RG8UI, unsigned_integers},
    {GL_RG16I, GL_RG, GL_RG16I, signed_integers},
    {GL_RG16UI, GL_RG, GL_RG16UI, unsigned_integers},
    {GL_RG32I, GL_RG, GL_RG32I, signed_integers},
    {GL_RG32UI, GL_RG, GL_RG32UI, unsigned_integers},
    {GL_R8I, GL_RED, GL_R8I, signed_integers},
    {GL_R8UI, GL_RED, GL_R8UI, unsigned_integers},
    {GL_R16I, GL_RED, GL_R16I, signed_integers},
    {GL_R16UI, GL_RED, GL_R16UI, unsigned_integers},
    {GL_R32I, GL_RED, GL_R32I, signed_integers},
    {GL_R32UI, GL_RED, GL_R32UI, unsigned_integers},
    {GL_ALPHA8I_EXT, GL_ALPHA, GL_RGBA8I, signed_integers},
    {GL_ALPHA8UI_EXT, GL_ALPHA, GL_RGBA8UI, unsigned_integers},
    {GL_ALPHA16I_EXT, GL_ALPHA, GL_RGBA16I, signed_integers},
    {GL_ALPHA16UI_EXT, GL_ALPHA, GL_RGBA16UI, unsigned_integers},
    {GL_ALPHA32I_EXT, GL_ALPHA, GL_RGBA32I, signed_integers},
    {GL_ALPHA32UI_EXT, GL_ALPHA, GL_RGBA32UI, unsigned_integers},
    {GL_LUMINANCE8I_EXT, GL_LUMINANCE, GL_R8I, signed_integers},
    {GL_LUMINANCE8UI_EXT, GL_LUMINANCE, GL_R8UI, unsigned_integers},
    {GL_LUMINANCE16I_EXT, GL_LUMINANCE, GL_R16I, signed_integers},
    {GL_LUMINANCE16UI_EXT, GL_LUMINANCE, GL_R16UI, unsigned_integers},
    {GL_LUMINANCE32I_EXT, GL_LUMINANCE, GL_R32I, signed_integers},
    {GL_LUMINANCE32UI_EXT, GL_LUMINANCE, GL_R32UI, unsigned_integers},
    {GL_INTENSITY8I_EXT, GL_INTENSITY, GL_R8I, signed_integers},
    {GL_INTENSITY8UI_EXT, GL_INTENSITY, GL_R8UI, unsigned_integers},
    {GL_INTENSITY16I_EXT, GL_INTENSITY, GL_R16I, signed_integers},
    {GL_INTENSITY16UI_EXT, GL_INTENSITY, GL_R16UI, unsigned_integers},
    {GL_INTENSITY32I_EXT, GL_INTENSITY, GL_R32I, signed_integers},
    {GL_INTENSITY32UI_EXT, GL_INTENSITY, GL_R32UI, unsigned_integers},
    {GL_LUMINANCE_ALPHA8I_EXT, GL_LUMINANCE_ALPHA, GL_RGBA8I, signed_integers},
    {GL_LUMINANCE_ALPHA8UI_EXT, GL_LUMINANCE_ALPHA, GL_RGBA8UI, unsigned_integers},
    {GL_LUMINANCE_ALPHA16I_EXT, GL_LUMINANCE_ALPHA, GL_RGBA16I, signed_integers},
    {GL_LUMINANCE_ALPHA16UI_EXT, GL_LUMINANCE_ALPHA, GL_RGBA16UI, unsigned_integers},
    {GL_LUMINANCE_ALPHA32I_EXT, GL_LUMINANCE_ALPHA, GL_RGBA32I, signed_integers},
    {GL_LUMINANCE_ALPHA32UI_EXT, GL_LUMINANCE_ALPHA, GL_RGBA32UI, unsigned_integers},
};

bool is_available(GLenum name, const ImageLimits& limits) {
    if (name >= GL_COMPRESSED_RGB_S3TC_DXT1_EXT && name <= GL_COMPRESSED_RGBA_S3TC_DXT5_EXT) return limits.s3tc;
    if (name >= GL_COMPRESSED_SRGB_S3TC_DXT1_EXT && name <= GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT) {
        return limits.srgb_s3tc;
    }
    return true;
}

}  // namespace

bool InternalFormat::stand_in_is_red_only() const {
    return one_of(base, GL_RED, GL_LUMINANCE, GL_INTENSITY) && stand_in != GL_SRGB8;
}

GLenum InternalFormat::components_to_keep() const {
    const bool is_legacy = one_of(base, GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA);
    return is_legacy && !stand_in_is_red_only() ? base : GL_RGBA;
}

PixelFormat InternalFormat::natural_pixels() const {
    if (base == GL_DEPTH_STENCIL) return pixel_format(base, GL_FLOAT_32_UNSIGNED_INT_24_8_REV);
    if (is_integer()) return pixel_format(GL_RGBA_INTEGER, storage == signed_integers ? GL_INT : GL_UNSIGNED_INT);
    return pixel_format(is_color() ? GL_RGBA : base, fits_bytes() ? GL_UNSIGNED_BYTE : GL_FLOAT);
}

size_t InternalFormat::compressed_size(Extent size) const {
    const auto blocks = [](size_t texels) { return (texels + 3) / 4; };
    return blocks(size.width) * blocks(size.height) * size.depth * (storage == blocks_of_8 ? 8 : 16);
}

const InternalFormat* find_internal_format(GLenum name, const ImageLimits& limits) {
    const auto* found = std::ranges::find(formats, name, &InternalFormat::name);
    return found != std::end(formats) && is_available(name, limits) ? found : nullptr;
}

std::vector<GLenum> general_compressed_formats(const ImageLimits& limits) {
    if (!limits.s3tc) return {};
    return {GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT};
}

}  // namespace brume::state
