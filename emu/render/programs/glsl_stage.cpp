#include "render/programs/glsl_stage.h"

#include <map>

#include "render/driver.h"
#include "render/programs/driver_program.h"

namespace brume::render {

namespace {

// Each sampler has a unit of the driver's to itself, since a strict driver draws nothing when two types share one. They
// count down from the top, clear of the units that a fixed-function or ARB stage uses.
constexpr int top_unit = state::max_image_units - 1;

class GlslFeed final : public UniformFeed {
public:
    GlslFeed(Driver& gl, GLuint program, const GlslUniforms& uniforms)
        : table_(*uniforms.table), built_ins_(gl, program, uniforms.usage) {
        for (const state::Uniform& uniform : table_.uniforms()) {
            locations_.push_back(gl.GetUniformLocation(program, uniform.driver_name.c_str()));
        }
        int driver_unit = top_unit;
        for (const size_t index : table_.samplers()) {
            std::vector<GLint> units(table_.uniforms()[index].size);
            for (GLint& unit : units) unit = driver_unit--;
            gl.Uniform1iv(locations_[index], static_cast<GLsizei>(units.size()), units.data());
        }
        for (size_t i = 0; i < uniforms.shadow_samplers.size(); ++i) {
            const GLint location = gl.GetUniformLocation(program, translate::depth_mode_uniform(i).c_str());
            if (location >= 0) depth_modes_.emplace(uniforms.shadow_samplers[i], location);
        }
    }

    void upload(Driver& gl, const state::State& state, ImageBinder& images, state::DirtyMask changed) override {
        built_ins_.upload(gl, state, changed);
        if (table_.revision() != revision_ && send_values(gl)) changed |= state::dirty::textures;
        if (changed & state::dirty::textures) bind_textures(gl, state, images);
    }

private:
    // A uniform that was never set is zero in every variant already. Gives whether a sampler moved.
    bool send_values(Driver& gl) {
        bool has_moved = false;
        for (size_t i = 0; i < locations_.size(); ++i) {
            const state::Uniform& uniform = table_.uniforms()[i];
            if (uniform.revision <= revision_ || locations_[i] < 0) continue;
            const bool is_sampler = uniform.type->kind == state::UniformType::sampler;
            if (!is_sampler) set_uniform(gl, locations_[i], *uniform.type, uniform.size, table_.words(uniform));
            has_moved |= is_sampler;
        }
        revision_ = table_.revision();
        return has_moved;
    }

    void bind_textures(Driver& gl, const state::State& state, ImageBinder& images) const {
        int driver_unit = top_unit;
        for (const size_t index : table_.samplers()) {
            const state::Uniform& sampler = table_.uniforms()[index];
            for (int location = sampler.location; location < sampler.location + sampler.size; ++location) {
                const int unit = table_.unit_of_sampler(location);
                const UnitSampling sampling =
                    images.bind_for_shader(unit, sampler.type->target, state.lod_biases[unit], driver_unit--);
                for (auto [mode, end] = depth_modes_.equal_range(location); mode != end; ++mode) {
                    set_depth_mode(gl, mode->second, sampling);
                }
            }
        }
    }

    const state::UniformTable& table_;
    BuiltInFeed built_ins_;
    std::vector<GLint> locations_;           // the driver's, for each uniform of the table
    std::multimap<int, GLint> depth_modes_;  // by the sampler's location in the table
    uint64_t revision_ = 0;
};

class GlslStage final : public UserStage {
public:
    explicit GlslStage(std::shared_ptr<const GlslUniforms> shared) : uniforms_(std::move(shared)) {
        uniforms = uniforms_.get();
    }

    std::unique_ptr<UniformFeed> connect(Driver& gl, GLuint program) const override {
        return std::make_unique<GlslFeed>(gl, program, *uniforms_);
    }

private:
    std::shared_ptr<const GlslUniforms> uniforms_;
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
