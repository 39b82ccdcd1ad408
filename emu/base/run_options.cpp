#include "base/run_options.h"

#include <algorithm>

#include "base/decimal.h"
#include "base/settings.h"

namespace brume {
namespace {

template <auto parse>
bool parses(std::string_view text) {
    return parse(text).has_value();
}

bool is_clock_rate(std::string_view text) {
    return brume_clock_parse_rate(std::string(text).c_str()) != 0;
}

constexpr RunOption on_off(std::string_view name, std::string_view help) {
    return {name, ValueKind::on_off, "", help, parses<parse_switch>, "on or off"};
}

constexpr RunOption options[] = {
    {"fog-scale", ValueKind::number, "X", "Make fog reach X times as far", parses<parse_fog_scale>, fog_scales},
    on_off("no-fog", "Turn the program's fog off"),
    {"fog-distance", ValueKind::choice, "plane|radial|vertex", "How the distance for fog is measured"},
    on_off("fog-dither", "Dither the fog, against bands in dark scenes"),
    on_off("clamp-to-edge", "Treat GL_CLAMP as GL_CLAMP_TO_EDGE, against seams"),
    {"gl-version", ValueKind::number, "X.Y", "Advertise no OpenGL version above this", parses<parse_gl_version>,
     gl_versions},
    {"max-extension-year", ValueKind::number, "YEAR", "Advertise no extension from after this year",
     parses<parse_extension_year>, extension_years},
    {"driver", ValueKind::choice, "core|es|any",
     "Draw with OpenGL 3.3 core, OpenGL ES 3.0, or the first that the driver has"},
    {"disable", ValueKind::capabilities, "NAMES",
     "Do without these capabilities of the driver, such as s3tc,lod_bias or all"},
    on_off("no-cache", "Neither read nor write the cache of shader programs"),
    on_off("debug", "Print each GL error, with the call and the reason"),
    on_off("stats", "At exit, print calls, draws, programs built and what broke batches"),
    {"dump-shaders", ValueKind::folder, "DIR", "Write each shader that the driver is given to this folder"},
    {"capture", ValueKind::frames, "FRAMES", "Save these frames as PNG files, such as 10,200 or 1-5",
     parses<parse_frame_list>, "frame numbers from 1, such as 10,200 or 1-5"},
    {"capture-dir", ValueKind::folder, "DIR", "Where --capture saves them; the current folder by default"},
    {"fixed-clock", ValueKind::number, "HZ",
     "Advance the program's clocks by 1/HZ seconds for each frame, so that runs repeat", is_clock_rate,
     BRUME_CLOCK_RATES},
    on_off("native", "Leave the program on the driver's own profile, for --capture"),
};

bool is_among(const std::string& word, std::span<const std::string> words) {
    return std::ranges::find(words, word) != words.end();
}

std::string listed(std::span<const std::string> words) {
    std::string text;
    for (const std::string& word : words) text += " " + word;
    return text;
}

}  // namespace

std::string RunOption::variable() const {
    std::string text = "BRUME_";
    for (const char letter : name) text += letter == '-' ? '_' : static_cast<char>(letter - 'a' + 'A');
    return text;
}

std::vector<std::string> RunOption::choices() const {
    return split_list(kind == ValueKind::choice ? value : "", "|");
}

std::string RunOption::fault(const std::string& text, std::span<const std::string> capabilities) const {
    if (accepts && !accepts(text)) return "cannot be '" + text + "': give " + std::string(expected);
    if (kind == ValueKind::choice && !is_among(text, choices())) {
        return "cannot be '" + text + "': give one of" + listed(choices());
    }
    if (kind == ValueKind::capabilities && !capabilities.empty()) {
        for (const std::string& one : parse_names(text)) {
            if (!is_among(one, capabilities)) return "cannot have '" + one + "': give some of" + listed(capabilities);
        }
    }
    return "";
}

std::span<const RunOption> run_options() {
    return options;
}

}  // namespace brume
