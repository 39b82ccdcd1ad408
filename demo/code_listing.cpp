#include "code_listing.h"

#include <cstdio>
#include <cstring>
#include <stdexcept>

#include "fog_calls.h"
#include "platform.h"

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
    try {
        const std::string code = platform::shader(options);
        return options.target == BRUME_TARGET_SPIRV ? as_c_array(code.data(), code.size()) : code;
    } catch (const std::runtime_error& error) {
        return error.what();
    }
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
