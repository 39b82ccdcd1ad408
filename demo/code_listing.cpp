#include "code_listing.h"

#include <brume/shader.h>

#include <cstdio>
#include <cstring>

#include "fog_calls.h"

namespace viewer {
namespace {

std::string as_c_array(const char* bytes, size_t size) {
    std::string text = "const uint32_t fog_spirv[] = {";
    for (size_t word = 0; word < size / 4; ++word) {
        uint32_t value = 0;
        std::memcpy(&value, bytes + 4 * word, 4);
        std::array<char, 16> digits{};
        std::snprintf(digits.data(), digits.size(), "%c0x%08x,", word % 4 ? ' ' : '\n', value);
        text += digits.data();
    }
    return text + "\n};\n";
}

std::string generate(const brume_shader_options& options) {
    const std::unique_ptr<brume_shader, decltype(&brume_shader_destroy)> shader(brume_shader_generate(&options),
                                                                                brume_shader_destroy);
    if (const char* error = brume_shader_error(shader.get())) return error;
    const char* code = brume_shader_code(shader.get());
    return options.target == BRUME_TARGET_SPIRV ? as_c_array(code, brume_shader_size(shader.get())) : code;
}

}  // namespace

const std::string& CodeListing::text(const Weather& weather, unsigned tab) {
    if (tab == calls_tab) return calls_ = fog_source_code(weather);

    brume_shader_options options = BRUME_SHADER_OPTIONS_INIT;
    options.key = brume_fog_get_key(fog_kit(weather).get());
    options.target = tab;
    options.color_index = weather.color_index;
    std::string& code =
        shaders_[{options.key.mode, options.key.source, options.key.distance, options.color_index, tab}];
    if (code.empty()) code = generate(options);
    return code;
}

}  // namespace viewer
