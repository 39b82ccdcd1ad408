// A size may be any constant expression. glslang works out those that are no literal: they become the sizes of uniforms
// in a small shader, after copies of the declarations that they need.

#include <algorithm>

#include "translate/glsl/checker.h"
#include "translate/glsl/declarations.h"

namespace brume::translate::glsl {
namespace {

// The size of `declaration` is at least `expression` + `offset`.
struct SizeBound {
    size_t declaration;
    Range expression;
    int offset;
};

// The number of arguments, if the initializer is an array constructor.
int64_t constructed_size(const Unit& unit, Range initializer) {
    const size_t bracket = initializer.begin + 2;
    if (bracket >= initializer.end || unit.tokens[bracket] != "[") return 0;
    const size_t open = unit.outline.skip(bracket);
    if (unit.tokens[open] != "(" || unit.outline.skip(open) != initializer.end) return 0;
    int64_t count = 1;
    for (size_t i = open + 1; i < unit.outline.partners[open]; i = unit.outline.skip(i)) count += unit.tokens[i] == ",";
    return count;
}

class SizeShader {
public:
    SizeShader(const Unit& unit, const Declarations& declarations)
        : unit_(unit), declarations_(declarations), needed_(declarations.list.size()) {}

    static std::string uniform(size_t bound) { return "size" + std::to_string(bound); }

    std::string write(const std::vector<SizeBound>& bounds) {
        std::string uniforms;
        std::string uses;
        for (size_t i = 0; i < bounds.size(); ++i) {
            uniforms += "uniform float " + uniform(i) + "[(" + spell(bounds[i].expression) + ") + " +
                        std::to_string(bounds[i].offset) + "];\n";
            uses += uniform(i) + ";";
        }
        // Backwards, since writing one shows which earlier ones it needs.
        std::vector<std::string> copies(needed_.size());
        for (size_t i = needed_.size(); i-- > 0;) {
            if (needed_[i]) copies[i] = copy(i);
        }
        std::string text = "#version " + std::to_string(unit_.dialect.version) + "\n";
        for (const std::string& line : copies) text += line;
        return text + uniforms + "void main() {" + uses + "}\n";
    }

private:
    // Names are numbered, so that those of all scopes can be global.
    static std::string name(size_t declaration) { return "d" + std::to_string(declaration); }

    std::string spell(Range range) {
        std::string text;
        for (size_t i = range.begin; i < range.end; ++i) {
            const Token& token = unit_.tokens[i];
            const Role role = unit_.outline.roles[i];
            if (const auto meaning = declarations_.meanings.find(i); meaning != declarations_.meanings.end()) {
                needed_[meaning->second] = true;
                text += name(meaning->second);
            } else {
                // A sampler would have to be a uniform, and only the length of its array can matter.
                text += role == Role::keyword && token.text.starts_with("sampler") ? "float"
                                                                                   : checked_spelling(token, role);
            }
            text += ' ';
        }
        return text;
    }

    std::string copy(size_t index) {
        const Declaration& declaration = declarations_.list[index];
        if (declaration.kind == Declaration::Kind::structure) {
            const size_t body = declaration.name;
            return "struct " + name(index) + " {" + spell({body + 1, unit_.outline.partners[body]}) + "};\n";
        }
        const bool constant = declaration.qualifiers.storage == "const";
        const int64_t constructed = constructed_size(unit_, declaration.initializer);
        const bool sized_by_copy = declaration.size && declaration.size->empty() && constructed == 0;
        std::string text = (constant ? "const " : "") + spell({declaration.type, declaration.type + 1}) + name(index);
        if (declaration.size)
            text += "[" + (constructed ? std::to_string(constructed) : spell(*declaration.size)) + "]";
        if (constant || sized_by_copy) text += spell(declaration.initializer);
        return text + ";\n";
    }

    const Unit& unit_;
    const Declarations& declarations_;
    std::vector<bool> needed_;
};

}  // namespace

std::vector<int64_t> array_sizes(const Unit& unit, const Declarations& declarations) {
    std::vector<int64_t> sizes(declarations.list.size());
    std::vector<SizeBound> computed;
    const auto bound = [&](size_t index, Range expression, int offset) {
        const bool single = expression.end == expression.begin + 1;
        const int64_t literal = single ? integer_value(unit.tokens[expression.begin].text) : -1;
        if (literal < 0) computed.push_back({index, expression, offset});
        sizes[index] = std::max(sizes[index], literal + offset);
    };
    for (size_t i = 0; i < sizes.size(); ++i) {
        const Declaration& declaration = declarations.list[i];
        if (!declaration.size) continue;
        // A copy of another array counts as one element: that array has been measured.
        sizes[i] = std::max<int64_t>(constructed_size(unit, declaration.initializer), 1);
        if (!declaration.size->empty()) bound(i, *declaration.size, 0);
        for (const Range subscript : declaration.subscripts) bound(i, subscript, 1);
    }
    if (computed.empty()) return sizes;

    const auto values = uniform_sizes(unit.stage, SizeShader(unit, declarations).write(computed), unit.limits);
    for (size_t i = 0; i < computed.size(); ++i) {
        const auto value = values.find(SizeShader::uniform(i));
        if (value == values.end()) {
            fail(unit.tokens[computed[i].expression.begin],
                 "an array's size, here or below, is no constant expression");
        }
        int64_t& size = sizes[computed[i].declaration];
        size = std::max<int64_t>(size, value->second);
    }
    return sizes;
}

}  // namespace brume::translate::glsl
