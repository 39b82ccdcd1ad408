#include <algorithm>
#include <unordered_map>

#include "translate/glsl/outline.h"

namespace brume::translate::glsl {
namespace {

constexpr int max_chain = 4096;
constexpr int64_t max_structure_members = 65536;

bool lengthens_chain(const Token& token) {
    if (token.kind == TokenKind::symbol) return token != ";";
    return token == "if" || token == "else" || token == "do";
}

// An upper bound on the depth of the syntax tree of what lies in `range`. Its commas are operators unless it is a list
// of arguments.
int tree_depth(const Tokens& tokens, const Outline& outline, Range range, bool arguments) {
    int deepest = 0;
    int chain = 0;   // operators and branches in the statement so far
    int inside = 0;  // the deepest bracket in it
    for (size_t i = range.begin; i < range.end; i = outline.skip(i)) {
        const Token& token = tokens[i];
        const size_t next = outline.skip(i);
        if (next > i + 1) {
            const bool call = token == "(" && i > 0 && (tokens[i - 1] == "]" || outline.roles[i - 1] > Role::keyword);
            inside = std::max(inside, tree_depth(tokens, outline, {i + 1, next - 1}, call));
        }
        if (lengthens_chain(token) && token != "{") ++chain;
        deepest = std::max(deepest, chain + inside + 1);
        if (deepest > max_chain) fail(token, "a statement chains more than 4096 operators and branches");
        const bool ends_statement = (token == ";" || token == "{") && tokens[next] != "else";
        if (ends_statement || (arguments && token == ",")) chain = inside = 0;
    }
    return deepest;
}

struct Shape {
    int64_t members = 1;
    int depth = 0;
};

using Shapes = std::unordered_map<std::string_view, Shape>;

// Measures the structure whose keyword is at `at`, and moves `at` to its closing brace.
Shape measure_structure(const Tokens& tokens, const Outline& outline, size_t& at, Shapes& shapes) {
    const Token& keyword = tokens[at];
    const std::string_view name = tokens[at + 1].kind == TokenKind::word ? tokens[at + 1].text : "";
    const size_t body = at + (name.empty() ? 1 : 2);
    if (tokens[body] != "{") return {};
    Shape whole{0, 1};
    Shape type;
    const auto array_length = [&](size_t bracket) {
        return tokens[bracket] == "[" ? std::clamp<int64_t>(integer_value(tokens[bracket + 1].text), 1, 1 << 20) : 1;
    };
    for (at = body + 1; at < outline.partners[body]; at = outline.skip(at)) {
        if (tokens[at] == "struct") {
            type = measure_structure(tokens, outline, at, shapes);
        } else if (outline.roles[at] == Role::member) {
            whole.members += type.members * array_length(at + 1);
            whole.depth = std::max(whole.depth, type.depth + 1);
        } else if (tokens[at].kind == TokenKind::word) {
            const auto known = shapes.find(tokens[at].text);
            type = known == shapes.end() ? Shape() : known->second;
            type.members *= array_length(at + 1);
        }
        if (whole.members > max_structure_members) fail(keyword, "a structure holds more than 65536 members in all");
        if (whole.depth > max_nesting) fail(keyword, "structures nest more than 256 deep");
    }
    Shape& known = shapes[name];
    known = {std::max(known.members, whole.members), std::max(known.depth, whole.depth)};
    return whole;
}

}  // namespace

void check_complexity(const Tokens& tokens, const Outline& outline) {
    tree_depth(tokens, outline, {0, tokens.size() - 1}, false);
    Shapes shapes;
    for (size_t i = 0; i < tokens.size(); ++i) {
        if (tokens[i] == "struct") measure_structure(tokens, outline, i, shapes);
    }
}

}  // namespace brume::translate::glsl
