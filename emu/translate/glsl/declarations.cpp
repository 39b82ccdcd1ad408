#include "translate/glsl/declarations.h"

namespace brume::translate::glsl {
namespace {

using Kind = Declaration::Kind;

// It follows only scopes and declarations. check_complexity() has bounded its recursion.
class DeclarationReader {
public:
    DeclarationReader(const Tokens& tokens, const Outline& outline) : tokens_(tokens), outline_(outline) {}

    Declarations run() {
        read_statements({0, tokens_.size() - 1}, Kind::variable);
        return std::move(found_);
    }

private:
    Range inside(size_t bracket) const { return {bracket + 1, outline_.partners[bracket]}; }

    size_t find(std::string_view symbol, Range range) const {
        while (range.begin < range.end && tokens_[range.begin] != symbol) range.begin = outline_.skip(range.begin);
        return range.begin;
    }

    void read_statements(Range range, Kind kind) {
        while (range.begin < range.end) range.begin = read_statement(range, kind);
    }

    // Reads the first statement of `range`, and gives the start of the next.
    size_t read_statement(Range range, Kind kind = Kind::variable) {
        const Token& first = tokens_[range.begin];
        if (first == "{" || first == "do" || first == "if" || first == "for" || first == "while") {
            return read_in_scope(range);
        }
        Declaration common{.kind = kind};
        const size_t at = read_type(range.begin, common);
        const bool declares = tokens_[at].kind == TokenKind::word && first != "return";
        if (declares && tokens_[at + 1] == "(") return read_function(at);

        const size_t end = find(";", {at, range.end});
        if (declares) {
            for (size_t name = at; name < end;) name = read_declarator({name, end}, common) + 1;
        } else if (common.qualifiers.invariant) {
            for (size_t i = range.begin; i < end; ++i) {
                if (Declaration* named = resolve(i)) named->qualifiers.invariant = true;
            }
        } else if (tokens_[common.type] != "{") {
            read_uses({range.begin, end});
        }
        return end + 1;
    }

    size_t read_in_scope(Range range) {
        const Token& first = tokens_[range.begin];
        const size_t outer = in_scope_.size();
        size_t next = outline_.skip(range.begin);
        if (first == "{") {
            read_statements(inside(range.begin), Kind::variable);
        } else {
            if (first != "do") {
                read_statements(inside(next), Kind::variable);
                next = outline_.skip(next);
            }
            next = read_statement({next, range.end});
        }
        leave_scope(outer);
        if (first == "do") return read_statement({next, range.end});
        if (first == "if" && tokens_[next] == "else") next = read_statement({next + 1, range.end});
        leave_scope(outer);
        return next;
    }

    size_t read_function(size_t name) {
        const size_t outer = in_scope_.size();
        const Range parameters = inside(name + 1);
        for (size_t at = parameters.begin; at < parameters.end; at = find(",", {at, parameters.end}) + 1) {
            Declaration parameter;
            at = read_type(at, parameter);
            parameter.qualifiers = {};  // a const parameter is no constant
            if (tokens_[at].kind == TokenKind::word) read_declarator({at, parameters.end}, parameter);
        }
        const size_t body = parameters.end + 1;
        if (tokens_[body] == "{") read_statements(inside(body), Kind::variable);
        leave_scope(outer);
        return outline_.skip(body);
    }

    // Reads what would be qualifiers and a type at `at`, and gives the token after them.
    size_t read_type(size_t at, Declaration& declaration) {
        for (; outline_.roles[at] == Role::keyword; ++at) {
            const Token& word = tokens_[at];
            if (word == "const" || word == "attribute" || word == "varying" || word == "uniform") {
                declaration.qualifiers.storage = word.text;
            } else if (word == "invariant") {
                declaration.qualifiers.invariant = true;
            } else if (word == "centroid") {
                declaration.qualifiers.centroid = true;
            } else if (word != "in" && word != "out" && word != "inout") {
                break;
            }
        }
        declaration.type = at;
        if (tokens_[at].kind != TokenKind::word) return at;
        if (tokens_[at] == "struct") declaration.type = at = read_structure(at + 1);
        resolve(at);
        at = outline_.skip(at);
        if (tokens_[at] != "[") return at;
        declaration.size = inside(at);
        return outline_.skip(at);
    }

    // Gives its '{'.
    size_t read_structure(size_t after_keyword) {
        const size_t body = after_keyword + (tokens_[after_keyword] == "{" ? 0 : 1);
        const size_t first_member = found_.list.size();
        read_statements(inside(body), Kind::member);
        found_.meanings[body] = found_.list.size();
        if (body != after_keyword) bring_into_scope(after_keyword);
        found_.list.push_back({.kind = Kind::structure, .name = body, .type = body, .first_member = first_member});
        return body;
    }

    // Reads the first declarator of `range`, and gives its end.
    size_t read_declarator(Range range, Declaration declaration) {
        declaration.name = range.begin;
        range.end = find(",", range);
        if (tokens_[range.begin + 1] == "[") declaration.size = inside(range.begin + 1);
        declaration.initializer = {find("=", range), range.end};
        if (declaration.size) read_uses(*declaration.size);
        read_uses(declaration.initializer);
        if (declaration.kind == Kind::variable) {
            // An array may be declared again, to give it a size.
            Declaration* earlier = resolve(declaration.name);
            if (earlier && !declaration.qualifiers.storage.empty() && declaration.qualifiers.storage != "const") {
                declaration.used = earlier->used;
                declaration.qualifiers.invariant |= earlier->qualifiers.invariant;
                earlier->qualifiers = {};
            }
            bring_into_scope(declaration.name);
        }
        found_.list.push_back(std::move(declaration));
        return range.end;
    }

    void read_uses(Range range) {
        for (size_t i = range.begin; i < range.end; ++i) {
            Declaration* named = resolve(i);
            if (!named) continue;
            const bool only_length = tokens_[i + 1] == "." && tokens_[i + 2] == "length" && tokens_[i + 3] == "(";
            named->used |= !only_length;
            const bool unsized = named->size && named->size->empty() && named->initializer.empty();
            if (unsized && outline_.roles[i] == Role::variable && tokens_[i + 1] == "[")
                named->subscripts.push_back(inside(i + 1));
        }
    }

    Declaration* resolve(size_t token) {
        const Role role = outline_.roles[token];
        if (role != Role::variable && role != Role::built_in_variable) return nullptr;
        const auto named = by_name_.find(tokens_[token].text);
        if (named == by_name_.end() || named->second.empty()) return nullptr;
        found_.meanings[token] = named->second.back();
        return &found_.list[named->second.back()];
    }

    // The token names the declaration that is added next.
    void bring_into_scope(size_t name) {
        by_name_[tokens_[name].text].push_back(found_.list.size());
        in_scope_.push_back(tokens_[name].text);
    }

    void leave_scope(size_t outer) {
        for (; in_scope_.size() > outer; in_scope_.pop_back()) by_name_[in_scope_.back()].pop_back();
    }

    const Tokens& tokens_;
    const Outline& outline_;
    Declarations found_;
    std::unordered_map<std::string_view, std::vector<size_t>> by_name_;  // the innermost is last
    std::vector<std::string_view> in_scope_;
};

}  // namespace

Declarations find_declarations(const Tokens& tokens, const Outline& outline) {
    return DeclarationReader(tokens, outline).run();
}

}  // namespace brume::translate::glsl
