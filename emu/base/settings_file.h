#pragma once

// The reader of brume.ini. docs/settings.md states the format, which every later release must open.

#include <map>
#include <span>
#include <string>
#include <string_view>

namespace brume {

// A longer file is refused whole, so a caller need read only one byte more.
constexpr size_t max_settings_file_size = 65536;

// The variables that the file sets, such as BRUME_FOG_SCALE, with checked values in UTF-8. A wrong line is reported
// and ignored. `capabilities` is driver::capability_names(), to check `disable` by.
std::map<std::string, std::string> read_settings_file(std::string_view bytes,
                                                      std::span<const std::string> capabilities = {});

}  // namespace brume
