#include "translate/glsl/macros.h"

#include <algorithm>
#include <optional>

#include "translate/source_text.h"

namespace brume::translate::glsl {
namespace {

bool is_position_macro(std::string_view name) {
    return name == "__LINE__" || name == "__FILE__";
}

void check_name(const Token& name) {
    if (name.kind != TokenKind::word) fail(name, quoted(name.text) + " cannot be the name of a macro");
    if (name.text.starts_with("GL_") || name == "defined" || name == "__VERSION__" || is_position_macro(name.text)) {
        fail(name, "the macro name " + quoted(name.text) + " is reserved");
    }
}

}  // namespace

void Macros::predefine(std::string_view name, int value) {
    macros_[name] = {.body = {number({}, value)}};
}

void Macros::define(const Token& directive, std::span<const Token> line) {
    if (line.empty()) fail(directive, "#define needs a name");
    const Token& name = line[0];
    check_name(name);
    Macro macro;
    size_t at = 1;
    macro.takes_arguments = at < line.size() && line[at] == "(" && line[at].space.empty();
    if (macro.takes_arguments) {
        const auto is = [&](std::string_view text) { return at < line.size() && line[at] == text; };
        for (++at; !is(")"); ++at) {
            if (!macro.parameters.empty() && !is(",")) fail(name, "expected ',' or ')' after a macro's parameter");
            if (!macro.parameters.empty()) ++at;
            if (at == line.size() || line[at].kind != TokenKind::word) fail(name, "expected a macro's parameter");
            if (!macro.parameters.emplace(line[at].text, macro.parameters.size()).second) {
                fail(name, "the parameter " + quoted(line[at].text) + " appears twice");
            }
        }
        ++at;
    }
    macro.body.assign(line.begin() + static_cast<ptrdiff_t>(at), line.end());
    if (!macro.body.empty() && (macro.body.front() == "##" || macro.body.back() == "##")) {
        fail(name, "'##' needs a token on each side");
    }
    const auto [old, added] = macros_.try_emplace(name.text, macro);
    const auto same_text = [](const Token& a, const Token& b) { return a.text == b.text; };
    if (!added && (old->second.takes_arguments != macro.takes_arguments || old->second.parameters != macro.parameters ||
                   !std::ranges::equal(old->second.body, macro.body, same_text))) {
        fail(name, "the macro " + quoted(name.text) + " is already defined as something else");
    }
}

void Macros::undefine(const Token& name) {
    if (!name.text.starts_with("GL_")) check_name(name);
    macros_.erase(name.text);
}

bool Macros::defined(std::string_view name) const {
    return macros_.contains(name) || is_position_macro(name);
}

void Macros::expand(std::span<const Token> input, Tokens& out, bool in_condition, int depth) {
    if (depth > max_nesting && !input.empty()) fail(input[0], "macro calls nest more than 256 deep");
    Pending pending(input.rbegin(), input.rend());
    for (Token token; take(pending, token);) {
        const auto found = token.kind == TokenKind::word && !token.frozen ? macros_.find(token.text) : macros_.end();
        if (in_condition && token == "defined") {
            out.push_back(read_defined(token, pending));
        } else if (is_position_macro(token.text)) {
            out.push_back(number(token, token == "__LINE__" ? token.line : token.file));
        } else if (found == macros_.end()) {
            out.push_back(token);
        } else {
            Macro& macro = found->second;
            std::vector<Tokens> arguments;
            if (macro.takes_arguments) {
                const Token* next = peek(pending);
                if (!next || *next != "(") {
                    out.push_back(token);
                    continue;
                }
                arguments = read_arguments(token, macro, pending);
            }
            const Tokens result = substitute(token, macro, arguments, in_condition, depth);
            macro.expanding = true;
            pending.push_back({.text = token.text});
            pending.insert(pending.end(), result.rbegin(), result.rend());
        }
    }
}

const Token* Macros::peek(Pending& pending) {
    while (!pending.empty() && pending.back().kind == TokenKind::end) {
        macros_.at(pending.back().text).expanding = false;
        pending.pop_back();
    }
    return pending.empty() ? nullptr : &pending.back();
}

bool Macros::take(Pending& pending, Token& token) {
    if (!peek(pending)) return false;
    token = pending.back();
    pending.pop_back();
    if (token.kind == TokenKind::word) {
        const auto found = macros_.find(token.text);
        token.frozen |= found != macros_.end() && found->second.expanding;
    }
    return true;
}

Token Macros::read_defined(const Token& keyword, Pending& pending) {
    Token name;
    const bool bracketed = take(pending, name) && name == "(";
    if (bracketed) take(pending, name);
    Token close;
    if (name.kind != TokenKind::word || (bracketed && !(take(pending, close) && close == ")"))) {
        fail(keyword, "'defined' needs the name of a macro");
    }
    return number(keyword, defined(name.text) ? 1 : 0);
}

std::vector<Tokens> Macros::read_arguments(const Token& name, const Macro& macro, Pending& pending) {
    std::vector<Tokens> arguments(1);
    Token token;
    take(pending, token);
    for (int open = 0;;) {
        if (!take(pending, token)) fail(name, "the call of the macro " + quoted(name.text) + " never ends");
        spend(name, token);
        if (open == 0 && token == ")") break;
        open += token == "(" ? 1 : token == ")" ? -1 : 0;
        if (open == 0 && token == ",") {
            arguments.emplace_back();
        } else {
            arguments.back().push_back(token);
        }
    }
    if (macro.parameters.empty() && arguments.size() == 1 && arguments[0].empty()) arguments.clear();
    if (arguments.size() != macro.parameters.size()) {
        fail(name, "the macro " + quoted(name.text) + " takes " + std::to_string(macro.parameters.size()) +
                       " arguments, not " + std::to_string(arguments.size()));
    }
    return arguments;
}

Tokens Macros::substitute(const Token& name, const Macro& macro, const std::vector<Tokens>& arguments,
                          bool in_condition, int depth) {
    std::vector<std::optional<Tokens>> expanded(arguments.size());
    Tokens result;
    size_t operand_start = 0;  // of what a '##' would have on its left
    for (size_t i = 0; i < macro.body.size(); ++i) {
        const Token& token = macro.body[i];
        spend(name, token);
        if (token == "##") continue;
        const bool follows_paste = i > 0 && macro.body[i - 1] == "##";
        const bool precedes_paste = i + 1 < macro.body.size() && macro.body[i + 1] == "##";
        std::span<const Token> piece(&token, 1);
        if (const auto parameter = macro.parameters.find(token.text); parameter != macro.parameters.end()) {
            piece = arguments[parameter->second];
            if (!follows_paste && !precedes_paste) {
                std::optional<Tokens>& cached = expanded[parameter->second];
                if (!cached) expand(piece, cached.emplace(), in_condition, depth + 1);
                piece = *cached;
            }
            for (const Token& made : piece) spend(name, made);
        }
        if (!follows_paste) operand_start = result.size();
        if (piece.empty()) continue;
        if (result.size() > operand_start) {
            result.back() = paste(name, result.back(), piece[0]);
        } else {
            result.push_back(piece[0]);
            result.back().space = token.space.empty() ? "" : " ";
        }
        result.insert(result.end(), piece.begin() + 1, piece.end());
    }
    for (Token& token : result) {
        token.line = name.line;
        token.file = name.file;
        if (!token.space.empty()) token.space = " ";
    }
    if (!result.empty()) result[0].space = name.space;
    return result;
}

Token Macros::paste(const Token& where, const Token& left, const Token& right) {
    const std::string& text = store_.emplace_back(std::string(left.text).append(right.text));
    const bool fits = text.size() <= max_token_length && text.find("/*") == std::string::npos;
    const Tokens tokens = fits ? tokenize(text) : Tokens();
    if (tokens.size() != 2) fail(where, "'##' makes " + quoted(text) + ", which is not one token");
    Token pasted = tokens[0];
    pasted.space = left.space;
    spend(where, pasted);
    return pasted;
}

Token Macros::number(const Token& where, int value) {
    Token token = where;
    token.kind = TokenKind::number;
    token.text = store_.emplace_back(std::to_string(value));
    return token;
}

void Macros::spend(const Token& where, const Token& made) {
    spent_ += 1 + made.text.size() / 32;
    if (spent_ > max_tokens) fail(where, "macros expand to more than a million tokens");
}

}  // namespace brume::translate::glsl
