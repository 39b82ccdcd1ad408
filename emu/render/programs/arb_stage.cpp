#include "render/programs/arb_stage.h"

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
    BankFeed(const driver::Program& program, const std::string& name, int length)
        : program_(program), location_(program.location(name)), length_(length) {}

    void upload(const state::ParameterBank& bank) {
        if (location_ < 0 || bank.revision() == revision_) return;
        revision_ = bank.revision();
        const std::span<const Vec4> values = bank.values();
        program_.set(location_, values.first(std::min<size_t>(length_, values.size())));
    }

private:
    driver::Program program_;
    GLint location_;
    int length_;
    uint64_t revision_ = 0;
};

class ArbFeed final : public UniformFeed {
public:
    ArbFeed(const driver::Program& program, const ArbUniforms& uniforms)
        : uniforms_(uniforms),
          built_ins_(program, uniforms.usage),
          env_(program, arb::parameter_array_name(uniforms.stage, false), uniforms.facts.env_parameters),
          locals_(program, arb::parameter_array_name(uniforms.stage, true), uniforms.facts.local_parameters) {}

    void upload(const state::State& state, state::DirtyMask changed) override {
        built_ins_.upload(state, changed);
        env_.upload(state.program_env[static_cast<size_t>(uniforms_.stage)]);
        locals_.upload(*uniforms_.locals);
    }

private:
    const ArbUniforms& uniforms_;
    BuiltInFeed built_ins_;
    BankFeed env_;
    BankFeed locals_;
};

class ArbStage final : public UserStage {
public:
    explicit ArbStage(ArbUniforms own) : uniforms_(std::move(own)) {
        uniforms = &uniforms_;
        for (int unit = 0; unit < arb::max_texture_image_units; ++unit) {
            const arb::Texture texture = uniforms_.facts.textures[unit];
            if (texture.target == arb::TextureTarget::none) continue;
            samplers.push_back({arb::sampler_name(unit), unit_target(texture.target), texture.shadow, unit});
        }
    }

    std::unique_ptr<UniformFeed> connect(const driver::Program& program) const override {
        return std::make_unique<ArbFeed>(program, uniforms_);
    }

    int unit_of(size_t sampler) const override { return samplers[sampler].driver_unit; }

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
