#include "kit/spirv.h"

#include <glslang/Public/ResourceLimits.h>
#include <glslang/Public/ShaderLang.h>
#include <glslang/SPIRV/GlslangToSpv.h>
#include <spirv-tools/libspirv.hpp>
#include <spirv-tools/linker.hpp>

#include <cstring>
#include <stdexcept>

namespace brume::test {
namespace {

using Words = std::vector<uint32_t>;

constexpr int semantics_version = 100;

Words to_words(const std::string& bytes) {
    Words words(bytes.size() / sizeof(uint32_t));
    std::memcpy(words.data(), bytes.data(), words.size() * sizeof(uint32_t));
    return words;
}

std::string to_bytes(const Words& words) {
    return {reinterpret_cast<const char*>(words.data()), words.size() * sizeof(uint32_t)};
}

spvtools::MessageConsumer log_to(std::string& log) {
    return [&log](auto, auto, const auto&, const char* message) { log += message; };
}

void initialise_glslang() {
    [[maybe_unused]] static const bool initialised = glslang::InitializeProcess();
}

void parse(glslang::TShader& shader, const std::string& text, int rules) {
    const char* strings = text.c_str();
    shader.setStrings(&strings, 1);
    if (!shader.parse(GetDefaultResources(), semantics_version, false, static_cast<EShMessages>(rules))) {
        throw std::runtime_error(shader.getInfoLog() + text);
    }
}

}  // namespace

std::string compile_for_vulkan(Source source, const std::string& text) {
    initialise_glslang();
    const bool hlsl = source == Source::hlsl_fragment;
    const EShLanguage stage = source == Source::glsl_vertex ? EShLangVertex : EShLangFragment;
    const int rules = EShMsgSpvRules | EShMsgVulkanRules | (hlsl ? EShMsgReadHlsl : EShMsgDefault);
    glslang::TShader shader(stage);
    shader.setEntryPoint("main");
    shader.setEnvInput(hlsl ? glslang::EShSourceHlsl : glslang::EShSourceGlsl, stage, glslang::EShClientVulkan,
                       semantics_version);
    shader.setEnvClient(glslang::EShClientVulkan, glslang::EShTargetVulkan_1_0);
    shader.setEnvTarget(glslang::EShTargetSpv, glslang::EShTargetSpv_1_0);
    parse(shader, text, rules);
    glslang::TProgram program;
    program.addShader(&shader);
    if (!program.link(static_cast<EShMessages>(rules))) throw std::runtime_error(program.getInfoLog());
    Words words;
    glslang::GlslangToSpv(*program.getIntermediate(stage), words);
    return to_bytes(words);
}

std::string link_spirv(const std::string& host_assembly, const std::string& library) {
    std::string log;
    spvtools::SpirvTools tools(SPV_ENV_UNIVERSAL_1_0);
    tools.SetMessageConsumer(log_to(log));
    spvtools::Context context(SPV_ENV_UNIVERSAL_1_0);
    context.SetMessageConsumer(log_to(log));
    Words host;
    Words linked;
    if (!tools.Validate(to_words(library)) || !tools.Assemble(host_assembly, &host) ||
        spvtools::Link(context, {host, to_words(library)}, &linked) != SPV_SUCCESS) {
        throw std::runtime_error(log);
    }
    return to_bytes(linked);
}

void validate_spirv(const std::string& module) {
    std::string log;
    spvtools::SpirvTools tools(SPV_ENV_VULKAN_1_0);
    tools.SetMessageConsumer(log_to(log));
    if (!tools.Validate(to_words(module))) throw std::runtime_error(log);
}

void validate_glsl(const std::string& text) {
    initialise_glslang();
    glslang::TShader shader(EShLangFragment);
    parse(shader, text, EShMsgDefault);
}

}  // namespace brume::test
