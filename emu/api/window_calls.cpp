#include "api/window_calls.h"

#include "api/dispatch.h"
#include "api/fixed/calls.h"
#include "api/images/image_area.h"

namespace brume::api {

SavedState save_state(Context& context, uint32_t groups) noexcept {
    SavedState saved;
    // On an empty stack, as the context's own may be full.
    std::vector<Restore> own_stack = std::exchange(context.attrib_stack, {});
    try {
        if (!push_attrib(context, groups)) saved = std::move(context.attrib_stack.back());
    } catch (const std::exception&) {
        report_exception(context, "glXCopyContext");
    }
    context.attrib_stack = std::move(own_stack);
    return saved;
}

void restore_state(Context& context, const SavedState& saved) noexcept {
    try {
        context.call = "glXCopyContext";
        if (saved) saved(context);
    } catch (const std::exception&) {
        report_exception(context, context.call);
    }
}

void change_bound_texture(Context& context, SurfaceTexture target, const std::function<void()>& driver_call) noexcept {
    try {
        context.call = "the window system";
        if (context.is_inside_begin) return context.report(inside_begin);
        context.change(image_change);
        ImageArea& images = images_of(context);
        const auto kind =
            target == SurfaceTexture::two_d ? state::TextureTarget::two_d : state::TextureTarget::rectangle;
        images.store.adopt(images.active_texture(kind), driver_call);
    } catch (const std::exception&) {
        report_exception(context, context.call);
    }
}

}  // namespace brume::api
