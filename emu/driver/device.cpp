#include "driver/device.h"

#include <cstring>
#include <utility>

#include "driver/debug_group.h"
#include "driver/gl.h"
#include "driver/indices.h"
#include "driver/stream_buffer.h"

namespace brume::driver {

namespace {

// Whether one call can draw this run with the one before it.
bool continues(const DrawCall& call, size_t run) {
    const auto& [counts, offsets, firsts] = call.ranges;
    const GLsizei before = counts[run - 1];
    const int corners = call.mode == GL_TRIANGLES ? 3 : call.mode == GL_LINES ? 2 : call.mode == GL_POINTS ? 1 : 0;
    if (corners == 0 || before % corners != 0 || call.instances != 1) return false;
    if (!call.index_buffer) return firsts[run] == firsts[run - 1] + before;
    const size_t step = reinterpret_cast<size_t>(offsets[run]) - reinterpret_cast<size_t>(offsets[run - 1]);
    return firsts[run] == firsts[run - 1] && step == before * Indices::size_of(call.index_type);
}

}  // namespace

Device::Device(const Loader& load, const Settings& settings, std::shared_ptr<SharedObjects> shared_objects)
    : gl_(std::make_unique<Gl>(load, settings)),
      info(gl_->info),
      caps(gl_->caps),
      quirks(gl_->quirks),
      shared(std::move(shared_objects)),
      pipeline(*gl_),
      vertex_input(*gl_),
      queries(*gl_),
      slot_(shared->take_slot()) {}

Device::~Device() = default;

state::Box Device::initial_viewport() const {
    std::array<GLint, 4> box{};
    gl_->GetIntegerv(GL_VIEWPORT, box.data());
    return {box[0], box[1], box[2], box[3]};
}

GLuint Device::new_buffer(Holds holds, std::string_view label, int64_t number) {
    GLuint name = 0;
    gl_->GenBuffers(1, &name);
    // Its first binding decides what it may hold. The name may be that of one which was bound, and deleted.
    if (holds == Holds::indices) {
        vertex_input.forget();
        vertex_input.bind_indices(name);
    }
    gl_->BindBuffer(GL_COPY_WRITE_BUFFER, name);
    gl_->label(GL_BUFFER, name, label, number);
    return name;
}

void Device::use_program(GLuint name) {
    if (std::exchange(program_, name) != name) gl_->UseProgram(name);
}

void Device::bind_framebuffer(Use use, GLuint name) {
    framebuffers_[static_cast<int>(use)] = name;
    gl_->BindFramebuffer(use == Use::draw ? GL_DRAW_FRAMEBUFFER : GL_READ_FRAMEBUFFER, name);
}

void Device::restore_framebuffers() const {
    gl_->BindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffers_[static_cast<int>(Use::draw)]);
    gl_->BindFramebuffer(GL_READ_FRAMEBUFFER, framebuffers_[static_cast<int>(Use::read)]);
}

GLuint Device::scratch_framebuffer() {
    if (scratch_framebuffer_ == 0) gl_->GenFramebuffers(1, &scratch_framebuffer_);
    return scratch_framebuffer_;
}

void Device::bind_own_texture(int unit, GLuint name) const {
    gl_->ActiveTexture(GL_TEXTURE0 + unit);
    gl_->BindTexture(GL_TEXTURE_2D, name);
    gl_->BindSampler(unit, 0);
}

void Device::draw(const state::State& state, const Shape& shape, const ProgramInputs& inputs, const DrawCall& call) {
    if (std::exchange(epoch_, shared->epoch()) != epoch_) vertex_input.forget();
    upload_streams();
    vertex_input.apply(inputs, call.source);
    if (call.index_buffer) vertex_input.bind_indices(call.index_buffer);
    if (caps.separate_stencil_masks || !has_separate_stencil_masks(state, shape)) {
        pipeline.apply(state, shape);
        return issue(call);
    }
    for (const uint8_t face : {front_faces, back_faces}) {
        Shape one_face = shape;
        one_face.faces = face;
        pipeline.apply(state, one_face);
        issue(call);
    }
}

void Device::upload_streams() {
    for (StreamBuffer* stream : waiting_streams_) stream->upload_gathered();
    waiting_streams_.clear();
}

