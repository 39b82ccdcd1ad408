#pragma once

// The process's frames, for --capture and --fixed-clock. A frame is a swap, in any window; the first is number 1.

#include <array>

#include "platform/callback.h"
#include "platform/read_window.h"

namespace brume::platform {

// Whether anything depends on the count.
bool counts_frames() noexcept;

// Counts a frame that is about to be shown, and saves the current context's window if that frame is wanted. A size of
// zero means that it cannot be read.
void note_frame(Callback<std::array<int, 2>> size, const Loader& load) noexcept;

void report_missed_frames();

}  // namespace brume::platform
