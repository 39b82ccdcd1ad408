#pragma once

// What a draw needs from textures and framebuffers.

#include "state/images/texture.h"
#include "state/texture_unit.h"

namespace brume::render {

// The driver's texture units above a program's own.
constexpr int pixel_source_unit = 32;
constexpr int first_spare_unit = 33;

// How the fixed-function stage samples a unit.
struct UnitSampling {
    bool is_active = false;  // false if the unit has no complete texture to apply
    state::UnitTarget target{};
    GLenum base_format = 0;  // GL_ALPHA, GL_LUMINANCE...; for a depth texture, its depth mode
    bool compares = false;   // a shadow sampler. The shader applies the depth mode, so it must not be swizzled
    state::Clamping clamping;

    bool operator==(const UnitSampling&) const = default;
};

struct DrawTarget {
    int draw_buffers = 1;
    int depth_bits = 24;
    bool is_multisampled = false;

    bool operator==(const DrawTarget&) const = default;
};

class ImageBinder {
public:
    virtual ~ImageBinder() = default;

    // Called before a draw or clear when dirty::framebuffer is set.
    virtual DrawTarget bind_draw_target() = 0;

    // Called for each unit with an enabled target when dirty::textures is set. `targets` has a bit for each UnitTarget.
    virtual UnitSampling bind_for_fixed_function(int unit, uint8_t targets, float lod_bias) = 0;

    // For a sampler of a program's own shader: puts the texture of `unit` on `driver_unit`. An incomplete texture must
    // sample as (0, 0, 0, 1).
    virtual UnitSampling bind_for_shader(int unit, state::UnitTarget target, float lod_bias, int driver_unit) = 0;
};

}  // namespace brume::render
