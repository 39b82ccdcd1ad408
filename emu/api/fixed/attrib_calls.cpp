#include "api/fixed/calls.h"

namespace brume::api {

namespace {

using state::Attributes;

// So that memcpy may copy it, which is several times as fast as the compiler's own code for so large a block.
static_assert(std::is_trivially_copyable_v<Attributes>);

constexpr Error stack_full{GL_STACK_OVERFLOW, "the attribute stack is full"};

// Puts saved values back through the setters' own way, so that a pop that changes nothing ends no batch.
class Restorer {
public:
    Restorer(Context& context, const Attributes& saved) : context_(context), state_(context.state), saved_(saved) {}

    void restore(GLbitfield groups) {
        if ((groups & (GL_LIGHTING_BIT | GL_CURRENT_BIT)) && state_.tracked_colors()) settle_tracked_colors(context_);
        restore_enables(groups);
        if (groups & GL_CURRENT_BIT) copy(&Attributes::current, &Attributes::raster);
        if (groups & GL_HINT_BIT) copy(&Attributes::hints);
        if (groups & GL_LIST_BIT) copy(&Attributes::list_base);
        if (groups & GL_EVAL_BIT) copy(&Attributes::grid1, &Attributes::grid2);
        if ((groups & GL_FOG_BIT) && !has_same_bytes(state_.fog, saved_.fog))
            context_.report(update_fog(context_, saved_.fog));
        if (groups & GL_VIEWPORT_BIT) update(shape, &Attributes::viewport);
        if (groups & GL_POINT_BIT) update(shape, &Attributes::point);
        if (groups & GL_LINE_BIT) update(shape, &Attributes::line);
        if (groups & GL_POLYGON_BIT) update(shape, &Attributes::polygon);
        if (groups & GL_POLYGON_STIPPLE_BIT) update(dirty::raster_numbers, &Attributes::polygon_stipple);
        if (groups & GL_MULTISAMPLE_BIT) update(dirty::driver, &Attributes::sample_coverage);
        if (groups & GL_SCISSOR_BIT) update(dirty::driver, &Attributes::scissor);
        if (groups & GL_TRANSFORM_BIT) {
            copy(&Attributes::matrix_mode);
            update(dirty::raster_numbers, &Attributes::clip_planes);
        }
        if (groups & GL_LIGHTING_BIT) {
            update(dirty::key | dirty::lights, &Attributes::lights, &Attributes::light_model, &Attributes::shading);
            update(dirty::material, &Attributes::materials);
        }
        if (groups & GL_TEXTURE_BIT) {
            copy(&Attributes::active_texture);
            update(dirty::key | dirty::textures | dirty::unit_numbers, &Attributes::units, &Attributes::lod_biases);
        }
        restore_buffer_groups(groups);
    }

private:
    static constexpr state::DirtyMask shape = dirty::key | dirty::driver | dirty::raster_numbers;

    template <class... Fields>
    void copy(Fields... fields) {
        (std::memcpy(static_cast<void*>(&(state_.*fields)), &(saved_.*fields), sizeof(state_.*fields)), ...);
    }

    template <class... Fields>
    void update(state::DirtyMask bits, Fields... fields) {
        const auto put_back = [&](auto& field, const auto& saved) {
            if (!has_same_bytes(field, saved)) context_.report(context_.update(field, saved, bits));
        };
        (put_back(state_.*fields, saved_.*fields), ...);
    }

