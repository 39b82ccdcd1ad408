#include "state/images/color_buffers.h"

#include <algorithm>
#include <bit>
#include <optional>

#include "state/images/image_limits.h"

namespace brume::state {
namespace {

constexpr BufferSet front_left = 1, front_right = 2, back_left = 4, back_right = 8, first_attachment = 16;
constexpr BufferSet never_present = 1U << 31;

std::optional<BufferSet> buffers_named(GLenum name) {
    switch (name) {
        case GL_NONE: return 0;
        case GL_FRONT_LEFT: return front_left;
        case GL_FRONT_RIGHT: return front_right;
        case GL_BACK_LEFT: return back_left;
        case GL_BACK_RIGHT: return back_right;
        case GL_FRONT: return front_left | front_right;
        case GL_BACK: return back_left | back_right;
        case GL_LEFT: return front_left | back_left;
        case GL_RIGHT: return front_right | back_right;
        case GL_FRONT_AND_BACK: return front_left | front_right | back_left | back_right;
        default: break;
    }
    if (name >= GL_AUX0 && name <= GL_AUX3) return never_present;
    if (name < GL_COLOR_ATTACHMENT0 || name > GL_COLOR_ATTACHMENT31) return {};
    const GLenum index = name - GL_COLOR_ATTACHMENT0;
    return index < max_color_attachments ? first_attachment << index : never_present;
}

}  // namespace

BufferSet buffers_of(GLenum name) {
    return buffers_named(name).value_or(0);
}

Error check_color_buffer(GLenum name, BufferSet present) {
    const auto named = buffers_named(name);
    if (!named) return invalid_enum("unknown colour buffer");
    if (name != GL_NONE && !(*named & present)) return invalid_operation("the framebuffer has no such colour buffer");
    return {};
}

BufferSet window_buffers(bool double_buffered, bool stereo) {
    const BufferSet front = stereo ? front_left | front_right : front_left;
    return double_buffered ? front | front << 2 : front;
}

BufferSet attachment_buffers(int count) {
    return ((1U << count) - 1) * first_attachment;
}

Error DrawBuffers::set_one(GLenum name, BufferSet present) {
    if (Error error = check_color_buffer(name, present)) return error;
    *this = {{name}};
    return {};
}

Error DrawBuffers::set_several(std::span<const GLenum> wanted, BufferSet present) {
    BufferSet used = 0;
    for (const GLenum name : wanted) {
        const BufferSet named = buffers_of(name);
        if (std::popcount(named) > 1) return invalid_enum("each entry must name one buffer");
        if (Error error = check_color_buffer(name, present)) return error;
        if (named & used) return invalid_operation("a buffer is named twice");
        used |= named;
    }
    *this = {.count = std::max(static_cast<int>(wanted.size()), 1)};
    std::ranges::copy(wanted, names.begin());
    return {};
}

int DrawBuffers::outputs(BufferSet present) const {
    return std::max(count, std::popcount(buffers_of(names[0]) & present));
}

}  // namespace brume::state
