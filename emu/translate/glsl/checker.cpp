#include "translate/glsl/checker.h"

#include <glslang/MachineIndependent/localintermediate.h>
#include <glslang/Public/ResourceLimits.h>
#include <glslang/Public/ShaderLang.h>

#include <mutex>
#include <unordered_set>

namespace brume::translate::glsl {
namespace {

constexpr double max_variable_components = 1 << 20;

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

int array_size(const glslang::TType& type) {
    if (!type.isArray()) return 0;
    return type.isSizedArray() ? type.getOuterArraySize() : std::max(type.getImplicitArraySize(), 1);
}

double components(const glslang::TType& type) {
    double each = type.isMatrix() ? type.getMatrixCols() * type.getMatrixRows() : type.getVectorSize();
    if (type.isStruct()) {
        each = 0;
        for (const glslang::TTypeLoc& member : *type.getStruct()) each += components(*member.type);
    }
    return each * std::max(array_size(type), 1);
}

// Attributes and varyings are all made of floats.
std::string type_name(const glslang::TType& type) {
    if (type.isMatrix())
        return "mat" + std::to_string(type.getMatrixCols()) + "x" + std::to_string(type.getMatrixRows());
    return type.isVector() ? "vec" + std::to_string(type.getVectorSize()) : "float";
}

class Survey : public glslang::TIntermTraverser {
public:
    Survey(Stage stage, Verdict& verdict) : stage_(stage), verdict_(verdict) {}

    bool visitAggregate(glslang::TVisit, glslang::TIntermAggregate* node) override {
        // The list of globals comes after all the code.
        if (node->getOp() == glslang::EOpLinkerObjects) in_globals_ = true;
        return true;
    }

    void visitSymbol(glslang::TIntermSymbol* symbol) override {
        const bool seen = !seen_.insert(symbol->getId()).second;
        const glslang::TType& type = symbol->getType();
        const std::string name = symbol->getName().c_str();
        if (verdict_.valid && (!seen || in_globals_) && components(type) > max_variable_components) {
            verdict_.valid = false;
            verdict_.log += "ERROR: " + std::to_string(symbol->getLoc().string) + ":" +
                            std::to_string(symbol->getLoc().line) + ": '" + name + "' holds over a million numbers\n";
        }
        if (in_globals_ && type.isArray() && type.containsOpaque()) {
            verdict_.sampler_arrays.push_back({name, array_size(type), type.isStruct()});
        }
        const glslang::TQualifier& qualifier = type.getQualifier();
        const bool input = qualifier.storage == glslang::EvqVaryingIn;
        if (!in_globals_ || name.starts_with("gl_") || (!input && qualifier.storage != glslang::EvqVaryingOut)) return;
        verdict_.ports.push_back({{name, type_name(type), array_size(type), qualifier.invariant, qualifier.centroid},
                                  input && stage_ == Stage::vertex,
                                  seen,
                                  type.isMatrix() ? type.getMatrixCols() : 1});
    }

private:
    Stage stage_;
    Verdict& verdict_;
    std::unordered_set<long long> seen_;
    bool in_globals_ = false;
};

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

}  // namespace

Verdict check(Stage stage, const std::string& text, const Limits& limits) {
    static std::once_flag started;
    std::call_once(started, glslang::InitializeProcess);

    glslang::TShader shader(stage == Stage::vertex ? EShLangVertex : EShLangFragment);
    const char* strings[] = {text.c_str()};
    shader.setStrings(strings, 1);
    const TBuiltInResource limited = resources(limits);
    Verdict verdict;
    verdict.valid = shader.parse(&limited, 110, false, EShMsgSuppressWarnings);
    verdict.log = tidy_log(shader.getInfoLog());
    TIntermNode* root = shader.getIntermediate()->getTreeRoot();
    if (verdict.valid && root) {
        Survey survey(stage, verdict);
        root->traverse(&survey);
    }
    return verdict;
}

}  // namespace brume::translate::glsl
