#include "translate/glsl/condition.h"

#include "translate/source_text.h"

namespace brume::translate::glsl {
namespace {

int precedence(std::string_view symbol) {
    constexpr std::pair<std::string_view, int> table[] = {
        {"||", 1}, {"&&", 2}, {"|", 3},  {"^", 4},  {"&", 5}, {"==", 6}, {"!=", 6}, {"<", 7},  {">", 7},
        {"<=", 7}, {">=", 7}, {"<<", 8}, {">>", 8}, {"+", 9}, {"-", 9},  {"*", 10}, {"/", 10}, {"%", 10},
    };
    for (const auto& [text, level] : table) {
        if (text == symbol) return level;
    }
    return 0;
}

// Overflow wraps. A division by zero has been dealt with.
int64_t apply(std::string_view symbol, int64_t a, int64_t b) {
    const auto left = static_cast<uint64_t>(a);
    const auto right = static_cast<uint64_t>(b);
    if (symbol == "||") return a != 0 || b != 0;
    if (symbol == "&&") return a != 0 && b != 0;
    if (symbol == "|") return a | b;
    if (symbol == "^") return a ^ b;
    if (symbol == "&") return a & b;
    if (symbol == "==") return a == b;
    if (symbol == "!=") return a != b;
    if (symbol == "<") return a < b;
    if (symbol == ">") return a > b;
    if (symbol == "<=") return a <= b;
    if (symbol == ">=") return a >= b;
    if (symbol == "<<") return static_cast<int64_t>(left << (right & 63));
    if (symbol == ">>") return a >> (right & 63);
    if (symbol == "+") return static_cast<int64_t>(left + right);
    if (symbol == "-") return static_cast<int64_t>(left - right);
    if (symbol == "*") return static_cast<int64_t>(left * right);
    if (b == 0 || b == -1) return symbol == "/" ? static_cast<int64_t>(left * right) : 0;
    return symbol == "/" ? a / b : a % b;
}

class Evaluator {
public:
    Evaluator(const Token& directive, std::span<const Token>& tokens) : directive_(directive), tokens_(tokens) {}

    // `live` is false on the side of && or || that does not count.
    int64_t binary(int lowest, bool live, int depth) {
        int64_t value = operand(live, depth);
        while (!tokens_.empty() && precedence(tokens_[0].text) >= lowest) {
            const Token& symbol = take();
            const bool decided = (symbol == "&&" && value == 0) || (symbol == "||" && value != 0);
            const int64_t right = binary(precedence(symbol.text) + 1, live && !decided, depth);
            if (live && right == 0 && (symbol == "/" || symbol == "%")) fail(directive_, "division by zero");
            value = apply(symbol.text, value, right);
        }
        return value;
    }

private:
    const Token& take() {
        if (tokens_.empty()) fail(directive_, "the directive's expression is cut short");
        const Token& token = tokens_[0];
        tokens_ = tokens_.subspan(1);
        return token;
    }

    int64_t operand(bool live, int depth) {
        if (depth > max_nesting) fail(directive_, "the expression nests more than 256 deep");
        const Token& token = take();
        if (token.kind == TokenKind::word) return 0;
        if (token == "+" || token == "-") return apply(token.text, 0, operand(live, depth + 1));
        if (token == "!") return operand(live, depth + 1) == 0;
        if (token == "~") return ~operand(live, depth + 1);
        if (token == "(") {
            const int64_t value = binary(1, live, depth + 1);
            if (take() != ")") fail(directive_, "expected ')' in the directive's expression");
            return value;
        }
        const int64_t value = integer_value(token.text);
        if (value < 0) fail(directive_, "expected an integer in the directive, not " + quoted(token.text));
        return value;
    }

    const Token& directive_;
    std::span<const Token>& tokens_;
};

}  // namespace

int64_t take_expression(const Token& directive, std::span<const Token>& tokens) {
    return Evaluator(directive, tokens).binary(1, true, 0);
}

}  // namespace brume::translate::glsl
