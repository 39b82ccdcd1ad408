#pragma once

#include <string_view>

namespace brume {

// For a platform whose users see no stderr: it gets whole lines.
inline void (*copy_messages)(std::string_view lines) noexcept = nullptr;

void write_messages(std::string_view lines) noexcept;

// Writes "brume: MESSAGE" as one line on stderr.
void say(std::string_view message) noexcept;

// The same, but only the first time in a process that this message is given.
void say_once(std::string_view message) noexcept;

}  // namespace brume
