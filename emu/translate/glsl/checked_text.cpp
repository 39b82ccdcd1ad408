// The text that glslang checks.

#include <algorithm>

#include "translate/glsl/line_writer.h"
#include "translate/glsl/unit.h"

namespace brume::translate::glsl {
namespace {

bool is_floating_type(const Token& token) {
    return token == "float" || token.text.starts_with("vec") || token.text.starts_with("mat");
}

std::string write(const Unit& unit, const std::string& prototypes, bool keep_float_constants) {
    // glslang wants the second extension even in a vertex shader, and refuses a shader that declares nothing.
    LineWriter out("#version " + std::to_string(unit.dialect.version) +
                       "\n#extension GL_ARB_texture_rectangle : enable\n#extension GL_ARB_shader_texture_lod : enable\n"
                       "void brume_main();" +
                       prototypes,
                   unit.dialect.version);
    auto statement = unit.outline.globals.begin();
    for (size_t i = 0; i + 1 < unit.tokens.size(); ++i) {
        const Token& token = unit.tokens[i];
        if (statement != unit.outline.globals.end() && statement->end == i) {
            const bool empty = statement->begin == i;
            ++statement;
            if (empty) continue;
        }
        if (!keep_float_constants && token == "const" && is_floating_type(unit.tokens[i + 1])) continue;
        out.write(token, checked_spelling(token, unit.outline.roles[i]));
    }
    return out.finish();
}

// Each 'T' in `signature` is an integer vector of any size.
std::string overloads(std::string_view signature) {
    std::string out;
    for (const std::string_view type : {"int", "ivec2", "ivec3", "ivec4"}) {
        for (const char& c : signature) out += c == 'T' ? type : std::string_view(&c, 1);
    }
    return out;
}

}  // namespace

// Takes in what Mesa forgives in GLSL 1.10, and glslang does not.
std::string checked_spelling(const Token& token, Role role) {
    if (token == "gl_PointCoord") return "gl_FragCoord.xy";
    if (token.kind == TokenKind::number && (token.text.back() | 0x20) == 'f' &&
        token.text.find_first_of("xX") == std::string_view::npos &&
        token.text.find_first_of(".eE") != std::string_view::npos) {
        return std::string(token.text.substr(0, token.text.size() - 1));
    }
    if (role == Role::keyword || role == Role::built_in_function) return std::string(checked_as(token.text));
    return users_spelling(token, role);
}

std::string text_to_check(const Unit& unit) {
    return write(unit, "", true);
}

std::string lenient_text_to_check(const Unit& unit) {
    const auto names = [&](std::string_view word) { return std::ranges::count(unit.tokens, word, &Token::text) > 0; };
    // Mesa has GLSL 1.30's integer forms of these in every version.
    constexpr std::pair<std::string_view, std::string_view> functions[] = {
        {"min", "T min(T, T); T min(T, int);"},
        {"max", "T max(T, T); T max(T, int);"},
        {"clamp", "T clamp(T, T, T); T clamp(T, int, int);"},
    };
    std::string prototypes;
    for (const auto& [name, signatures] : functions) {
        if (names(name)) prototypes += overloads(signatures);
    }
    // glslang cannot fold these two, and so does not believe that a constant made with them is one.
    const bool unfoldable = names("transpose") || names("matrixCompMult");
    return prototypes.empty() && !unfoldable ? "" : write(unit, prototypes, !unfoldable);
}

}  // namespace brume::translate::glsl
