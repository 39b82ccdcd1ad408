#pragma once

// What a frame debugger, such as RenderDoc, shows of the legacy program behind the driver's calls.

#include <string>

#include "render/user_stage.h"

namespace brume::render {

// A KHR_debug group, for as long as it lives. Only with --debug.
class DebugGroup {
public:
    DebugGroup(Driver& gl, const char* text);
    DebugGroup(const DebugGroup&) = delete;
    DebugGroup& operator=(const DebugGroup&) = delete;
    ~DebugGroup();

private:
    Driver& gl_;
};

std::string describe_stages(const UserStages& stages);

}  // namespace brume::render
