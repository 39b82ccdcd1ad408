#include "driver/stream_buffer.h"

#include <algorithm>
#include <new>

#include "driver/gl.h"

namespace brume::driver {

namespace {

// A GPU runs up to three frames behind, and the ring grows only while it does.
constexpr size_t most_blocks = 16;
constexpr GLenum scratch_target = GL_COPY_WRITE_BUFFER;

}  // namespace

void StreamBuffer::advance(size_t size) {
    upload_gathered();
    ++lap_;
    capacity_ = used_ = 0;
    if (blocks_.empty()) {
        blocks_.emplace_back();
    } else if (gl_.caps.buffer_storage) {
        pick_next_block();
    }
    Block& block = blocks_[current_];
    const size_t wanted = std::max(size, block_size_);
    // A block that one huge draw made large is kept only while the draws stay so.
    const bool suits = block.capacity >= wanted && block.capacity / 4 <= wanted;
    if (!suits || !block.mapped) allocate(block, suits ? block.capacity : wanted);
    buffer_ = block.name;
    mapped_ = block.mapped;
    capacity_ = block.capacity;
}

// Takes the oldest block if the driver has done with it. Otherwise the ring grows, and only at its limit waits.
void StreamBuffer::pick_next_block() {
    Block& left = blocks_[current_];
    if (!left.fence) left.fence = gl_.FenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    const size_t next = (current_ + 1) % blocks_.size();
    if (auto* const fence = static_cast<GLsync>(blocks_[next].fence)) {
        const bool may_grow = blocks_.size() < most_blocks;
        constexpr GLuint64 ten_seconds = 10'000'000'000;
        const GLenum result = gl_.ClientWaitSync(fence, GL_SYNC_FLUSH_COMMANDS_BIT, may_grow ? 0 : ten_seconds);
        if (result == GL_TIMEOUT_EXPIRED && may_grow) {
            blocks_.emplace(blocks_.begin() + static_cast<std::ptrdiff_t>(current_) + 1);
            ++current_;
            return;
        }
        if (result == GL_TIMEOUT_EXPIRED) gl_.Finish();
        gl_.DeleteSync(fence);
        blocks_[next].fence = nullptr;
    }
    current_ = next;
}

void StreamBuffer::allocate(Block& block, size_t capacity) {
    const auto bytes = static_cast<GLsizeiptr>(capacity + tail_);
    if (gl_.caps.buffer_storage) destroy(block);
    if (!block.name) block.name = device_.new_buffer(holds_, label_);
    gl_.BindBuffer(scratch_target, block.name);
    if (gl_.caps.buffer_storage) {
        constexpr GLbitfield flags = GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;
        gl_.BufferStorage(scratch_target, bytes, nullptr, flags);
        gl_.check_allocation(bytes);
        block.mapped = static_cast<std::byte*>(gl_.MapBufferRange(scratch_target, 0, bytes, flags));
        if (!block.mapped) throw std::bad_alloc();
    } else {
        gl_.BufferData(scratch_target, bytes, nullptr, GL_STREAM_DRAW);
        if (capacity != block.capacity) gl_.check_allocation(bytes);
    }
    block.capacity = capacity;
}

void StreamBuffer::write_unmapped(size_t offset, const void* data, size_t size) {
    if (size == 0) return;
    constexpr size_t worth_a_call = 64 << 10, widest_gap = 256;
    if (gl_.caps.map_buffer || size >= worth_a_call) {
        gl_.BindBuffer(scratch_target, buffer_);
        return gl_.write_unsynchronized(offset, data, size);
    }
    if (gathered_.size() < offset + size) gathered_.resize(offset + size);
    std::memcpy(&gathered_[offset], data, size);
    if (spans_.empty()) device_.upload_before_draw(*this);
    const auto before = std::ranges::find_if(spans_, [&](Span span) { return offset - span.end <= widest_gap; });
    if (before == spans_.end()) return spans_.push_back({offset, offset + size});
    before->end = offset + size;
}

void StreamBuffer::upload_gathered() {
    if (spans_.empty()) return;
    gl_.BindBuffer(scratch_target, buffer_);
    for (const auto [begin, end] : spans_) gl_.write_unsynchronized(begin, &gathered_[begin], end - begin);
    spans_.clear();
}

void StreamBuffer::bind_as_block(GLuint binding, size_t offset, size_t size) const {
    gl_.BindBufferRange(GL_UNIFORM_BUFFER, binding, buffer_, static_cast<GLintptr>(offset),
                        static_cast<GLsizeiptr>(size));
}

void StreamBuffer::destroy(Block& block) {
    if (block.fence) gl_.DeleteSync(static_cast<GLsync>(block.fence));
    if (block.name) {
        gl_.DeleteBuffers(1, &block.name);
        device_.vertex_input.forget();  // the driver may give the name out again
    }
    block = {};
}

void StreamBuffer::release() {
    for (Block& block : blocks_) destroy(block);
    blocks_.clear();
    spans_.clear();
    current_ = capacity_ = used_ = 0;
    ++lap_;
}

}  // namespace brume::driver
