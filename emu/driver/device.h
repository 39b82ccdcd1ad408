#pragma once

#include <memory>
#include <span>

#include "base/settings.h"
#include "driver/draw_call.h"
#include "driver/occlusion_queries.h"
#include "driver/pipeline.h"
#include "driver/shared_objects.h"

namespace brume::driver {

// In WebGL, a buffer that holds indices can hold nothing else.
enum class Holds : bool { data, indices };

enum class Use : uint8_t { draw, read };

// One context of the driver, and what brume knows of its state.
class StreamBuffer;

class Device {
    const std::unique_ptr<Gl> gl_;

public:
    // Needs the driver's context current. Throws std::runtime_error, with a line for the user, if that is too old.
    Device(const Loader& load, const Settings& settings, std::shared_ptr<SharedObjects> shared_objects);
    ~Device();

    const Info& info;
    const Caps& caps;
    const Quirks& quirks;
    const std::shared_ptr<SharedObjects> shared;

    Pipeline pipeline;
    VertexInput vertex_input;
    OcclusionQueries queries;
    CompiledShaders shaders;

    // Of use only inside this room.
    Gl& gl() const { return *gl_; }
    int slot() const { return slot_; }

    // The size of the drawable that a new driver context found.
    state::Box initial_viewport() const;

    // Leaves it bound to GL_COPY_WRITE_BUFFER.
    GLuint new_buffer(Holds holds, std::string_view label, int64_t number = -1);

    void use_program(GLuint name);
    void bind_framebuffer(Use use, GLuint name);
    // After brume has bound one of its own.
    void restore_framebuffers() const;
    // A framebuffer for brume's own passes, which leave nothing attached to it.
    GLuint scratch_framebuffer();

    // A 2D texture of brume's own, sampled as its parameters say.
    void bind_own_texture(int unit, GLuint name) const;

    void upload_before_draw(StreamBuffer& stream) { waiting_streams_.push_back(&stream); }

    // With the program that is in use.
    void draw(const state::State& state, const Shape& shape, const ProgramInputs& inputs, const DrawCall& call);
    void clear(const state::State& state, GLbitfield buffers, const Vec4& color);

    // Runs the program that is in use on one vertex, and waits for what it captures.
    void capture_vertex(const ProgramInputs& inputs, const state::AttributeValues& values,
                        std::span<std::byte> captured);

    // Call it after other code has changed the driver's program, vertex array or per-fragment state.
    void forget_state();

    // Deletes retired objects. No draw may be pending.
    void collect_garbage() { shared->collect(*gl_); }
    // Says so if a call that did not come through brume has failed in the driver. Checking may make it wait.
    void watch_for_stray_calls() const;
    void check_errors() const;

    // For --stats: what has gone to the driver since the last time.
    struct Traffic {
        uint64_t calls, bytes;
    };
    Traffic take_traffic();
    void note_upload(size_t bytes) { bytes_uploaded_ += bytes; }

    void flush() const;
    void finish() const;
    void release();

private:
    void upload_streams();
    void issue(const DrawCall& call) const;

    int slot_;
    std::vector<StreamBuffer*> waiting_streams_;
    std::optional<GLuint> program_;
    std::array<GLuint, 2> framebuffers_{};  // by Use
    GLuint scratch_framebuffer_ = 0, capture_buffer_ = 0;
    uint64_t bytes_uploaded_ = 0;
    uint64_t epoch_ = 0;  // of the shared objects
};

}  // namespace brume::driver
