#pragma once

// What GLSL and ARB programs share on their way to the renderer.

#include "render/user_stage.h"
#include "state/programs/built_in_values.h"
#include "state/programs/uniform_table.h"
#include "translate/stage.h"

namespace brume::render {

// What the shaders of this driver may use.
translate::Limits shader_limits(const driver::Info& info);

StageCode stage_code(translate::TranslatedStage stage);

// Keeps the built-in uniforms of one driver program in step with the state. Sends only those that changed.
class BuiltInFeed {
public:
    // Takes on the active uniforms that `usage` names.
    BuiltInFeed(const driver::Program& program, const translate::Usage& usage);

    void upload(const state::State& state, state::DirtyMask changed);

private:
    struct Entry {
        state::BuiltInValue value;
        int index;
        GLint location;
        const state::UniformType* type;
        state::Mat4 sent;
    };

    driver::Program program_;
    std::vector<Entry> entries_;
    state::DirtyMask changes_with_ = state::dirty::none;
};

}  // namespace brume::render
