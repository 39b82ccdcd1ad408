#pragma once

#include <cstdlib>
#include <memory>
#include <span>

#include "render/shared_driver.h"

namespace brume::render {

// A program's buffer object. Its bytes live in CPU memory, where quads, display lists and pixel transfers need them;
// the driver gets a copy when a draw can use it as it is.
class BufferObject {
public:
    struct Mapping {
        std::byte* pointer = nullptr;
        size_t length = 0;
        GLbitfield access = 0;  // GL_MAP_*_BIT
    };

    BufferObject(GLuint own_name, std::shared_ptr<SharedDriver> shared) : name(own_name), shared_(std::move(shared)) {}
    BufferObject(const BufferObject&) = delete;
    BufferObject& operator=(const BufferObject&) = delete;
    ~BufferObject() { shared_->retire(SharedDriver::buffer, driver_name_); }

    const GLuint name;
    GLenum usage = GL_STATIC_DRAW;
    GLenum access = GL_READ_WRITE;
    Mapping mapping;

    bool is_mapped() const { return mapping.pointer != nullptr; }
    std::span<std::byte> bytes() const { return {bytes_.get(), size_}; }

    // `data` may be null. Throws std::bad_alloc, and then keeps the old contents.
    void assign(size_t size, const void* data);

    // Call it after writing to `bytes()`.
    void mark_written(size_t offset, size_t size);

    bool is_stale() const { return stale_; }

    // Brings the driver's copy up to date, which draws that are still pending would see too.
    GLuint resident(Driver& gl);

private:
    struct Free {
        void operator()(std::byte* bytes) const { std::free(bytes); }
    };

    std::shared_ptr<SharedDriver> shared_;
    std::unique_ptr<std::byte, Free> bytes_;
    size_t size_ = 0;

    std::mutex upload_mutex_;  // two threads may draw from one buffer
    std::atomic<bool> stale_ = true;
    size_t written_from_ = 0, written_to_ = 0;
    GLuint driver_name_ = 0;
    size_t driver_size_ = 0;
};

}  // namespace brume::render
