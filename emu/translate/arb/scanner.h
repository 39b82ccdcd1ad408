#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace brume::translate::arb {

enum class TokenKind : uint8_t { word, number, symbol, end };

struct Token {
    TokenKind kind = TokenKind::end;
    std::string_view text;
    size_t position = 0;
};

struct Comment {
    size_t position;
    std::string_view text;  // after the '#'
    bool trailing;          // a token stands before it on its line
};

// Thrown inside the parser, and caught by translate().
struct SyntaxError {
    size_t position;
    std::string message;
};

[[noreturn]] void fail(const Token& where, std::string message);

// Reads tokens on demand, since anything at all may follow END.
class Scanner {
public:
    explicit Scanner(std::string_view source);

    const Token& peek() const { return next_; }
    Token take();

    bool accept(std::string_view text);
    void expect(std::string_view text);

    // Takes ".word", but leaves a '.' that something else follows.
    bool accept_member(std::string_view word);
    Token take_word(std::string_view what);
    Token take_member(std::string_view what);

    // An integer below `limit`, alone or in square brackets. A subscript that is left out is zero.
    int take_integer(int limit, std::string_view what);
    int take_subscript(int limit, std::string_view what);
    int take_optional_subscript(int limit, std::string_view what);
    float take_number();

    [[noreturn]] void unexpected(std::string_view wanted) const;

    const std::vector<Comment>& comments() const { return comments_; }

private:
    Token scan();
    void skip_space();

    std::string_view source_;
    size_t at_ = 0;
    std::vector<Comment> comments_;
    Token next_;
};

}  // namespace brume::translate::arb
