#include "render/programs/glsl_stage.h"

#include "render/text.h"

namespace brume::render {

namespace {

class GlslFeed final : public UniformFeed {
public:
    GlslFeed(const driver::Program& program, const GlslUniforms& uniforms)
        : program_(program), table_(*uniforms.table), built_ins_(program, uniforms.usage) {
        for (const state::Uniform& uniform : table_.uniforms()) {
            const bool is_sampler = uniform.type->kind == state::UniformType::sampler;
            locations_.push_back(is_sampler ? -1 : program.location(uniform.driver_name));
        }
    }

    // A uniform that was never set is zero in every variant already.
    void upload(const state::State& state, state::DirtyMask changed) override {
        built_ins_.upload(state, changed);
        if (table_.revision() == revision_) return;
        for (size_t i = 0; i < locations_.size(); ++i) {
            const state::Uniform& uniform = table_.uniforms()[i];
            if (uniform.revision <= revision_ || locations_[i] < 0) continue;
            program_.set(locations_[i], *uniform.type, uniform.size, table_.words(uniform));
        }
        revision_ = table_.revision();
    }

private:
    driver::Program program_;
    const state::UniformTable& table_;
    BuiltInFeed built_ins_;
    std::vector<GLint> locations_;  // the driver's, for each uniform of the table
    uint64_t revision_ = 0;
};

class GlslStage final : public UserStage {
public:
    // Each sampler has a unit of the driver's to itself, since a strict driver draws nothing when two types share one.
    // They count down from the top, clear of the units that a fixed-function or ARB stage uses.
    explicit GlslStage(std::shared_ptr<const GlslUniforms> shared) : uniforms_(std::move(shared)) {
        uniforms = uniforms_.get();
        if (!uniforms_) return;
        int driver_unit = uniforms_->sampler_units;
        for (const size_t index : uniforms_->table->samplers()) {
            const state::Uniform& uniform = uniforms_->table->uniforms()[index];
            for (int i = 0; i < uniform.size; ++i) {
                samplers.push_back({uniform.is_array ? join(uniform.driver_name, "[", i, "]") : uniform.driver_name,
                                    uniform.type->target, uniform.type->is_shadow, --driver_unit});
                locations_.push_back(uniform.location + i);
            }
        }
    }

    std::unique_ptr<UniformFeed> connect(const driver::Program& program) const override {
        return std::make_unique<GlslFeed>(program, *uniforms_);
    }

    int unit_of(size_t sampler) const override { return uniforms_->table->unit_of_sampler(locations_[sampler]); }

private:
    std::shared_ptr<const GlslUniforms> uniforms_;
    std::vector<GLint> locations_;  // in the table, of each sampler
};

}  // namespace

std::shared_ptr<const UserStage> make_glsl_stage(translate::TranslatedStage stage,
                                                 const std::shared_ptr<const GlslUniforms>& uniforms) {
    if (stage.units.empty()) return nullptr;
    auto made = std::make_shared<GlslStage>(uniforms);
    made->code = stage_code(std::move(stage));
    if (uniforms) made->code.label = "program " + std::to_string(uniforms->program_name);
    return made;
}

}  // namespace brume::render
