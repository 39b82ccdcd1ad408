#include "render/buffer_object.h"

#include <algorithm>
#include <cstring>
#include <utility>

#include "render/driver.h"

namespace brume::render {

void BufferObject::assign(size_t size, const void* data) {
    if (size != size_ || !bytes_) {
        // calloc, because untouched pages of a large buffer then cost nothing.
        auto* const fresh = static_cast<std::byte*>(std::calloc(std::max<size_t>(size, 1), 1));
        if (!fresh) throw std::bad_alloc();
        bytes_.reset(fresh);
        size_ = size;
    }
    written_from_ = written_to_ = 0;
    stale_ = true;
    if (!data) return;
    std::memmove(bytes_.get(), data, size);
    mark_written(0, size);
}

void BufferObject::mark_written(size_t offset, size_t size) {
    const bool is_first = written_from_ == written_to_;
    written_from_ = is_first ? offset : std::min(written_from_, offset);
    written_to_ = is_first ? offset + size : std::max(written_to_, offset + size);
    stale_ = true;
}

GLuint BufferObject::resident(Driver& gl) {
    if (!stale_) return driver_name_;
    const std::lock_guard lock(upload_mutex_);
    if (!stale_) return driver_name_;
    if (!driver_name_) gl.GenBuffers(1, &driver_name_);
    gl.BindBuffer(GL_COPY_WRITE_BUFFER, driver_name_);
    if (driver_size_ != size_ || written_to_ - written_from_ == size_) {
        gl.BufferData(GL_COPY_WRITE_BUFFER, static_cast<GLsizeiptr>(size_), bytes_.get(), usage);
        if (std::exchange(driver_size_, 0) != size_) gl.check_allocation();
        driver_size_ = size_;
    } else {
        gl.BufferSubData(GL_COPY_WRITE_BUFFER, static_cast<GLintptr>(written_from_),
                         static_cast<GLsizeiptr>(written_to_ - written_from_), bytes_.get() + written_from_);
    }
    shared_->publish(gl);
    written_from_ = written_to_ = 0;
    stale_ = false;
    return driver_name_;
}

}  // namespace brume::render
