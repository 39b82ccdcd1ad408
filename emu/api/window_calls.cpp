#include "api/window_calls.h"

#include "api/dispatch.h"
#include "api/fixed/calls.h"
#include "api/images/image_area.h"
#include "api/programs/objects.h"

namespace brume::api {

SavedState save_state(Context& context, uint32_t groups) noexcept {
    SavedState saved;
    // On an empty stack, as the context's own may be full.
    std::vector<Restore> own_stack = std::exchange(context.attrib_stack, {});
    try {
        if (!push_attrib(context, groups)) saved = std::move(context.attrib_stack.back());
    } catch (const std::exception&) {
        report_exception(context, "copying a context");
    }
    context.attrib_stack = std::move(own_stack);
    return saved;
}

SavedState save_all_but_objects(Context& context) {
    return [groups = save_state(context, GL_ALL_ATTRIB_BITS & ~GL_TEXTURE_BIT), all = context.state,
            arrays = context.client.default_arrays, store = images_of(context).pixel_store](Context& heir) {
        if (groups) groups(heir);
        heir.change(dirty::all);
        heir.state = all;
        heir.state.dirty = dirty::all;
        *heir.client.default_arrays = *arrays;
        images_of(heir).pixel_store = store;
    };
}

bool has_objects(ShareGroup& group) noexcept {
    const auto has_any = [](const auto&... tables) { return (tables.next_taken(1) || ...); };
    const std::lock_guard lock(group.areas_mutex);
    return has_any(group.lists, group.buffers) ||
           (group.images && has_any(group.images->textures, group.images->renderbuffers)) ||
           (group.programs && has_any(group.programs->glsl, group.programs->arb));
}

void restore_state(Context& context, const SavedState& saved) noexcept {
    try {
        context.call = "copying a context";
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
