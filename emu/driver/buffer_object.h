#pragma once

#include <cstdlib>
#include <memory>
#include <span>

#include "base/byte_ranges.h"
#include "driver/device.h"
#include "driver/per_context.h"

namespace brume::driver {

// A program's buffer object. Its bytes live in CPU memory, where quads, display lists and pixel transfers need them;
// the driver gets a copy when a draw can use it as it is.
class BufferObject {
public:
    struct Mapping {
        std::byte* pointer = nullptr;
        size_t length = 0;
        GLbitfield access = 0;  // GL_MAP_*_BIT
    };

    // Of a mapping nobody knows which bytes were written, so they go to the driver only as draws need them.
    enum class Write : bool { copied, mapped };

    BufferObject(GLuint own_name, std::shared_ptr<SharedObjects> shared) : name(own_name), shared_(std::move(shared)) {}
    BufferObject(const BufferObject&) = delete;
    BufferObject& operator=(const BufferObject&) = delete;
    ~BufferObject();

    const GLuint name;
    GLenum usage = GL_STATIC_DRAW;
    GLenum access = GL_READ_WRITE;
    Mapping mapping;

    bool is_mapped() const { return mapping.pointer != nullptr; }
    std::span<std::byte> bytes() const { return {bytes_.get(), size_}; }

    // No two contents of any buffers have the same one.
    uint64_t revision() const { return revision_.load(std::memory_order_relaxed); }

    // Whether it is small, and no draw has read it since it was filled. Such a buffer is often filled for one draw,
    // and a stream takes its bytes at less cost than new storage in the driver.
    bool is_new_and_small() const { return is_new_and_small_.load(std::memory_order_relaxed); }
    void note_drawn() { is_new_and_small_.store(false, std::memory_order_relaxed); }

    // `data` may be null. Throws std::bad_alloc, and then keeps the old contents.
    void assign(size_t size, const void* data);

    // The contents become undefined, so that the driver need not wait for the draws that read them.
    void orphan();

    // Call it after writing to `bytes()`.
    void mark_written(size_t offset, size_t size, Write how = Write::copied);

    // This context's copy in the driver, with `needed` up to date. Pending draws would see a change too, so `flush` is
    // called before one.
    template <class Flush>
    GLuint resident(Device& device, Holds holds, const ByteRange& needed, Flush flush) {
        Copy& copy = copies_[2 * device.slot() + (holds == Holds::indices)];
        if (!copy.is_whole && lacks(copy, needed)) {
            flush();
            upload(device, holds, copy, needed);
        }
        return copy.name;
    }

private:
    struct Free {
        void operator()(std::byte* bytes) const { std::free(bytes); }
    };

    struct Copy {
        GLuint name = 0;
        std::atomic<bool> is_whole = false;  // it lacks nothing, which a draw can see without the lock
        bool is_orphaned = true;
        ByteRanges stale;
        ByteRange sent;      // all that draws may have read since it was orphaned
        size_t asked = 0;    // by draws, since the last write
        size_t largest = 0;  // of the sizes that the driver has found room for
    };

    void revise();
    bool lacks(Copy& copy, const ByteRange& needed);
    void upload(Device& device, Holds holds, Copy& copy, const ByteRange& needed);
    void allocate(Gl& gl, Copy& copy, const void* data) const;

    std::shared_ptr<SharedObjects> shared_;
    std::unique_ptr<std::byte, Free> bytes_;
    size_t size_ = 0;

    std::atomic<uint64_t> revision_ = 0;
    std::atomic<bool> is_new_and_small_ = false;

    std::mutex mutex_;   // one thread may write while another draws from other bytes
    ByteRange defined_;  // all that has been written since it was orphaned
    Write last_write_ = Write::copied;
    PerContext<Copy> copies_;
};

}  // namespace brume::driver
