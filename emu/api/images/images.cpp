#include "api/context.h"

namespace brume::api {

namespace {

// A window and no textures.
class Images : public Area, public render::ImageBinder {
    render::DrawTarget bind_draw_target() override { return {}; }
    render::UnitSampling bind_for_fixed_function(int, uint8_t, float) override { return {}; }
    render::UnitSampling bind_for_shader(int, state::UnitTarget, bool, float) override { return {}; }
};

}  // namespace

std::unique_ptr<Area> make_images(Context& context) {
    auto images = std::make_unique<Images>();
    context.renderer.set_image_binder(*images);
    return images;
}

}  // namespace brume::api
