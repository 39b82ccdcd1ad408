// The text that people read: the shader as it was written, with only the words that core GLSL lacks replaced.

#include <algorithm>

#include "translate/built_ins.h"
#include "translate/glsl/checker.h"
#include "translate/glsl/unit.h"
#include "translate/source_text.h"

namespace brume::translate::glsl {
namespace {

// Whether the macros and conditionals mean the same to a core driver, once their words are replaced one by one.
bool directives_can_stay(const Tokens& source) {
    for (size_t i = 0; i < source.size(); ++i) {
        const Token& token = source[i];
        const bool asks_for_extension =
            token.text.starts_with("GL_") && token != "GL_ES" && (i == 0 || source[i - 1] != "extension");
        if (token == "##" || token == "__VERSION__" || asks_for_extension) return false;
    }
    return true;
}

// Blanks and comments, without the unusual blanks that strict compilers refuse, or blanks at the ends of lines.
void append_space(std::string& out, std::string_view space) {
    while (!space.empty()) {
        const size_t blank = space[0] == '\t' ? 0 : blank_length(space);
        const bool in_character = blank == 1 && space[0] == '\xA0';
        if (space[0] == '\n') {
            // A backslash there would join the lines, in some compilers.
            while (out.ends_with(' ') || out.ends_with('\t') || out.ends_with('\\')) out.pop_back();
        }
        out += blank > 0 && !in_character ? ' ' : space[0];
        space.remove_prefix(std::max<size_t>(blank, 1));
    }
}

class StandaloneWriter {
public:
    StandaloneWriter(const Unit& unit, const Tokens& tokens, bool has_directives)
        : unit_(unit), tokens_(tokens), has_directives_(has_directives), usage_(find_usage(tokens, unit.limits)) {
        if (unit.outline.definitions.contains("main")) epilogue_ = standalone_epilogue(usage_, unit.stage);
        for (size_t i = 0; i < unit.tokens.size(); ++i) {
            const Role role = unit.outline.roles[i];
            if (role == Role::function || role == Role::built_in_function) called_.insert(unit.tokens[i].text);
        }
    }

    std::string run() {
        for (size_t i = 0; i < tokens_.size(); ++i) {
            append_space(body_, tokens_[i].space);
            if (tokens_[i].starts_line) in_directive_ = false;
            if (has_directives_ && tokens_[i].starts_directive()) {
                i = start_directive(i);
            } else if (const size_t end = dropped_statement_end(i); end > 0) {
                i = end;
            } else {
                i = write_token(i);
            }
        }
        std::string text = "#version 330 core\n\n";
        if (!has_directives_ && unit_.dialect.all_invariant && unit_.stage == Stage::vertex) {
            text += "#pragma STDGL invariant(all)\n";
        }
        // ftransform() promises the same position in every shader that calls it.
        if (calls_ftransform_) text += "invariant gl_Position;\n";
        const std::string declarations = declare_built_ins(usage_, unit_.stage, Form::standalone, unit_.limits);
        if (!declarations.empty()) text += declarations + "\n";
        body_.erase(body_.find_last_not_of(" \t\n\\") + 1);
        text.append(body_, std::min(body_.find_first_not_of('\n'), body_.size())) += '\n';
        if (!epilogue_.empty()) text += "\nvoid main() {\n    brume_main();\n" + epilogue_ + "}\n";
        return text;
    }

private:
    // These give the last token that they dealt with.
    size_t start_directive(size_t hash) {
        const size_t end = directive_end(tokens_, hash);
        const Token& name = tokens_[hash + 1];
        if (end == hash + 1 || name == "version" || name == "extension") return end - 1;
        in_directive_ = true;
        body_ += '#';
        append_space(body_, name.space);
        body_ += name.text;
        return hash + 1;
    }

    // A redeclaration of a built-in varying, or a stray ';' after a function. Gives 0 for anything else.
    size_t dropped_statement_end(size_t at) const {
        if (in_directive_) return 0;
        if (tokens_[at] == ";") return depth_ == 0 && (closed_function_ || (at > 0 && tokens_[at - 1] == ";")) ? at : 0;
        if (tokens_[at] == "invariant" || tokens_[at] == "centroid") ++at;
        if (tokens_[at] != "varying" || at + 2 >= tokens_.size() || !tokens_[at + 2].text.starts_with("gl_")) return 0;
        while (tokens_[at] != ";" && tokens_[at + 1].kind != TokenKind::end) ++at;
        return at;
    }

