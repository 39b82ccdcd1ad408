#pragma once

#include "api/session.h"
#include "picture/picture.h"

namespace brume::platform {

// What the next swap would show, opaque. It asks the driver directly, so that it works in a context of any version and
// profile, with or without brume on top. It leaves that context's state as it was, and raises no error in it.
picture::Picture read_window(int width, int height, api::Proc (*load)(const char*));

}  // namespace brume::platform