    void restore_enables(GLbitfield groups) {
        const bool any_differs = state_.enables.rows != saved_.enables.rows;
        for (int row = 0; any_differs && row < static_cast<int>(state::capabilities.size()); ++row) {
            const bool differs = state_.enables.rows[row] != saved_.enables.rows[row];
            if (differs && (groups & (GL_ENABLE_BIT | state::capabilities[row].attrib_group))) {
                context_.report(update_enables(context_, row, saved_.enables.rows[row]));
            }
        }
        if (!(groups & GL_ENABLE_BIT)) return;
        const bool had_fog = saved_.fog.enabled();
        if (state_.fog.enabled() != had_fog) context_.report(set_enabled(context_, GL_FOG, had_fog));
        for (int u = 0; u < state::max_texture_units; ++u) {
            if (state_.units[u].enables == saved_.units[u].enables) continue;
            context_.report(
                context_.update(state_.units[u].enables, saved_.units[u].enables, dirty::key | dirty::textures));
        }
    }

    void restore_buffer_groups(GLbitfield groups) {
        if (groups & GL_COLOR_BUFFER_BIT) {
            update(dirty::key | dirty::raster_numbers, &Attributes::alpha_test);
            update(dirty::driver, &Attributes::blend, &Attributes::color_writes);
            state_.clear.color = saved_.clear.color;
            state_.clear.index = saved_.clear.index;
        }
        if (groups & GL_DEPTH_BUFFER_BIT) {
            update(dirty::driver, &Attributes::depth);
            state_.clear.depth = saved_.clear.depth;
        }
        if (groups & GL_STENCIL_BUFFER_BIT) {
            update(dirty::driver, &Attributes::stencil);
            state_.clear.stencil = saved_.clear.stencil;
        }
    }

    Context& context_;
    Attributes& state_;
    const Attributes& saved_;
};

Restore save_arrays(Context& saver) {
    const ClientState& client = saver.client;
    return [name = client.arrays_name, arrays = *client.arrays, buffer = client.array_buffer,
            unit = client.active_texture](Context& context) mutable {
        context.client.active_texture = unit;
        context.client.array_buffer = context.share_group->unless_deleted(buffer);
        if (bind_array_object(context, name)) return;
        arrays.elements = context.share_group->unless_deleted(arrays.elements);
        *context.client.arrays = std::move(arrays);
    };
}

Restore in_turn(Restore first, Restore second) {
    return [parts = std::array{std::move(first), std::move(second)}](Context& context) {
        for (const Restore& part : parts) {
            if (part) part(context);
        }
    };
}

Error pop(Context& context, std::vector<Restore>& stack) {
    if (stack.empty()) return {GL_STACK_UNDERFLOW, "nothing was pushed"};
    const Restore restore = std::move(stack.back());
    stack.pop_back();
    restore(context);
    return {};
}

}  // namespace

Error push_attrib(Context& context, GLbitfield groups) {
    if (context.attrib_stack.size() >= state::max_attrib_depth) return stack_full;
    // The block of the last push is used again, unless a stack or another context still holds it.
    std::shared_ptr<Attributes>& saved = context.spare_attributes[context.attrib_stack.size()];
    if (saved.use_count() != 1) saved = std::make_shared<Attributes>();
    std::memcpy(static_cast<void*>(saved.get()), static_cast<const Attributes*>(&context.state), sizeof *saved);
    if (saved->tracked_colors()) saved->materials = context.state.current_materials();
    context.attrib_stack.emplace_back([saved, groups, images = context.images->push_attrib(groups),
                                       programs = context.programs->push_attrib(groups)](Context& popper) {
        Restorer(popper, *saved).restore(groups);
        if (images) images(popper);
        if (programs) programs(popper);
    });
    return {};
}

Error pop_attrib(Context& context) {
    return pop(context, context.attrib_stack);
}

Error push_client_attrib(Context& context, GLbitfield groups) {
    if (context.client_attrib_stack.size() >= state::max_attrib_depth) return stack_full;
    Restore arrays = groups & GL_CLIENT_VERTEX_ARRAY_BIT ? save_arrays(context) : nullptr;
    context.client_attrib_stack.push_back(in_turn(std::move(arrays), context.images->push_client_attrib(groups)));
    return {};
}

Error pop_client_attrib(Context& context) {
    return pop(context, context.client_attrib_stack);
}

}  // namespace brume::api
