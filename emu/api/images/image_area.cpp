#include "api/images/image_area.h"

#include "base/notice.h"

namespace brume::api {
namespace {

using driver::Use;
using state::PixelKind;

SharedImages& shared_images(ShareGroup& group) {
    const std::lock_guard lock(group.areas_mutex);
    if (!group.images) group.images = std::make_shared<SharedImages>();
    return *group.images;
}

}  // namespace

std::unique_ptr<Area> make_images(Context& context) {
    return std::make_unique<ImageArea>(context);
}

ImageArea::ImageArea(Context& context)
    : Images(context.device, context.config.settings,
             {context.config.window_size, context.config.swap, context.config.is_double_buffered}),
      shared(shared_images(*context.share_group)),
      drawer(context.batcher, *this),
      context_(context) {
    context.renderer.set_images(*this);
}

Error ImageArea::check_buffers(Use use, PixelKind kind) {
    if (Error error = check_target(use)) return error;
    const driver::Surface& surface = framebuffers.surface(use);
    if (surface.status != GL_FRAMEBUFFER_COMPLETE) return {GL_INVALID_FRAMEBUFFER_OPERATION, "there is no window"};
    const bool needs_both = kind == PixelKind::depth_stencil;
    if ((kind == PixelKind::depth || needs_both) && surface.depth_bits == 0) {
        return invalid_operation("the framebuffer has no depth buffer");
    }
    if ((kind == PixelKind::stencil || needs_both) && surface.stencil_bits == 0) {
        return invalid_operation("the framebuffer has no stencil buffer");
    }
    return {};
}

Error ImageArea::check_source(PixelKind kind) {
    if (Error error = check_buffers(Use::read, kind)) return error;
    const driver::Framebuffer& source = framebuffers.bound(Use::read);
    // The driver resolves only its own window, and not a host's framebuffer object that stands for one.
    if (source.driver_name != 0 && source.surface.samples > 0 &&
        !(source.is_window() && context_.config.load_resolves_window)) {
        return invalid_operation("the framebuffer is multisampled");
    }
    if (kind == PixelKind::color_index && !context_.state.index_mode)
        return invalid_operation("the window holds no indices");
    const bool has_colors = source.is_window() ? source.read_buffer != GL_NONE : source.read_format() != nullptr;
    if (kind != PixelKind::color && kind != PixelKind::integer && kind != PixelKind::color_index) return {};
    if (!has_colors) return invalid_operation("there is no colour buffer to read");
    const bool has_integers = source.read_format() && source.read_format()->is_integer();
    return has_integers == (kind == PixelKind::integer) ? Error{}
                                                        : invalid_operation("integers and reals do not convert");
}

Error ImageArea::check_destination(PixelKind kind) {
    if (Error error = context_.check_begin()) return error;
    if (kind == PixelKind::integer) return invalid_operation("integer pixels cannot be drawn");
    if (kind == PixelKind::color && context_.state.index_mode)
        return invalid_operation("the window takes only indices");
    return check_buffers(Use::draw, kind);
}

bool ImageArea::has_accumulation_buffer() const {
    return framebuffers.bound_name(Use::draw) == 0 && context_.config.accum_bits != std::array<int, 4>{};
}

// Where nobody can say, the viewport is the best guess.
state::Extent ImageArea::window_size() {
    const state::Box& viewport = context_.state.viewport.box;
    const auto end = [&](int64_t start, int length) {
        return static_cast<int>(std::clamp<int64_t>(start + length, 1, limits.texture_size));
    };
    const auto size = framebuffers.size(Use::draw);
    if (size && std::max(size->width, size->height) > limits.texture_size) {
        say_once(
            "the window is larger than the driver's textures, so the accumulation buffer covers only a part of it");
    }
    if (size) return {end(0, size->width), end(0, size->height)};
    return {end(viewport.x, viewport.width), end(viewport.y, viewport.height)};
}

void ImageArea::clear(GLbitfield buffers) {
    if ((buffers & GL_COLOR_BUFFER_BIT) && framebuffers.bound_name(Use::draw) != 0)
        framebuffers.clear_integers(integer_clear);
    if (!(buffers & GL_ACCUM_BUFFER_BIT) || !has_accumulation_buffer()) return;
    context_.renderer.apply_driver_state();
    accumulation.clear(accumulation_clear, window_size());
}

void ImageArea::flush() {
    if (framebuffers.show_front_buffer()) context_.state.dirty |= dirty::framebuffer;
}

void ImageArea::end_frame() {
    known_textures.refresh(shared.textures);
    if (framebuffers.end_frame()) context_.state.dirty |= dirty::framebuffer;
}

void ImageArea::release_driver_objects() {
    known_textures.clear();
    drawer.release();
    release();
}

bool ImageArea::query_textures(GLenum name, Answer& answer) {
    for (int target = 0; target < state::texture_target_count; ++target) {
        if (name != state::target_traits[target].binding) continue;
        const auto& texture = units.binding(context_.state.active_texture, static_cast<state::TextureTarget>(target));
        return answer.set(texture ? texture->name : 0);
    }
    switch (name) {
        case GL_MAX_TEXTURE_SIZE: return answer.set(limits.texture_size);
        case GL_MAX_3D_TEXTURE_SIZE: return answer.set(limits.volume_size);
        case GL_MAX_CUBE_MAP_TEXTURE_SIZE: return answer.set(limits.cube_size);
        case GL_MAX_RECTANGLE_TEXTURE_SIZE: return answer.set(limits.rectangle_size);
        case GL_MAX_ARRAY_TEXTURE_LAYERS: return answer.set(limits.layers);
        case GL_MAX_TEXTURE_LOD_BIAS: return answer.set(limits.lod_bias);
        case GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT: return limits.anisotropy != 0 && answer.set(limits.anisotropy);
        case GL_NUM_COMPRESSED_TEXTURE_FORMATS:
            return answer.set(static_cast<int>(state::general_compressed_formats().size()));
        case GL_COMPRESSED_TEXTURE_FORMATS: return answer.set(state::general_compressed_formats());
        default: return false;
    }
}

bool ImageArea::query_framebuffers(GLenum name, Answer& answer) {
    const auto surface = [&]() -> const driver::Surface& { return framebuffers.surface(Use::draw); };
    const auto window_has = [&](GLenum buffer) {
        return !state::check_color_buffer(buffer, framebuffers.bound(Use::draw).buffers);
    };
    if (name >= GL_DRAW_BUFFER0 && name < static_cast<GLenum>(GL_DRAW_BUFFER0 + limits.draw_buffers)) {
        return answer.set(framebuffers.bound(Use::draw).draw_buffers.names[name - GL_DRAW_BUFFER0]);
    }
    if (name >= GL_RED_BITS && name <= GL_ALPHA_BITS) return answer.set(surface().color_bits[name - GL_RED_BITS]);
    if (name >= GL_ACCUM_RED_BITS && name <= GL_ACCUM_ALPHA_BITS) {
        return answer.set(has_accumulation_buffer() ? context_.config.accum_bits[name - GL_ACCUM_RED_BITS] : 0);
    }
    switch (name) {
        case GL_DEPTH_BITS: return answer.set(surface().depth_bits);
        case GL_STENCIL_BITS: return answer.set(surface().stencil_bits);
        case GL_SAMPLES: return answer.set(surface().samples);
        case GL_SAMPLE_BUFFERS: return answer.set(surface().samples > 0);
        case GL_FRAMEBUFFER_SRGB_CAPABLE_EXT: return answer.set(surface().is_srgb);
        case GL_DOUBLEBUFFER: return answer.set(window_has(GL_BACK));
        case GL_STEREO: return answer.set(window_has(GL_RIGHT));
        case GL_RGBA_INTEGER_MODE_EXT: return answer.set(framebuffers.bound(Use::draw).draws_integers());
        case GL_AUX_BUFFERS: return answer.set(0);
        case GL_ACCUM_CLEAR_VALUE: return answer.set_unit(accumulation_clear);
        case GL_DRAW_BUFFER: return answer.set(framebuffers.bound(Use::draw).draw_buffers.names[0]);
        case GL_READ_BUFFER: return answer.set(framebuffers.bound(Use::read).read_buffer);
        case GL_DRAW_FRAMEBUFFER_BINDING: return answer.set(framebuffers.bound_name(Use::draw));
        case GL_READ_FRAMEBUFFER_BINDING: return answer.set(framebuffers.bound_name(Use::read));
        case GL_RENDERBUFFER_BINDING:
            return answer.set(framebuffers.bound_renderbuffer ? framebuffers.bound_renderbuffer->name : 0);
        case GL_MAX_DRAW_BUFFERS:
        case GL_MAX_COLOR_ATTACHMENTS: return answer.set(limits.draw_buffers);
        case GL_MAX_RENDERBUFFER_SIZE: return answer.set(limits.renderbuffer_size);
        case GL_MAX_SAMPLES: return answer.set(limits.samples);
        default: return false;
    }
}

bool ImageArea::query(GLenum name, Answer& answer) {
    if (const auto value = pixel_store.get(name)) return answer.set(*value);
    if (const auto value = drawer.transfer.get(name)) return answer.set(*value);
    return query_textures(name, answer) || query_framebuffers(name, answer);
}

}  // namespace brume::api
