#pragma once

#include <optional>
#include <string>

#include "../settings.h"

namespace viewer {

struct Request {
    Settings settings;
    std::optional<std::string> screenshot;
};

// Gives nothing after printing the help or the version. Throws std::runtime_error for a wrong flag.
std::optional<Request> read_command_line(int argc, char** argv);

}  // namespace viewer
