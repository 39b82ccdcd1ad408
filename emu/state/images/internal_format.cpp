#include "state/images/internal_format.h"

#include <algorithm>

namespace brume::state {
namespace {

using enum Storage;
constexpr bool srgb = true;

constexpr InternalFormat formats[] = {
    {GL_RGBA, GL_RGBA, unsigned_normalized, 8},
    {GL_RGB, GL_RGB, unsigned_normalized, 8},
    {GL_RG, GL_RG, unsigned_normalized, 8},
    {GL_RED, GL_RED, unsigned_normalized, 8},
    {GL_ALPHA, GL_ALPHA, unsigned_normalized, 8},
    {GL_LUMINANCE, GL_LUMINANCE, unsigned_normalized, 8},
    {GL_LUMINANCE_ALPHA, GL_LUMINANCE_ALPHA, unsigned_normalized, 8},
    {GL_INTENSITY, GL_INTENSITY, unsigned_normalized, 8},
    {1, GL_LUMINANCE, unsigned_normalized, 8},
    {2, GL_LUMINANCE_ALPHA, unsigned_normalized, 8},
    {3, GL_RGB, unsigned_normalized, 8},
    {4, GL_RGBA, unsigned_normalized, 8},

    {GL_RGBA8, GL_RGBA, unsigned_normalized, 8},
    {GL_RGBA2, GL_RGBA, unsigned_normalized, 2},
    {GL_RGBA4, GL_RGBA, unsigned_normalized, 4},
    {GL_RGB5_A1, GL_RGBA, unsigned_normalized, 5},
    {GL_RGB8, GL_RGB, unsigned_normalized, 8},
    {GL_R3_G3_B2, GL_RGB, unsigned_normalized, 3},
    {GL_RGB4, GL_RGB, unsigned_normalized, 4},
    {GL_RGB5, GL_RGB, unsigned_normalized, 5},
    {GL_RG8, GL_RG, unsigned_normalized, 8},
    {GL_R8, GL_RED, unsigned_normalized, 8},
    {GL_RGB10_A2, GL_RGBA, unsigned_normalized, 10},
    {GL_RGBA12, GL_RGBA, unsigned_normalized, 12},
    {GL_RGBA16, GL_RGBA, unsigned_normalized, 16},
    {GL_RGB10, GL_RGB, unsigned_normalized, 10},
    {GL_RGB12, GL_RGB, unsigned_normalized, 12},
    {GL_RGB16, GL_RGB, unsigned_normalized, 16},
    {GL_RG16, GL_RG, unsigned_normalized, 16},
    {GL_R16, GL_RED, unsigned_normalized, 16},

    {GL_ALPHA4, GL_ALPHA, unsigned_normalized, 8},
    {GL_ALPHA8, GL_ALPHA, unsigned_normalized, 8},
    {GL_ALPHA12, GL_ALPHA, unsigned_normalized, 16},
    {GL_ALPHA16, GL_ALPHA, unsigned_normalized, 16},
    {GL_LUMINANCE4, GL_LUMINANCE, unsigned_normalized, 8},
    {GL_LUMINANCE8, GL_LUMINANCE, unsigned_normalized, 8},
    {GL_LUMINANCE12, GL_LUMINANCE, unsigned_normalized, 16},
    {GL_LUMINANCE16, GL_LUMINANCE, unsigned_normalized, 16},
    {GL_INTENSITY4, GL_INTENSITY, unsigned_normalized, 8},
    {GL_INTENSITY8, GL_INTENSITY, unsigned_normalized, 8},
    {GL_INTENSITY12, GL_INTENSITY, unsigned_normalized, 16},
    {GL_INTENSITY16, GL_INTENSITY, unsigned_normalized, 16},
    {GL_LUMINANCE4_ALPHA4, GL_LUMINANCE_ALPHA, unsigned_normalized, 8},
    {GL_LUMINANCE6_ALPHA2, GL_LUMINANCE_ALPHA, unsigned_normalized, 8},
    {GL_LUMINANCE8_ALPHA8, GL_LUMINANCE_ALPHA, unsigned_normalized, 8},
    {GL_LUMINANCE12_ALPHA4, GL_LUMINANCE_ALPHA, unsigned_normalized, 16},
    {GL_LUMINANCE12_ALPHA12, GL_LUMINANCE_ALPHA, unsigned_normalized, 16},
    {GL_LUMINANCE16_ALPHA16, GL_LUMINANCE_ALPHA, unsigned_normalized, 16},

    {GL_SRGB, GL_RGB, unsigned_normalized, 8, srgb},
    {GL_SRGB8, GL_RGB, unsigned_normalized, 8, srgb},
    {GL_SRGB_ALPHA, GL_RGBA, unsigned_normalized, 8, srgb},
    {GL_SRGB8_ALPHA8, GL_RGBA, unsigned_normalized, 8, srgb},
    {GL_SLUMINANCE, GL_LUMINANCE, unsigned_normalized, 8, srgb},
    {GL_SLUMINANCE8, GL_LUMINANCE, unsigned_normalized, 8, srgb},
    {GL_SLUMINANCE_ALPHA, GL_LUMINANCE_ALPHA, unsigned_normalized, 8, srgb},
    {GL_SLUMINANCE8_ALPHA8, GL_LUMINANCE_ALPHA, unsigned_normalized, 8, srgb},

    {GL_RGBA16F, GL_RGBA, floating, 16},
    {GL_RGB16F, GL_RGB, floating, 16},
    {GL_RG16F, GL_RG, floating, 16},
    {GL_R16F, GL_RED, floating, 16},
    {GL_ALPHA16F_ARB, GL_ALPHA, floating, 16},
    {GL_LUMINANCE16F_ARB, GL_LUMINANCE, floating, 16},
    {GL_INTENSITY16F_ARB, GL_INTENSITY, floating, 16},
    {GL_LUMINANCE_ALPHA16F_ARB, GL_LUMINANCE_ALPHA, floating, 16},
    {GL_RGBA32F, GL_RGBA, floating, 32},
    {GL_RGB32F, GL_RGB, floating, 32},
    {GL_RG32F, GL_RG, floating, 32},
    {GL_R32F, GL_RED, floating, 32},
    {GL_ALPHA32F_ARB, GL_ALPHA, floating, 32},
    {GL_LUMINANCE32F_ARB, GL_LUMINANCE, floating, 32},
    {GL_INTENSITY32F_ARB, GL_INTENSITY, floating, 32},
    {GL_LUMINANCE_ALPHA32F_ARB, GL_LUMINANCE_ALPHA, floating, 32},
    {GL_R11F_G11F_B10F, GL_RGB, floating, 11},
    {GL_RGB9_E5, GL_RGB, floating, 9},

    {GL_RGBA_SNORM, GL_RGBA, signed_normalized, 8},
    {GL_RGBA8_SNORM, GL_RGBA, signed_normalized, 8},
    {GL_RGBA16_SNORM, GL_RGBA, signed_normalized, 16},
    {GL_RGB_SNORM, GL_RGB, signed_normalized, 8},
    {GL_RGB8_SNORM, GL_RGB, signed_normalized, 8},
    {GL_RGB16_SNORM, GL_RGB, signed_normalized, 16},
    {GL_RG_SNORM, GL_RG, signed_normalized, 8},
    {GL_RG8_SNORM, GL_RG, signed_normalized, 8},
    {GL_RG16_SNORM, GL_RG, signed_normalized, 16},
    {GL_RED_SNORM, GL_RED, signed_normalized, 8},
    {GL_R8_SNORM, GL_RED, signed_normalized, 8},
    {GL_R16_SNORM, GL_RED, signed_normalized, 16},
    {GL_ALPHA_SNORM, GL_ALPHA, signed_normalized, 8},
    {GL_ALPHA8_SNORM, GL_ALPHA, signed_normalized, 8},
    {GL_ALPHA16_SNORM, GL_ALPHA, signed_normalized, 16},
    {GL_LUMINANCE_SNORM, GL_LUMINANCE, signed_normalized, 8},
    {GL_LUMINANCE8_SNORM, GL_LUMINANCE, signed_normalized, 8},
    {GL_LUMINANCE16_SNORM, GL_LUMINANCE, signed_normalized, 16},
    {GL_INTENSITY_SNORM, GL_INTENSITY, signed_normalized, 8},
    {GL_INTENSITY8_SNORM, GL_INTENSITY, signed_normalized, 8},
    {GL_INTENSITY16_SNORM, GL_INTENSITY, signed_normalized, 16},
    {GL_LUMINANCE_ALPHA_SNORM, GL_LUMINANCE_ALPHA, signed_normalized, 8},
    {GL_LUMINANCE8_ALPHA8_SNORM, GL_LUMINANCE_ALPHA, signed_normalized, 8},
    {GL_LUMINANCE16_ALPHA16_SNORM, GL_LUMINANCE_ALPHA, signed_normalized, 16},

    {GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT, unsigned_normalized, 24},
    {GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, unsigned_normalized, 16},
    {GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT, unsigned_normalized, 24},
    {GL_DEPTH_COMPONENT32, GL_DEPTH_COMPONENT, unsigned_normalized, 32},
    {GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT, floating, 32},
    {GL_DEPTH_STENCIL, GL_DEPTH_STENCIL, unsigned_normalized, 24},
    {GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL, unsigned_normalized, 24},
    {GL_DEPTH32F_STENCIL8, GL_DEPTH_STENCIL, floating, 32},
    {GL_STENCIL_INDEX, GL_STENCIL_INDEX, unsigned_normalized, 8},
    {GL_STENCIL_INDEX1, GL_STENCIL_INDEX, unsigned_normalized, 8},
    {GL_STENCIL_INDEX4, GL_STENCIL_INDEX, unsigned_normalized, 8},
    {GL_STENCIL_INDEX8, GL_STENCIL_INDEX, unsigned_normalized, 8},
    {GL_STENCIL_INDEX16, GL_STENCIL_INDEX, unsigned_normalized, 8},

    {GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_RGB, blocks_of_8, 8},
    {GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, GL_RGBA, blocks_of_8, 8},
    {GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_RGBA, blocks_of_16, 8},
    {GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, GL_RGBA, blocks_of_16, 8},
    {GL_COMPRESSED_SRGB_S3TC_DXT1_EXT, GL_RGB, blocks_of_8, 8, srgb},
    {GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT, GL_RGBA, blocks_of_8, 8, srgb},
    {GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT, GL_RGBA, blocks_of_16, 8, srgb},
    {GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, GL_RGBA, blocks_of_16, 8, srgb},
    {GL_COMPRESSED_RED_RGTC1, GL_RED, blocks_of_8, 8},
    {GL_COMPRESSED_SIGNED_RED_RGTC1, GL_RED, blocks_of_8, 8},
    {GL_COMPRESSED_RG_RGTC2, GL_RG, blocks_of_16, 8},
    {GL_COMPRESSED_SIGNED_RG_RGTC2, GL_RG, blocks_of_16, 8},

    // Stored as they are: the picture is better, and the texels need no aligning.
    {GL_COMPRESSED_ALPHA, GL_ALPHA, generic_compressed, 8},
    {GL_COMPRESSED_LUMINANCE, GL_LUMINANCE, generic_compressed, 8},
    {GL_COMPRESSED_LUMINANCE_ALPHA, GL_LUMINANCE_ALPHA, generic_compressed, 8},
    {GL_COMPRESSED_INTENSITY, GL_INTENSITY, generic_compressed, 8},
    {GL_COMPRESSED_RED, GL_RED, generic_compressed, 8},
    {GL_COMPRESSED_RG, GL_RG, generic_compressed, 8},
    {GL_COMPRESSED_RGB, GL_RGB, generic_compressed, 8},
    {GL_COMPRESSED_RGBA, GL_RGBA, generic_compressed, 8},
    {GL_COMPRESSED_SRGB, GL_RGB, generic_compressed, 8, srgb},
    {GL_COMPRESSED_SRGB_ALPHA, GL_RGBA, generic_compressed, 8, srgb},
    {GL_COMPRESSED_SLUMINANCE, GL_LUMINANCE, generic_compressed, 8, srgb},
    {GL_COMPRESSED_SLUMINANCE_ALPHA, GL_LUMINANCE_ALPHA, generic_compressed, 8, srgb},

    {GL_RGBA8I, GL_RGBA, signed_integers, 8},
    {GL_RGBA8UI, GL_RGBA, unsigned_integers, 8},
    {GL_RGBA16I, GL_RGBA, signed_integers, 16},
    {GL_RGBA16UI, GL_RGBA, unsigned_integers, 16},
    {GL_RGBA32I, GL_RGBA, signed_integers, 32},
    {GL_RGBA32UI, GL_RGBA, unsigned_integers, 32},
    {GL_RGB8I, GL_RGB, signed_integers, 8},
    {GL_RGB8UI, GL_RGB, unsigned_integers, 8},
    {GL_RGB16I, GL_RGB, signed_integers, 16},
    {GL_RGB16UI, GL_RGB, unsigned_integers, 16},
    {GL_RGB32I, GL_RGB, signed_integers, 32},
    {GL_RGB32UI, GL_RGB, unsigned_integers, 32},
    {GL_RG8I, GL_RG, signed_integers, 8},
    {GL_RG8UI, GL_RG, unsigned_integers, 8},
    {GL_RG16I, GL_RG, signed_integers, 16},
    {GL_RG16UI, GL_RG, unsigned_integers, 16},
    {GL_RG32I, GL_RG, signed_integers, 32},
    {GL_RG32UI, GL_RG, unsigned_integers, 32},
    {GL_R8I, GL_RED, signed_integers, 8},
    {GL_R8UI, GL_RED, unsigned_integers, 8},
    {GL_R16I, GL_RED, signed_integers, 16},
    {GL_R16UI, GL_RED, unsigned_integers, 16},
    {GL_R32I, GL_RED, signed_integers, 32},
    {GL_R32UI, GL_RED, unsigned_integers, 32},
    {GL_ALPHA8I_EXT, GL_ALPHA, signed_integers, 8},
    {GL_ALPHA8UI_EXT, GL_ALPHA, unsigned_integers, 8},
    {GL_ALPHA16I_EXT, GL_ALPHA, signed_integers, 16},
    {GL_ALPHA16UI_EXT, GL_ALPHA, unsigned_integers, 16},
    {GL_ALPHA32I_EXT, GL_ALPHA, signed_integers, 32},
    {GL_ALPHA32UI_EXT, GL_ALPHA, unsigned_integers, 32},
    {GL_LUMINANCE8I_EXT, GL_LUMINANCE, signed_integers, 8},
    {GL_LUMINANCE8UI_EXT, GL_LUMINANCE, unsigned_integers, 8},
    {GL_LUMINANCE16I_EXT, GL_LUMINANCE, signed_integers, 16},
    {GL_LUMINANCE16UI_EXT, GL_LUMINANCE, unsigned_integers, 16},
    {GL_LUMINANCE32I_EXT, GL_LUMINANCE, signed_integers, 32},
    {GL_LUMINANCE32UI_EXT, GL_LUMINANCE, unsigned_integers, 32},
    {GL_INTENSITY8I_EXT, GL_INTENSITY, signed_integers, 8},
    {GL_INTENSITY8UI_EXT, GL_INTENSITY, unsigned_integers, 8},
    {GL_INTENSITY16I_EXT, GL_INTENSITY, signed_integers, 16},
    {GL_INTENSITY16UI_EXT, GL_INTENSITY, unsigned_integers, 16},
    {GL_INTENSITY32I_EXT, GL_INTENSITY, signed_integers, 32},
    {GL_INTENSITY32UI_EXT, GL_INTENSITY, unsigned_integers, 32},
    {GL_LUMINANCE_ALPHA8I_EXT, GL_LUMINANCE_ALPHA, signed_integers, 8},
    {GL_LUMINANCE_ALPHA8UI_EXT, GL_LUMINANCE_ALPHA, unsigned_integers, 8},
    {GL_LUMINANCE_ALPHA16I_EXT, GL_LUMINANCE_ALPHA, signed_integers, 16},
    {GL_LUMINANCE_ALPHA16UI_EXT, GL_LUMINANCE_ALPHA, unsigned_integers, 16},
    {GL_LUMINANCE_ALPHA32I_EXT, GL_LUMINANCE_ALPHA, signed_integers, 32},
    {GL_LUMINANCE_ALPHA32UI_EXT, GL_LUMINANCE_ALPHA, unsigned_integers, 32},
};

}  // namespace

PixelFormat InternalFormat::natural_pixels() const {
    if (base == GL_DEPTH_STENCIL) return pixel_format(base, GL_FLOAT_32_UNSIGNED_INT_24_8_REV);
    if (is_integer()) return pixel_format(GL_RGBA_INTEGER, storage == signed_integers ? GL_INT : GL_UNSIGNED_INT);
    return pixel_format(is_color() ? GL_RGBA : base, fits_bytes() ? GL_UNSIGNED_BYTE : GL_FLOAT);
}

uint64_t InternalFormat::compressed_size(Extent size) const {
    const auto blocks = [](uint64_t texels) { return (texels + 3) / 4; };
    return blocks(size.width) * blocks(size.height) * size.depth * (storage == blocks_of_8 ? 8 : 16);
}

const InternalFormat* find_internal_format(GLenum name) {
    const auto found = std::ranges::find(formats, name, &InternalFormat::name);
    return found != std::end(formats) ? &*found : nullptr;
}

std::vector<GLenum> general_compressed_formats() {
    return {GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT};
}

}  // namespace brume::state
