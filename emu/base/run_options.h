#pragma once

// The options of `brume run`, which are also the keys of brume.ini.

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace brume {

enum class ValueKind { on_off, choice, number, frames, capabilities, folder };

struct RunOption {
    std::string_view name;  // the flag without its dashes
    ValueKind kind;
    std::string_view value;  // what the help calls the value; of a choice, "a|b|c"
    std::string_view help;
    bool (*accepts)(std::string_view) = nullptr;
    std::string_view expected;  // what `accepts` wants

    std::string flag() const { return "--" + std::string(name); }
    std::string variable() const;  // fog-distance is BRUME_FOG_DISTANCE
    std::vector<std::string> choices() const;

    // What is wrong with a value, to follow the option's name in a message. Empty if nothing is.
    // `capabilities` is driver::capability_names(); without them, any name passes.
    std::string fault(const std::string& text, std::span<const std::string> capabilities) const;
};

std::span<const RunOption> run_options();

}  // namespace brume
