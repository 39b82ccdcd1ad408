#pragma once

#include <brume/gl_enums.h>

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <vector>

#include "driver/device.h"

namespace brume::driver {

// Room in driver buffers for data that is written once and drawn once. With buffer storage it is a ring of mapped
// blocks, each fenced as it is left; otherwise it is one buffer that is orphaned when full. Mapped memory is
// uncached and cannot be read, so it is only ever the target of a copy.
class StreamBuffer {
public:
    // `tail` is how far a bound range may reach past what was reserved.
    StreamBuffer(Device& device, Holds holds, const char* label, size_t block_size, size_t tail = 0)
        : device_(device), gl_(device.gl()), holds_(holds), label_(label), block_size_(block_size), tail_(tail) {}

    bool fits(size_t size, size_t alignment) const { return aligned(alignment) + size <= capacity_; }

    // Gives an offset into `buffer()`. If the size does not fit, all that was reserved before must have been drawn.
    size_t reserve(size_t size, size_t alignment) {
        if (!fits(size, alignment)) advance(size);
        const size_t offset = aligned(alignment);
        used_ = offset + size;
        return offset;
    }

    // Moves on to fresh room for at least `size` bytes.
    void advance(size_t size);

    void write(size_t offset, const void* data, size_t size) {
        device_.note_upload(size);
        if (mapped_) {
            std::memcpy(mapped_ + offset, data, size);
        } else {
            write_unmapped(offset, data, size);
        }
    }

    // The device calls it before a draw.
    void upload_gathered();

    GLuint buffer() const { return buffer_; }

    // Changes when the offsets that were given out stop being valid.
    uint64_t lap() const { return lap_; }

    // Binds `size` bytes from `offset` as a uniform block.
    void bind_as_block(GLuint binding, size_t offset, size_t size) const;

    void release();

private:
    struct Block {
        GLuint name = 0;
        size_t capacity = 0;
        std::byte* mapped = nullptr;
        void* fence = nullptr;
    };

    size_t aligned(size_t alignment) const { return (used_ + alignment - 1) / alignment * alignment; }
    void pick_next_block();
    void allocate(Block& block, size_t capacity);
    void destroy(Block& block);
    void write_unmapped(size_t offset, const void* data, size_t size);

    Device& device_;
    Gl& gl_;
    Holds holds_;
    const char* label_;
    size_t block_size_, tail_;
    std::vector<Block> blocks_;
    size_t current_ = 0;

    GLuint buffer_ = 0;
    std::byte* mapped_ = nullptr;
    size_t capacity_ = 0, used_ = 0;
    uint64_t lap_ = 0;

    // Where nothing can be mapped each upload is a call, so writes wait in a copy of the block, and neighbours join.
    struct Span {
        size_t begin, end;
    };
    std::vector<std::byte> gathered_;
    std::vector<Span> spans_;
};

}  // namespace brume::driver
