#pragma once

// The settings as a URL's query: each flag is NAME=VALUE, and a switch is on or off.

#include <string>

#include "../settings.h"

namespace viewer {

// Why a link cannot have this setting. Empty if it can.
std::string fault_in(const std::string& name, const std::string& value);

// Without the question mark.
std::string query_for(Settings settings);

}  // namespace viewer
