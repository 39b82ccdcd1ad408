#include "translate/glsl/outline.h"

#include "translate/source_text.h"

namespace brume::translate::glsl {
namespace {

void check_vocabulary(const Token& token) {
    constexpr std::string_view punctuation = "()[]{}.,;:?+-*/%<>=!&|^~";
    if (token.kind == TokenKind::symbol && punctuation.find(token.text[0]) == std::string_view::npos) {
        fail(token, "unexpected character " + quoted(token.text));
    }
    if (token.kind == TokenKind::word && is_forbidden(token.text)) {
        fail(token, quoted(token.text) + " is a reserved word");
    }
}

std::vector<size_t> match_brackets(const Tokens& tokens) {
    constexpr std::string_view opening = "([{";
    constexpr std::string_view closing = ")]}";
    std::vector<size_t> partners(tokens.size());
    std::vector<size_t> open;
    for (size_t i = 0; i < tokens.size(); ++i) {
        const Token& token = tokens[i];
        check_vocabulary(token);
        if (token.kind != TokenKind::symbol) continue;
        if (opening.find(token.text[0]) != std::string_view::npos) {
            if (open.size() == max_nesting) fail(token, "brackets nest more than 256 deep");
            open.push_back(i);
        } else if (const size_t kind = closing.find(token.text[0]); kind != std::string_view::npos) {
            if (open.empty()) fail(token, "unexpected " + quoted(token.text));
            const Token& partner = tokens[open.back()];
            if (partner.text[0] != opening[kind]) fail(partner, "this " + quoted(partner.text) + " is not closed");
            partners[i] = open.back();
            partners[open.back()] = i;
            open.pop_back();
        }
    }
    if (!open.empty()) fail(tokens[open.back()], "this " + quoted(tokens[open.back()].text) + " is not closed");
    return partners;
}

// Whether the '(' at `at`, outside any bracket, opens the parameters of a function rather than the arguments of a call.
bool declares_function(const Tokens& tokens, size_t at) {
    return at >= 2 && tokens[at - 1].kind == TokenKind::word &&
           (tokens[at - 2].kind == TokenKind::word || tokens[at - 2] == "]" || tokens[at - 2] == "}");
}

void find_globals(const Tokens& tokens, Outline& outline) {
    size_t begin = 0;
    for (size_t i = 0; tokens[i].kind != TokenKind::end; i = outline.skip(i)) {
        if (tokens[i] == "(" && declares_function(tokens, i)) {
            outline.functions.insert(tokens[i - 1].text);
            if (tokens[outline.skip(i)] == "{") outline.definitions.insert(tokens[i - 1].text);
        }
        if (tokens[i] == ";") outline.globals.push_back({begin, i});
        if (tokens[i] == ";" || (tokens[i] == "{" && i > 0 && tokens[i - 1] == ")")) begin = outline.skip(i);
    }
}

void find_structures(const Tokens& tokens, Outline& outline) {
    for (size_t i = 0; tokens[i].kind != TokenKind::end; ++i) {
        if (tokens[i] != "struct") continue;
        const bool named = tokens[i + 1].kind == TokenKind::word;
        if (named) outline.structures.insert(tokens[i + 1].text);
        const size_t body = i + (named ? 2 : 1);
        if (tokens[body] != "{") continue;
        for (size_t at = body + 1; at < outline.partners[body]; at = outline.skip(at)) {
            const Token& before = tokens[at - 1];
            const bool is_type = before == "{" || before == ";" || before == "struct";
            if (tokens[at].kind == TokenKind::word && !is_type) outline.roles[at] = Role::member;
        }
    }
}

Role role_of_call(std::string_view name, const Outline& outline, Dialect dialect) {
    if (outline.structures.contains(name)) return Role::variable;
    // A function of the user's with a built-in's name stays an overload of it.
    if (is_lasting_function(name, dialect)) return Role::built_in_function;
    const TextureFunction* texture = find_texture_function(name, dialect);
    if (texture && !texture->is_shadow()) return Role::built_in_function;
    // These become expressions, which cannot be overloaded.
    if ((texture || name == "ftransform") && !outline.functions.contains(name)) return Role::built_in_function;
    return Role::function;
}

}  // namespace

Outline make_outline(const Tokens& tokens, Dialect dialect) {
    Outline outline;
    outline.partners = match_brackets(tokens);
    outline.roles.resize(tokens.size());
    find_globals(tokens, outline);
    find_structures(tokens, outline);
    for (size_t i = 0; i < tokens.size(); ++i) {
        const Token& token = tokens[i];
        Role& role = outline.roles[i];
        if (token.kind != TokenKind::word) continue;
        if (is_keyword(token.text, dialect)) {
            role = Role::keyword;
        } else if (token.text.starts_with("gl_")) {
            role = Role::built_in_variable;
        } else if (role == Role::member || (i > 0 && tokens[i - 1] == ".")) {
            role = Role::member;
        } else {
            role = tokens[i + 1] == "(" ? role_of_call(token.text, outline, dialect) : Role::variable;
        }
    }
    return outline;
}

}  // namespace brume::translate::glsl
