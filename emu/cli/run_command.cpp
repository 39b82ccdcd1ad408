// `brume run`: turns its flags into variables, points libglvnd at brume, and becomes the program.

#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <stdexcept>

#include "base/notice.h"
#include "base/settings.h"
#include "cli/command.h"
#include "cli/run_environment.h"
#include "cli/run_program.h"
#include "driver/caps.h"
#include "platform/clock/rate.h"

namespace brume::cli {
namespace {

// As a shell has them.
constexpr int cannot_run_status = 126;
constexpr int not_found_status = 127;

std::vector<Option> options() {
    return {
        {"--fog-distance", "MODE", "How the distance for fog is measured", {"plane", "radial", "vertex"}},
        {"--fog-dither", "", "Dither the fog, against bands in dark scenes"},
        {"--clamp-to-edge", "", "Treat GL_CLAMP as GL_CLAMP_TO_EDGE, against seams"},
        {"--gl-version", "X.Y", "Advertise no OpenGL version above this"},
        {"--max-extension-year", "YEAR", "Advertise no extension from after this year"},
        {"--driver",
         "API",
         "Draw with OpenGL 3.3 core, OpenGL ES 3.0, or the first that the driver has",
         {"core", "es", "any"}},
        {"--disable", "NAMES", "Do without these capabilities of the driver, such as s3tc,lod_bias or all"},
        {"--no-cache", "", "Neither read nor write the cache of shader programs"},
        {"--debug", "", "Print each GL error, with the call and the reason"},
        {"--stats", "", "At exit, print calls, draws, programs built and what broke batches"},
        {"--dump-shaders", "DIR", "Write each shader that the driver is given to this folder"},
        {"--capture", "FRAMES", "Save these frames as PNG files, such as 10,200 or 1-5"},
        {"--capture-dir", "DIR", "Where --capture saves them; the current folder by default"},
        {"--fixed-clock", "HZ", "Advance the program's clocks by 1/HZ seconds for each frame, so that runs repeat"},
        {"--native", "", "Leave the program on the driver's own profile, for --capture"},
    };
}

// --fog-distance is BRUME_FOG_DISTANCE.
std::string variable_for(const std::string& flag) {
    std::string name = "BRUME" + flag.substr(1);
    for (char& letter : name) letter = letter == '-' ? '_' : static_cast<char>(std::toupper(letter));
    return name;
}

template <class Parser>
void check_value(const Arguments& arguments, const std::string& flag, Parser parse, const char* expected) {
    if (!arguments.has(flag) || parse(arguments.get(flag))) return;
    throw std::runtime_error(flag + " cannot be '" + arguments.get(flag) + "': give " + expected);
}

// Makes the folder now, while a failure can still stop the run, and names it in full, as the program may change folder.
void prepare_folder(const char* variable, const std::string& otherwise) {
    const std::string given = environment_text(variable);
    const std::filesystem::path folder = given.empty() ? otherwise : given;
    if (folder.empty()) return;
    std::error_code error;
    std::filesystem::create_directories(folder, error);
    if (!error && access(folder.c_str(), W_OK | X_OK) != 0) error.assign(errno, std::generic_category());
    if (error) throw std::runtime_error("cannot write to the folder " + folder.string() + ": " + error.message());
    setenv(variable, std::filesystem::absolute(folder).c_str(), 1);
}

bool is_clock_rate(const std::string& text) {
    return brume_clock_parse_rate(text.c_str()) != 0;
}

// A wrong variable is dropped here, or each of the program's processes would report it.
bool wants_fixed_clock() {
    const std::string rate = environment_text("BRUME_FIXED_CLOCK");
    if (is_clock_rate(rate)) return true;
    if (!rate.empty()) say("BRUME_FIXED_CLOCK=" + rate + " is ignored: expected " BRUME_CLOCK_RATES);
    unsetenv("BRUME_FIXED_CLOCK");
    return false;
}

void check_capabilities(const std::string& list) {
    const std::vector<std::string> known = driver::capability_names();
    for (const std::string& name : parse_names(list)) {
        if (std::ranges::count(known, name) > 0) continue;
        std::string message = "--disable cannot have '" + name + "': give some of";
        for (const std::string& one : known) message += " " + one;
        throw std::runtime_error(message);
    }
}

void pass_settings(const Arguments& arguments) {
    check_value(arguments, "--gl-version", parse_gl_version, "an OpenGL version, such as 1.5");
    check_value(arguments, "--max-extension-year", parse_extension_year, "a year, such as 2001");
    check_value(arguments, "--capture", parse_frame_list, "frame numbers from 1, such as 10,200 or 1-5");
    check_value(arguments, "--fixed-clock", is_clock_rate, BRUME_CLOCK_RATES);
    check_capabilities(arguments.has("--disable") ? arguments.get("--disable") : "");
    for (const auto& [flag, value] : arguments.values) setenv(variable_for(flag).c_str(), value.c_str(), 1);

    prepare_folder("BRUME_DUMP_SHADERS", "");
    if (!environment_text("BRUME_CAPTURE").empty()) {
        prepare_folder("BRUME_CAPTURE_DIR", ".");
    } else if (arguments.has("--capture-dir")) {
        throw std::runtime_error("--capture-dir needs --capture, with the frames to save");
    }
}

int run(const Arguments& arguments) {
    std::vector<std::string> words = arguments.after_dashes;
    if (words.empty()) throw std::runtime_error("name a program: brume run [OPTIONS] -- PROGRAM [ARGS...]");
    const std::string path = find_program(words[0]);
    if (path.empty()) {
        say("cannot run " + words[0] + ": no such program");
        return not_found_status;
    }
    require_display();
    pass_settings(arguments);

    const ProgramFacts facts = inspect_program(path);
    if (!facts.obstacle.empty()) say("cannot get under " + words[0] + ": " + facts.obstacle);
    if (facts.loads_our_libraries) select_brume_vendor(facts.accepts_preload);
    if (facts.loads_our_libraries && wants_fixed_clock()) preload_fixed_clock();

    std::vector<char*> argv(words.size() + 1);
    std::transform(words.begin(), words.end(), argv.begin(), [](std::string& word) { return word.data(); });
    // execvp hands whatever the kernel turns down to the shell, which suits only a script with no #! line.
    (facts.loads_our_libraries ? execvp : execv)(path.c_str(), argv.data());
    const int error = errno;
    // The file is there, so what is missing is its interpreter or its dynamic loader.
    say("cannot run " + words[0] + ": " + (error == ENOENT ? "its interpreter is missing" : std::strerror(error)));
    return cannot_run_status;
}

Command run_command() {
    Command command{"run", "Run an unchanged program on OpenGL 3.3 core or OpenGL ES 3.0, with brume under it",
                    options(), run, true};
    for (Option& option : command.options) option.help += " [" + variable_for(option.names) + "]";
    return command;
}

const Registration run_registration(run_command);

}  // namespace
}  // namespace brume::cli
