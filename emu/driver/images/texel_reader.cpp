#include "driver/images/texel_reader.h"

#include <cstring>

#include "driver/gl.h"
#include "driver/images/texture_store.h"

namespace brume::driver {

namespace {

using state::Image;
using state::pixel_format;
using state::Region;

// The macros of shaders/images/texels.frag.
std::string texel_macros(state::TextureTarget target) {
    switch (target) {
        case state::TextureTarget::one_d: return "#define SAMPLER sampler1D\n#define COORD(at) at.x, 0\n";
        case state::TextureTarget::rectangle: return "#define SAMPLER sampler2DRect\n#define COORD(at) at.xy\n";
        case state::TextureTarget::three_d: return "#define SAMPLER sampler3D\n#define COORD(at) at, 0\n";
        case state::TextureTarget::cube: return "#define SAMPLER samplerCube\n";
        case state::TextureTarget::one_d_array: return "#define SAMPLER sampler1DArray\n#define COORD(at) at.xz, 0\n";
        case state::TextureTarget::two_d_array: return "#define SAMPLER sampler2DArray\n#define COORD(at) at, 0\n";
        default: return "#define SAMPLER sampler2D\n#define COORD(at) at.xy, 0\n";
    }
}

// Puts the first `size` bytes of each pixel of `from` at `offset` in each of `to`.
void interleave(const Image& from, size_t size, const Image& to, size_t offset) {
    const size_t in_step = from.view().format.pixel_bytes, out_step = to.view().format.pixel_bytes;
    for (size_t i = 0; i < to.view().slice_stride / out_step; ++i) {
        std::memcpy(to.target().first + i * out_step + offset, from.view().first + i * in_step, size);
    }
}

}  // namespace

void TexelReader::read_bound(const state::ImageTarget& pixels, state::Offset from, const state::PixelFormat& exact,
                             const state::Conversion& how) const {
    Gl& gl = device_.gl();
    receive_pixels(gl, pixels, exact, how, [&](const state::ImageTarget& into) {
        gl.ReadPixels(from.x, from.y, into.size.width, into.size.height, into.format.format, into.format.type,
                      into.first);
    });
}

// Floats go as their bits, since any driver can draw into integers.
Image TexelReader::sample(Pass& pass, const ImageName& image, const Region& region) {
    const Gl& gl = device_.gl();
    Image floats(pixel_format(GL_RGBA, GL_FLOAT), region.size);
    state::ImageTarget bits = floats.target();
    bits.format = pixel_format(GL_RGBA_INTEGER, GL_UNSIGNED_INT);
    colors_.assign(GL_RGBA32UI, {bits.format, region.size});
    pass.bind(Use::draw, {colors_.name()});

    const std::string macros = texel_macros(image.address.target);
    PassProgram& program = programs_.try_emplace(macros, device_, "images/texels.frag", macros).first->second;
    program.use();
    bind_for_editing(device_.gl(), traits(image.address.target).name, image.texture);
    gl.Uniform1i(program.uniform("image"), gl.info.spare_unit());
    gl.Uniform3i(program.uniform("first"), region.offset.x, region.offset.y, image.layer + image.address.face);
    program.fill({{}, region.size});

    pass.bind(Use::read, {colors_.name()});
    read_bound(bits, {}, bits.format, {});
    return floats;
}

// A pass for each bit adds its value to the colour, where the stencil test finds it set.
Image TexelReader::stencil_indices(Pass& pass, const ImageName& image, const Region& region) {
    const Gl& gl = device_.gl();
    Image colors(pixel_format(GL_RGBA, GL_UNSIGNED_BYTE), region.size);
    colors_.assign(GL_RGBA8, {colors.view().format, image.size});
    pass.bind(Use::draw, {colors_.name()}, image, true);
    constexpr std::array<float, 4> zero{};
    gl.ClearBufferfv(GL_COLOR, 0, zero.data());

    stencil_program_.use();
    gl.Enable(GL_BLEND);
    gl.BlendEquation(GL_FUNC_ADD);
    gl.BlendFunc(GL_ONE, GL_ONE);
    gl.Enable(GL_STENCIL_TEST);
    gl.StencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    for (GLint bit = 1; bit <= 0x80; bit *= 2) {
        gl.StencilFunc(GL_EQUAL, bit, bit);
        gl.Uniform1i(stencil_program_.uniform("bit"), bit);
        stencil_program_.fill(region);
    }
    pass.bind(Use::read, {colors_.name()});
    read_bound(colors.target(), region.offset, colors.view().format, {});
    return colors;
}

void TexelReader::read(const ImageName& image, const Format& format, state::Offset from,
                       const state::ImageTarget& pixels, const state::Conversion& how) {
    Pass pass(device_, "a read of pixels", Pass::Writes::whole);
    const Region region{from, pixels.size};
    if (format.components > 0 && format.is_renderable(device_.caps)) {
        pass.bind(Use::read, image);
        return read_bound(pixels, from, format.readable_pixels(), how);
    }
    if (format.components > 0) return convert(sample(pass, image, region).view(), pixels, how);

    const Image both(pixel_format(GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV), pixels.size);
    if (pixels.format.has_depth()) interleave(sample(pass, image, region), sizeof(float), both, 0);
    if (pixels.format.has_stencil()) interleave(stencil_indices(pass, image, region), 1, both, sizeof(float));
    convert(both.view(), pixels, how);
}

void TexelReader::release() {
    for (auto& [sampler, program] : programs_) program.release();
    stencil_program_.release();
    colors_.release();
}

}  // namespace brume::driver
