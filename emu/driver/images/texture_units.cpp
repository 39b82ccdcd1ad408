#include "driver/images/texture_units.h"

#include <bit>
#include <utility>

#include "driver/gl.h"
#include "driver/images/sampler_parameters.h"

namespace brume::driver {

using state::TextureTarget;

void TextureUnits::unbind_everywhere(const TextureObject& texture) {
    for (int unit = 0; unit < state::max_image_units; ++unit) {
        if (binding(unit, texture.target()).get() == &texture) bind(unit, texture.target(), nullptr);
    }
}

TextureObject& TextureUnits::bound(int unit, TextureTarget target) {
    if (const TexturePointer& texture = binding(unit, target)) return *texture;
    TexturePointer& texture = defaults_[index(target)];
    if (!texture) texture = store_.make(0, target);
    return *texture;
}

const TextureObject* TextureUnits::existing(int unit, TextureTarget target) const {
    const TexturePointer& texture = binding(unit, target);
    return texture ? texture.get() : default_if_made(target);
}

void TextureUnits::send_texture(int unit, TextureTarget given, const TextureObject* texture) {
    const TextureTarget target = driver_target(given, gl_.caps);
    const uint64_t revision = texture ? texture->revision() : 0;
    if (std::exchange(units_[unit].revision_in_driver[index(target)], revision) == revision) return;
    gl_.ActiveTexture(GL_TEXTURE0 + unit);
    gl_.BindTexture(traits(target).name, texture ? texture->driver_name : 0);
}

void TextureUnits::send_bias(int unit_index, const TextureObject& texture, float lod_bias) {
    Unit& unit = units_[unit_index];
    GLuint sampler = 0;
    if (lod_bias != 0 && gl_.caps.lod_bias) {
        if (unit.sampler == 0) gl_.GenSamplers(1, &unit.sampler);
        sampler = unit.sampler;
        state::TextureParameters wanted = texture.in_driver;
        wanted.lod_bias += lod_bias;
        send_sampler_changes(
            unit.in_sampler, wanted,
            [&](GLenum name, const float* value) { gl_.SamplerParameterfv(sampler, name, value); },
            [&](GLenum name, const GLuint* value) { gl_.SamplerParameterIuiv(sampler, name, value); });
        unit.in_sampler = wanted;
    }
    if (std::exchange(unit.sampler_in_driver, sampler) != sampler) gl_.BindSampler(unit_index, sampler);
}

Sampling TextureUnits::send(int unit, const TextureObject& texture, float lod_bias) {
    send_texture(unit, texture.target(), &texture);
    send_bias(unit, texture, lod_bias);
    return lod_bias == 0 ? texture.sampled_as : store_.sampling(texture, lod_bias);
}

Sampling TextureUnits::bind_for_fixed_function(int unit, uint8_t targets, float lod_bias) {
    const auto target = static_cast<TextureTarget>(std::bit_width(targets) - 1);
    const TextureObject* texture = existing(unit, target);
    const bool applies = texture && texture->sampled_as.is_complete && !texture->sampled_as.is_integer;
    return applies ? send(unit, *texture, lod_bias) : Sampling{};
}

Sampling TextureUnits::bind_for_shader(int unit, TextureTarget target, bool is_shadow, float lod_bias,
                                       int driver_unit) {
    const TextureObject* texture = existing(unit, target);
    if (texture && texture->sampled_as.is_complete) return send(driver_unit, *texture, lod_bias);
    // The driver's own default texture is incomplete too, and so gives (0, 0, 0, 1). A comparison must be told.
    send_texture(driver_unit, target, nullptr);
    Sampling incomplete;
    if (is_shadow) incomplete.choices.swizzle_to({GL_ZERO, GL_ZERO, GL_ZERO, GL_ONE});
    return incomplete;
}

void TextureUnits::forget_driver_state() {
    for (Unit& unit : units_) {
        unit.revision_in_driver.fill(unknown);
        unit.sampler_in_driver = unknown;
    }
}

void TextureUnits::release() {
    defaults_ = {};
    for (Unit& unit : units_) {
        if (unit.sampler != 0) gl_.DeleteSamplers(1, &unit.sampler);
        unit = {};
    }
}

}  // namespace brume::driver