    size_t write_token(size_t at) {
        const Token& token = tokens_[at];
        if (token.kind == TokenKind::word) return write_word(at);
        // Tokens from two macros may stand side by side.
        if (!has_directives_ && token.space.empty() && !body_.empty() && runs_together(body_.back(), token))
            body_ += ' ';
        body_ += token.text;
        if (token == "(") ++open_;
        if (token == ")") --open_;
        if (token == ")" && !shadow_calls_.empty() && shadow_calls_.back() == open_) {
            shadow_calls_.pop_back();
            body_ += "), 1.0)";
        }
        if (in_directive_) return at;
        if (token == "{" && depth_++ == 0) in_function_ = at > 0 && tokens_[at - 1] == ")";
        closed_function_ = token == "}" && --depth_ == 0 && in_function_;
        return at;
    }

    static bool runs_together(char last, const Token& token) {
        constexpr std::string_view operators = "+-*/<>=!&|^";
        if (token.kind == TokenKind::number || token.kind == TokenKind::word) return is_letter(last) || is_digit(last);
        return token.kind == TokenKind::symbol && operators.find(last) != std::string_view::npos &&
               operators.find(token.text[0]) != std::string_view::npos;
    }

    size_t write_word(size_t at) {
        const Token& token = tokens_[at];
        if (!body_.empty() && token.space.empty() && runs_together(body_.back(), token)) body_ += ' ';
        if (!in_directive_) closed_function_ = false;
        const bool call = tokens_[at + 1] == "(";
        const bool users =
            unit_.outline.functions.contains(token.text) || unit_.outline.structures.contains(token.text);
        if (token == "ftransform" && call && !users && tokens_[at + 2] == ")") {
            body_ += "(brume_ModelViewProjectionMatrix * brume_Vertex)";
            calls_ftransform_ = unit_.stage == Stage::vertex;
            return at + 2;
        }
        const TextureFunction* texture = find_texture_function(token.text, unit_.dialect);
        if (texture && texture->is_shadow() && call && !users) {
            // GL_DEPTH_TEXTURE_MODE starts as GL_LUMINANCE.
            body_.append("vec4(vec3(").append(texture->core_name);
            shadow_calls_.push_back(open_);
        } else if (texture && !texture->is_shadow() && (call || in_directive_)) {
            body_ += texture->core_name;
        } else {
            body_ += spelling(at);
        }
        return at;
    }

    std::string spelling(size_t at) const {
        const Token& token = tokens_[at];
        if (token == "attribute") return "in";
        if (token == "varying") return unit_.stage == Stage::vertex ? "out" : "in";
        if (token == "main" && !epilogue_.empty()) return "brume_main";
        if (token.text.starts_with("gl_"))
            return built_in_spelling(token.text.substr(3), unit_.stage, Form::standalone);
        if (is_keyword(token.text, unit_.dialect)) return std::string(token.text);
        // In GLSL 1.10 a variable does not hide a function.
        if (!has_directives_ && unit_.outline.roles[at] == Role::variable && called_.contains(token.text)) {
            return prefixed(Prefix::variable, token.text);
        }
        if (is_lasting_function(token.text, unit_.dialect) || !is_taken_later(token.text))
            return std::string(token.text);
        const bool function = !has_directives_ && unit_.outline.roles[at] == Role::function;
        return prefixed(function ? Prefix::function : Prefix::variable, token.text);
    }

    const Unit& unit_;
    const Tokens& tokens_;
    bool has_directives_;
    Usage usage_;
    std::unordered_set<std::string_view> called_;
    std::string epilogue_;
    std::string body_;
    std::vector<int> shadow_calls_;  // how many parentheses were open at each
    int open_ = 0;
    int depth_ = 0;  // of braces
    bool in_directive_ = false;
    bool in_function_ = false;
    bool closed_function_ = false;
    bool calls_ftransform_ = false;
};

}  // namespace

std::string standalone_text(const Unit& unit, std::string& log) {
    const Tokens source = tokenize(unit.store.front());
    if (directives_can_stay(source)) {
        std::string text = StandaloneWriter(unit, source, true).run();
        if (check(unit.stage, text, unit.limits).valid) return text;
    }
    std::string text = StandaloneWriter(unit, unit.tokens, false).run();
    const Verdict verdict = check(unit.stage, text, unit.limits);
    if (!verdict.valid) log += "WARNING: glslang objects to these lines of the translation:\n" + verdict.log;
    return text;
}

}  // namespace brume::translate::glsl
