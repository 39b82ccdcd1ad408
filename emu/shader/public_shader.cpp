// <brume/shader.h>.

#include <brume/shader.h>

#include <algorithm>
#include <cstring>
#include <stdexcept>
#include <string>

#include "shader/generate.h"

struct brume_shader {
    std::string code;  // SPIR-V is long enough to be on the heap, and so aligned
    std::string error;
};

namespace brume::shader {
namespace {

template <class Choice>
Choice checked(uint32_t value, Choice last, const char* field) {
    if (value <= static_cast<uint32_t>(last)) return static_cast<Choice>(value);
    throw std::invalid_argument(std::string(field) + " is " + std::to_string(value) + ", but must be from 0 to " +
                                std::to_string(static_cast<uint32_t>(last)));
}

// A caller built against another header passes a shorter struct, or a longer one whose new fields must be zero.
brume_shader_options known_options(const brume_shader_options* given) {
    constexpr size_t first_size = offsetof(brume_shader_options, block_name) + sizeof(const char*);
    constexpr size_t implausible_size = 4096;
    if (given == nullptr || given->size < first_size || given->size >= implausible_size) {
        throw std::invalid_argument("the options must start from BRUME_SHADER_OPTIONS_INIT");
    }
    brume_shader_options options{};
    const size_t known = std::min<size_t>(given->size, sizeof options);
    std::memcpy(&options, given, known);
    const auto* bytes = reinterpret_cast<const unsigned char*>(given);
    if (std::any_of(bytes + known, bytes + given->size, [](unsigned char byte) { return byte != 0; })) {
        throw std::invalid_argument("the options use a field from a later release of brume");
    }
    return options;
}

Request request_of(const brume_shader_options& options) {
    Request request;
    request.variant.key = {checked(options.key.mode, fog::Mode::dynamic, "key.mode"),
                           checked(options.key.source, fog::Source::coord, "key.source"),
                           checked(options.key.distance, fog::Distance::radial, "key.distance")};
    request.variant.color_index = options.color_index != 0;
    request.variant.dither = options.dither != 0;
    request.target = checked(options.target, Target::msl, "target");
    request.snippet = options.snippet != 0;
    request.set = options.set;
    request.binding = options.binding;
    if (options.prefix != nullptr) request.prefix = options.prefix;
    if (options.block_name != nullptr) request.block_name = options.block_name;
    return request;
}

brume_shader code_or_error(const brume_shader_options* options) {
    try {
        return {.code = generate(request_of(known_options(options)))};
    } catch (const std::exception& problem) {
        return {.error = problem.what()};
    }
}

}  // namespace
}  // namespace brume::shader

brume_shader* brume_shader_generate(const brume_shader_options* options) {
    try {
        return new brume_shader(brume::shader::code_or_error(options));
    } catch (const std::bad_alloc&) {
        return nullptr;
    }
}

void brume_shader_destroy(brume_shader* shader) {
    delete shader;
}

const char* brume_shader_error(const brume_shader* shader) {
    if (shader == nullptr) return "out of memory";
    return shader->error.empty() ? nullptr : shader->error.c_str();
}

const char* brume_shader_code(const brume_shader* shader) {
    return shader != nullptr ? shader->code.c_str() : "";
}

size_t brume_shader_size(const brume_shader* shader) {
    return shader != nullptr ? shader->code.size() : 0;
}
