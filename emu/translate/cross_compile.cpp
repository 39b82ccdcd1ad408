#include "translate/cross_compile.h"

#include <sstream>

#include <spirv_glsl.hpp>
#include <spirv_parser.hpp>

#include "translate/glsl/checker.h"

namespace brume::translate {
namespace {

using spirv_cross::Compiler;
using spirv_cross::SPIRConstant;
using spirv_cross::SPIRType;

// glslang folds too few functions for every local constant to be one, unless the extension lifts that rule. SPIR-V has
// no noise, and since GLSL 4.40 it is zero.
constexpr std::string_view preamble =
    "#extension GL_ARB_shading_language_420pack : enable\n"
    "#define noise1(x) 0.0\n#define noise2(x) vec2(0.0)\n#define noise3(x) vec3(0.0)\n#define noise4(x) vec4(0.0)\n";

// A uniform is found by its members' names, and matches the other stage's by its structure's.
class NameKeeper : public spirv_cross::CompilerGLSL {
public:
    using CompilerGLSL::CompilerGLSL;

    // SPIRV-Cross names the instance of every block, which then fails to match the other stage's that has no name.
    std::string compile() override {
        std::vector<std::string> instances;
        for (const spirv_cross::Resource& block : get_shader_resources().uniform_buffers) {
            if (!get_name(block.id).empty()) continue;
            set_name(block.id, instances.emplace_back("brume_instance" + std::to_string(uint32_t{block.id})));
        }
        std::string text = CompilerGLSL::compile();
        for (const std::string& instance : instances) {
            for (size_t at = 0; (at = text.find(instance + ".", at)) != std::string::npos;) {
                text.erase(at, instance.size() + 1);
            }
            if (const size_t at = text.find(instance + ";"); at != std::string::npos) text.erase(at, instance.size());
        }
        return text;
    }

private:
    void replace_illegal_names() override {
        std::map<std::pair<uint32_t, uint32_t>, std::string> members;
        ir.for_each_typed_id<SPIRType>([&](uint32_t id, const SPIRType& type) {
            if (type.basetype != SPIRType::Struct || id != type.self) return;
            std::string unnamed = "brume_with";
            for (uint32_t i = 0; i < type.member_types.size(); ++i) {
                members[{id, i}] = get_member_name(id, i);
                unnamed += "_" + get_member_name(id, i);
            }
            if (get_name(id).empty()) set_name(id, unnamed);
        });
        CompilerGLSL::replace_illegal_names();
        for (const auto& [member, name] : members) set_member_name(member.first, member.second, name);
    }
};

void note_values(Compiler& compiler, const std::string& name, uint32_t id, UniformValues& values) {
    const SPIRConstant& constant = compiler.get_constant(id);
    const SPIRType& type = compiler.get_type(constant.constant_type);
    const bool is_structure = type.basetype == SPIRType::Struct;
    for (uint32_t i = 0; i < constant.subconstants.size(); ++i) {
        std::string part = name;
        if (is_structure && type.array.empty()) part += "." + compiler.get_member_name(type.self, i);
        if (is_structure && !type.array.empty()) part += "[" + std::to_string(i) + "]";
        note_values(compiler, part, constant.subconstants[i], values);
    }
    if (!constant.subconstants.empty()) return;
    for (uint32_t column = 0; column < constant.columns(); ++column) {
        for (uint32_t row = 0; row < constant.vector_size(); ++row)
            values[name].push_back(constant.scalar(column, row));
    }
}

// Gives the initializer of each uniform that had one.
std::map<uint32_t, uint32_t> adapt_variables(spirv_cross::ParsedIR& module, Language language) {
    std::map<uint32_t, uint32_t> initializers;
    module.for_each_typed_id<spirv_cross::SPIRVariable>([&](uint32_t id, spirv_cross::SPIRVariable& variable) {
        if (variable.storage == spv::StorageClassInput && language == Language::essl) {
            module.unset_decoration(id, spv::DecorationInvariant);
        }
        if (variable.storage != spv::StorageClassUniformConstant || !variable.initializer) return;
        initializers[id] = variable.initializer;
        variable.initializer = 0;
    });
    return initializers;
}

void divide(const std::string& text, CrossCompiled& out) {
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);) {
        const bool is_prelude =
            line.starts_with("#version") || line.starts_with("#extension") || line.starts_with("precision ");
        (is_prelude ? out.prelude : out.body).append(line).push_back('\n');
    }
}

}  // namespace

CrossCompiled cross_compile(Stage stage, std::vector<std::string> units, Language language) {
    CrossCompiled out;
    for (std::string& unit : units) unit.insert(unit.find('\n', unit.find("#version")) + 1, preamble);
    std::vector<uint32_t> words = glsl::to_spirv(stage, units, out.log);
    if (words.empty()) return out;
    try {
        spirv_cross::Parser parser(std::move(words));
        parser.parse();
        const std::map<uint32_t, uint32_t> initializers = adapt_variables(parser.get_parsed_ir(), language);
        NameKeeper compiler(std::move(parser.get_parsed_ir()));
        for (const auto& [id, value] : initializers)
            note_values(compiler, compiler.get_name(id), value, out.initializers);

        spirv_cross::CompilerGLSL::Options options;
        options.es = language == Language::essl;
        options.version = options.es ? 300 : 330;
        options.enable_420pack_extension = false;
        options.vertex.support_nonzero_base_instance = false;
        options.fragment.default_float_precision = spirv_cross::CompilerGLSL::Options::Highp;
        compiler.set_common_options(options);
        divide(compiler.compile(), out);
    } catch (const spirv_cross::CompilerError& error) {
        out.log += std::string("ERROR: ") + error.what() + "\n";
    }
    return out;
}

}  // namespace brume::translate
