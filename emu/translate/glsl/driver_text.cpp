// The two texts that only compilers read. Both keep the user's line numbers.

#include <algorithm>

#include "translate/built_ins.h"
#include "translate/glsl/unit.h"

namespace brume::translate::glsl {
namespace {

class LineWriter {
public:
    // Before GLSL 3.30, #line gives the number of its own line rather than that of the next.
    LineWriter(std::string start, int version) : text_(std::move(start)), line_offset_(version < 330 ? -1 : 0) {}

    void write(const Token& where, std::string_view word) {
        constexpr int longest_gap = 16;
        if (where.file != file_ || where.line < line_ || where.line > line_ + longest_gap) {
            text_ += "\n#line " + std::to_string(where.line + line_offset_) + " " + std::to_string(where.file) + "\n";
        } else {
            text_.append(static_cast<size_t>(where.line - line_), '\n');
        }
        file_ = where.file;
        line_ = where.line;
        text_.append(word) += ' ';
    }

    std::string finish() { return std::move(text_ += '\n'); }

private:
    std::string text_;
    int line_offset_;
    int file_ = -1;
    int line_ = 0;
};

std::string users_spelling(const Token& token, Role role) {
    if (role == Role::function && token != "main") return prefixed(Prefix::function, token.text);
    if (role == Role::variable || (role == Role::member && is_taken_later(token.text))) {
        return prefixed(Prefix::variable, token.text);
    }
    return std::string(token.text);
}

class DriverWriter {
public:
    DriverWriter(const Unit& unit, Linkage& linkage)
        : unit_(unit),
          tokens_(unit.tokens),
          linkage_(linkage),
          out_(declare_built_ins(unit.usage, unit.stage, Form::driver, unit.limits), 330) {
        for (const Port& port : unit.ports) {
            if (!port.is_attribute) varyings_.insert(port.variable.name);
        }
    }

    std::string run() {
        auto initializer = unit_.initializers.begin();
        size_t at = 0;
        for (const Range statement : unit_.outline.globals) {
            write({at, statement.begin});
            at = statement.begin;
            for (; initializer != unit_.initializers.end() && initializer->name < statement.end; ++initializer) {
                write({at, initializer->value.begin});
                at = initializer->value.end;
            }
            if (at == statement.begin) {
                write_global(statement);
            } else {
                write({at, statement.end + 1});
            }
            at = statement.end + 1;
        }
        write({at, tokens_.size() - 1});
        write_initializers();
        return out_.finish();
    }

private:
    void write_global(Range statement) {
        size_t first = statement.begin;
        while (tokens_[first] == "invariant" || tokens_[first] == "centroid") ++first;
        if (tokens_[first] == "varying") return write_varyings(statement);
        if (first > statement.begin) return write_invariants({first, statement.end});
        // Core GLSL has no empty declaration.
        if (first < statement.end) write({first, statement.end + 1});
    }

    // The layer's gl_Position is always invariant, and its other built-ins are not outputs.
    void write_invariants(Range names) {
        for (size_t i = names.begin; i < names.end; ++i) {
            if (unit_.outline.roles[i] != Role::variable) continue;
            out_.write(tokens_[i], "invariant " + prefixed(Prefix::varying, tokens_[i].text) + ";");
        }
    }

    void write_varyings(Range statement) {
        std::string stand_ins;
        for (size_t i = statement.begin; i < statement.end; i = unit_.outline.skip(i)) {
            // A redeclared built-in has its declaration already.
            if (unit_.outline.roles[i] == Role::built_in_variable) return;
            const auto unwritten = linkage_.unwritten.find(tokens_[i].text);
            if (unwritten == linkage_.unwritten.end()) continue;
            const Varying& varying = unwritten->second;
            stand_ins += "uniform " + varying.type + " " + prefixed(Prefix::unwritten_varying, varying.name);
            stand_ins += varying.array_size > 0 ? "[" + std::to_string(varying.array_size) + "];" : ";";
        }
        declaring_varyings_ = true;
        write({statement.begin, statement.end + 1});
        declaring_varyings_ = false;
        out_.write(tokens_[statement.end], stand_ins);
    }

    void write_initializers() {
        if (unit_.initializers.empty()) return;
        out_.write(tokens_.back(), "void " + linkage_.initializer_name + "() {");
        for (const Initializer& initializer : unit_.initializers) {
            write({initializer.name, initializer.name + 1});
            write(initializer.value);
            out_.write(tokens_[initializer.value.end], ";");
        }
        out_.write(tokens_.back(), "}");
    }

