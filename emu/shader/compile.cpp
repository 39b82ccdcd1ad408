#include "shader/compile.h"

#include <glslang/Public/ResourceLimits.h>
#include <glslang/Public/ShaderLang.h>
#include <glslang/SPIRV/GlslangToSpv.h>
#include <spirv-tools/optimizer.hpp>

#include <stdexcept>
#include <utility>

#include "shader/sources.h"

namespace brume::shader {
namespace {

class BuiltInIncluder : public glslang::TShader::Includer {
public:
    IncludeResult* includeLocal(const char* name, const char* /*includer*/, size_t /*depth*/) override {
        const std::string_view text = source(name);
        return text.empty() ? nullptr : new IncludeResult(name, text.data(), text.size(), nullptr);
    }
    void releaseInclude(IncludeResult* result) override { delete result; }
};

std::string switches(const Request& request) {
    const Variant& variant = request.variant;
    // Direct3D matches inputs by their order, so one vertex shader suits all variants only if none leaves a gap.
    const bool all_inputs = request.target == Target::hlsl;
    const std::pair<const char*, bool> values[] = {{"DYNAMIC", variant.is_dynamic()},
                                                   {"COLOR_INDEX", variant.color_index},
                                                   {"SNIPPET", request.snippet},
                                                   {"READS_EYE", all_inputs || variant.reads_eye()},
                                                   {"READS_COORD", all_inputs || variant.reads_coord()},
                                                   {"READS_PIXEL", variant.dither}};
    std::string text;
    for (const auto& [name, on] : values) text.append("#define ").append(name).append(on ? " 1\n" : " 0\n");
    return text;
}

Words front_end(const std::string& preamble) {
    [[maybe_unused]] static const bool initialised = glslang::InitializeProcess();
    constexpr int semantics_version = 100;
    constexpr auto rules = static_cast<EShMessages>(EShMsgSpvRules | EShMsgVulkanRules);

    const std::string text(source("fog_kit.frag"));
    const char* strings = text.c_str();
    glslang::TShader shader(EShLangFragment);
    shader.setStrings(&strings, 1);
    shader.setPreamble(preamble.c_str());
    shader.setAutoMapBindings(true);
    shader.setEnvInput(glslang::EShSourceGlsl, EShLangFragment, glslang::EShClientVulkan, semantics_version);
    shader.setEnvClient(glslang::EShClientVulkan, glslang::EShTargetVulkan_1_0);
    shader.setEnvTarget(glslang::EShTargetSpv, glslang::EShTargetSpv_1_0);
    BuiltInIncluder includer;
    if (!shader.parse(GetDefaultResources(), semantics_version, false, rules, includer)) {
        throw std::runtime_error(std::string("glslang: ") + shader.getInfoLog());
    }
    glslang::TProgram program;
    program.addShader(&shader);
    if (!program.link(rules) || !program.mapIO()) {
        throw std::runtime_error(std::string("glslang: ") + program.getInfoLog());
    }
    Words words;
    glslang::GlslangToSpv(*program.getIntermediate(EShLangFragment), words);
    return words;
}

// No inlining: the text made from the result keeps its functions and their names.
Words specialise(const Words& words, const Variant& variant) {
    // The dynamic variant finds the distance itself, and hands it to fog.glsl as a fog coordinate.
    const fog::Source source = variant.is_dynamic() ? fog::Source::coord : variant.key.source;
    const std::unordered_map<uint32_t, Words> constants = {{0, {static_cast<uint32_t>(variant.key.mode)}},
                                                           {1, {static_cast<uint32_t>(source)}},
                                                           {2, {static_cast<uint32_t>(variant.key.distance)}},
                                                           {3, {variant.dither ? 1U : 0U}}};
    std::string log;
    spvtools::Optimizer optimizer(SPV_ENV_VULKAN_1_0);
    optimizer.SetMessageConsumer([&](auto, auto, const auto&, const char* message) { log += message; });
    optimizer.RegisterPass(spvtools::CreateSetSpecConstantDefaultValuePass(constants))
        .RegisterPass(spvtools::CreateFreezeSpecConstantValuePass())
        .RegisterPass(spvtools::CreateFoldSpecConstantOpAndCompositePass())
        .RegisterPass(spvtools::CreateDeadBranchElimPass())
        .RegisterPass(spvtools::CreateBlockMergePass())
        .RegisterPass(spvtools::CreateEliminateDeadFunctionsPass())
        .RegisterPass(spvtools::CreateAggressiveDCEPass())
        .RegisterPass(spvtools::CreateCompactIdsPass());
    Words specialised;
    if (!optimizer.Run(words.data(), words.size(), &specialised)) throw std::runtime_error("SPIRV-Tools: " + log);
    return specialised;
}

}  // namespace

Words compile(const Request& request) {
    return specialise(front_end(switches(request)), request.variant);
}

}  // namespace brume::shader
