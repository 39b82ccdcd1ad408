#include "api/context.h"

#include <cstdio>

#include "base/notice.h"

namespace brume::api {

namespace {

const char* error_name(GLenum code) {
    switch (code) {
        case GL_INVALID_ENUM: return "GL_INVALID_ENUM";
        case GL_INVALID_VALUE: return "GL_INVALID_VALUE";
        case GL_STACK_OVERFLOW: return "GL_STACK_OVERFLOW";
        case GL_STACK_UNDERFLOW: return "GL_STACK_UNDERFLOW";
        case GL_OUT_OF_MEMORY: return "GL_OUT_OF_MEMORY";
        case GL_INVALID_FRAMEBUFFER_OPERATION: return "GL_INVALID_FRAMEBUFFER_OPERATION";
        default: return "GL_INVALID_OPERATION";
    }
}

}  // namespace

Context::Context(ContextConfig given)
    : config(std::move(given)),
      share_group(config.share_group ? config.share_group : make_share_group()),
      device(config.load, config.settings, share_group->objects),
      renderer(state, device, {config.settings, config.application, config.palette}),
      batcher(state, renderer, config.settings, call),
      mesh_drawer(batcher, share_group->meshes),
      array_drawer(batcher, mesh_drawer) {
    state.index_mode = !config.palette.empty();
    state.no_fog = config.settings.no_fog;
    state.fog_scale = config.settings.fog_scale;
    state.viewport.box = state.scissor = device.initial_viewport();
    state.point.max_size = device.info.max_point_size;
    update_diversion();
    images = make_images(*this);
    programs = make_programs(*this);
}

void Context::settle() {
    flush();
    lists.refresh(*this);
    client.known_buffers.refresh(share_group->buffers);
    device.collect_garbage();
}

void Context::report(const char* name, Error error) noexcept {
    if (!error) return;
    if (error_ == GL_NO_ERROR) error_ = error.code;
    if (!config.settings.debug) return;
    std::array<char, 320> line{};
    std::snprintf(line.data(), line.size(), "%s: %s: %s", name, error_name(error.code), error.reason);
    say(line.data());
}

}  // namespace brume::api
