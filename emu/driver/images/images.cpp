#include "driver/images/images.h"

#include "driver/gl.h"

namespace brume::driver {

Images::Images(Device& device, const Settings& settings, Drawable drawable)
    : device_(device),
      reader_(device),
      limits(device.info.images),
      store(device, reader_, settings.clamp_to_edge),
      units(device.gl(), store),
      framebuffers(device, reader_, std::move(drawable)),
      accumulation(device, framebuffers),
      copy_program_(device, "images/copy.frag"),
      copy_(device) {
    forget_driver_state();
}

Error Images::check_complete(Use use) {
    if (framebuffers.surface(use).status == GL_FRAMEBUFFER_COMPLETE) return {};
    return {GL_INVALID_FRAMEBUFFER_OPERATION, "the framebuffer is incomplete"};
}

bool Images::copy_texels(TextureObject& texture, const state::ImageAddress& address, state::Offset offset,
                         const state::Region& source) {
    const Caps& caps = device_.caps;
    const state::InternalFormat& format = *texture.image(address.level, address.face).format;
    const bool has_rows = address.target == state::TextureTarget::one_d_array;
    if (!format.is_renderable()) return false;
    store.widen(texture);
    if (caps.format_conversion && caps.front_buffer && (caps.texture_1d || !has_rows)) {
        store.copy(texture, address, offset, source);
        return true;
    }
    const bool can_draw = driver_format(format, caps).is_renderable(caps) && !format.is_integer() && !format.is_srgb &&
                          !format.has_stencil() && !has_rows;
    if (!can_draw || (format.is_color() && !framebuffers.can_copy_colors())) return false;
    const auto [widest, highest] = device_.info.max_viewport;
    const state::Region inside = clip(source, framebuffers.size(Use::read).value_or(state::Extent{widest, highest}));
    if (!inside.size.empty()) copy_by_drawing(texture, address, offset, inside);
    return true;
}

void Images::copy_by_drawing(TextureObject& texture, const state::ImageAddress& address, state::Offset offset,
                             const state::Region& source) {
    const Gl& gl = device_.gl();
    const bool is_color = texture.image(address.level, address.face).format->is_color();
    const state::Offset at =
        is_color ? framebuffers.copy_colors(copy_, source) : framebuffers.copy_depth_and_stencil(copy_, source);

    const TextureStore::OnlyLevel only(store, texture, address.level);
    Pass pass(device_, "glCopyTexSubImage", Pass::Writes::whole);
    const ImageName image = image_name(texture, address, offset.z, gl.caps);
    pass.bind(Use::draw, is_color ? image : ImageName{}, is_color ? ImageName{} : image);
    gl.Enable(GL_DEPTH_TEST);
    gl.DepthFunc(GL_ALWAYS);
    copy_.bind_to(gl.info.pixel_source_unit());
    copy_program_.use();
    gl.Uniform1i(copy_program_.uniform("source"), gl.info.pixel_source_unit());
    gl.Uniform2i(copy_program_.uniform("shift"), at.x - offset.x, at.y - offset.y);
    copy_program_.fill({offset, source.size});
    texture.touch();
}

void Images::forget_driver_state() {
    units.forget_driver_state();
    framebuffers.forget_driver_state();
}

void Images::release() {
    units.release();
    framebuffers.release();
    accumulation.release();
    reader_.release();
    copy_program_.release();
    copy_.release();
}

}  // namespace brume::driver