void Device::issue(const DrawCall& call) const {
    const auto& [counts, offsets, firsts] = call.ranges;
    const auto runs = static_cast<GLsizei>(counts.size());
    const bool numbers_runs = runs > 1 && call.run_location >= 0;
    if (runs > 1 && caps.multi_draw && !numbers_runs) {
        if (!call.index_buffer) return gl_->MultiDrawArrays(call.mode, firsts.data(), counts.data(), runs);
        return gl_->MultiDrawElementsBaseVertex(call.mode, counts.data(), call.index_type, offsets.data(), runs,
                                                firsts.data());
    }
    for (GLsizei i = 0, next = 1; i < runs; i = next++) {
        GLsizei count = counts[i];
        while (!numbers_runs && next < runs && continues(call, next)) count += counts[next++];
        if (numbers_runs && i > 0) gl_->Uniform1i(call.run_location, i);
        if (!call.index_buffer) {
            gl_->DrawArrays(call.mode, firsts[i], count);
        } else if (caps.base_vertex) {
            gl_->DrawElementsInstancedBaseVertex(call.mode, count, call.index_type, offsets[i], call.instances,
                                                 firsts[i]);
        } else {
            gl_->DrawElementsInstanced(call.mode, count, call.index_type, offsets[i], call.instances);
        }
    }
    if (numbers_runs) gl_->Uniform1i(call.run_location, 0);
}

void Device::clear(const state::State& state, GLbitfield buffers, const Vec4& color) {
    const DebugGroup group(*gl_, "glClear");
    pipeline.apply(state);
    if (buffers & GL_COLOR_BUFFER_BIT) gl_->ClearColor(color.x, color.y, color.z, color.w);
    if (buffers & GL_DEPTH_BUFFER_BIT) gl_->set_clear_depth(state.clear.depth);
    if (buffers & GL_STENCIL_BUFFER_BIT) gl_->ClearStencil(state.clear.stencil);
    gl_->Clear(buffers);
}

void Device::capture_vertex(const ProgramInputs& inputs, const state::AttributeValues& values,
                            std::span<std::byte> captured) {
    constexpr GLenum target = GL_TRANSFORM_FEEDBACK_BUFFER;
    const auto size = static_cast<GLsizeiptr>(captured.size());
    upload_streams();
    if (capture_buffer_ == 0) capture_buffer_ = new_buffer(Holds::data, "a captured vertex");
    gl_->BindBufferBase(target, 0, capture_buffer_);
    gl_->BindBuffer(GL_COPY_WRITE_BUFFER, 0);
    gl_->BufferData(target, size, nullptr, GL_STREAM_READ);
    vertex_input.apply(inputs, {.constants = values});
    gl_->Enable(GL_RASTERIZER_DISCARD);
    gl_->BeginTransformFeedback(GL_POINTS);
    gl_->DrawArrays(GL_POINTS, 0, 1);
    gl_->EndTransformFeedback();
    gl_->Disable(GL_RASTERIZER_DISCARD);
    if (gl_->GetBufferSubData) {
        gl_->GetBufferSubData(target, 0, size, captured.data());
    } else if (const void* mapped = gl_->MapBufferRange(target, 0, size, GL_MAP_READ_BIT)) {
        std::memcpy(captured.data(), mapped, captured.size());
        gl_->UnmapBuffer(target);
    }
    gl_->BindBufferBase(target, 0, 0);
}

void Device::forget_state() {
    program_.reset();
    pipeline.forget();
    vertex_input.forget();
}

void Device::watch_for_stray_calls() const {
    gl_->has_other_callers = true;
}

void Device::check_errors() const {
    gl_->take_errors();
}

Device::Traffic Device::take_traffic() {
    return {Gl::take_call_count(), std::exchange(bytes_uploaded_, 0) + std::exchange(gl_->texel_bytes_uploaded, 0)};
}

void Device::flush() const {
    gl_->Flush();
}

void Device::finish() const {
    gl_->Finish();
}

void Device::release() {
    queries.release();
    shaders.release(*gl_);
    vertex_input.release();
    gl_->DeleteFramebuffers(1, &scratch_framebuffer_);
    gl_->DeleteBuffers(1, &capture_buffer_);
    scratch_framebuffer_ = capture_buffer_ = 0;
    collect_garbage();
    // Its uploads must be over before another context draws from them.
    gl_->Finish();
    shared->free_slot(slot_);
}

}  // namespace brume::driver
