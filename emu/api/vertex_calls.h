#pragma once

// glBegin, glEnd and what goes between them: the calls that a game makes by the hundred thousand. They record
// themselves, as meshes, and are inline so that the usual case is a few stores.

#include "api/context.h"

namespace brume::api {

using VertexCall = geometry::MeshBuilder::Call;

// Inside Begin/End or outside.
void set_materials(Context& context, const state::Materials& materials);

// Plays a call, as a display list does.
void execute(Context& context, const VertexCall& call);

// Records a call, plays it or both, as the program's own would be.
void dispatch(Context& context, const VertexCall& call) noexcept;

// Separate floats, so that the fast way need not put the value in memory.
void dispatch_attribute(Context& context, int index, float x, float y, float z, float w) noexcept;
void reject_attribute(Context& context, const char* name, Error error) noexcept;

void dispatch_bracket(Context& context, VertexCall::Kind kind, GLenum mode) noexcept;

inline void begin(Context& context, const char* /*name*/, GLenum mode) noexcept {
    if (context.is_diverted || context.is_inside_begin || !context.batcher.try_begin_again(mode)) {
        return dispatch_bracket(context, VertexCall::begin, mode);
    }
    context.is_inside_begin = true;
}

inline void end(Context& context, const char* /*name*/) noexcept {
    if (context.is_diverted || !context.is_inside_begin || !context.batcher.try_end_quad()) {
        return dispatch_bracket(context, VertexCall::end, 0);
    }
    context.is_inside_begin = false;
}

inline void vertex(Context& context, const char* /*name*/, const Vec4& position) noexcept {
    if (context.batcher.stream.try_add(position, context.state.current)) [[likely]]
        return;
    dispatch_attribute(context, attribute::position, position.x, position.y, position.z, position.w);
}

inline void set_attribute(Context& context, const char* /*name*/, int index, const Vec4& value) noexcept {
    if (context.is_diverted) [[unlikely]]
        return dispatch_attribute(context, index, value.x, value.y, value.z, value.w);
    store_whole(context.state.current[index], value);
}

inline void edge_flag(Context& context, const char* name, const Vec4& flag) noexcept {
    set_attribute(context, name, attribute::edge_flag, {flag.x != 0 ? 1.0F : 0.0F, 0, 0, 1});
}

inline void multi_texcoord(Context& context, const char* name, GLenum unit, const Vec4& value) noexcept {
    if (unit - GL_TEXTURE0 >= state::max_texture_units) [[unlikely]] {
        return reject_attribute(context, name, invalid_enum("not a texture unit with coordinates"));
    }
    set_attribute(context, name, attribute::texcoord(static_cast<int>(unit - GL_TEXTURE0)), value);
}

inline void generic_attribute(Context& context, const char* name, GLuint index, const Vec4& value) noexcept {
    if (index >= state::max_generic_attributes) [[unlikely]] {
        return reject_attribute(context, name, invalid_value("the index is past GL_MAX_VERTEX_ATTRIBS"));
    }
    if (index == 0) return vertex(context, name, value);
    set_attribute(context, name, attribute::generic(static_cast<int>(index)), value);
}

// For a command that records itself: raises the error now, when the list is called, or both.
Error defer(Context& context, Error error);

}  // namespace brume::api
