#include "shader/generate.h"

#include <algorithm>
#include <stdexcept>

#include "shader/compile.h"
#include "shader/module.h"
#include "shader/text.h"

namespace brume::shader {
namespace {

constexpr uint32_t max_set = 31;
constexpr uint32_t max_binding = 65535;
constexpr uint32_t max_metal_buffer = 30;
constexpr size_t max_name_length = 64;

void check_number(const std::string& what, uint32_t value, uint32_t limit) {
    if (value > limit) throw std::invalid_argument(what + " must be from 0 to " + std::to_string(limit));
}

// The shading languages reserve double underscores and gl_, and SPIRV-Cross a leading underscore.
void check_name(const std::string& what, const std::string& name) {
    const auto is_letter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
    const auto is_allowed = [&](char c) { return is_letter(c) || (c >= '0' && c <= '9') || c == '_'; };
    const std::string joined = name + "_";
    if (name.size() > max_name_length || !is_letter(joined[0]) || !std::ranges::all_of(name, is_allowed) ||
        joined.find("__") != std::string::npos || joined.starts_with("gl_") || joined.starts_with("GL_")) {
        throw std::invalid_argument(what + " must be up to " + std::to_string(max_name_length) +
                                    " letters and digits, a letter first, in words joined by single underscores, "
                                    "and must not begin with gl_");
    }
}

void rename(Module& module, const Request& request) {
    module.rename([&](const std::string& name) {
        if (name == default_block_name) return request.block_name;
        std::string renamed = name;
        if (name.starts_with(default_prefix)) renamed.replace(0, default_prefix.size(), request.prefix);
        if (renamed == request.block_name) {
            throw std::invalid_argument("the block name " + renamed + " is already a name in the shader");
        }
        return renamed;
    });
}

}  // namespace

std::string generate(Request request) {
    check_number("the set", request.set, max_set);
    check_number("the binding", request.binding, request.target == Target::msl ? max_metal_buffer : max_binding);
    check_name("the prefix", request.prefix);
    check_name("the block name", request.block_name);
    request.variant = normalised(request.variant);

    Module module(compile(request));
    module.bind_block(request.set, request.binding);
    rename(module, request);
    if (request.target != Target::spirv) return to_text(module.words(), request);
    if (request.snippet) module.export_instead_of_main(request.prefix + "_apply");
    const Words words = module.words();
    return {reinterpret_cast<const char*>(words.data()), words.size() * sizeof words[0]};
}

}  // namespace brume::shader
