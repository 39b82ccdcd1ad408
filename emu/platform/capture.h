#pragma once

// --capture. A frame is a swap, in any window of the process; the first is number 1.

#include <array>

#include "api/session.h"

namespace brume::platform {

// Gives the number of the frame that has just ended.
long count_frame() noexcept;

bool is_captured(long frame) noexcept;

// Saves the current context's window, which is about to be swapped. A size of zero means that it cannot be read.
void capture_frame(long frame, std::array<int, 2> size, api::Proc (*load)(const char*)) noexcept;

void report_missed_frames();

}  // namespace brume::platform
