#include "api/fixed/calls.h"
#include "api/names.h"

namespace brume::api {

namespace {

constexpr Error no_such_generic = invalid_value("the index is past GL_MAX_VERTEX_ATTRIBS");
constexpr GLenum none = ~0U;

// The names by which an array is switched and asked about.
struct ArrayNames {
    int attribute;
    GLenum array, size, type, stride, pointer, buffer, count;
};

constexpr auto array_names = std::to_array<ArrayNames>({
    {attribute::position, GL_VERTEX_ARRAY, GL_VERTEX_ARRAY_SIZE, GL_VERTEX_ARRAY_TYPE, GL_VERTEX_ARRAY_STRIDE,
     GL_VERTEX_ARRAY_POINTER, GL_VERTEX_ARRAY_BUFFER_BINDING, GL_VERTEX_ARRAY_COUNT_EXT},
    {attribute::texcoord0, GL_TEXTURE_COORD_ARRAY, GL_TEXTURE_COORD_ARRAY_SIZE, GL_TEXTURE_COORD_ARRAY_TYPE,
     GL_TEXTURE_COORD_ARRAY_STRIDE, GL_TEXTURE_COORD_ARRAY_POINTER, GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING,
     GL_TEXTURE_COORD_ARRAY_COUNT_EXT},
    {attribute::color, GL_COLOR_ARRAY, GL_COLOR_ARRAY_SIZE, GL_COLOR_ARRAY_TYPE, GL_COLOR_ARRAY_STRIDE,
     GL_COLOR_ARRAY_POINTER, GL_COLOR_ARRAY_BUFFER_BINDING, GL_COLOR_ARRAY_COUNT_EXT},
    {attribute::normal, GL_NORMAL_ARRAY, none, GL_NORMAL_ARRAY_TYPE, GL_NORMAL_ARRAY_STRIDE, GL_NORMAL_ARRAY_POINTER,
     GL_NORMAL_ARRAY_BUFFER_BINDING, GL_NORMAL_ARRAY_COUNT_EXT},
    {attribute::secondary_color, GL_SECONDARY_COLOR_ARRAY, GL_SECONDARY_COLOR_ARRAY_SIZE, GL_SECONDARY_COLOR_ARRAY_TYPE,
     GL_SECONDARY_COLOR_ARRAY_STRIDE, GL_SECONDARY_COLOR_ARRAY_POINTER, GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING, none},
    {attribute::fog_coord, GL_FOG_COORD_ARRAY, none, GL_FOG_COORD_ARRAY_TYPE, GL_FOG_COORD_ARRAY_STRIDE,
     GL_FOG_COORD_ARRAY_POINTER, GL_FOG_COORD_ARRAY_BUFFER_BINDING, none},
    {attribute::color_index, GL_INDEX_ARRAY, none, GL_INDEX_ARRAY_TYPE, GL_INDEX_ARRAY_STRIDE, GL_INDEX_ARRAY_POINTER,
     GL_INDEX_ARRAY_BUFFER_BINDING, GL_INDEX_ARRAY_COUNT_EXT},
    {attribute::edge_flag, GL_EDGE_FLAG_ARRAY, none, none, GL_EDGE_FLAG_ARRAY_STRIDE, GL_EDGE_FLAG_ARRAY_POINTER,
     GL_EDGE_FLAG_ARRAY_BUFFER_BINDING, GL_EDGE_FLAG_ARRAY_COUNT_EXT},
});

std::optional<int> find_array(const Context& context, GLenum ArrayNames::*kind, GLenum name) {
    const auto found = std::ranges::find(array_names, name, kind);
    if (found == array_names.end() || name == none) return {};
    return found->attribute + (found->attribute == attribute::texcoord0 ? context.client.active_texture : 0);
}

GLuint name_of(const geometry::BufferPointer& buffer) {
    return buffer ? buffer->name : 0;
}

void set_enabled_bit(Context& context, int index, bool on) {
    state::AttributeMask& enabled = context.client.arrays->enabled;
    enabled = on ? enabled | state::bit(index) : enabled & ~state::bit(index);
}

// How many components each array has; a colour of four bytes is marked as -4.
struct Interleaving {
    int texcoord, color, normal, position;
};

// From GL_V2F on.
constexpr auto interleavings = std::to_array<Interleaving>({{0, 0, 0, 2},
                                                            {0, 0, 0, 3},
                                                            {0, -4, 0, 2},
                                                            {0, -4, 0, 3},
                                                            {0, 3, 0, 3},
                                                            {0, 0, 3, 3},
                                                            {0, 4, 3, 3},
                                                            {2, 0, 0, 3},
                                                            {4, 0, 0, 4},
                                                            {2, -4, 0, 3},
                                                            {2, 3, 0, 3},
                                                            {2, 0, 3, 3},
                                                            {2, 4, 3, 3},
                                                            {4, 4, 3, 4}});

}  // namespace

// A draw copies or pins what it reads, so no call in this file needs a flush.
Error array_pointer(Context& context, int index, const state::ArrayFormat& format, const void* pointer) {
    geometry::ClientArray& array = context.client.arrays->arrays[index];
    if (array.format != format) {
        if (const Error error = check_array_format(index, format)) return error;
        array.format = format;
    }
    array.pointer = pointer;
    array.buffer = context.client.array_buffer;
    return {};
}

Error texcoord_pointer(Context& context, const state::ArrayFormat& format, const void* pointer) {
    return array_pointer(context, attribute::texcoord(context.client.active_texture), format, pointer);
}

Error generic_pointer(Context& context, GLuint index, const state::ArrayFormat& format, const void* pointer) {
    if (index >= state::max_generic_attributes) return no_such_generic;
    return array_pointer(context, attribute::generic0 + static_cast<int>(index), format, pointer);
}

Error interleaved_arrays(Context& context, GLenum layout, GLsizei stride, const void* pointer) {
    if (stride < 0) return invalid_value("the stride is negative");
    if (layout - GL_V2F >= interleavings.size()) return invalid_enum("not an interleaved format");
    const Interleaving& sizes = interleavings[layout - GL_V2F];
    const auto bytes = [](int size) { return size < 0 ? -size : 4 * size; };
    if (stride == 0) stride = bytes(sizes.texcoord) + bytes(sizes.color) + bytes(sizes.normal) + bytes(sizes.position);

    auto address = reinterpret_cast<uintptr_t>(pointer);  // it may be an offset, from null
    const auto lay = [&](int index, int size, bool normalized) {
        set_enabled_bit(context, index, size != 0);
        if (size == 0) return;
        const state::ArrayFormat own =
            format(std::abs(size), size < 0 ? GL_UNSIGNED_BYTE : GL_FLOAT, stride, normalized);
        context.client.arrays->arrays[index] = {own, reinterpret_cast<const void*>(address),
                                                context.client.array_buffer};
        address += bytes(size);
    };
    lay(attribute::texcoord(context.client.active_texture), sizes.texcoord, false);
    lay(attribute::color, sizes.color, true);
    lay(attribute::normal, sizes.normal, true);
    lay(attribute::position, sizes.position, false);
    for (const int index :
         {attribute::edge_flag, attribute::color_index, attribute::secondary_color, attribute::fog_coord}) {
        set_enabled_bit(context, index, false);
    }
    return {};
}

std::optional<int> array_attribute(const Context& context, GLenum array) {
    return find_array(context, &ArrayNames::array, array);
}

Error set_array_enabled(Context& context, GLenum array, bool on) {
    const auto index = array_attribute(context, array);
    if (!index) return invalid_enum("not an array");
    set_enabled_bit(context, *index, on);
    return {};
}

Error set_generic_enabled(Context& context, GLuint index, bool on) {
    if (index >= state::max_generic_attributes) return no_such_generic;
    set_enabled_bit(context, attribute::generic0 + static_cast<int>(index), on);
    return {};
}

Error client_active_texture(Context& context, GLenum unit) {
    if (unit - GL_TEXTURE0 >= state::max_texture_units) return invalid_enum("not a texture unit with coordinates");
    context.client.active_texture = static_cast<int>(unit - GL_TEXTURE0);
    return {};
}

bool query_arrays(const Context& context, GLenum name, Answer& answer) {
    const ClientState& client = context.client;
    switch (name) {
        case GL_CLIENT_ACTIVE_TEXTURE: return answer.set(GL_TEXTURE0 + client.active_texture);
        case GL_VERTEX_ARRAY_BINDING: return answer.set(client.arrays_name);
        case GL_ARRAY_BUFFER_BINDING: return answer.set(name_of(client.array_buffer));
        case GL_ELEMENT_ARRAY_BUFFER_BINDING: return answer.set(name_of(client.arrays->elements));
        case GL_PIXEL_PACK_BUFFER_BINDING: return answer.set(name_of(client.pack_buffer));
        case GL_PIXEL_UNPACK_BUFFER_BINDING: return answer.set(name_of(client.unpack_buffer));
        case GL_ARRAY_ELEMENT_LOCK_FIRST_EXT: return answer.set(client.locked_first);
        case GL_ARRAY_ELEMENT_LOCK_COUNT_EXT: return answer.set(client.locked_count);
        default: break;
    }
    const auto& arrays = client.arrays->arrays;
    if (const auto i = find_array(context, &ArrayNames::size, name)) return answer.set(arrays[*i].format.size);
    if (const auto i = find_array(context, &ArrayNames::type, name)) return answer.set(arrays[*i].format.type);
    if (const auto i = find_array(context, &ArrayNames::stride, name)) return answer.set(arrays[*i].format.stride);
    if (const auto i = find_array(context, &ArrayNames::buffer, name)) return answer.set(name_of(arrays[*i].buffer));
    // EXT_vertex_array's counts only promise that data is static.
    return find_array(context, &ArrayNames::count, name) && answer.set(0);
}

Error get_pointer(Context& context, GLenum name, void** out) {
    const void* pointer = nullptr;
    if (const auto index = find_array(context, &ArrayNames::pointer, name)) {
        pointer = context.client.arrays->arrays[*index].pointer;
    } else if (name == GL_SELECTION_BUFFER_POINTER) {
        pointer = context.batcher.feedback.hits.data;
    } else if (name == GL_FEEDBACK_BUFFER_POINTER) {
        pointer = context.batcher.feedback.tokens.data;
    } else {
        return invalid_enum("not a pointer");
    }
    if (out) *out = const_cast<void*>(pointer);
    return {};
}

Error get_generic(Context& context, GLuint index, GLenum name, Answer answer) {
    if (index >= state::max_generic_attributes) return no_such_generic;
    const int place = attribute::generic0 + static_cast<int>(index);
    const geometry::ClientArray& array = context.client.arrays->arrays[place];
    switch (name) {
        case GL_VERTEX_ATTRIB_ARRAY_ENABLED: answer.set(context.client.arrays->enabled >> place & 1); break;
        case GL_VERTEX_ATTRIB_ARRAY_SIZE: answer.set(array.format.size); break;
        case GL_VERTEX_ATTRIB_ARRAY_TYPE: answer.set(array.format.type); break;
        case GL_VERTEX_ATTRIB_ARRAY_STRIDE: answer.set(array.format.stride); break;
        case GL_VERTEX_ATTRIB_ARRAY_NORMALIZED: answer.set(array.format.normalized); break;
        case GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING: answer.set(name_of(array.buffer)); break;
        case GL_CURRENT_VERTEX_ATTRIB:
            if (index == 0) return invalid_operation("attribute 0 has no current value");
            answer.set(context.state.current[place]);
            break;
        default: return invalid_enum("not a parameter of an attribute");
    }
    return {};
}

Error get_generic_pointer(Context& context, GLuint index, GLenum name, void** out) {
    if (index >= state::max_generic_attributes) return no_such_generic;
    if (name != GL_VERTEX_ATTRIB_ARRAY_POINTER) return invalid_enum("not the pointer of an attribute");
    if (out) *out = const_cast<void*>(context.client.arrays->arrays[attribute::generic0 + index].pointer);
    return {};
}

// A lock is only a promise. Games break it by changing colours between passes, so each draw reads its arrays anew.
Error lock_arrays(Context& context, GLint first, GLsizei count) {
    if (first < 0 || count <= 0) return invalid_value("the range is empty or negative");
    if (context.client.locked_count != 0) return invalid_operation("the arrays are locked already");
    context.client.locked_first = first;
    context.client.locked_count = count;
    return {};
}

Error unlock_arrays(Context& context) {
    if (context.client.locked_count == 0) return invalid_operation("the arrays are not locked");
    context.client.locked_first = context.client.locked_count = 0;
    return {};
}

Error generate_array_objects(Context& context, Items<GLuint> names) {
    return generate_names(context.client.array_objects, names);
}

Error delete_array_objects(Context& context, Items<const GLuint> names) {
    for (const GLuint name : names) {
        if (name == context.client.arrays_name) context.report(bind_array_object(context, 0));
        context.client.array_objects.remove(name);
    }
    return names.check();
}

Error bind_array_object(Context& context, GLuint name) {
    ClientState& client = context.client;
    if (name != 0 && !client.array_objects.is_taken(name)) return invalid_operation("the name was never generated");
    const auto make = [] { return std::make_shared<geometry::VertexArrays>(); };
    client.arrays = name == 0 ? client.default_arrays : client.array_objects.find_or_make(name, make);
    client.arrays_name = name;
    return {};
}

GLboolean is_array_object(Context& context, GLuint name) {
    return context.client.array_objects.find(name) != nullptr;
}

}  // namespace brume::api
