#include "cli/shader_manifest.h"

#include <cstddef>
#include <nlohmann/json.hpp>

namespace brume::cli {
namespace {

using Json = nlohmann::ordered_json;
using shader::word;

Json member(const char* name, const char* type, size_t offset, const char* meaning) {
    return {{"name", name}, {"type", type}, {"offset", offset}, {"meaning", meaning}};
}

Json block_layout(const shader::Request& request) {
    using fog::Block;
    return {{"name", request.block_name},
            {"set", request.set},
            {"binding", request.binding},
            {"size", sizeof(Block)},
            {"members",
             {member("color", "vec4", offsetof(Block, color), "the fog colour"),
              member("curve", "vec4", offsetof(Block, curve),
                     "(end / 16, 16 / (end - start), 0, density): linear fog is (x - c / 16) * y + z"),
              member("index", "float", offsetof(Block, index), "the fog index"),
              member("mode", "int", offsetof(Block, mode), "0 off, 1 linear, 2 exp, 3 exp2"),
              member("source", "int", offsetof(Block, source), "0 depth, 1 coord"),
              member("distance_mode", "int", offsetof(Block, distance), "0 plane, 1 signed, 2 radial")}}};
}

Json describe(const shader::Variant& variant) {
    const fog::Key& key = variant.key;
    return {{"name", shader::name_of(variant)},
            {"key",
             {{"mode", static_cast<int>(key.mode)},
              {"source", static_cast<int>(key.source)},
              {"distance", static_cast<int>(key.distance)}}},
            {"mode", word(shader::mode_words, key.mode)},
            {"source", word(shader::source_words, key.source)},
            {"distance", word(shader::distance_words, key.distance)},
            {"color", word(shader::color_words, variant.color_index)},
            {"dither", variant.dither}};
}

}  // namespace

std::string shader_file_name(const shader::Request& request) {
    const bool binary = request.target == shader::Target::spirv;
    return shader::name_of(request.variant) + (request.snippet ? ".snippet." : ".frag.") +
           (binary ? "spv" : word(shader::target_words, request.target));
}

std::string shader_manifest(const std::vector<shader::Request>& requests) {
    Json variants = Json::array();
    for (const shader::Request& request : requests) {
        if (variants.empty() || variants.back()["name"] != shader::name_of(request.variant)) {
            variants.push_back(describe(request.variant));
        }
        variants.back()[request.snippet ? "snippets" : "shaders"][word(shader::target_words, request.target)] =
            shader_file_name(request);
    }
    const Json manifest = {{"format", 1},
                           {"function", requests.front().prefix + "_apply"},
                           {"block", block_layout(requests.front())},
                           {"variants", variants}};
    return manifest.dump(2) + "\n";
}

}  // namespace brume::cli
