#include "render/programs/arb_stage.h"

#include "render/driver.h"
#include "render/programs/driver_program.h"
#include "render/programs/translated_stage.h"

namespace brume::render {

namespace {

namespace arb = translate::arb;

struct ArbUniforms {
    translate::Stage stage;
    arb::Facts facts;
    translate::Usage usage;
    std::shared_ptr<const state::ParameterBank> locals;
};

state::UnitTarget unit_target(arb::TextureTarget target) {
    switch (target) {
        case arb::TextureTarget::one_d: return state::UnitTarget::one_d;
        case arb::TextureTarget::three_d: return state::UnitTarget::three_d;
        case arb::TextureTarget::cube: return state::UnitTarget::cube;
        case arb::TextureTarget::rectangle: return state::UnitTarget::rectangle;
        default: return state::UnitTarget::two_d;
    }
}

fog::Mode fog_mode(arb::FogOption option) {
    switch (option) {
        case arb::FogOption::linear: return fog::Mode::linear;
        case arb::FogOption::exp: return fog::Mode::exp;
        case arb::FogOption::exp2: return fog::Mode::exp2;
        default: return fog::Mode::off;
    }
}

class BankFeed {
public:
    BankFeed(Driver& gl, GLuint program, const std::string& name, int length)
        : location_(gl.GetUniformLocation(program, name.c_str())), length_(length) {}

    void upload(Driver& gl, const state::ParameterBank& bank) {
        if (location_ < 0 || bank.revision() == revision_) return;
        revision_ = bank.revision();
        const std::span<const Vec4> values = bank.values();
        gl.Uniform4fv(location_, std::min(length_, static_cast<int>(values.size())), &values[0].x);
    }

private:
    GLint location_;
    int length_;
    uint64_t revision_ = 0;
};

class ArbFeed final : public UniformFeed {
public:
    ArbFeed(Driver& gl, GLuint program, const ArbUniforms& uniforms)
        : uniforms_(uniforms),
          built_ins_(gl, program, uniforms.usage),
          env_(gl, program, arb::parameter_array_name(uniforms.stage, false), uniforms.facts.env_parameters),
          locals_(gl, program, arb::parameter_array_name(uniforms.stage, true), uniforms.facts.local_parameters) {
        for (int unit = 0; unit < arb::max_texture_image_units; ++unit) {
            const arb::Texture texture = uniforms.facts.textures[unit];
            if (texture.target == arb::TextureTarget::none) continue;
            gl.Uniform1i(gl.GetUniformLocation(program, arb::sampler_name(unit).c_str()), unit);
            const GLint depth_mode = gl.GetUniformLocation(program, arb::depth_mode_name(unit).c_str());
            samplers_.push_back({unit, unit_target(texture.target), depth_mode});
        }
    }

    void upload(Driver& gl, const state::State& state, ImageBinder& images, state::DirtyMask changed) override {
        built_ins_.upload(gl, state, changed);
        env_.upload(gl, state.program_env[static_cast<size_t>(uniforms_.stage)]);
        locals_.upload(gl, *uniforms_.locals);
        if (!(changed & state::dirty::textures)) return;
        for (const auto& [unit, target, depth_mode] : samplers_) {
            const UnitSampling sampling = images.bind_for_shader(unit, target, state.lod_biases[unit], unit);
            if (depth_mode >= 0) set_depth_mode(gl, depth_mode, sampling);
        }
    }

private:
    struct Sampler {
        int unit;
        state::UnitTarget target;
        GLint depth_mode;
    };

    const ArbUniforms& uniforms_;
    BuiltInFeed built_ins_;
    BankFeed env_;
    BankFeed locals_;
    std::vector<Sampler> samplers_;
};

class ArbStage final : public UserStage {
public:
    explicit ArbStage(ArbUniforms own) : uniforms_(std::move(own)) { uniforms = &uniforms_; }

    std::unique_ptr<UniformFeed> connect(Driver& gl, GLuint program) const override {
        return std::make_unique<ArbFeed>(gl, program, uniforms_);
    }

private:
    ArbUniforms uniforms_;
};

}  // namespace

std::shared_ptr<const UserStage> make_arb_stage(translate::Stage stage, GLuint name, arb::Translation translation,
                                                std::shared_ptr<const state::ParameterBank> locals) {
    auto made =
        std::make_shared<ArbStage>(ArbUniforms{stage, translation.facts, translation.stage.usage, std::move(locals)});
    made->code = stage_code(std::move(translation.stage));
    made->code.label = "ARB program " + std::to_string(name);
    made->code.fog_option = fog_mode(translation.facts.fog);
    return made;
}

}  // namespace brume::render
