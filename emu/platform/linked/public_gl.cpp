// <brume/gl.h>: checks the arguments, and keeps exceptions on this side.

#define BRUME_GL_PREFIXED
#include <brume/gl.h>

#include <algorithm>
#include <bit>
#include <cstdio>
#include <cstring>
#include <stdexcept>

#include "api/context.h"
#include "api/images/image_area.h"
#include "api/linked_context.h"
#include "base/notice.h"
#include "platform/capture.h"
#include "platform/exit_report.h"
#include "platform/run_settings.h"
#include "platform/system.h"
#include "platform/window_system.h"
#include "state/drawn_fog.h"
#include "state/vertex_processing.h"

namespace brume::api {
namespace {

thread_local std::array<char, 256> last_error{};

template <class Work>
int attempt(const char* function, Work work) noexcept {
    try {
        platform::WindowSystem::before_linked_call();
        work();
        return 1;
    } catch (const std::exception& error) {
        std::snprintf(last_error.data(), last_error.size(), "%s: %s", function, error.what());
        return 0;
    }
}

// Few callers look at these functions' results, so a failure is also said aloud.
template <class Handle, class Work>
int attempt_on(Handle* gl, const char* function, Work work) noexcept {
    const int succeeded = attempt(function, [&] {
        if (!gl) throw std::runtime_error("the brume_gl is null");
        work();
    });
    if (!succeeded) say_once(last_error.data());
    return succeeded;
}

void require(bool condition, const char* otherwise) {
    if (!condition) throw std::runtime_error(otherwise);
}

brume_gl_config known_fields(const brume_gl_config* given) {
    constexpr size_t first_size = offsetof(brume_gl_config, share) + sizeof(void*);
    constexpr size_t largest_size = 4096;
    require(given && given->size >= first_size && given->size <= largest_size,
            "the config must start as BRUME_GL_CONFIG_INIT");
    brume_gl_config config{};
    const size_t known = std::min<size_t>(given->size, sizeof config);
    std::memcpy(&config, given, known);
    const auto* bytes = reinterpret_cast<const char*>(given);
    require(std::all_of(bytes + known, bytes + given->size, [](char byte) { return byte == 0; }),
            "the config sets a field that only a later brume has");
    return config;
}

std::vector<uint32_t> packed(const uint8_t* colors, uint32_t count) {
    require(colors || count == 0, "the palette's colours are null");
    std::vector<uint32_t> palette(count);
    for (uint32_t& color : palette) {
        color = 0xFF000000 | colors[2] << 16 | colors[1] << 8 | colors[0];
        colors += 3;
    }
    return palette;
}

ContextConfig context_config(const brume_gl_config& config) {
    require(config.load || config.load_pointer, "the config has no loader: set load or load_pointer");
    const bool is_rgba = config.palette_size == 0 && !config.palette;
    require(is_rgba || (config.palette_size >= 4 && config.palette_size <= BRUME_GL_MAX_PALETTE &&
                        std::has_single_bit(config.palette_size)),
            "palette_size must be a power of two from 4 to 4096");

    ContextConfig result;
    result.settings = Settings::from_environment();
    result.load = [config](const char* name) {
        const ToolkitCall to_driver;  // the loader may be one that brume::port stands in front of
        const Proc found = config.load ? config.load(name) : reinterpret_cast<Proc>(config.load_pointer(name));
        return platform::is_own_function(found) ? platform::WindowSystem::driver_function(name) : found;
    };
    if (config.share) result.share_group = config.share->context().share_group;
    result.accum_bits = {16, 16, 16, 16};
    result.palette = packed(config.palette, config.palette_size);
    return result;
}

const state::Mat4& matrix_of(const state::State& state, GLenum which) {
    if (which == GL_MODELVIEW || which == GL_MODELVIEW_MATRIX) return state.modelview.top;
    if (which == GL_PROJECTION || which == GL_PROJECTION_MATRIX) return state.projection.top;
    require(which == GL_TEXTURE || which == GL_TEXTURE_MATRIX, "ask for GL_MODELVIEW, GL_PROJECTION or GL_TEXTURE");
    require(state.active_texture < state::max_texture_units, "the active texture unit has no matrix");
    return state.texture_matrices[state.active_texture].top;
}

}  // namespace
}  // namespace brume::api

const bool brume::platform::is_linked = true;

using namespace brume;
using namespace brume::api;

brume_gl* brume_gl_create(const brume_gl_config* config) {
    brume_gl* gl = nullptr;
    attempt(__func__, [&] {
        ContextConfig wanted = context_config(known_fields(config));
        require(!current_context() || current_context() != platform::WindowSystem::current_layer(),
                "this is a legacy context, which brume::port already serves: ask the toolkit for a 3.3 core profile, "
                "or take brume_gl_current()");
        gl = new brume_gl(std::move(wanted));
        gl->is_programs_own = true;
        platform::report_at_exit();
        platform::note_layer_in_use();
    });
    return gl;
}

