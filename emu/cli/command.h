#pragma once

// A subcommand described as plain data, so that only main.cpp knows the command-line library.

#include <functional>
#include <map>
#include <string>
#include <vector>

namespace brume::cli {

struct Option {
    std::string names;  // "-o,--output", or a bare word for a positional argument
    std::string value;  // what the help calls the value; empty for a flag
    std::string help;
    std::vector<std::string> choices;  // empty if any value goes
    bool required = false;
};

struct Arguments {
    // The options that were given, by their last name ("--output"). A flag holds "1".
    std::map<std::string, std::string> values;
    std::vector<std::string> after_dashes;

    bool has(const std::string& name) const { return values.contains(name); }
    std::string get(const std::string& name, const std::string& otherwise = "") const {
        return has(name) ? values.at(name) : otherwise;
    }
};

struct Command {
    std::string name;
    std::string help;
    std::vector<Option> options;
    // Gives the exit status. An exception becomes "brume: WHAT" on stderr, and status 2.
    std::function<int(const Arguments&)> run;
    // Whether the words after "--", or from the first that is no option, are a program and its own arguments.
    bool takes_program = false;
};

// "a, b or c", for a message. There is at least one word.
std::string alternatives(std::vector<std::string> words);

// Each command's file defines one of these at namespace scope.
struct Registration {
    explicit Registration(Command (*describe)()) noexcept;
};

}  // namespace brume::cli
