#pragma once

// glDrawBuffer, glDrawBuffers and glReadBuffer.

#include <array>
#include <span>

#include "base/error.h"
#include "state/gl_limits.h"

namespace brume::state {

// A bit for each of a window's four colour buffers, then one for each attachment point of a framebuffer object.
using BufferSet = uint32_t;
BufferSet window_buffers(bool double_buffered, bool stereo);
BufferSet attachment_buffers(int count);

// Those that a name such as GL_FRONT stands for, present or not.
BufferSet buffers_of(GLenum name);
inline bool names_any(GLenum name, BufferSet buffers) {
    return buffers_of(name) & buffers;
}

Error check_color_buffer(GLenum name, BufferSet present);

struct DrawBuffers {
    std::array<GLenum, max_draw_buffers> names{};
    int count = 1;

    Error set_one(GLenum name, BufferSet present);
    // Takes at most `max_draw_buffers` names.
    Error set_several(std::span<const GLenum> wanted, BufferSet present);

    // How many colours a fragment must have. Mesa wants one for each buffer of a name such as GL_FRONT_AND_BACK.
    int outputs(BufferSet present) const;

    bool operator==(const DrawBuffers&) const = default;
};

}  // namespace brume::state
