#include "driver/debug_group.h"

#include "driver/gl.h"

namespace brume::driver {

DebugGroup::DebugGroup(Gl& gl, const char* text) : gl_(gl) {
    if (!gl.has_labels) return;
    const std::string_view kept = std::string_view(text).substr(0, gl.longest_message);
    gl.PushDebugGroup(GL_DEBUG_SOURCE_THIRD_PARTY, 0, static_cast<GLsizei>(kept.size()), kept.data());
}

DebugGroup::~DebugGroup() {
    if (gl_.has_labels) gl_.PopDebugGroup();
}

}  // namespace brume::driver
