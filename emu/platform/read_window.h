#pragma once

#include "api/session.h"
#include "picture/picture.h"

namespace brume::platform {

using Loader = std::function<api::Proc(const char*)>;

// These ask the driver directly, so that they work in a context of any version and profile, with or without brume on
// top. They leave that context's state as it was, and raise no error in it.

// What the next swap would show, opaque.
picture::Picture read_window(int width, int height, const Loader& load);

// Whether the context draws into a window that has no back buffer.
// OpenGL ES cannot be asked whether it `is_double_buffered`.
bool draws_to_only_buffer(const Loader& load, bool is_double_buffered) noexcept;

// Whether the current context is of a version that brume can stand on.
bool has_fit_version(const Loader& load) noexcept;

}  // namespace brume::platform
