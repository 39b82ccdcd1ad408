#pragma once

// What the code that all platforms share needs of the operating system. posix/ and windows/ each have these.

#include <array>
#include <optional>
#include <string>

#include "api/session.h"

namespace brume::platform {

// Without its folder.
std::string program_name();

// Has `work` called when this thread ends or calls `exit`, before any exit handler. It is told whether the driver may
// have been interrupted by a signal. Windows has no such moment outside the loader's lock, and never calls it.
void before_thread_exits(void (*work)(bool is_interrupted)) noexcept;
void in_forked_child(void (*work)()) noexcept;

// Whether BRUME_NATIVE can leave the program to the driver.
bool can_be_native() noexcept;

// Whether a program's loader gave it one of brume's own functions for the driver's.
bool is_own_function(api::Proc function) noexcept;

// Whether this is a port that `brume run` started, so that a second brume lies below it.
bool is_above_vendor() noexcept;

void advance_fixed_clock(long frame) noexcept;

// Of the current context, which the program made itself.
std::optional<std::array<int, 2>> drawable_size();

}  // namespace brume::platform
