#include "api/fixed/calls.h"

namespace brume::api {

Error clear(Context& context, GLbitfield buffers) {
    constexpr GLbitfield of_driver = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;
    if (buffers & ~(of_driver | GL_ACCUM_BUFFER_BIT)) return invalid_value("not a set of buffers");
    if (const Error error = context.images->check_draw()) return error;
    if (context.batcher.feedback.is_active()) return {};
    context.flush();
    if (buffers & of_driver) context.renderer.clear(buffers & of_driver);
    context.images->clear(buffers);
    return {};
}

Error clear_color(Context& context, const Vec4& color) {
    context.state.clear.color = color;
    return {};
}

Error clear_index(Context& context, float index) {
    context.state.clear.index = index;
    return {};
}

Error clear_depth(Context& context, double depth) {
    context.state.clear.depth = saturate(depth);
    return {};
}

Error clear_stencil(Context& context, GLint value) {
    context.state.clear.stencil = value;
    return {};
}

Error flush(Context& context) {
    context.settle();
    context.images->flush();
    context.device.flush();
    return {};
}

Error finish(Context& context) {
    context.settle();
    context.images->flush();
    context.device.finish();
    return {};
}

}  // namespace brume::api
