// Buffers as a GPU has them: a mapping cannot be read, and a write waits for the draws before it.

#include <map>
#include <memory>
#include <mutex>
#include <span>

#include "strict/driver/hooks.h"
#include "strict/driver/write_only.h"

namespace brume::strict {
namespace {

struct Buffer {
    uint64_t draws_before_storage = 0;
    std::unique_ptr<WriteOnlyMemory> mapping;
};

struct ContextBuffers {
    uint64_t draws = 0, draws_finished = 0;
    std::map<GLuint, Buffer> by_name;
};

struct Contexts {
    std::mutex mutex;
    std::map<const void*, ContextBuffers> all;
};

Contexts& contexts() {
    static Contexts& instance = *new Contexts;
    return instance;
}

ContextBuffers& own_buffers() {
    const std::lock_guard lock(contexts().mutex);
    return contexts().all[current_context()];
}

Buffer& bound_buffer(GLenum target) {
    static const std::map<GLenum, GLenum> bindings{{GL_ARRAY_BUFFER, GL_ARRAY_BUFFER_BINDING},
                                                   {GL_ELEMENT_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER_BINDING},
                                                   {GL_PIXEL_PACK_BUFFER, GL_PIXEL_PACK_BUFFER_BINDING},
                                                   {GL_PIXEL_UNPACK_BUFFER, GL_PIXEL_UNPACK_BUFFER_BINDING},
                                                   {GL_TRANSFORM_FEEDBACK_BUFFER, GL_TRANSFORM_FEEDBACK_BUFFER_BINDING},
                                                   {GL_UNIFORM_BUFFER, GL_UNIFORM_BUFFER_BINDING}};
    GLint name = 0;
    MESA(glGetIntegerv)(bindings.contains(target) ? bindings.at(target) : target, &name);
    return own_buffers().by_name[name];
}

void count_write(GLenum target, GLsizeiptr size, bool is_synchronized) {
    const ContextBuffers& own = own_buffers();
    ++controls.buffer_writes;
    controls.buffer_bytes += size;
    controls.stalls +=
        is_synchronized && own.draws > std::max(own.draws_finished, bound_buffer(target).draws_before_storage);
}

void note_storage(GLenum target, GLsizeiptr size, const void* data, GLenum /*usage*/) {
    bound_buffer(target) = {own_buffers().draws};
    if (data) count_write(target, size, false);
}

void* map_range(GLenum target, GLintptr offset, GLsizeiptr size, GLbitfield access) {
    void* const real = MESA(glMapBufferRange)(target, offset, size, access);
    if (!real || (access & GL_MAP_READ_BIT)) return real;
    if (access & GL_MAP_PERSISTENT_BIT) {
        ++controls.ring_blocks;
    } else {
        count_write(target, size, !(access & (GL_MAP_UNSYNCHRONIZED_BIT | GL_MAP_INVALIDATE_BUFFER_BIT)));
    }
    return (bound_buffer(target).mapping = std::make_unique<WriteOnlyMemory>(real, size))->address();
}

void end_mapping(GLenum target) {
    if (const auto mapping = std::move(bound_buffer(target).mapping)) mapping->commit();
}

void forget_names(GLsizei count, const GLuint* names) {
    for (const GLuint name : std::span(names, count)) own_buffers().by_name.erase(name);
}

void note_finish() {
    ++controls.waits;
    own_buffers().draws_finished = own_buffers().draws;
}

}  // namespace

void prepare_buffers_for_draw() {
    ContextBuffers& own = own_buffers();
    ++own.draws;
    for (const auto& [name, buffer] : own.by_name) {
        if (buffer.mapping) controls.ring_bytes += buffer.mapping->commit();
    }
}

void forget_buffers_of(const void* context) {
    if (context == current_context()) return;  // it lives on
    const std::lock_guard lock(contexts().mutex);
    contexts().all.erase(context);
}

Hooks buffer_hooks() {
    return {
        BEFORE(glBufferData, note_storage),
        BEFORE(glBufferSubData,
               ([](GLenum target, GLintptr, GLsizeiptr size, const void*) { count_write(target, size, true); })),
        INSTEAD(glMapBufferRange, map_range),
        BEFORE(glUnmapBuffer, end_mapping),
        BEFORE(glDeleteBuffers, forget_names),
        BEFORE(glFinish, note_finish),
    };
}

}  // namespace brume::strict
