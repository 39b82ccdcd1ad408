#include "translate/glsl/checker.h"

#include <glslang/Public/ResourceLimits.h>
#include <glslang/Public/ShaderLang.h>
#include <glslang/SPIRV/GlslangToSpv.h>

#include <algorithm>
#include <memory>
#include <mutex>

namespace brume::translate::glsl {
namespace {

TBuiltInResource resources(const Limits& limits) {
    TBuiltInResource out = *GetDefaultResources();
    out.maxLights = out.maxTextureUnits = out.maxTextureCoords = built_in_array_size;
    out.maxClipPlanes = limits.clip_planes;
    out.maxDrawBuffers = limits.draw_buffers;
    out.maxVertexAttribs = limits.vertex_attribs;
    out.maxTextureImageUnits = limits.texture_image_units;
    out.maxVertexTextureImageUnits = limits.vertex_texture_image_units;
    out.maxCombinedTextureImageUnits = limits.combined_texture_image_units;
    out.maxVertexUniformComponents = limits.vertex_uniform_components;
    out.maxFragmentUniformComponents = limits.fragment_uniform_components;
    out.maxVaryingFloats = limits.varying_floats;
    return out;
}

// Keeps the lines that name a place and a cause.
std::string tidy_log(std::string_view log) {
    std::string out;
    while (!log.empty()) {
        const std::string_view line = log.substr(0, log.find('\n'));
        log.remove_prefix(std::min(line.size() + 1, log.size()));
        const bool summary = line.ends_with("No code generated.") ||
                             (!out.empty() && line.find("compilation terminated") != std::string_view::npos);
        if (line.starts_with("ERROR") && !summary) out.append(line.substr(0, line.find_last_not_of(' ') + 1)) += '\n';
    }
    return out;
}

struct Parsed {
    std::unique_ptr<glslang::TShader> shader;
    bool valid = false;
};

Parsed parse_text(Stage stage, const std::string& text, const Limits& limits) {
    static std::once_flag started;
    std::call_once(started, glslang::InitializeProcess);

    auto shader = std::make_unique<glslang::TShader>(stage == Stage::vertex ? EShLangVertex : EShLangFragment);
    const char* strings[] = {text.c_str()};
    shader->setStrings(strings, 1);
    const TBuiltInResource limited = resources(limits);
    const bool valid = shader->parse(&limited, 110, false, EShMsgSuppressWarnings);
    return {std::move(shader), valid};
}

}  // namespace

Verdict check(Stage stage, const std::string& text, const Limits& limits) {
    const Parsed parsed = parse_text(stage, text, limits);
    return {parsed.valid, tidy_log(parsed.shader->getInfoLog())};
}

std::map<std::string, int> uniform_sizes(Stage stage, const std::string& text, const Limits& limits) {
    const Parsed parsed = parse_text(stage, text, limits);
    glslang::TProgram program;
    program.addShader(parsed.shader.get());
    if (!parsed.valid || !program.link(EShMsgSuppressWarnings) || !program.buildReflection()) return {};
    std::map<std::string, int> sizes;
    for (int i = 0; i < program.getNumUniformVariables(); ++i) {
        const glslang::TObjectReflection& uniform = program.getUniform(i);
        sizes[uniform.name.substr(0, uniform.name.find('['))] = uniform.size;
    }
    return sizes;
}

std::vector<uint32_t> to_spirv(Stage stage, const std::vector<std::string>& texts, std::string& log) {
    // As GLSL, and not by the rules for SPIR-V, which would ask for a location on every variable.
    std::vector<Parsed> units;
    glslang::TProgram program;
    for (const std::string& text : texts) {
        const Parsed& unit = units.emplace_back(parse_text(stage, text, {}));
        if (!unit.valid) {
            log += tidy_log(unit.shader->getInfoLog());
            return {};
        }
        program.addShader(unit.shader.get());
    }
    if (!program.link(EShMsgSuppressWarnings)) {
        log += program.getInfoLog();
        return {};
    }
    std::vector<uint32_t> words;
    glslang::GlslangToSpv(*program.getIntermediate(units[0].shader->getStage()), words);
    constexpr uint32_t version_1_0 = 0x10000;
    words.at(1) = version_1_0;
    return words;
}

}  // namespace brume::translate::glsl
