#pragma once

// The real driver. Only this room can include this header.

#include <glad/gl.h>

#include <functional>
#include <string>

#include "base/settings.h"
#include "render/driver_info.h"

namespace brume::render {

struct Driver : GladGLContext {
    DriverInfo info;

    // Needs the driver's context current. Throws std::runtime_error, with a line for the user, if it is not 3.3.
    Driver(const Loader& load, const Settings& settings);

    GLint integer(GLenum name) const;

    // Throws std::bad_alloc if the driver has just run out of memory. Asking makes a threaded driver wait, which small
    // allocations should not pay for.
    void check_allocation(uint64_t bytes) const;

    // Into bytes that no draw has read, of the buffer that is bound to GL_COPY_WRITE_BUFFER.
    void write_unsynchronized(size_t offset, const void* data, size_t size) const;
};

}  // namespace brume::render
