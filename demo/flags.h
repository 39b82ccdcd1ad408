#pragma once

// Each setting as a flag: one table reads them, and writes them back for a later run.

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "settings.h"

namespace viewer {

struct Flag {
    std::string name;   // without the dashes
    std::string value;  // what the help calls it; empty for a switch, which also has a --no- form
    std::string help;
    std::string group;
    // Throws std::invalid_argument, saying what it takes. A switch reads and writes "on" or "off".
    std::function<void(Settings&, const std::string&)> read;
    std::function<std::string(Settings)> write;  // may be empty
};

const std::vector<Flag>& all_flags();

// From the values that were given, by name. The right side starts as a copy of the left.
Settings settings_from(const std::map<std::string, std::string>& given);

struct GivenFlag {
    const Flag* flag;
    std::string value;
};

// The fewest flags that give these settings, and the command that has them.
std::vector<GivenFlag> flags_for(const Settings& settings);
std::string command_for(const Settings& settings);

}  // namespace viewer
