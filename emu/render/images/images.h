#pragma once

#include "base/settings.h"
#include "render/images/accumulation_buffer.h"
#include "render/images/framebuffers.h"
#include "render/images/texture_units.h"

namespace brume::render {

// A context's textures and framebuffers.
class Images : public ImageBinder {
public:
    struct Config {
        const Settings& settings;
        std::shared_ptr<SharedDriver> shared;
        std::function<std::array<int, 2>()> window_size;
    };

    Images(Driver& gl, Config config);

    const state::ImageLimits limits;
    TextureStore store;
    TextureUnits units;
    Framebuffers framebuffers;
    AccumulationBuffer accumulation;

    // For every call that draws, clears or reads.
    Error check_target(Use use) { return framebuffers.bound_name(use) == 0 ? Error{} : check_complete(use); }

    DrawTarget bind_draw_target() override;
    UnitSampling bind_for_fixed_function(int unit, uint8_t targets, float lod_bias) override;
    UnitSampling bind_for_shader(int unit, state::UnitTarget target, float lod_bias, int driver_unit) override;

    void forget_driver_state();
    void release();

private:
    Error check_complete(Use use);
};

}  // namespace brume::render
