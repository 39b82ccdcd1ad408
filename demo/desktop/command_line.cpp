#include "command_line.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "../flags.h"

namespace viewer {

std::optional<Request> read_command_line(int argc, char** argv) {
    Request request;
    std::map<std::string, std::string> given;

    CLI::App app("A landscape in legacy OpenGL, fogged by brume on a core context", "brume-viewer");
    app.set_version_flag("--version", "brume-viewer " BRUME_VERSION, "Print the version and exit");
    app.footer("Drag to look. W A S D fly, Q E sink and rise, Shift is faster. 1 to 6: presets. H: panel. Esc: quit.");
    app.get_formatter()->column_width(50);
    app.option_defaults()->take_last();
    app.add_option_function<std::string>(
           "--screenshot", [&](const std::string& path) { request.screenshot = path; },
           "Draw one repeatable frame, save it and exit")
        ->type_name("FILE.png");
    for (const Flag& flag : all_flags()) {
        std::string& value = given[flag.name];
        const auto store_switch = [&value](int64_t count) { value = count > 0 ? "on" : "off"; };
        CLI::Option* option = flag.value.empty() ? app.add_flag_function("--" + flag.name + ",!--no-" + flag.name,
                                                                         store_switch, flag.help)
                                                 : app.add_option("--" + flag.name, value, flag.help);
        option->type_name(flag.value)->group(flag.group);
    }

    try {
        app.parse(argc, argv);
    } catch (const CLI::Success& help_or_version) {
        app.exit(help_or_version);
        return {};
    } catch (const CLI::ParseError& error) {
        throw std::runtime_error(error.what() + std::string(" (see brume-viewer --help)"));
    }
    std::erase_if(given, [&](const auto& entry) { return app.count("--" + entry.first) == 0; });
    request.settings = settings_from(given);
    return request;
}

}  // namespace viewer
