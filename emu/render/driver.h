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

    // Throws std::bad_alloc if the driver has just run out of memory.
    void check_allocation() const;
};

}  // namespace brume::render
