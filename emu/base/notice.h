#pragma once

#include <string_view>

namespace brume {

// Writes "brume: MESSAGE" as one line on stderr.
void say(std::string_view message) noexcept;

// The same, but only the first time in a process that this message is given.
void say_once(std::string_view message) noexcept;

}  // namespace brume
