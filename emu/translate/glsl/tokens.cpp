#include "translate/glsl/tokens.h"

#include <algorithm>
#include <charconv>

#include "translate/source_text.h"

namespace brume::translate::glsl {
namespace {

size_t word_length(std::string_view text) {
    size_t length = 0;
    while (length < text.size() && (is_letter(text[length]) || is_digit(text[length]))) ++length;
    return length;
}

size_t number_length(std::string_view text) {
    const bool hexadecimal = text.starts_with("0x") || text.starts_with("0X");
    size_t length = 1;
    for (; length < text.size(); ++length) {
        const char c = text[length];
        const bool exponent_sign = !hexadecimal && (c == '+' || c == '-') && (text[length - 1] | 0x20) == 'e';
        if (!is_letter(c) && !is_digit(c) && c != '.' && !exponent_sign) break;
    }
    return length;
}

size_t symbol_length(std::string_view text) {
    if (text.starts_with("<<=") || text.starts_with(">>=")) return 3;
    if (text.size() < 2) return 1;
    const std::string_view partners = text[1] == '=' ? "+-*/%<>=!&|^" : text[1] == text[0] ? "+-<>&|^#" : "";
    return partners.find(text[0]) == std::string_view::npos ? 1 : 2;
}

// Passes the blanks and comments at the start of `text`, moving `token` along with them.
size_t space_length(std::string_view text, Token& token) {
    size_t at = 0;
    while (at < text.size()) {
        const std::string_view rest = text.substr(at);
        if (rest[0] == '\n') {
            ++token.line;
            token.starts_line = true;
            ++at;
        } else if (rest.starts_with("//")) {
            at += std::min(rest.find('\n'), rest.size());
        } else if (rest.starts_with("/*")) {
            const size_t close = rest.find("*/", 2);
            if (close == std::string_view::npos) fail(token, "this comment never ends");
            token.line += static_cast<int>(std::count(rest.begin(), rest.begin() + close, '\n'));
            at += close + 2;
        } else if (const size_t blank = blank_length(rest)) {
            at += blank;
        } else {
            break;
        }
    }
    return at;
}

}  // namespace

std::string log_line(std::string_view severity, const Token& where, std::string_view message) {
    std::string line(severity);
    line += ": " + std::to_string(where.file) + ":" + std::to_string(where.line) + ": ";
    return line.append(message).append("\n");
}

void fail(const Token& where, std::string_view message) {
    throw SourceError{log_line("ERROR", where, message)};
}

Tokens tokenize(std::string_view text) {
    Tokens tokens;
    for (int line = 1;;) {
        Token token{.line = line, .starts_line = tokens.empty()};
        token.space = text.substr(0, space_length(text, token));
        text.remove_prefix(token.space.size());
        line = token.line;
        if (text.empty()) {
            token.starts_line = true;
            tokens.push_back(token);
            return tokens;
        }
        if (is_letter(text[0])) {
            token.kind = TokenKind::word;
            token.text = text.substr(0, word_length(text));
        } else if (is_digit(text[0]) || (text[0] == '.' && text.size() > 1 && is_digit(text[1]))) {
            token.kind = TokenKind::number;
            token.text = text.substr(0, number_length(text));
        } else {
            token.kind = TokenKind::symbol;
            token.text = text.substr(0, symbol_length(text));
        }
        if (token.text.size() > max_token_length) fail(token, "a name or number is longer than 1000 characters");
        if (tokens.size() == max_tokens) fail(token, "the shader has more than a million tokens");
        text.remove_prefix(token.text.size());
        tokens.push_back(token);
    }
}

size_t directive_end(const Tokens& tokens, size_t hash) {
    size_t end = hash + 1;
    while (!tokens[end].starts_line) ++end;
    return end;
}

int64_t integer_value(std::string_view text) {
    int base = text.starts_with('0') ? 8 : 10;
    if (text.starts_with("0x") || text.starts_with("0X")) {
        base = 16;
        text.remove_prefix(2);
    }
    uint32_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base);
    return error == std::errc() && end == text.data() + text.size() ? int64_t{value} : -1;
}

}  // namespace brume::translate::glsl
