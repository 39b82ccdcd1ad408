#pragma once

// Reads back what a program's own vertex stage makes of a vertex, through transform feedback.

#include "driver/device.h"
#include "render/programs/stage_feed.h"
#include "state/vertex_processing.h"

namespace brume::render {

class VertexProbe {
public:
    struct Textures {
        const UnitSamplings& sampling;
        uint8_t steps;
    };

    // Waits for the driver.
    state::ProcessedVertex run(driver::Device& device, const UserStage& stage, const state::State& state,
                               const Textures& textures, const state::AttributeValues& attributes);

    void release();

private:
    void build(driver::Device& device, const UserStage& stage, uint8_t steps);

    uint64_t serial_ = 0;  // of the stage that the program was built for
    uint8_t steps_ = 0;
    driver::Program program_;
    std::vector<driver::AttributeLocation> inputs_;
    std::optional<StageFeed> feed_;
};

}  // namespace brume::render
