#include "api/fixed/calls.h"

namespace brume::api {

namespace {

template <class T>
std::vector<GLuint> read_numbers(const void* data, size_t count) {
    std::vector<GLuint> offsets(count);
    for (size_t i = 0; i < count; ++i) {
        T value;
        std::memcpy(&value, static_cast<const std::byte*>(data) + i * sizeof value, sizeof value);
        offsets[i] = std::is_integral_v<T> ? static_cast<GLuint>(value) : to_int(std::trunc(value));
    }
    return offsets;
}

// The highest byte comes first.
std::vector<GLuint> read_bytes(const void* data, size_t count, size_t width) {
    std::vector<GLuint> offsets(count);
    for (size_t i = 0; i < count * width; ++i)
        offsets[i / width] = offsets[i / width] << 8 | static_cast<const GLubyte*>(data)[i];
    return offsets;
}

}  // namespace

ListNames read_list_names(GLsizei count, GLenum type, const void* data) {
    if (type < GL_BYTE || type > GL_4_BYTES) return {invalid_enum("not a type of list name")};
    if (count < 0) return {invalid_value("the count is negative")};
    if (!data) return {};
    switch (type) {
        case GL_BYTE: return {{}, read_numbers<GLbyte>(data, count)};
        case GL_UNSIGNED_BYTE: return {{}, read_numbers<GLubyte>(data, count)};
        case GL_SHORT: return {{}, read_numbers<GLshort>(data, count)};
        case GL_UNSIGNED_SHORT: return {{}, read_numbers<GLushort>(data, count)};
        case GL_INT:
        case GL_UNSIGNED_INT: return {{}, read_numbers<GLuint>(data, count)};
        case GL_FLOAT: return {{}, read_numbers<GLfloat>(data, count)};
        default: return {{}, read_bytes(data, count, type - GL_2_BYTES + 2)};
    }
}

Error new_list(Context& context, GLuint name, GLenum mode) {
    if (name == 0) return invalid_value("zero is not a list");
    if (!one_of(mode, GL_COMPILE, GL_COMPILE_AND_EXECUTE)) return invalid_enum("not a list mode");
    if (context.compiler.is_compiling()) return invalid_operation("another list is being compiled");
    context.compiler.start(name, mode);
    context.update_diversion();
    return {};
}

Error end_list(Context& context) {
    const GLuint name = context.compiler.name();
    if (name == 0) return invalid_operation("there was no glNewList");
    ListCompiler compiler = std::exchange(context.compiler, {});
    context.update_diversion();
    if (context.share_group->lists.put(name, compiler.finish())) context.lists.forget(context, name);
    return {};
}

GLuint generate_lists(Context& context, GLsizei range) {
    if (range < 0) context.report(invalid_value("the range is negative"));
    // OpenGL gives zero, and no error, when it has no such run of names.
    return range > 0 && range <= state::max_names_at_once ? context.share_group->lists.reserve(range) : 0;
}

Error delete_lists(Context& context, GLuint first, GLsizei range) {
    if (range < 0) return invalid_value("the range is negative");
    auto& lists = context.share_group->lists;
    for (GLuint name = first; (name = lists.next_taken(name)) != 0 && name - first < static_cast<GLuint>(range);) {
        lists.remove(name);
        context.lists.forget(context, name);
    }
    context.collect_if_idle();
    return {};
}

GLboolean is_list(Context& context, GLuint name) {
    return context.share_group->lists.is_taken(name);
}

Error list_base(Context& context, GLuint base) {
    context.state.list_base = base;
    return {};
}

Error call_list(Context& context, GLuint name) {
    context.lists.call(context, name);
    return {};
}

Error call_lists(Context& context, const ListNames& names) {
    const GLuint base = context.state.list_base;
    for (const GLuint offset : names.offsets) context.lists.call(context, base + offset);
    return names.problem;
}

}  // namespace brume::api
