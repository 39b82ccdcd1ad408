#include "api/fixed/calls.h"
#include "api/names.h"

namespace brume::api {

namespace {

using driver::BufferObject;
using geometry::BufferPointer;

constexpr Error not_a_buffer_target = invalid_enum("not a buffer target");
constexpr Error mapped = invalid_operation("the buffer is mapped");
constexpr Error not_mapped = invalid_operation("the buffer is not mapped");

BufferPointer* binding(Context& context, GLenum target) {
    switch (target) {
        case GL_ARRAY_BUFFER: return &context.client.array_buffer;
        case GL_ELEMENT_ARRAY_BUFFER: return &context.client.arrays->elements;
        case GL_PIXEL_PACK_BUFFER: return &context.client.pack_buffer;
        case GL_PIXEL_UNPACK_BUFFER: return &context.client.unpack_buffer;
        default: return nullptr;
    }
}

template <class Work>
Error with_bound(Context& context, GLenum target, Work work) {
    const BufferPointer* const bound = binding(context, target);
    if (!bound) return not_a_buffer_target;
    return *bound ? work(**bound) : invalid_operation("no buffer is bound");
}

Error check_range(size_t whole, GLintptr offset, GLsizeiptr size) {
    const bool is_inside = offset >= 0 && size >= 0 && static_cast<size_t>(offset) + static_cast<size_t>(size) <= whole;
    return is_inside ? Error{} : invalid_value("the range is not inside the buffer");
}

Error check_copy(const BufferObject& buffer, GLintptr offset, GLsizeiptr size) {
    if (const Error error = check_range(buffer.bytes().size(), offset, size)) return error;
    return buffer.is_mapped() ? mapped : Error{};
}

size_t mapping_offset(const BufferObject& buffer) {
    return buffer.is_mapped() ? buffer.mapping.pointer - buffer.bytes().data() : 0;
}

Error map(BufferObject& buffer, size_t offset, size_t length, GLbitfield access, void*& pointer) {
    if (buffer.is_mapped()) return mapped;
    if (buffer.bytes().empty()) return out_of_memory("the buffer has no data");
    if (access & GL_MAP_INVALIDATE_BUFFER_BIT) buffer.orphan();
    buffer.mapping = {buffer.bytes().data() + offset, length, access};
    buffer.access = !(access & GL_MAP_WRITE_BIT) ? GL_READ_ONLY
                    : access & GL_MAP_READ_BIT   ? GL_READ_WRITE
                                                 : GL_WRITE_ONLY;
    pointer = buffer.mapping.pointer;
    return {};
}

void unmap(BufferObject& buffer) {
    const GLbitfield access = buffer.mapping.access;
    if ((access & GL_MAP_WRITE_BIT) && !(access & GL_MAP_FLUSH_EXPLICIT_BIT)) {
        buffer.mark_written(mapping_offset(buffer), buffer.mapping.length, BufferObject::Write::mapped);
    }
    buffer.mapping = {};
}

}  // namespace

Error generate_buffers(Context& context, Items<GLuint> names) {
    return generate_names(context.share_group->buffers, names);
}

Error delete_buffers(Context& context, Items<const GLuint> names) {
    ClientState& client = context.client;
    for (const GLuint name : names) {
        const BufferPointer buffer = context.share_group->buffers.remove(name);
        if (!buffer) continue;
        unmap(*buffer);
        client.known_buffers.clear();
        for (BufferPointer* bound :
             {&client.array_buffer, &client.arrays->elements, &client.pack_buffer, &client.unpack_buffer}) {
            if (*bound == buffer) bound->reset();
        }
        // The offset would now be taken for an address.
        for (geometry::ClientArray& array : client.arrays->arrays) {
            if (array.buffer == buffer) array = {array.format};
        }
    }
    context.collect_if_idle();
    return names.check();
}

Error bind_buffer(Context& context, GLenum target, GLuint name) {
    BufferPointer* const bound = binding(context, target);
    if (!bound) return not_a_buffer_target;
    const auto make = [&] { return std::make_shared<BufferObject>(name, context.share_group->objects); };
    *bound = name == 0 ? nullptr : context.client.known_buffers.find_or_make(context.share_group->buffers, name, make);
    return {};
}

GLboolean is_buffer(Context& context, GLuint name) {
    return context.share_group->buffers.find(name) != nullptr;
}

// A pending draw reads the driver's copy, which changes only after a flush, so writes need none.
Error buffer_data(Context& context, GLenum target, GLsizeiptr size, const void* data, GLenum usage) {
    return with_bound(context, target, [&](BufferObject& buffer) {
        if (size < 0) return invalid_value("the size is negative");
        if (usage < GL_STREAM_DRAW || usage > GL_DYNAMIC_COPY || (usage & 3) == 3) return invalid_enum("not a usage");
        if (size > state::max_buffer_bytes) return out_of_memory("the buffer is too large");
        buffer.assign(size, data);
        buffer.usage = usage;
        buffer.access = GL_READ_WRITE;
        buffer.mapping = {};
        return Error{};
    });
}

Error buffer_sub_data(Context& context, GLenum target, GLintptr offset, GLsizeiptr size, const void* data) {
    return with_bound(context, target, [&](BufferObject& buffer) {
        if (const Error error = check_copy(buffer, offset, size); error || !data || size == 0) return error;
        std::memcpy(buffer.bytes().data() + offset, data, size);
        buffer.mark_written(offset, size);
        return Error{};
    });
}

Error get_buffer_sub_data(Context& context, GLenum target, GLintptr offset, GLsizeiptr size, void* data) {
    return with_bound(context, target, [&](const BufferObject& buffer) {
        const Error error = check_copy(buffer, offset, size);
        if (!error && data && size > 0) std::memcpy(data, buffer.bytes().data() + offset, size);
        return error;
    });
}

void* map_buffer(Context& context, GLenum target, GLenum access) {
    void* pointer = nullptr;
    const GLbitfield bits =
        (access != GL_WRITE_ONLY ? GL_MAP_READ_BIT : 0) | (access != GL_READ_ONLY ? GL_MAP_WRITE_BIT : 0);
    const auto map_whole = [&](BufferObject& buffer) { return map(buffer, 0, buffer.bytes().size(), bits, pointer); };
    context.report(one_of(access, GL_READ_ONLY, GL_WRITE_ONLY, GL_READ_WRITE) ? with_bound(context, target, map_whole)
                                                                              : invalid_enum("not an access"));
    return pointer;
}

void* map_buffer_range(Context& context, GLenum target, GLintptr offset, GLsizeiptr length, GLbitfield access) {
    constexpr GLbitfield careless =
        GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT | GL_MAP_UNSYNCHRONIZED_BIT;
    constexpr GLbitfield known = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT | GL_MAP_FLUSH_EXPLICIT_BIT | careless;
    void* pointer = nullptr;
    context.report(with_bound(context, target, [&](BufferObject& buffer) {
        if (const Error error = check_range(buffer.bytes().size(), offset, length)) return error;
        if (access & ~known) return invalid_value("not a set of access bits");
        const bool reads = access & GL_MAP_READ_BIT, writes = access & GL_MAP_WRITE_BIT;
        if (length == 0 || (!reads && !writes) || (reads && (access & careless)) ||
            (!writes && (access & GL_MAP_FLUSH_EXPLICIT_BIT))) {
            return invalid_operation("the range is empty, or the access bits do not go together");
        }
        return map(buffer, offset, length, access, pointer);
    }));
    return pointer;
}

Error flush_mapped_range(Context& context, GLenum target, GLintptr offset, GLsizeiptr length) {
    return with_bound(context, target, [&](BufferObject& buffer) {
        if (offset < 0 || length < 0) return invalid_value("the range is negative");
        if (!(buffer.mapping.access & GL_MAP_FLUSH_EXPLICIT_BIT))
            return invalid_operation("the buffer is not mapped for flushing");
        const Error error = check_range(buffer.mapping.length, offset, length);
        if (!error) buffer.mark_written(mapping_offset(buffer) + offset, length, BufferObject::Write::mapped);
        return error;
    });
}

GLboolean unmap_buffer(Context& context, GLenum target) {
    const Error error = with_bound(context, target, [](BufferObject& buffer) {
        if (!buffer.is_mapped()) return not_mapped;
        unmap(buffer);
        return Error{};
    });
    context.report(error);
    return !error;
}

Error get_buffer_parameter(Context& context, GLenum target, GLenum name, Answer answer) {
    return with_bound(context, target, [&](const BufferObject& buffer) {
        switch (name) {
            case GL_BUFFER_SIZE: answer.set(buffer.bytes().size()); break;
            case GL_BUFFER_USAGE: answer.set(buffer.usage); break;
            case GL_BUFFER_ACCESS: answer.set(buffer.access); break;
            case GL_BUFFER_MAPPED: answer.set(buffer.is_mapped()); break;
            case GL_BUFFER_ACCESS_FLAGS: answer.set(buffer.mapping.access); break;
            case GL_BUFFER_MAP_OFFSET: answer.set(mapping_offset(buffer)); break;
            case GL_BUFFER_MAP_LENGTH: answer.set(buffer.mapping.length); break;
            default: return invalid_enum("not a parameter of a buffer");
        }
        return Error{};
    });
}

Error get_buffer_pointer(Context& context, GLenum target, GLenum name, void** out) {
    if (name != GL_BUFFER_MAP_POINTER) return invalid_enum("not the pointer of a buffer");
    return with_bound(context, target, [&](const BufferObject& buffer) {
        if (out) *out = buffer.mapping.pointer;
        return Error{};
    });
}

}  // namespace brume::api
