#pragma once

#include <string_view>

namespace brume::platform {

// Notes that this process uses a context. When it exits, it prints --stats and the frames that --capture missed.
void report_at_exit() noexcept;
bool reports_at_exit() noexcept;
void note_layer_in_use() noexcept;

// Whether a port has a layered context and has yet to swap. If it ends so, its swaps may have gone past brume.
void note_swap_awaited(bool is_awaited) noexcept;

// Prints --stats now. They are printed again at exit only if the layer is used after this.
void report_statistics();

// Says why the driver cannot carry the layer. If no context ever runs on brume, an exit status of 0 becomes 2.
void report_unfit_driver(std::string_view problem) noexcept;

// Many programs try for a later version first, and then fall back. So unless --debug is on, a refusal is only
// mentioned at exit, if the program has used no context since.
void report_refusal() noexcept;

}  // namespace brume::platform
