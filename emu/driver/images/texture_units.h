#pragma once

// Which texture the program has bound to each unit, and which the driver has.

#include "driver/images/texture_store.h"
#include "state/gl_limits.h"

namespace brume::driver {

class TextureUnits {
public:
    TextureUnits(Gl& gl, TextureStore& store) : gl_(gl), store_(store) {}

    // Null for the target's default texture.
    const TexturePointer& binding(int unit, state::TextureTarget target) const {
        return units_[unit].bound[index(target)];
    }
    void bind(int unit, state::TextureTarget target, TexturePointer texture) {
        if (texture) used_[index(target)] |= 1U << unit;
        units_[unit].revision_bound[index(target)] = texture ? texture->revision() : 0;
        units_[unit].bound[index(target)] = std::move(texture);
    }
    // False too if the texture has changed since it was bound, perhaps in another context.
    bool has_bound(int unit, state::TextureTarget target, const TextureObject* texture) const {
        return units_[unit].revision_bound[index(target)] == (texture ? texture->revision() : 0);
    }
    // A bit for each unit that has ever had a named texture of that target.
    uint32_t used(state::TextureTarget target) const { return used_[index(target)]; }
    void unbind_everywhere(const TextureObject& texture);

    TextureObject& bound(int unit, state::TextureTarget target);
    TextureObject* default_if_made(state::TextureTarget target) const { return defaults_[index(target)].get(); }

    // `targets` has a bit for each that is enabled.
    Sampling bind_for_fixed_function(int unit, uint8_t targets, float lod_bias);
    // For a sampler of a program's own shader: puts the texture of `unit` on `driver_unit`.
    Sampling bind_for_shader(int unit, state::TextureTarget target, bool is_shadow, float lod_bias, int driver_unit);

    void forget_driver_state();
    void release();

private:
    static constexpr uint64_t unknown = ~uint64_t{0};

    struct Unit {
        std::array<TexturePointer, state::texture_target_count> bound;
        std::array<uint64_t, state::texture_target_count> revision_bound{};
        std::array<uint64_t, state::texture_target_count> revision_in_driver{};  // 0 for no texture

        // A unit's LOD bias adds to its texture's, which other units may share. A sampler object holds the sum.
        GLuint sampler = 0;
        state::TextureParameters in_sampler;
        uint64_t sampler_in_driver = 0;
    };

    static int index(state::TextureTarget target) { return static_cast<int>(target); }
    const TextureObject* existing(int unit, state::TextureTarget target) const;
    void send_texture(int unit, state::TextureTarget target, const TextureObject* texture);
    void send_bias(int unit, const TextureObject& texture, float lod_bias);
    Sampling send(int unit, const TextureObject& texture, float lod_bias);

    Gl& gl_;
    TextureStore& store_;
    std::array<TexturePointer, state::texture_target_count> defaults_;  // made when first changed or asked about
    std::array<Unit, state::max_image_units> units_;
    std::array<uint32_t, state::texture_target_count> used_{};
};

}  // namespace brume::driver
