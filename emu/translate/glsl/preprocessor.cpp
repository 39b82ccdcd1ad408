#include "translate/glsl/preprocessor.h"

#include <algorithm>

#include "translate/glsl/condition.h"
#include "translate/source_text.h"

namespace brume::translate::glsl {
namespace {

using Line = std::span<const Token>;

class Preprocessor {
public:
    explicit Preprocessor(TextStore& store) : store_(store), macros_(store) {
        macros_.predefine("__VERSION__", out_.dialect.version);
        for (const ExtensionName& known : extension_names) macros_.predefine(known.name, 1);
    }

    Preprocessed run(const Tokens& source) {
        size_t at = 0;
        while (source[at].kind != TokenKind::end) {
            if (!source[at].starts_directive()) {
                if (active()) text_.push_back(with_comments(placed(source[at])));
                ++at;
                continue;
            }
            const size_t end = directive_end(source, at);
            if (active() && source[at].space.find('/') != std::string_view::npos) comments_ += source[at].space;
            Tokens line;
            for (size_t i = at + 1; i < end; ++i) line.push_back(placed(source[i]));
            first_ = at == 0;
            last_line_ = source[end - 1].line;
            if (!line.empty()) directive(line[0], Line(line).subspan(1));
            at = end;
        }
        if (!conditionals_.empty()) fail(conditionals_.back().opening, "this conditional has no #endif");
        flush();
        out_.tokens.push_back(with_comments(placed(source[at])));
        return std::move(out_);
    }

private:
    struct Conditional {
        Token opening;
        bool active;
        bool settled;  // no later branch can be taken
        bool in_else = false;
    };

    bool active() const { return conditionals_.empty() || conditionals_.back().active; }

    Token placed(Token token) const {
        token.line += line_shift_;
        token.file = file_;
        return token;
    }

    // The comments before a directive pass to the next token that survives.
    Token with_comments(Token token) {
        if (!comments_.empty()) token.space = store_.emplace_back(std::move(comments_.append(token.space)));
        comments_.clear();
        return token;
    }

    // Text waits until the macros change, so that a macro's arguments may hold conditionals.
    void flush() {
        macros_.expand(text_, out_.tokens, false);
        text_.clear();
    }

    void directive(const Token& name, Line rest) {
        if (name == "if" || name == "ifdef" || name == "ifndef") return open_conditional(name, rest);
        if (name == "elif" || name == "else" || name == "endif") return continue_conditional(name, rest);
        if (!active()) return;
        if (name == "pragma") {
            out_.dialect.all_invariant |=
                rest.size() == 5 && rest[0] == "STDGL" && rest[1] == "invariant" && rest[3] == "all";
            return;
        }
        if (name == "version") return version(name, rest);
        if (name == "extension") return extension(name, rest);
        if (name == "line") return set_line(name, rest);
        if (name == "error") {
            std::string message = "#error";
            for (const Token& token : rest) message.append(token.space.empty() ? "" : " ").append(token.text);
            fail(name, quoted(message));
        }
        flush();
        if (name == "define") return macros_.define(name, rest);
        if (name == "undef") return macros_.undefine(macro_name(name, rest));
        fail(name, "unknown directive " + quoted(name.text));
    }

    static const Token& macro_name(const Token& name, Line rest) {
        if (rest.empty() || rest[0].kind != TokenKind::word) fail(name, "#" + std::string(name.text) + " needs a name");
        return rest[0];
    }

    bool holds(const Token& name, Line rest) {
        if (name == "ifdef" || name == "ifndef")
            return macros_.defined(macro_name(name, rest).text) == (name == "ifdef");
        Tokens expanded;
        macros_.expand(rest, expanded, true);
        Line left = expanded;
        const int64_t value = take_expression(name, left);
        if (!left.empty()) fail(name, "unexpected " + quoted(left[0].text) + " in the condition");
        return value != 0;
    }

    void open_conditional(const Token& name, Line rest) {
        if (conditionals_.size() == max_nesting) fail(name, "conditionals nest more than 256 deep");
        const bool taken = active() && holds(name, rest);
        conditionals_.push_back({name, taken, taken || !active()});
    }

    void continue_conditional(const Token& name, Line rest) {
        if (conditionals_.empty()) fail(name, "#" + std::string(name.text) + " without #if");
        if (name == "endif") return conditionals_.pop_back();
        Conditional& current = conditionals_.back();
        if (current.in_else) fail(name, "#" + std::string(name.text) + " after #else");
        current.in_else = name == "else";
        current.active = !current.settled && (current.in_else || holds(name, rest));
        current.settled |= current.active;
    }

    void version(const Token& name, Line rest) {
        if (!first_) fail(name, "#version must come before anything but comments");
        if (rest.empty()) fail(name, "#version needs a number");
        if (rest[0] != "110" && rest[0] != "120") {
            fail(name, "GLSL " + quoted(rest[0].text) + " is not supported; versions 110 and 120 are");
        }
        if (rest.size() > 1) fail(name, "unexpected " + quoted(rest[1].text) + " after the version");
        out_.dialect.version = static_cast<int>(integer_value(rest[0].text));
        macros_.predefine("__VERSION__", out_.dialect.version);
    }

    void extension(const Token& name, Line rest) {
        const bool shaped = rest.size() == 3 && rest[0].kind == TokenKind::word && rest[1] == ":";
        const bool asked = shaped && (rest[2] == "require" || rest[2] == "enable");
        if (!asked && !(shaped && (rest[2] == "warn" || rest[2] == "disable"))) {
            fail(name, "expected '#extension NAME : require', 'enable', 'warn' or 'disable'");
        }
        if (rest[0] == "all" && asked) fail(name, "'all' extensions cannot be required or enabled");
        bool known = false;
        for (const ExtensionName& candidate : extension_names) {
            if (rest[0] != candidate.name && rest[0] != "all") continue;
            known = true;
            // An extension, once on, stays on: what came before 'disable' still needs it.
            if (rest[2] != "disable") out_.dialect.extensions |= candidate.extension;
        }
        if (known) return;
        const std::string message = "the extension " + quoted(rest[0].text) + " is not supported";
        if (rest[2] == "require") fail(name, message);
        out_.warnings += log_line("WARNING", name, message);
    }

    // Before GLSL 3.30, the line after "#line N" is N + 1.
    void set_line(const Token& name, Line rest) {
        constexpr int64_t largest = 1'000'000'000;
        Tokens expanded;
        macros_.expand(rest, expanded, false);
        Line left = expanded;
        line_shift_ = static_cast<int>(std::clamp<int64_t>(take_expression(name, left), 0, largest)) - last_line_;
        if (!left.empty()) file_ = static_cast<int>(std::clamp<int64_t>(take_expression(name, left), 0, largest));
        if (!left.empty()) fail(name, "unexpected " + quoted(left[0].text) + " in #line");
    }

    TextStore& store_;
    Preprocessed out_;
    Macros macros_;
    Tokens text_;
    std::string comments_;
    std::vector<Conditional> conditionals_;
    bool first_ = false;  // nothing comes before the directive in hand
    int last_line_ = 0;   // of the directive in hand, as the file counts
    int line_shift_ = 0;
    int file_ = 0;
};

}  // namespace

Preprocessed preprocess(const Tokens& source, TextStore& store) {
    return Preprocessor(store).run(source);
}

}  // namespace brume::translate::glsl
