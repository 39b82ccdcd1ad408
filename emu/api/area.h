#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "base/answer.h"

namespace brume::api {

class Context;

// Puts back what was saved for an attribute stack. May be empty.
using Restore = std::function<void(Context&)>;

// A part of the context with state of its own, and its share in the calls that span all parts.
class Area {
public:
    virtual ~Area() = default;

    // These three give false, or nothing, for a name that is not the area's.
    virtual bool query(GLenum /*name*/, Answer& /*answer*/) { return false; }
    virtual std::optional<bool> is_enabled(GLenum /*name*/) { return {}; }
    virtual bool set_enabled(GLenum /*name*/, bool /*on*/) { return false; }

    // For glGetString; null for a name that is not the area's.
    virtual const char* text(GLenum /*name*/) { return nullptr; }

    virtual Restore push_attrib(GLbitfield /*groups*/) { return {}; }
    virtual Restore push_client_attrib(GLbitfield /*groups*/) { return {}; }

    // Asked before the first draw of each batch. The images are asked before a clear too.
    virtual Error check_draw() { return {}; }

    // Clears those of the buffers that the driver does not have.
    virtual void clear(GLbitfield /*buffers*/) {}

    // For glFlush and glFinish, and before a swap. No draw is pending.
    virtual void flush() {}
    virtual void end_frame() {}

    // Other code has changed the driver's state, or the drawable is another one.
    virtual void forget_driver_state() {}

    // Deletes the driver objects that are this context's alone.
    virtual void release_driver_objects() {}
};

// The context is whole but for its areas. The images' area must give the renderer its images.
std::unique_ptr<Area> make_images(Context& context);
std::unique_ptr<Area> make_programs(Context& context);

}  // namespace brume::api
