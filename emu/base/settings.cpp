#include "base/settings.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdlib>

#include "base/decimal.h"
#include "base/notice.h"

namespace brume {
namespace {

std::optional<FogDistanceOverride> parse_fog_distance(std::string_view text) {
    if (text == "plane") return FogDistanceOverride::plane;
    if (text == "radial") return FogDistanceOverride::radial;
    if (text == "vertex") return FogDistanceOverride::vertex;
    return std::nullopt;
}

std::optional<DriverChoice> parse_driver(std::string_view text) {
    if (text == "any") return DriverChoice::any;
    if (text == "core") return DriverChoice::core;
    if (text == "es") return DriverChoice::es;
    return std::nullopt;
}

template <class Value>
void read(const char* name, std::optional<Value> (*parse)(std::string_view), const char* expected, Value& value) {
    const std::string text = environment_text(name);
    if (text.empty()) return;
    if (const auto parsed = parse(lower_case(text))) {
        value = *parsed;
    } else {
        say_once(std::string(name) + "=" + text + " is ignored: expected " + expected);
    }
}

}  // namespace

bool is_gl_version(int major, int minor) {
    constexpr std::array last_minor{5, 1, 3, 6};
    return major >= 1 && major <= static_cast<int>(last_minor.size()) && minor >= 0 && minor <= last_minor[major - 1];
}

std::optional<int> parse_number(std::string_view text) {
    int number = 0;
    const char* end = text.data() + text.size();
    const auto result = std::from_chars(text.data(), end, number);
    if (result.ec != std::errc() || result.ptr != end || number < 0) return std::nullopt;
    return number;
}

std::optional<bool> parse_switch(std::string_view text) {
    if (text == "1" || text == "true" || text == "yes" || text == "on") return true;
    if (text == "0" || text == "false" || text == "no" || text == "off") return false;
    return std::nullopt;
}

std::optional<float> parse_fog_scale(std::string_view text) {
    const double scale = brume_parse_decimal(std::string(text).c_str());
    // As floats, so that the x87's extra digits do not put a bound outside itself.
    const auto rounded = static_cast<float>(std::min(scale, 1e7));
    return rounded >= 1e-6F && rounded <= 1e6F ? std::optional(rounded) : std::nullopt;
}

std::optional<int> parse_extension_year(std::string_view text) {
    if (text == "none") return Settings{}.max_extension_year;
    return text.size() == 4 ? parse_number(text) : std::nullopt;
}

std::optional<int> parse_gl_version(std::string_view text) {
    if (text.size() != 3 || text[1] != '.') return std::nullopt;
    const auto major = parse_number(text.substr(0, 1));
    const auto minor = parse_number(text.substr(2));
    if (!major || !minor || !is_gl_version(*major, *minor)) return std::nullopt;
    // The setting only ever lowers what is advertised.
    return std::min(10 * *major + *minor, Settings{}.gl_version);
}

std::optional<FrameList> parse_frame_list(std::string_view text) {
    FrameList frames;
    for (size_t start = 0; start <= text.size();) {
        const std::string_view item = text.substr(start, text.find(',', start) - start);
        start += item.size() + 1;
        const size_t dash = item.find('-');
        const auto first = parse_number(item.substr(0, dash));
        const auto last = dash == std::string_view::npos ? first : parse_number(item.substr(dash + 1));
        if (!first || !last || *first < 1 || *last < *first) return std::nullopt;
        frames.push_back({*first, *last});
    }
    return frames;
}

std::string lower_case(std::string text) {
    for (char& letter : text) {
        if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
    }
    return text;
}

std::vector<std::string> parse_names(const std::string& text) {
    return split_list(lower_case(text), ", ");
}

std::vector<std::string> split_list(std::string_view text, std::string_view separators) {
    std::vector<std::string> items;
    for (size_t start = 0; start < text.size();) {
        const std::string_view item = text.substr(start, text.find_first_of(separators, start) - start);
        if (!item.empty()) items.emplace_back(item);
        start += item.size() + 1;
    }
    return items;
}

std::string process_variable(const char* name) {
    const char* value = std::getenv(name);
    return value ? value : "";
}

std::string environment_text(const char* name) {
    return read_variable(name);
}

bool environment_switch(const char* name) {
    bool on = false;
    read(name, parse_switch, "1 or 0", on);
    return on;
}

Settings Settings::from_environment() {
    Settings settings;
    read("BRUME_FOG_SCALE", parse_fog_scale, fog_scales, settings.fog_scale);
    settings.no_fog = environment_switch("BRUME_NO_FOG");
    read("BRUME_FOG_DISTANCE", parse_fog_distance, "plane, radial or vertex", settings.fog_distance);
    settings.fog_dither = environment_switch("BRUME_FOG_DITHER");
    settings.debug = environment_switch("BRUME_DEBUG");
    settings.clamp_to_edge = environment_switch("BRUME_CLAMP_TO_EDGE");
    settings.stats = environment_switch("BRUME_STATS");
    settings.no_cache = environment_switch("BRUME_NO_CACHE");
    settings.no_merge = environment_switch("BRUME_NO_MERGE");
    settings.plain_driver = environment_switch("BRUME_PLAIN_DRIVER");
    read("BRUME_MAX_EXTENSION_YEAR", parse_extension_year, extension_years, settings.max_extension_year);
    read("BRUME_GL_VERSION", parse_gl_version, gl_versions, settings.gl_version);
    settings.dump_shaders = environment_text("BRUME_DUMP_SHADERS");
    read("BRUME_DRIVER", parse_driver, "any, core or es", settings.driver);
    settings.disabled = parse_names(environment_text("BRUME_DISABLE"));
    settings.quirks = parse_names(environment_text("BRUME_QUIRKS"));
    return settings;
}

}  // namespace brume
