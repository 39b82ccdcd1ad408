#include "api/vertex_calls.h"

#include "api/dispatch.h"

namespace brume::api {

namespace {

void execute_begin(Context& context, GLenum mode) {
    context.call = "glBegin";
    if (!context.is_inside_begin && !geometry::is_draw_mode(mode))
        return context.report(invalid_enum("not a primitive"));
    if (const Error error = context.check_begin()) return context.report(error);
    context.batcher.begin(mode);
    context.batcher.stream.set_fast_path(!context.is_diverted);
    context.is_inside_begin = true;
}

void execute_end(Context& context) {
    if (!context.is_inside_begin) return context.report("glEnd", invalid_operation("there was no glBegin"));
    context.call = "glBegin";
    context.is_inside_begin = false;
    context.batcher.stream.set_fast_path(false);
    context.batcher.end();
}

}  // namespace

void set_materials(Context& context, const state::Materials& materials) {
    if (materials == context.state.materials) return;
    if (context.is_inside_begin) return context.batcher.set_materials(materials);
    context.change(dirty::material);
    context.state.materials = materials;
}

void execute(Context& context, const VertexCall& call) {
    if (call.kind == VertexCall::material) {
        context.call = "glMaterialfv";
        state::MaterialMask changed = 0;
        for (const int i : state::Bits(call.which & ~context.state.tracked_colors())) {
            constexpr int count = state::Material::color_count;
            if (!has_same_bytes(context.state.materials.faces[i / count].colors[i % count], call.value)) {
                changed |= state::bit(i);
            }
        }
        if (!changed) return;
        state::Materials materials = context.state.materials;
        materials.set_colors(changed, call.value);
        return set_materials(context, materials);
    }
    if (call.kind == VertexCall::begin) return execute_begin(context, call.which);
    if (call.kind == VertexCall::end) return execute_end(context);
    if (call.which == attribute::position && context.is_inside_begin) {
        return context.batcher.stream.add(call.value, context.state.current);
    }
    context.state.current[call.which] = call.value;
}

void dispatch(Context& context, const VertexCall& call) noexcept {
    try {
        ++context.renderer.statistics.calls;
        if (context.compiler.is_compiling()) context.compiler.record(call);
        if (context.compiler.mode() != GL_COMPILE) execute(context, call);
    } catch (const std::exception&) {
        report_exception(context, "a vertex call");
    }
}

void dispatch_attribute(Context& context, int index, float x, float y, float z, float w) noexcept {
    dispatch(context, {{x, y, z, w}, VertexCall::attribute, static_cast<uint32_t>(index)});
}

void dispatch_bracket(Context& context, VertexCall::Kind kind, GLenum mode) noexcept {
    dispatch(context, {{}, kind, mode});
}

Error defer(Context& context, Error error) {
    if (!error || !context.compiler.is_compiling()) return error;
    context.compiler.record([name = context.call, error](Context& caller) { caller.report(name, error); });
    return context.compiler.mode() == GL_COMPILE ? Error{} : error;
}

void reject_attribute(Context& context, const char* name, Error error) noexcept {
    try {
        context.call = name;
        context.report(defer(context, error));
    } catch (const std::exception&) {
        report_exception(context, name);
    }
}

}  // namespace brume::api
