#pragma once

#include "render/user_stage.h"

namespace brume::render {

// Keeps up to date all that one driver program has of a user stage: its uniforms, and how its samplers sample.
class StageFeed {
public:
    // `program` is linked and in use.
    StageFeed(const UserStage& stage, const driver::Program& program);

    // As UniformFeed::upload.
    void upload(const state::State& state, const UnitSamplings& sampling, state::DirtyMask changed);

private:
    struct Entry {
        GLint location;
        int driver_unit;
        std::array<Vec4, 4> sent;
    };

    driver::Program program_;
    std::unique_ptr<UniformFeed> uniforms_;
    std::vector<Entry> samplers_;
};

}  // namespace brume::render
