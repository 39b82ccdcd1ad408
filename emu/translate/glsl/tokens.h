#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace brume::translate::glsl {

// Counting those that macros make on the way.
constexpr size_t max_tokens = 1'000'000;
constexpr size_t max_token_length = 1000;
// Of brackets, of conditionals, and of macro calls in each other's arguments.
constexpr int max_nesting = 256;

enum class TokenKind : uint8_t { word, number, symbol, end };

struct Token {
    std::string_view text;
    std::string_view space;  // the blanks and comments before it
    int line = 1;
    int file = 0;
    TokenKind kind = TokenKind::end;
    bool starts_line = false;
    bool frozen = false;  // met inside its own macro, so never expanded

    bool operator==(std::string_view other) const { return text == other; }
    bool starts_directive() const { return starts_line && text == "#"; }
};

using Tokens = std::vector<Token>;

// Thrown inside the translator, and caught where it makes its log.
struct SourceError {
    std::string log;
};

std::string log_line(std::string_view severity, const Token& where, std::string_view message);
[[noreturn]] void fail(const Token& where, std::string_view message);

// `text` comes from plain_lines(), and must outlive the tokens. The last token is the only one of kind `end`.
Tokens tokenize(std::string_view text);

// The index of the first token after the directive that starts at `hash`.
size_t directive_end(const Tokens& tokens, size_t hash);

// The value of a decimal, octal or hexadecimal literal, or -1 if it is none or past 32 bits.
int64_t integer_value(std::string_view text);

}  // namespace brume::translate::glsl
