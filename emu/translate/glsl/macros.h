#pragma once

#include <deque>
#include <span>
#include <string>
#include <unordered_map>

#include "translate/glsl/tokens.h"

namespace brume::translate::glsl {

// Holds the text of tokens that are not in the source. Its strings never move.
using TextStore = std::deque<std::string>;

// A shader's macros. All its expansions share one budget, so that a few lines cannot grow without bound.
class Macros {
public:
    explicit Macros(TextStore& store) : store_(store) {}

    void predefine(std::string_view name, int value);

    // `line` is what follows "#define".
    void define(const Token& directive, std::span<const Token> line);
    void undefine(const Token& name);
    bool defined(std::string_view name) const;

    // In a condition, `defined` is an operator.
    void expand(std::span<const Token> input, Tokens& out, bool in_condition, int depth = 0);

private:
    struct Macro {
        bool takes_arguments = false;
        std::unordered_map<std::string_view, size_t> parameters;
        Tokens body;
        bool expanding = false;
    };

    // Tokens still to be read, last first. One of kind `end` marks the end of the expansion of the macro it names.
    using Pending = Tokens;

    const Token* peek(Pending& pending);
    bool take(Pending& pending, Token& token);
    Token read_defined(const Token& keyword, Pending& pending);
    std::vector<Tokens> read_arguments(const Token& name, const Macro& macro, Pending& pending);
    Tokens substitute(const Token& name, const Macro& macro, const std::vector<Tokens>& arguments, bool in_condition,
                      int depth);
    Token paste(const Token& where, const Token& left, const Token& right);
    Token number(const Token& where, int value);
    void spend(const Token& where, const Token& made);

    TextStore& store_;
    std::unordered_map<std::string_view, Macro> macros_;
    size_t spent_ = 0;
};

}  // namespace brume::translate::glsl
