#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <cstdio>
#include <stdexcept>

#include "base/notice.h"
#include "cli/command.h"

namespace brume::cli {
namespace {

constexpr int trouble_status = 2;

using Words = std::vector<std::string>;

std::vector<Command (*)()>& registered() {
    static std::vector<Command (*)()> describers;
    return describers;
}

std::vector<Command> all_commands() {
    std::vector<Command> commands;
    for (auto describe : registered()) commands.push_back(describe());
    std::sort(commands.begin(), commands.end(), [](const auto& a, const auto& b) { return a.name < b.name; });
    return commands;
}

std::string last_name(const Option& option) {
    return option.names.substr(option.names.rfind(',') + 1);
}

std::string joined(const Words& words, const char* separator) {
    std::string text;
    for (const auto& word : words) text += (text.empty() ? "" : separator) + word;
    return text;
}

void check_choice(const std::string& name, const std::string& value, const Words& choices) {
    if (choices.empty() || std::find(choices.begin(), choices.end(), value) != choices.end()) return;
    throw std::runtime_error(name + " cannot be '" + value + "': choose " + alternatives(choices));
}

bool takes_value(const Command& command, const std::string& word) {
    return std::any_of(command.options.begin(), command.options.end(), [&](const Option& option) {
        return !option.value.empty() && ("," + option.names + ",").find("," + word + ",") != std::string::npos;
    });
}

// Cuts the program and its arguments off `words`, so that its options are never taken for ours.
Words cut_program(const Command& command, Words& words) {
    size_t at = 1;
    while (!command.options.empty() && at < words.size() && words[at].starts_with('-') && words[at] != "--") {
        at += takes_value(command, words[at]) ? 2 : 1;
    }
    if (at >= words.size()) return {};
    Words program(words.begin() + static_cast<ptrdiff_t>(words[at] == "--" ? at + 1 : at), words.end());
    words.resize(at);
    return program;
}

void declare(CLI::App& app, const Command& command, Arguments& arguments) {
    CLI::App* subcommand = app.add_subcommand(command.name, command.help);
    for (const Option& option : command.options) {
        const std::string name = last_name(option);
        if (option.value.empty() && name.starts_with('-')) {
            subcommand->add_flag_callback(
                option.names, [&arguments, name] { arguments.values[name] = "1"; }, option.help);
            continue;
        }
        const auto store = [&arguments, &choices = option.choices, name](const std::string& value) {
            check_choice(name, value, choices);
            arguments.values[name] = value;
        };
        CLI::Option* added = subcommand->add_option_function<std::string>(option.names, store, option.help);
        added->type_name(option.choices.empty() ? option.value : joined(option.choices, "|"));
        added->required(option.required);
        if (name.starts_with('-')) added->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
    }
    if (command.takes_program) subcommand->footer("The program and its arguments follow: -- PROGRAM [ARGS...]");
}

int run_command_line(Words words) {
    const std::vector<Command> commands = all_commands();
    Arguments arguments;
    CLI::App app("Exact glFog and legacy OpenGL on core-profile drivers", "brume");
    app.set_version_flag("--version", "brume " BRUME_VERSION, "Print the version and exit");
    app.allow_windows_style_options(false);  // a path may begin with a slash
    app.require_subcommand(0, 1);

    const Command* chosen = nullptr;
    Words names;
    for (const Command& command : commands) {
        declare(app, command, arguments);
        names.push_back(command.name);
        if (!words.empty() && words[0] == command.name) chosen = &command;
    }
    if (!chosen && !words.empty() && !words[0].starts_with('-') && !names.empty()) {
        throw std::runtime_error("there is no command '" + words[0] + "': choose " + alternatives(names));
    }
    if (chosen && chosen->takes_program) arguments.after_dashes = cut_program(*chosen, words);

    try {
        std::reverse(words.begin(), words.end());  // the order in which CLI11 takes a vector
        app.parse(words);
    } catch (const CLI::Success& help_or_version) {
        return app.exit(help_or_version);
    } catch (const CLI::ParseError& error) {
        const std::string help = "brume " + (chosen ? chosen->name + " " : "") + "--help";
        throw std::runtime_error(error.what() + (" (see " + help + ")"));
    }
    if (chosen) return chosen->run(arguments);
    std::fputs(app.help().c_str(), stderr);
    return trouble_status;
}

}  // namespace

std::string alternatives(Words words) {
    const std::string last = words.back();
    words.pop_back();
    return words.empty() ? last : joined(words, ", ") + " or " + last;
}

Registration::Registration(Command (*describe)()) noexcept {
    registered().push_back(describe);
}

}  // namespace brume::cli

int main(int argc, char** argv) {
    try {
        return brume::cli::run_command_line({argv + std::min(argc, 1), argv + argc});
    } catch (const std::exception& error) {
        brume::say(error.what());
        return brume::cli::trouble_status;
    }
}
