#pragma once

// What a frame debugger, such as RenderDoc, shows of the legacy program behind the driver's calls.

#include "driver/caps.h"

namespace brume::driver {

// A KHR_debug group, for as long as it lives. Only with --debug.
class DebugGroup {
public:
    DebugGroup(Gl& gl, const char* text);
    DebugGroup(const DebugGroup&) = delete;
    DebugGroup& operator=(const DebugGroup&) = delete;
    ~DebugGroup();

private:
    Gl& gl_;
};

}  // namespace brume::driver
