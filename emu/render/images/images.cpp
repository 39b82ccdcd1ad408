#include "render/images/images.h"

#include "render/driver.h"

namespace brume::render {
namespace {

state::ImageLimits limits_of(const Driver& gl) {
    const auto side = [&](GLenum name) { return std::min(gl.integer(name), state::max_texture_size); };
    state::ImageLimits limits{.texture_size = side(GL_MAX_TEXTURE_SIZE),
                              .volume_size = side(GL_MAX_3D_TEXTURE_SIZE),
                              .cube_size = side(GL_MAX_CUBE_MAP_TEXTURE_SIZE),
                              .rectangle_size = side(GL_MAX_RECTANGLE_TEXTURE_SIZE),
                              .layers = side(GL_MAX_ARRAY_TEXTURE_LAYERS),
                              .renderbuffer_size = side(GL_MAX_RENDERBUFFER_SIZE),
                              .samples = gl.integer(GL_MAX_SAMPLES),
                              .integer_samples = gl.integer(GL_MAX_INTEGER_SAMPLES),
                              .s3tc = gl.info.has_s3tc,
                              .srgb_s3tc = gl.info.has_srgb_s3tc};
    gl.GetFloatv(GL_MAX_TEXTURE_LOD_BIAS, &limits.lod_bias);
    if (gl.info.has_anisotropy) gl.GetFloatv(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT, &limits.anisotropy);
    return limits;
}

}  // namespace

Images::Images(Driver& gl, Config config)
    : limits(limits_of(gl)),
      store(gl, config.shared, config.settings.clamp_to_edge),
      units(gl, store),
      framebuffers(gl, config.shared, std::move(config.window_size)),
      accumulation(gl) {
    forget_driver_state();
}

Error Images::check_complete(Use use) {
    if (framebuffers.surface(use).status == GL_FRAMEBUFFER_COMPLETE) return {};
    return {GL_INVALID_FRAMEBUFFER_OPERATION, "the framebuffer is incomplete"};
}

DrawTarget Images::bind_draw_target() {
    const Surface& surface = framebuffers.surface(Use::draw);
    const Framebuffer& framebuffer = framebuffers.bound(Use::draw);
    return {framebuffer.draw_buffers.outputs(framebuffer.buffers), surface.depth_bits, surface.samples > 0};
}

UnitSampling Images::bind_for_fixed_function(int unit, uint8_t targets, float lod_bias) {
    return units.bind_for_fixed_function(unit, targets, lod_bias);
}

UnitSampling Images::bind_for_shader(int unit, state::UnitTarget target, float lod_bias, int driver_unit) {
    return units.bind_for_shader(unit, target, lod_bias, driver_unit);
}

void Images::forget_driver_state() {
    units.forget_driver_state();
    framebuffers.forget_driver_state();
}

void Images::release() {
    units.release();
    framebuffers.release();
    accumulation.release();
}

}  // namespace brume::render
