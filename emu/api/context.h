#pragma once

#include "api/area.h"
#include "api/session.h"
#include "api/share_group.h"
#include "geometry/array_drawer.h"
#include "state/evaluator.h"

namespace brume::api {

namespace dirty = state::dirty;
namespace attribute = state::attribute;

constexpr Error inside_begin = invalid_operation("called between glBegin and glEnd");

// Where a program keeps its vertices and pixels.
struct ClientState {
    std::shared_ptr<geometry::VertexArrays> default_arrays = std::make_shared<geometry::VertexArrays>();
    std::shared_ptr<geometry::VertexArrays> arrays = default_arrays;
    GLuint arrays_name = 0;
    NameTable<geometry::VertexArrays> array_objects;

    geometry::BufferPointer array_buffer, pack_buffer, unpack_buffer;
    KnownNames<driver::BufferObject> known_buffers;
    int active_texture = 0;
    GLint locked_first = 0;
    GLsizei locked_count = 0;
};

// The parts of one legacy context, and the few steps that every call shares.
class Context {
public:
    explicit Context(ContextConfig given);

    // Vertex calls take their slow way: a list is being compiled, or calls are being counted.
    bool is_diverted = false;
    bool is_inside_begin = false;
    const char* call = "";  // the entry point at work

    // Where a program has core code of its own: what hands the driver over, and whether that code has it now.
    LinkedContext* linked = nullptr;
    std::atomic<bool> is_left = false;

    const ContextConfig config;
    const std::shared_ptr<ShareGroup> share_group;
    state::State state;
    driver::Device device;
    render::Renderer renderer;
    geometry::Batcher batcher;
    geometry::MeshDrawer mesh_drawer;
    geometry::ArrayDrawer array_drawer;

    ClientState client;
    state::Maps maps;
    ListCompiler compiler;
    ListCaller lists;
    std::vector<Restore> attrib_stack, client_attrib_stack;
    std::array<std::shared_ptr<state::Attributes>, state::max_attrib_depth> spare_attributes;  // by depth
    std::unique_ptr<Area> images, programs;

    // Keeps the first error for glGetError.
    void report(const char* name, Error error) noexcept;
    void report(Error error) noexcept { report(call, error); }
    GLenum take_error() { return std::exchange(error_, GL_NO_ERROR); }

    // Draws what is pending.
    void flush() { batcher.flush(call); }

    // Draws what is pending, and frees what has been deleted.
    void settle();

    // Frees what has been deleted, if that needs no flush. For programs that delete much between two frames.
    void collect_if_idle() {
        if (!batcher.is_pending()) device.collect_garbage();
    }

    // Call it before a change of state, to draw what must not see the change.
    void change(state::DirtyMask bits) {
        if (bits & ~batcher.tolerated()) flush();
        state.dirty |= bits;
    }

    // The shape of every setter: return if unchanged, flush, store, mark dirty.
    template <class T>
    Error update(T& field, const std::type_identity_t<T>& value, state::DirtyMask bits) {
        if (field == value) return {};
        change(bits);
        field = value;
        return {};
    }

    // Whether a draw may start.
    Error check_begin() {
        if (is_inside_begin) return inside_begin;
        if (batcher.is_pending()) return {};
        const Error error = images->check_draw();
        return error ? error : programs->check_draw();
    }

    void update_diversion() { is_diverted = compiler.is_compiling() || config.settings.stats; }

private:
    GLenum error_ = GL_NO_ERROR;
};

}  // namespace brume::api
