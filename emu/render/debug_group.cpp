#include "render/debug_group.h"

#include "render/driver.h"

namespace brume::render {

DebugGroup::DebugGroup(Driver& gl, const char* text) : gl_(gl) {
    if (!gl.has_labels) return;
    const std::string_view kept = std::string_view(text).substr(0, gl.longest_message);
    gl.PushDebugGroup(GL_DEBUG_SOURCE_THIRD_PARTY, 0, static_cast<GLsizei>(kept.size()), kept.data());
}

DebugGroup::~DebugGroup() {
    if (gl_.has_labels) gl_.PopDebugGroup();
}

std::string describe_stages(const UserStages& stages) {
    const auto name = [](const auto& stage) { return stage ? stage->code.label : "fixed function"; };
    const std::string vertex = name(stages.vertex), fragment = name(stages.fragment);
    return vertex == fragment ? vertex : "vertices: " + vertex + ", fragments: " + fragment;
}

}  // namespace brume::render
