#pragma once

#include <brume/gl_enums.h>

#include <type_traits>

namespace brume {

// A GL error with the reason that --debug prints. `{}` is success.
struct [[nodiscard]] Error {
    GLenum code = GL_NO_ERROR;
    const char* reason = "";

    explicit operator bool() const { return code != GL_NO_ERROR; }
};

constexpr Error invalid_enum(const char* reason) {
    return {GL_INVALID_ENUM, reason};
}
constexpr Error invalid_value(const char* reason) {
    return {GL_INVALID_VALUE, reason};
}
constexpr Error invalid_operation(const char* reason) {
    return {GL_INVALID_OPERATION, reason};
}
constexpr Error out_of_memory(const char* reason) {
    return {GL_OUT_OF_MEMORY, reason};
}

template <class... Choices>
constexpr bool one_of(GLenum value, Choices... choices) {
    return ((value == static_cast<GLenum>(choices)) || ...);
}

template <class Enum, class... Choices>
requires std::is_enum_v<Enum>
constexpr bool one_of(Enum value, Choices... choices) {
    return ((value == choices) || ...);
}

}  // namespace brume
