#pragma once

// Players set no variables and have no console: brume.ini and brume.log, beside the DLL, stand in for those.

#include <optional>
#include <string>

namespace brume::platform::wgl {

// A line for the log alone.
void note_in_log(const std::string& message);

// When the executable was linked. Empty where its header has something else in place of the date.
std::optional<int> link_year() noexcept;

}  // namespace brume::platform::wgl
