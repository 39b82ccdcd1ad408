#include "render/programs/stage_feed.h"

#include <utility>

#include "render/look_ups.h"
#include "render/text.h"

namespace brume::render {

StageFeed::StageFeed(const UserStage& stage, const driver::Program& program)
    : program_(program), uniforms_(stage.connect(program)) {
    for (const auto& [name, target, is_shadow, driver_unit] : stage.samplers) {
        const GLint member = program.location(join(name, SamplerMembers::image, sampler_type(target, is_shadow)));
        const GLint image = member >= 0 ? member : program.location(name);
        program.set(image, driver_unit);
        // Mesa 22 finds a plain sampler under the name of any member.
        const GLint how = program.location(join(name, SamplerMembers::how));
        if (how >= 0 && how != image) samplers_.push_back({how, driver_unit});
    }
}

void StageFeed::upload(const state::State& state, const UnitSamplings& sampling, state::DirtyMask changed) {
    uniforms_->upload(state, changed);
    if (!(changed & state::dirty::textures)) return;
    for (Entry& sampler : samplers_) {
        const std::array columns = sampling_columns(sampling[sampler.driver_unit]);
        if (std::exchange(sampler.sent, columns) == columns) continue;
        program_.set(sampler.location, *state::find_uniform_type(GL_FLOAT_MAT4), 1, columns.data());
    }
}

}  // namespace brume::render
