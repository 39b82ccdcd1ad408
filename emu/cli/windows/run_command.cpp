// brume run, on Windows, where a game finds brume by itself.

#include <stdexcept>

#include "cli/command.h"

namespace brume::cli {
namespace {

Command run_on_windows() {
    return {.name = "run",
            .help = "Not for Windows: copy opengl32.dll beside the game",
            .run = [](const Arguments&) -> int {
                throw std::runtime_error("on Windows, copy opengl32.dll and brume.ini beside the game, and start it");
            },
            .takes_program = true};
}

const Registration run_on_windows_registration(run_on_windows);

}  // namespace
}  // namespace brume::cli
