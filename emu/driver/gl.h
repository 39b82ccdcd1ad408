#pragma once

// The real driver's functions. Only this room can include this header.

#include <glad/gl.h>

#include "base/settings.h"
#include "driver/caps.h"

namespace brume::driver {

struct Gl : GladGLContext {
    Info info;
    Caps caps{};
    Caps offered{};  // before any was switched off
    Quirks quirks{};
    bool has_labels = false;  // for a frame debugger
    size_t longest_message = 0;
    bool has_other_callers = false;  // so that an error which brume did not cause is worth a message

    uint64_t texel_bytes_uploaded = 0;

    // Needs the driver's context current. Throws std::runtime_error, with a line for the user, if that is too old.
    Gl(const Loader& load, const Settings& settings);

    GLint integer(GLenum name) const;
    void set_enabled(GLenum name, bool is_on) const { (is_on ? Enable : Disable)(name); }

    // These three have another spelling in OpenGL ES.
    void set_depth_range(double z_near, double z_far) const;
    void set_clear_depth(double depth) const;
    void set_draw_buffer(GLenum name) const;

    // Clears the driver's error flags. Gives whether one was GL_OUT_OF_MEMORY.
    bool take_errors() const;

    // Throws std::bad_alloc if the driver has just run out of memory. Asking makes a threaded driver wait, which small
    // allocations should not pay for.
    void check_allocation(uint64_t bytes) const;

    // Names an object that has been bound, such as "texture 7".
    void label(GLenum kind, GLuint name, std::string_view text, int64_t number = -1) const;

    // Into bytes that no draw has read, of the buffer that is bound to GL_COPY_WRITE_BUFFER.
    void write_unsynchronized(size_t offset, const void* data, size_t size) const;

    // This thread's calls since it last asked. Zero without --stats.
    static uint64_t take_call_count();

private:
    void count_calls();
    void load_embedded_extensions(const Loader& load);
    void find_caps(const Settings& settings);
    void read_limits();
};

}  // namespace brume::driver
