#include "translate/arb/scanner.h"

#include <algorithm>
#include <charconv>

#include "translate/source_text.h"

namespace brume::translate::arb {
namespace {

constexpr size_t max_token_length = 1000;

size_t end_of_digits(std::string_view text, size_t at) {
    while (at < text.size() && is_digit(text[at])) ++at;
    return at;
}

size_t end_of_word(std::string_view text, size_t at) {
    while (at < text.size() && (is_letter(text[at]) || is_digit(text[at]) || text[at] == '$')) ++at;
    return at;
}

size_t number_length(std::string_view text) {
    size_t at = end_of_digits(text, 0);
    // "0..3" is a range.
    if (text.substr(at).starts_with('.') && !text.substr(at).starts_with("..")) at = end_of_digits(text, at + 1);
    if (at < text.size() && (text[at] | 0x20) == 'e') {
        const size_t digits =
            at + (text.substr(at + 1).starts_with('+') || text.substr(at + 1).starts_with('-') ? 2 : 1);
        if (const size_t end = end_of_digits(text, digits); end > digits) at = end;
    }
    return at;
}

}  // namespace

void fail(const Token& where, std::string message) {
    throw SyntaxError{where.position, std::move(message)};
}

Scanner::Scanner(std::string_view source) : source_(source) {
    next_ = scan();
}

void Scanner::skip_space() {
    bool trailing = at_ > 0;
    while (at_ < source_.size()) {
        const std::string_view rest = source_.substr(at_);
        if (rest[0] == '\n' || rest[0] == '\r') {
            trailing = false;
            ++at_;
        } else if (rest[0] == '#') {
            const std::string_view line = rest.substr(0, rest.find_first_of("\r\n"));
            if (comments_.empty() || comments_.back().position < at_)
                comments_.push_back({at_, line.substr(1), trailing});
            at_ += line.size();
        } else if (const size_t blank = blank_length(rest)) {
            at_ += blank;
        } else {
            break;
        }
    }
}

Token Scanner::scan() {
    skip_space();
    const std::string_view rest = source_.substr(at_);
    Token token{TokenKind::symbol, rest.substr(0, 1), at_};
    if (rest.empty()) {
        token.kind = TokenKind::end;
    } else if (rest.starts_with("!!")) {
        token.text = rest.substr(0, std::string_view("!!ARBvp1.0").size());
    } else if (rest.starts_with("..")) {
        token.text = rest.substr(0, 2);
    } else if (is_letter(rest[0]) || rest[0] == '$' || (is_digit(rest[0]) && rest.substr(1).starts_with('D'))) {
        token = {TokenKind::word, rest.substr(0, end_of_word(rest, 0)), at_};
    } else if (is_digit(rest[0]) || (rest[0] == '.' && rest.size() > 1 && is_digit(rest[1]))) {
        token = {TokenKind::number, rest.substr(0, number_length(rest)), at_};
    }
    if (token.text.size() > max_token_length) fail(token, "a name or number is longer than 1000 characters");
    at_ += token.text.size();
    return token;
}

Token Scanner::take() {
    const Token token = next_;
    next_ = scan();
    return token;
}

bool Scanner::accept(std::string_view text) {
    if (next_.text != text) return false;
    take();
    return true;
}

void Scanner::expect(std::string_view text) {
    if (!accept(text)) unexpected(quoted(text));
}

bool Scanner::accept_member(std::string_view word) {
    if (next_.text != ".") return false;
    const size_t after_dot = at_;
    if (scan().text != word) {
        at_ = after_dot;
        return false;
    }
    take();
    return true;
}

Token Scanner::take_word(std::string_view what) {
    if (next_.kind != TokenKind::word) unexpected(what);
    return take();
}

Token Scanner::take_member(std::string_view what) {
    if (!accept(".")) unexpected("'.' and " + std::string(what));
    return take_word(what);
}

int Scanner::take_integer(int limit, std::string_view what) {
    const std::string_view text = next_.text;
    if (next_.kind != TokenKind::number || end_of_digits(text, 0) != text.size()) unexpected("an integer");
    int value = 0;
    if (std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc() || value >= limit) {
        fail(next_,
             std::string(what) + " " + quoted(text) + " is out of range: the largest is " + std::to_string(limit - 1));
    }
    take();
    return value;
}

int Scanner::take_subscript(int limit, std::string_view what) {
    expect("[");
    const int value = take_integer(limit, what);
    expect("]");
    return value;
}

int Scanner::take_optional_subscript(int limit, std::string_view what) {
    return next_.text == "[" ? take_subscript(limit, what) : 0;
}

float Scanner::take_number() {
    if (next_.kind != TokenKind::number) unexpected("a number");
    return decimal_value(take().text);
}

void Scanner::unexpected(std::string_view wanted) const {
    fail(next_, "expected " + std::string(wanted) + ", not " +
                    (next_.kind == TokenKind::end ? "the end of the text" : quoted(next_.text)));
}

}  // namespace brume::translate::arb
