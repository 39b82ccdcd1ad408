#pragma once

// For writing GLSL.

#include <string>
#include <string_view>

namespace brume::render {

inline void append_part(std::string& text, std::string_view part) {
    text += part;
}

inline void append_part(std::string& text, int number) {
    text += std::to_string(number);
}

// Of texts and whole numbers.
template <class... Parts>
std::string join(const Parts&... parts) {
    std::string text;
    (append_part(text, parts), ...);
    return text;
}

inline std::string repeated(std::string_view part, int count) {
    std::string text;
    for (int i = 0; i < count; ++i) text += part;
    return text;
}

inline std::string float_type(int count) {
    return count == 1 ? "float" : join("vec", count);
}

// The swizzle that takes a vector's first `count`.
inline std::string components(int count) {
    return {".xyzw", static_cast<size_t>(count) + 1};
}

}  // namespace brume::render