    void write(Range range) {
        for (size_t i = range.begin; i < range.end; ++i) {
            if (unit_.outline.roles[i] == Role::built_in_function) {
                i = write_call(i);
            } else {
                out_.write(tokens_[i], spelling(tokens_[i], unit_.outline.roles[i]));
            }
        }
    }

    // Gives the last token that it dealt with.
    size_t write_call(size_t name) {
        const Token& token = tokens_[name];
        const size_t close = unit_.outline.partners[name + 1];
        if (token == "ftransform") {
            out_.write(token, "(brume_ModelViewProjectionMatrix * brume_Vertex)");
            return close;
        }
        const TextureFunction* texture = find_texture_function(token.text, unit_.dialect);
        if (!texture || !texture->is_shadow()) {
            out_.write(token, texture ? texture->core_name : token.text);
            return name;
        }
        out_.write(token, "(" + depth_mode(name + 2, close) + " * vec2(" + std::string(texture->core_name));
        write({name + 1, close + 1});
        out_.write(tokens_[close], ", 1.0))");
        return close;
    }

    std::string depth_mode(size_t argument, size_t close) {
        std::string sampler;
        for (size_t i = argument; i < close && tokens_[i] != ","; i = unit_.outline.skip(i)) {
            if (tokens_[i] != "[") {
                sampler += tokens_[i].text;
            } else {
                const int64_t element = tokens_[i + 2] == "]" ? integer_value(tokens_[i + 1].text) : 0;
                sampler += "[" + std::to_string(std::max<int64_t>(element, 0)) + "]";
            }
        }
        std::vector<std::string>& samplers = linkage_.shadow_samplers;
        const auto index = static_cast<size_t>(std::ranges::find(samplers, sampler) - samplers.begin());
        if (index == samplers.size()) samplers.push_back(sampler);
        return depth_mode_uniform(index);
    }

    std::string spelling(const Token& token, Role role) const {
        if (token == "attribute") return "in";
        if (token == "varying") return unit_.stage == Stage::vertex ? "out" : "in";
        if (role == Role::built_in_variable) return built_in_spelling(token.text.substr(3), unit_.stage, Form::driver);
        if (role == Role::function && token == "main") return linkage_.main_name;
        if (role == Role::variable && varyings_.contains(token.text)) {
            const bool unwritten = !declaring_varyings_ && linkage_.unwritten.contains(token.text);
            return prefixed(unwritten ? Prefix::unwritten_varying : Prefix::varying, token.text);
        }
        return users_spelling(token, role);
    }

    const Unit& unit_;
    const Tokens& tokens_;
    Linkage& linkage_;
    LineWriter out_;
    std::unordered_set<std::string_view> varyings_;
    bool declaring_varyings_ = false;
};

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

}  // namespace

std::string text_to_check(const Unit& unit) {
    std::string start = "#version " + std::to_string(unit.dialect.version) + "\n";
    start += "#extension GL_ARB_texture_rectangle : enable\n";
    if (unit.dialect.extensions & shader_texture_lod) start += "#extension GL_ARB_shader_texture_lod : enable\n";
    // glslang refuses a shader that declares nothing.
    start += "void brume_main();";
    LineWriter out(start, unit.dialect.version);
    auto statement = unit.outline.globals.begin();
    for (size_t i = 0; i + 1 < unit.tokens.size(); ++i) {
        if (statement != unit.outline.globals.end() && statement->end == i) {
            const bool empty = statement->begin == i;
            ++statement;
            if (empty) continue;
        }
        out.write(unit.tokens[i], checked_spelling(unit.tokens[i], unit.outline.roles[i]));
    }
    std::string text = out.finish();
    // An error at the end belongs to the last line that has anything on it.
    text.pop_back();
    return text;
}

std::string text_for_driver(const Unit& unit, Linkage& linkage) {
    const std::string body = DriverWriter(unit, linkage).run();
    // Every unit declares something, for the compilers that insist.
    std::string text = "void brume_main();\n";
    for (size_t i = 0; i < linkage.shadow_samplers.size(); ++i) {
        text += "uniform mat2x4 " + depth_mode_uniform(i) + ";\n";
    }
    return text + body;
}

}  // namespace brume::translate::glsl
