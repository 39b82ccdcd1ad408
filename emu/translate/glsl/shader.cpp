#include "translate/glsl/shader.h"

#include <algorithm>

#include "translate/glsl/checker.h"
#include "translate/glsl/unit.h"
#include "translate/source_text.h"

namespace brume::translate::glsl {
namespace {

constexpr std::string_view ours = "brume_";
constexpr size_t prefix_length = ours.size() + 2;

bool is_constant(const Unit& unit, Range range, const std::unordered_set<std::string_view>& constants) {
    for (size_t i = range.begin; i < range.end; ++i) {
        const std::string_view name = unit.tokens[i].text;
        switch (unit.outline.roles[i]) {
            case Role::built_in_variable:
                if (!name.starts_with("gl_Max")) return false;
                break;
            case Role::variable:
                if (!constants.contains(name) && !unit.outline.structures.contains(name)) return false;
                break;
            case Role::built_in_function:
                if (name == "ftransform" || name.starts_with("noise")) return false;
                break;
            case Role::function: return false;
            default: break;
        }
    }
    return true;
}

void find_initializers(Unit& unit) {
    const Tokens& tokens = unit.tokens;
    std::unordered_set<std::string_view> constants;
    for (const Range statement : unit.outline.globals) {
        size_t name = statement.begin;
        bool sized_by_value = false;  // such an array cannot do without its initializer
        for (size_t i = statement.begin; i < statement.end; i = unit.outline.skip(i)) {
            if (unit.outline.roles[i] == Role::variable) name = i;
            sized_by_value |= tokens[i] == "[" && tokens[i + 1] == "]";
            if (tokens[i] != "=") continue;
            Range value{i, i};
            while (value.end < statement.end && tokens[value.end] != ",") value.end = unit.outline.skip(value.end);
            if (tokens[statement.begin] == "const") {
                constants.insert(tokens[name].text);
            } else if (tokens[statement.begin] != "uniform") {
                const bool stays = sized_by_value || is_constant(unit, value, constants);
                (stays ? unit.constant_initializers : unit.initializers).push_back({name, value});
            }
            i = value.end - 1;
        }
    }
}

std::shared_ptr<Unit> parse(Stage stage, std::string_view source, const Limits& limits, std::string& log) {
    if (source.size() > max_source_bytes) fail({}, "the shader is larger than 2 MiB");
    auto unit = std::make_shared<Unit>();
    unit->stage = stage;
    unit->limits = limits;
    Preprocessed preprocessed = preprocess(tokenize(unit->store.emplace_back(plain_lines(source))), unit->store);
    log = std::move(preprocessed.warnings);
    unit->tokens = std::move(preprocessed.tokens);
    unit->tokens.shrink_to_fit();
    unit->dialect = preprocessed.dialect;
    unit->outline = make_outline(unit->tokens, unit->dialect);
    check_complexity(unit->tokens, unit->outline);

    Verdict verdict = check(stage, text_to_check(*unit), limits);
    if (const std::string lenient = verdict.valid ? "" : lenient_text_to_check(*unit); !lenient.empty()) {
        verdict = check(stage, lenient, limits);
    }
    if (!verdict.valid) throw SourceError{in_users_words(verdict.log)};
    survey_variables(*unit);
    unit->usage = find_usage(unit->tokens, limits);
    for (size_t i = 0; i < unit->tokens.size(); ++i) {
        const std::string_view word = unit->tokens[i].text;
        const bool is_built_in = unit->outline.roles[i] == Role::built_in_function;
        if (is_built_in && find_texture_function(word, unit->dialect)) unit->usage.look_ups.emplace(word);
    }
    find_initializers(*unit);
    if (unit->usage.has("FragColor") && unit->usage.has("FragData")) {
        fail(*std::ranges::find(unit->tokens, "gl_FragData", &Token::text),
             "both gl_FragColor and gl_FragData are used");
    }
    return unit;
}

}  // namespace

Compiled compile(Stage stage, std::string_view source, const Limits& limits) {
    Compiled compiled;
    try {
        compiled.unit = parse(stage, source, limits, compiled.log);
    } catch (const SourceError& error) {
        compiled.log += error.log;
    }
    return compiled;
}

Usage find_usage(const Tokens& tokens, const Limits& limits) {
    Usage usage;
    for (size_t i = 0; i < tokens.size(); ++i) {
        const Token& token = tokens[i];
        if (token == "ftransform") usage.built_ins.insert({"ModelViewProjectionMatrix", "Vertex"});
        if (!token.text.starts_with("gl_")) continue;
        usage.built_ins.emplace(token.text.substr(3));
        if (token != "gl_TexCoord" && token != "gl_FragData") continue;
        const bool literal = tokens[i + 1] == "[" && tokens[i + 2].kind == TokenKind::number && tokens[i + 3] == "]";
        const int64_t index = literal ? integer_value(tokens[i + 2].text) : -1;
        const bool known = index >= 0 && index < built_in_array_size;
        if (token == "gl_FragData") {
            usage.frag_data = std::max(usage.frag_data, known ? static_cast<int>(index) + 1 : limits.draw_buffers);
        } else if (i == 0 || tokens[i - 1] != "vec4") {
            usage.tex_coords |= known ? 1 << index : 0xFF;
        }
    }
    return usage;
}

// Two underscores in a row are reserved, so a name that starts with one gets a zero before it instead.
std::string prefixed(Prefix prefix, std::string_view name) {
    std::string out(ours);
    out += {static_cast<char>(prefix), name.starts_with('_') ? '0' : '_'};
    return out.append(name);
}

std::string users_spelling(const Token& token, Role role) {
    if (role == Role::function && token != "main") return prefixed(Prefix::function, token.text);
    if (role == Role::variable || (role == Role::member && is_taken_later(token.text))) {
        return prefixed(Prefix::variable, token.text);
    }
    return std::string(token.text);
}

bool is_users(std::string_view name) {
    return name.size() > prefix_length && name.starts_with(ours) &&
           std::string_view("ufvw").find(name[ours.size()]) != std::string_view::npos &&
           (name[ours.size() + 1] == '_' || name[ours.size() + 1] == '0');
}

bool is_unwritten_varying(std::string_view uniform) {
    return is_users(uniform) && uniform[ours.size()] == static_cast<char>(Prefix::unwritten_varying);
}

std::string in_users_words(std::string_view text) {
    std::string out;
    while (!text.empty()) {
        size_t length = 0;
        while (length < text.size() && (is_letter(text[length]) || is_digit(text[length]))) ++length;
        const std::string_view word = text.substr(0, std::max<size_t>(length, 1));
        text.remove_prefix(word.size());
        if (is_users(word)) {
            out += word.substr(prefix_length);
        } else if (word == "brume_main") {
            out += "main";
        } else if (word.size() > ours.size() && word.starts_with(ours) && word[ours.size()] < 'a') {
            out.append("gl_").append(word.substr(ours.size()));
        } else {
            out += word;
        }
    }
    return out;
}

}  // namespace brume::translate::glsl
