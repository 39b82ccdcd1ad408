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
    bool has_labels = false;  // for a frame debugger
    size_t longest_message = 0;
    bool has_other_callers = false;  // so that an error which brume did not cause is worth a message

    // Needs the driver's context current. Throws std::runtime_error, with a line for the user, if it is not 3.3.
    Driver(const Loader& load, const Settings& settings);

    GLint integer(GLenum name) const;

    // Clears the driver's error flags. Gives whether one was GL_OUT_OF_MEMORY.
    bool take_errors() const;

    // Throws std::bad_alloc if the driver has just run out of memory. Asking makes a threaded driver wait, which small
    // allocations should not pay for.
    void check_allocation(uint64_t bytes) const;

    // Names an object that has been bound, such as "texture 7".
    void label(GLenum kind, GLuint name, std::string_view text, int64_t number = -1) const;

    // Into bytes that no draw has read, of the buffer that is bound to GL_COPY_WRITE_BUFFER.
    void write_unsynchronized(size_t offset, const void* data, size_t size) const;
};

}  // namespace brume::render
