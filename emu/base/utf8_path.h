#pragma once

#include <filesystem>
#include <string_view>

namespace brume {

// Brume's text is UTF-8. On Windows, a path that is made from plain characters takes them for the system's code page.
inline std::filesystem::path utf8_path(std::string_view text) {
    return std::u8string_view(reinterpret_cast<const char8_t*>(text.data()), text.size());
}

}  // namespace brume
