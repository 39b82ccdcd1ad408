#include "driver/images/formats.h"

#include <algorithm>

namespace brume::driver {

namespace {

using state::InternalFormat;
using state::pixel_format;
using enum state::Storage;

struct Family {
    state::Storage storage;
    int bits;
    GLenum type;
    std::array<GLenum, 4> names;  // by the number of components
};

constexpr auto families = std::to_array<Family>({
    {unsigned_normalized, 8, GL_UNSIGNED_BYTE, {GL_R8, GL_RG8, GL_RGB8, GL_RGBA8}},
    {unsigned_normalized, 16, GL_UNSIGNED_SHORT, {GL_R16, GL_RG16, GL_RGB16, GL_RGBA16}},
    {signed_normalized, 8, GL_BYTE, {GL_R8_SNORM, GL_RG8_SNORM, GL_RGB8_SNORM, GL_RGBA8_SNORM}},
    {signed_normalized, 16, GL_SHORT, {GL_R16_SNORM, GL_RG16_SNORM, GL_RGB16_SNORM, GL_RGBA16_SNORM}},
    {floating, 16, GL_FLOAT, {GL_R16F, GL_RG16F, GL_RGB16F, GL_RGBA16F}},
    {floating, 32, GL_FLOAT, {GL_R32F, GL_RG32F, GL_RGB32F, GL_RGBA32F}},
    {signed_integers, 8, GL_BYTE, {GL_R8I, GL_RG8I, GL_RGB8I, GL_RGBA8I}},
    {signed_integers, 16, GL_SHORT, {GL_R16I, GL_RG16I, GL_RGB16I, GL_RGBA16I}},
    {signed_integers, 32, GL_INT, {GL_R32I, GL_RG32I, GL_RGB32I, GL_RGBA32I}},
    {unsigned_integers, 8, GL_UNSIGNED_BYTE, {GL_R8UI, GL_RG8UI, GL_RGB8UI, GL_RGBA8UI}},
    {unsigned_integers, 16, GL_UNSIGNED_SHORT, {GL_R16UI, GL_RG16UI, GL_RGB16UI, GL_RGBA16UI}},
    {unsigned_integers, 32, GL_UNSIGNED_INT, {GL_R32UI, GL_RG32UI, GL_RGB32UI, GL_RGBA32UI}},
});

int component_count(GLenum base) {
    if (one_of(base, GL_RED, GL_LUMINANCE, GL_INTENSITY)) return 1;
    return base == GL_RG ? 2 : base == GL_RGB ? 3 : 4;
}

Format depth_format(const InternalFormat& format, const Caps& caps) {
    const auto make = [&](GLenum name, GLenum base, GLenum type, int bits) {
        return Format{name, 0, pixel_format(base, type), format.storage, bits};
    };
    if (format.storage == floating) {
        return format.has_stencil() ? make(format.name, format.base, GL_FLOAT_32_UNSIGNED_INT_24_8_REV, 32)
                                    : make(format.name, format.base, GL_FLOAT, 32);
    }
    // Stencil is read by way of a texture, and none holds stencil alone.
    if (!format.has_depth() && caps.read_depth) return make(GL_STENCIL_INDEX8, format.base, GL_UNSIGNED_BYTE, 8);
    if (format.has_stencil()) return make(GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 24);
    if (format.bits == 16) return make(GL_DEPTH_COMPONENT16, format.base, GL_UNSIGNED_SHORT, 16);
    if (format.bits == 32 && caps.format_conversion) return make(format.name, format.base, GL_UNSIGNED_INT, 32);
    return make(GL_DEPTH_COMPONENT24, format.base, GL_UNSIGNED_INT, 24);
}

Format color_format(const InternalFormat& format, const Caps& caps) {
    state::Storage storage = format.storage;
    if (format.is_compressed() || storage == generic_compressed) {
        storage = format.is_signed_rgtc() ? signed_normalized : unsigned_normalized;
    }
    const bool is_normalized = one_of(storage, unsigned_normalized, signed_normalized);
    const int most_bits = is_normalized && !caps.norm16 ? 8 : storage == floating && !caps.float_filtering ? 16 : 32;
    const int bits = std::min<int>(format.bits, most_bits);
    const Family& family =
        *std::ranges::find_if(families, [&](const Family& one) { return one.storage == storage && one.bits >= bits; });

    int components = std::max(component_count(format.base), format.is_srgb ? 3 : 1);
    // Of the formats with three components, OpenGL ES draws into only this one.
    if (components == 3 && !caps.format_conversion && (family.names[2] != GL_RGB8 || format.is_srgb)) components = 4;

    constexpr std::array reals{GL_RED, GL_RG, GL_RGB, GL_RGBA};
    constexpr std::array integers{GL_RED_INTEGER, GL_RG_INTEGER, GL_RGB_INTEGER, GL_RGBA_INTEGER};
    Format result{family.names[components - 1], components,
                  pixel_format((format.is_integer() ? integers : reals)[components - 1], family.type), storage,
                  family.bits};
    if (format.is_srgb) result.name = components == 3 ? GL_SRGB8 : GL_SRGB8_ALPHA8;
    // Such as GL_RGB5_A1.
    if (caps.format_conversion && bits == format.bits && bits != family.bits) result.name = format.name;
    return result;
}

}  // namespace

Format driver_format(const InternalFormat& format, const Caps& caps) {
    if (!format.is_color()) return depth_format(format, caps);
    Format result = color_format(format, caps);
    if (format.is_compressed() && (one_of(format.base, GL_RED, GL_RG) ? caps.rgtc : caps.s3tc)) {
        result.name = format.name;
        result.storage = format.storage;
    }
    return result;
}

Format texture_format(const InternalFormat& format, bool is_widened, const Caps& caps) {
    if (is_widened || !one_of(format.base, GL_ALPHA, GL_LUMINANCE_ALPHA) || format.is_srgb || format.is_integer()) {
        return driver_format(format, caps);
    }
    InternalFormat narrow = format;
    narrow.base = format.base == GL_ALPHA ? GL_RED : GL_RG;
    Format result = color_format(narrow, caps);
    result.stands_for = format.base;
    return result;
}

Format unfiltered_format(const InternalFormat& format, Caps caps) {
    caps.float_filtering = true;
    return driver_format(format, caps);
}

bool Format::is_renderable(const Caps& caps) const {
    if (components == 0) return true;
    if (storage == floating) return caps.float_rendering && name != GL_RGB9_E5;
    return storage == signed_normalized ? caps.format_conversion : !is_compressed();
}

state::PixelFormat Format::readable_pixels() const {
    switch (storage) {
        case signed_integers: return pixel_format(GL_RGBA_INTEGER, GL_INT);
        case unsigned_integers: return pixel_format(GL_RGBA_INTEGER, GL_UNSIGNED_INT);
        default: return pixel_format(GL_RGBA, pixels.type);
    }
}

GLenum Format::components_to_keep(const InternalFormat& format) const {
    int has = 0;
    for (int c = 0; c < 4; ++c) has += state::base_has(format.base, c);
    return components > has ? format.base : GL_RGBA;
}

GLint Format::describe(GLenum query) const {
    switch (query) {
        case GL_TEXTURE_SHARED_SIZE: return 0;
        case GL_TEXTURE_STENCIL_SIZE: return 8;
        case GL_TEXTURE_DEPTH_SIZE: return bits;
        default: break;
    }
    if (query >= GL_TEXTURE_RED_SIZE && query <= GL_TEXTURE_ALPHA_SIZE) return bits;
    switch (storage) {
        case signed_normalized: return GL_SIGNED_NORMALIZED;
        case floating: return GL_FLOAT;
        case signed_integers: return GL_INT;
        case unsigned_integers: return GL_UNSIGNED_INT;
        default: return GL_UNSIGNED_NORMALIZED;
    }
}

state::TextureTarget driver_target(state::TextureTarget target, const Caps& caps) {
    using enum state::UnitTarget;
    if (target == one_d && !caps.texture_1d) return two_d;
    if (target == one_d_array && !caps.texture_1d) return two_d_array;
    return target == rectangle && !caps.texture_rectangle ? two_d : target;
}

}  // namespace brume::driver
