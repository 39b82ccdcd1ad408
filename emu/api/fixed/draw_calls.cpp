#include "api/dispatch.h"
#include "api/fixed/calls.h"
#include "base/notice.h"

namespace brume::api {

namespace {

using driver::Indices;
using geometry::VertexArrays;

constexpr Error mapped_buffer = invalid_operation("a buffer that the draw reads is mapped");
constexpr Error negative_count = invalid_value("the count or the first index is negative");

void say_out_of_range() {
    say_once("a draw reads past the end of a buffer, or from a null array, and is skipped");
}

// The calls that glArrayElement stands for, the position last. Gives false if an array has no such element.
template <class Take>
bool read_element(const VertexArrays& arrays, size_t element, Take take) {
    const state::AttributeMask supplied = arrays.supplied();
    const auto read = [&](int index) {
        const auto view = arrays.source_of(index).view(element);
        if (view) take(VertexCall{view->at(element), VertexCall::attribute, static_cast<uint32_t>(index)});
        return view.has_value();
    };
    constexpr state::AttributeMask position = state::bit(attribute::position);
    for (const int index : state::Bits(supplied & ~position)) {
        if (!read(index)) return false;
    }
    return !(supplied & position) || read(attribute::position);
}

Error check_arrays(const VertexArrays& arrays) {
    for (const int index : state::Bits(arrays.enabled)) {
        if (arrays.arrays[index].buffer && arrays.arrays[index].buffer->is_mapped()) return mapped_buffer;
    }
    return {};
}

Error check_draw(Context& context, GLenum mode, GLsizei count) {
    if (context.is_inside_begin) return inside_begin;
    if (count < 0) return negative_count;
    if (!geometry::is_draw_mode(mode)) return invalid_enum("not a primitive");
    if (count > state::max_draw_vertices) return out_of_memory("the draw has too many vertices");
    return check_arrays(*context.client.arrays);
}

Error check_elements(Context& context, GLenum mode, GLsizei count, GLenum type) {
    if (const Error error = check_draw(context, mode, count)) return error;
    if (!one_of(type, GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT)) return invalid_enum("not a type of index");
    const geometry::BufferPointer& buffer = context.client.arrays->elements;
    return buffer && buffer->is_mapped() ? mapped_buffer : Error{};
}

void record_draw(Context& context, GLenum mode, const Indices& indices) {
    std::vector<uint32_t> order;
    indices.widen(0, order);
    const auto record = [&](const VertexCall& call) { context.compiler.record(call); };
    record({{}, VertexCall::begin, mode});
    for (const uint32_t element : order) {
        if (read_element(*context.client.arrays, element, record)) continue;
        say_out_of_range();
        break;
    }
    record({{}, VertexCall::end});
}

Error draw(Context& context, GLenum mode, const Indices& indices) {
    if (context.compiler.is_compiling()) record_draw(context, mode, indices);
    if (context.compiler.mode() == GL_COMPILE) return {};
    if (const Error error = context.check_begin()) return error;
    const VertexArrays& arrays = *context.client.arrays;
    const bool has_positions =
        (arrays.supplied() & state::bit(attribute::position)) || context.renderer.user_stages().vertex;
    if (indices.count > 0 && has_positions && !context.array_drawer.draw(mode, arrays, indices)) say_out_of_range();
    return {};
}

Error draw_run(Context& context, GLenum mode, GLint first, GLsizei count) {
    return draw(context, mode, {.count = static_cast<uint32_t>(count), .first = static_cast<uint32_t>(first)});
}

Error draw_indexed(Context& context, GLenum mode, GLsizei count, GLenum type, const void* pointer) {
    Indices indices{static_cast<uint32_t>(count), static_cast<const std::byte*>(pointer), type};
    if (const geometry::BufferPointer& buffer = context.client.arrays->elements) {
        const auto offset = reinterpret_cast<size_t>(pointer);
        const std::span bytes = buffer->bytes();
        indices.data =
            offset <= bytes.size() && indices.bytes() <= bytes.size() - offset ? bytes.data() + offset : nullptr;
    }
    if (!indices.data && std::exchange(indices.count, 0) > 0) say_out_of_range();
    return draw(context, mode, indices);
}

}  // namespace

Error rectangle(Context& context, float x1, float y1, float x2, float y2) {
    if (context.compiler.mode() != GL_COMPILE) {
        if (const Error error = context.check_begin()) return defer(context, error);
    }
    begin(context, context.call, GL_QUADS);
    for (const Vec4& position : {Vec4{x1, y1, 0, 1}, {x2, y1, 0, 1}, {x2, y2, 0, 1}, {x1, y2, 0, 1}}) {
        vertex(context, context.call, position);
    }
    end(context, context.call);
    return {};
}

Error rectangle_of(Context& context, const Corner& first, const Corner& second) {
    if (!first || !second) return invalid_value("the pointer is null");
    return rectangle(context, (*first)[0], (*first)[1], (*second)[0], (*second)[1]);
}

Error array_element(Context& context, GLint index) {
    if (index < 0) return defer(context, negative_count);
    if (const Error error = check_arrays(*context.client.arrays)) return defer(context, error);
    if (!read_element(*context.client.arrays, index, [&](const VertexCall& call) { dispatch(context, call); })) {
        say_out_of_range();
    }
    return {};
}

Error draw_arrays(Context& context, GLenum mode, GLint first, GLsizei count) {
    if (const Error error = check_draw(context, mode, first < 0 ? first : count)) return defer(context, error);
    return draw_run(context, mode, first, count);
}

Error draw_elements(Context& context, GLenum mode, GLsizei count, GLenum type, const void* indices) {
    if (const Error error = check_elements(context, mode, count, type)) return defer(context, error);
    return draw_indexed(context, mode, count, type, indices);
}

// Games give wrong ranges, and drivers forgave them, so the indices alone decide what is read.
Error draw_range_elements(Context& context, GLenum mode, GLuint start, GLuint end, GLsizei count, GLenum type,
                          const void* indices) {
    if (end < start && !context.is_inside_begin)
        return defer(context, invalid_value("the range ends before it starts"));
    return draw_elements(context, mode, count, type, indices);
}

Error multi_draw_arrays(Context& context, GLenum mode, Items<const GLint> firsts, Items<const GLsizei> counts) {
    for (const Error error : {check_draw(context, mode, 0), firsts.check(), counts.check()}) {
        if (error) return defer(context, error);
    }
    for (std::ptrdiff_t i = 0; i < counts.count; ++i) {
        if (const Error error = check_draw(context, mode, firsts.data[i] < 0 ? -1 : counts.data[i])) {
            return defer(context, error);
        }
    }
    for (std::ptrdiff_t i = 0; i < counts.count; ++i) {
        if (const Error error = draw_run(context, mode, firsts.data[i], counts.data[i])) return error;
    }
    return {};
}

Error multi_draw_elements(Context& context, GLenum mode, Items<const GLsizei> counts, GLenum type,
                          Items<const void* const> indices) {
    for (const Error error : {check_elements(context, mode, 0, type), counts.check(), indices.check()}) {
        if (error) return defer(context, error);
    }
    for (const GLsizei count : counts) {
        if (const Error error = check_draw(context, mode, count)) return defer(context, error);
    }
    for (std::ptrdiff_t i = 0; i < counts.count; ++i) {
        if (const Error error = draw_indexed(context, mode, counts.data[i], type, indices.data[i])) return error;
    }
    return {};
}

}  // namespace brume::api
