#pragma once

// Shader text as people save it.

#include <string>
#include <string_view>

namespace brume::translate {

constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

// A file's bytes as UTF-8, from UTF-8, UTF-16 or UTF-32, or else from Windows' Latin-1.
struct Decoded {
    std::string text;
    int first_latin1_line = 0;  // 0 if there is none
};
Decoded decode_file(std::string_view bytes);

// Every line ends in '\n' alone, and continued lines are joined. Later lines keep their numbers.
std::string plain_lines(std::string_view text);

// The length of the blank that `text` starts with, or 0. Editors and web pages leave more kinds than GLSL names.
size_t blank_length(std::string_view text);

// A word or character of the user's, fit for a message.
std::string quoted(std::string_view text);

// Unlike <cctype>, these do not depend on the game's locale.
constexpr bool is_digit(char c) {
    return c >= '0' && c <= '9';
}
constexpr bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

// Of a number without a sign, in any locale. One that is too large gives the largest float.
float decimal_value(std::string_view text);

}  // namespace brume::translate