void brume_gl_destroy(brume_gl* gl) {
    if (!gl) return;
    attempt_on(gl, __func__, [&] {
        require(gl->is_programs_own, "this one belongs to brume::port, and goes with its window");
        gl->release_driver_objects();
        const bool wants_statistics = gl->context().config.settings.stats;
        delete gl;
        if (wants_statistics) platform::report_statistics();
    });
}

const char* brume_gl_error() {
    return last_error.data();
}

int brume_gl_end_frame(brume_gl* gl) {
    return attempt_on(gl, __func__, [&] {
        if (!gl->is_programs_own) return gl->settle();
        gl->end_frame();
        platform::note_layer_in_use();
        // Where brume::port sees the swap, that counts.
        if (platform::WindowSystem::has_current_context()) return;
        const Context& context = gl->context();
        const state::Box& box = context.state.viewport.box;
        const std::array viewports{std::max(box.x, 0) + box.width, std::max(box.y, 0) + box.height};
        platform::note_frame([&] { return platform::drawable_size().value_or(viewports); }, context.config.load);
    });
}

brume_gl* brume_gl_current() {
    platform::WindowSystem::before_linked_call();
    const Context* const context = current_context() ? current_context() : platform::WindowSystem::current_layer();
    return static_cast<brume_gl*>(LinkedContext::of(context));
}

int brume_gl_leave(brume_gl* gl) {
    return attempt_on(gl, __func__, [&] { gl->leave(); });
}

int brume_gl_enter(brume_gl* gl) {
    return attempt_on(gl, __func__, [&] { gl->enter(); });
}

int brume_gl_get_viewport(const brume_gl* gl, GLint viewport[4]) {
    return attempt_on(gl, __func__, [&] {
        require(viewport, "the viewport is null");
        const state::Box& box = gl->context().state.viewport.box;
        std::ranges::copy(std::array{box.x, box.y, box.width, box.height}, viewport);
    });
}

int brume_gl_get_matrix(const brume_gl* gl, GLenum which, float matrix[16]) {
    return attempt_on(gl, __func__, [&] {
        require(matrix, "the matrix is null");
        std::ranges::copy(std::bit_cast<std::array<float, 16>>(matrix_of(gl->context().state, which)), matrix);
    });
}

int brume_gl_get_fog(const brume_gl* gl, brume_fog_key* key, brume_fog_block* block) {
    return attempt_on(gl, __func__, [&] {
        const fog::FogState fog = state::drawn_fog(gl->context().state);
        auto numbers = std::bit_cast<brume_fog_block>(fog.block());
        const fog::Key chosen = state::chosen_fog(fog, gl->context().config.settings.fog_distance);
        if (fog.enabled()) numbers.distance = static_cast<int32_t>(chosen.distance);
        if (block) *block = numbers;
        if (key) *key = {uint8_t(numbers.mode), uint8_t(numbers.source), uint8_t(numbers.distance), 0};
    });
}

GLuint brume_gl_get_texture(brume_gl* gl, GLuint texture) {
    GLuint name = 0;
    attempt_on(gl, __func__, [&] {
        Context& context = gl->context();
        const auto found = images_of(context).shared.textures.find(texture);
        if (!found) return;
        // With no swizzle to put it there, new code must find alpha where RGBA has it.
        const state::TextureImage* base = found->base_image();
        if (!context.device.caps.texture_swizzle && !found->is_widened &&
            (!base || one_of(base->format->base, GL_ALPHA, GL_LUMINANCE_ALPHA))) {
            const bool was_left = context.is_left;
            gl->enter();
            context.change(image_change);
            images_of(context).store.widen(*found);
            if (was_left) gl->leave();
        }
        name = found->driver_name;
    });
    return name;
}

int brume_gl_set_framebuffer(brume_gl* gl, GLuint framebuffer) {
    return attempt_on(gl, __func__, [&] { gl->set_framebuffer(framebuffer); });
}

int brume_gl_set_palette(brume_gl* gl, uint32_t first, uint32_t count, const uint8_t* colors) {
    return attempt_on(gl, __func__, [&] {
        const size_t size = gl->context().config.palette.size();
        require(size > 0, "the context was made without a palette");
        require(first <= size && count <= size - first, "the colours run past the palette's end");
        const std::vector<uint32_t> entries = packed(colors, count);
        gl->settle();
        gl->context().renderer.set_palette(first, entries);
    });
}

brume_gl_proc brume_gl_get_proc_address(const char* name) {
    return name ? find_entry_point(name) : nullptr;
}
