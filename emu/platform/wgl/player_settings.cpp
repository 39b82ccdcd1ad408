// A setting is a variable's value, else that of brume.ini, else the DLL's own default.

#include <fstream>
#include <map>

#include "base/notice.h"
#include "base/settings.h"
#include "base/settings_file.h"
#include "base/utf8_path.h"
#include "driver/caps.h"
#include "platform/wgl/game_folder.h"
#include "platform/windows/win32.h"

namespace brume::platform::wgl {
namespace {

namespace fs = std::filesystem;

using Variables = std::map<std::string, std::string>;

Variables read_file(const fs::path& path) {
    std::ifstream file(path, std::ios::binary);
    std::error_code unknown;
    if (!file && fs::exists(path, unknown)) say("brume.ini cannot be read, and is ignored");
    // With Explorer's usual settings, this looks like the right name.
    if (!file && fs::exists(fs::path(path) += ".txt", unknown)) say("brume.ini.txt is ignored: name it brume.ini");
    std::string bytes(max_settings_file_size + 1, 0);
    bytes.resize(file.read(bytes.data(), static_cast<std::streamsize>(bytes.size())).gcount());
    return read_settings_file(bytes, driver::capability_names());
}

Variables read_settings() {
    const fs::path folder = module_path(own_module()).parent_path();
    Variables variables = read_file(folder / "brume.ini");
    // A game's current folder could be anywhere.
    variables.try_emplace("BRUME_CAPTURE_DIR", ".");
    for (const char* const name : {"BRUME_CAPTURE_DIR", "BRUME_DUMP_SHADERS"}) {
        if (variables.contains(name))
            variables[name] = (folder / utf8_path(variables[name])).lexically_normal().string();
    }
    // Old games copy the extension string into a buffer that was large enough in their day.
    const char* const year_name = "BRUME_MAX_EXTENSION_YEAR";
    if (const auto year = link_year(); year && process_variable(year_name).empty() && !variables.contains(year_name)) {
        variables[year_name] = std::to_string(*year);
        note_in_log("linked in " + variables[year_name] + ", which is taken as max-extension-year");
    }
    return variables;
}

std::string player_variable(const char* name) {
    const KeptError kept;
    static const auto& from_file = *new Variables([] {
        try {
            return read_settings();
        } catch (const std::exception& error) {
            say(std::string("brume.ini is ignored: ") + error.what());
            return Variables();
        }
    }());
    const std::string value = process_variable(name);
    const auto found = from_file.find(name);
    return value.empty() && found != from_file.end() ? found->second : value;
}

[[gnu::constructor]] void read_player_settings() {
    read_variable = player_variable;
}

}  // namespace
}  // namespace brume::platform::wgl
