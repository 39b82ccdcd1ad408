#include "render/live_lines.h"

#include <algorithm>
#include <charconv>
#include <unordered_map>
#include <vector>

namespace brume::render {

namespace {

using Macros = std::unordered_map<std::string_view, int>;

bool take(std::string_view& rest, std::string_view start) {
    while (rest.starts_with(' ')) rest.remove_prefix(1);
    if (!rest.starts_with(start)) return false;
    rest.remove_prefix(start.size());
    return true;
}

bool is_in_word(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
}

// Skips to the next name or number.
std::string_view take_word(std::string_view& rest) {
    while (!rest.empty() && !is_in_word(rest[0])) rest.remove_prefix(1);
    const std::string_view word = rest.substr(0, std::ranges::find_if_not(rest, is_in_word) - rest.begin());
    rest.remove_prefix(word.size());
    return word;
}

struct Condition {
    std::string_view rest;
    const Macros& macros;

    int operand() {
        if (take(rest, "!")) return !operand();
        if (take(rest, "(")) {
            const int value = either();
            take(rest, ")");
            return value;
        }
        const std::string_view word = take_word(rest);
        if (const auto macro = macros.find(word); macro != macros.end()) return macro->second;
        int value = 0;
        std::from_chars(word.data(), word.data() + word.size(), value);
        return value;
    }

    int comparison() {
        const int left = operand();
        if (take(rest, "==")) return left == operand();
        if (take(rest, "!=")) return left != operand();
        if (take(rest, ">=")) return left >= operand();
        return take(rest, ">") ? left > operand() : left;
    }

    int both() {
        int value = comparison();
        while (take(rest, "&&")) value = comparison() && value;
        return value;
    }

    int either() {
        int value = both();
        while (take(rest, "||")) value = both() || value;
        return value;
    }
};

std::vector<std::string_view> chosen_lines(std::string_view text) {
    enum Group : char { waiting, chosen, over };
    std::vector<Group> groups{chosen};
    std::vector<std::string_view> lines;
    Macros macros;
    while (!text.empty()) {
        const std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        std::string_view rest = line;
        const std::string_view directive = take(rest, "#") ? take_word(rest) : "";
        if (directive.starts_with("if")) groups.push_back(groups.back() == chosen ? waiting : over);
        if (directive == "endif") {
            groups.pop_back();
        } else if (directive.starts_with("if") || directive.starts_with("el")) {
            const bool holds = directive.ends_with("def") ? macros.contains(take_word(rest)) == (directive == "ifdef")
                                                          : directive == "else" || Condition{rest, macros}.either();
            groups.back() = groups.back() != waiting ? over : holds ? chosen : waiting;
        } else if (groups.back() == chosen && !line.empty()) {
            lines.push_back(line);
            if (directive != "define") continue;
            const std::string_view name = take_word(rest);
            macros[name] = Condition{rest, macros}.operand();
        }
    }
    return lines;
}

}  // namespace

std::string live_lines(std::string_view text) {
    std::vector<std::string_view> lines = chosen_lines(text);
    Macros named;
    for (auto line = lines.rbegin(); line != lines.rend(); ++line) {
        std::string_view rest = line->substr(0, line->find("//"));
        const bool is_whole = rest.ends_with(';') || rest.ends_with('}');
        if (rest.starts_with("#define ") || (rest.starts_with("vec4 ") && is_whole)) {
            take_word(rest);
            if (!named.contains(take_word(rest))) *line = rest = {};
        }
        while (!rest.empty()) named[take_word(rest)] = 1;
    }
    std::string out;
    for (const std::string_view line : lines) {
        if (!line.empty()) out.append(line).push_back('\n');
    }
    return out;
}

}  // namespace brume::render
