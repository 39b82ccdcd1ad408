// The images' share of the attribute stacks.

#include "api/images/image_area.h"

namespace brume::api {
namespace {

using driver::Use;
using state::TextureTarget;

class SavedTextures {
public:
    explicit SavedTextures(const driver::TextureUnits& units) {
        for_each_binding(units, [&](int unit, TextureTarget target) {
            const auto& texture = units.binding(unit, target);
            if (!texture) return;
            bound_.push_back({unit, texture, texture->parameters});
            used_[static_cast<int>(target)] |= state::bit(unit);
        });
        for (int i = 0; i < state::texture_target_count; ++i) {
            const auto target = static_cast<TextureTarget>(i);
            if (const driver::TextureObject* texture = units.default_if_made(target))
                defaults_[i] = texture->parameters;
        }
    }

    // A texture that was deleted in the meantime is not bound again.
    void restore(Context& context) const {
        driver::TextureUnits& units = images_of(context).units;
        auto next = bound_.begin();
        for_each_binding(units, [&](int unit, TextureTarget target) {
            const bool was_bound = next != bound_.end() && next->unit == unit && next->texture->target() == target;
            const Bound* saved = was_bound ? &*next++ : nullptr;
            if (saved && !saved->texture->lost_name) {
                rebind_texture(context, unit, target, saved->texture);
                update_parameters(context, *saved->texture, saved->parameters);
            } else if (units.binding(unit, target)) {
                rebind_texture(context, unit, target, nullptr);
            }
        });
        for (int i = 0; i < state::texture_target_count; ++i) {
            const auto target = static_cast<TextureTarget>(i);
            if (auto* texture = units.default_if_made(target)) {
                update_parameters(context, *texture, defaults_[i].value_or(state::TextureParameters::initial(target)));
            }
        }
    }

private:
    struct Bound {
        int unit;
        driver::TexturePointer texture;
        state::TextureParameters parameters;
    };

    template <class Visit>
    void for_each_binding(const driver::TextureUnits& units, Visit visit) const {
        for (int i = 0; i < state::texture_target_count; ++i) {
            const auto target = static_cast<TextureTarget>(i);
            for (const int unit : state::Bits(units.used(target) | used_[i])) visit(unit, target);
        }
    }

    std::vector<Bound> bound_;
    std::array<uint32_t, state::texture_target_count> used_{};  // their units, for another context to restore
    std::array<std::optional<state::TextureParameters>, state::texture_target_count> defaults_;
};

// Another framebuffer may be bound by now, which lacks those buffers. It then keeps its own.
void restore_draw_buffers(Context& context, const state::DrawBuffers& saved) {
    if (has_same_bytes(saved, images_of(context).framebuffers.bound(Use::draw).draw_buffers)) return;
    const state::BufferSet present = images_of(context).framebuffers.bound(Use::draw).buffers;
    const auto is_absent = [&](GLenum name) { return static_cast<bool>(state::check_color_buffer(name, present)); };
    if (std::ranges::none_of(saved.names, is_absent)) update_draw_buffers(context, saved);
}

}  // namespace

Restore ImageArea::push_attrib(GLbitfield groups) {
    if (!(groups & (GL_TEXTURE_BIT | GL_PIXEL_MODE_BIT | GL_COLOR_BUFFER_BIT | GL_ACCUM_BUFFER_BIT))) return {};
    return [groups, textures = groups & GL_TEXTURE_BIT ? std::make_shared<SavedTextures>(units) : nullptr,
            modes = drawer.transfer.modes, read = framebuffers.bound(Use::read).read_buffer,
            draw = framebuffers.bound(Use::draw).draw_buffers, clear_color = accumulation_clear,
            integers = integer_clear](Context& context) {
        ImageArea& images = images_of(context);
        if (textures) textures->restore(context);
        if (groups & GL_COLOR_BUFFER_BIT) {
            restore_draw_buffers(context, draw);
            images.integer_clear = integers;
        }
        if (groups & GL_ACCUM_BUFFER_BIT) images.accumulation_clear = clear_color;
        if (groups & GL_PIXEL_MODE_BIT) {
            images.drawer.transfer.modes = modes;
            if (images.framebuffers.bound(Use::read).read_buffer != read) static_cast<void>(read_buffer(context, read));
        }
    };
}

Restore ImageArea::push_client_attrib(GLbitfield groups) {
    if (!(groups & GL_CLIENT_PIXEL_STORE_BIT)) return {};
    return [store_then = pixel_store, pack = context_.client.pack_buffer,
            unpack = context_.client.unpack_buffer](Context& context) {
        images_of(context).pixel_store = store_then;
        context.client.pack_buffer = context.share_group->unless_deleted(pack);
        context.client.unpack_buffer = context.share_group->unless_deleted(unpack);
    };
}

}  // namespace brume::api
