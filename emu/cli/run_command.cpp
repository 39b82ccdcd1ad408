// `brume run`: turns its flags into variables, points libglvnd at brume, and becomes the program.

#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <stdexcept>

#include "base/decimal.h"
#include "base/notice.h"
#include "base/run_options.h"
#include "base/settings.h"
#include "cli/command.h"
#include "cli/run_environment.h"
#include "cli/run_program.h"
#include "driver/caps.h"

namespace brume::cli {
namespace {

// As a shell has them.
constexpr int cannot_run_status = 126;
constexpr int not_found_status = 127;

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

// A wrong variable is dropped here, or each of the program's processes would report it.
bool wants_fixed_clock() {
    const std::string rate = environment_text("BRUME_FIXED_CLOCK");
    if (brume_clock_parse_rate(rate.c_str()) != 0) return true;
    if (!rate.empty()) say("BRUME_FIXED_CLOCK=" + rate + " is ignored: expected " BRUME_CLOCK_RATES);
    unsetenv("BRUME_FIXED_CLOCK");
    return false;
}

void pass_settings(const Arguments& arguments) {
    for (const RunOption& option : run_options()) {
        if (!arguments.has(option.flag())) continue;
        const std::string value = arguments.get(option.flag());
        const std::string fault = option.fault(value, driver::capability_names());
        if (!fault.empty()) throw std::runtime_error(option.flag() + " " + fault);
        setenv(option.variable().c_str(), value.c_str(), 1);
    }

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
    Command command{
        "run", "Run an unchanged program on OpenGL 3.3 core or OpenGL ES 3.0, with brume under it", {}, run, true};
    for (const RunOption& option : run_options()) {
        const std::string help = std::string(option.help) + " [" + option.variable() + "]";
        command.options.push_back({option.flag(), std::string(option.value), help, option.choices()});
    }
    return command;
}

const Registration run_registration(run_command);

}  // namespace
}  // namespace brume::cli
