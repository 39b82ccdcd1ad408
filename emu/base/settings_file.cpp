#include "base/settings_file.h"

#include <algorithm>
#include <optional>

#include "base/notice.h"
#include "base/run_options.h"
#include "base/settings.h"
#include "base/text_encoding.h"

namespace brume {
namespace {

using Variables = std::map<std::string, std::string>;
constexpr size_t nowhere = std::string_view::npos;

std::string_view trimmed(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
    return text.substr(0, text.find_last_not_of(' ') + 1);
}

// A folder's name may hold ; and #, as in "Shots #2".
std::string_view without_comment(std::string_view text, bool is_folder) {
    return trimmed(text.substr(0, is_folder ? std::min(text.find(" ;"), text.find(" # ")) : text.find_first_of(";#")));
}

const RunOption* find_option(std::string_view key) {
    std::string name = lower_case(std::string(key));
    std::ranges::replace(name, '_', '-');
    name.erase(0, name.find_first_not_of('-'));
    if (name.starts_with("brume-")) name.erase(0, name.find('-') + 1);
    const auto known = run_options();
    const auto found = std::ranges::find(known, name, &RunOption::name);
    return found == known.end() ? nullptr : &*found;
}

// What stands after the equals sign, without quotes or comment. Nothing if the quotes are wrong.
std::optional<std::string_view> bare_value(std::string_view text, bool is_folder) {
    const std::string_view value = trimmed(text);
    if (!value.starts_with('"') && !value.starts_with('\'')) return without_comment(text, is_folder);
    const size_t end = value.find(value[0], 1);
    if (end == nowhere || !without_comment(value.substr(end + 1), false).empty()) return std::nullopt;
    return value.substr(1, end - 1);
}

// As the flag would take it.
std::string normalised(std::string_view text, ValueKind kind) {
    if (kind == ValueKind::folder) return std::string(text);
    std::string value = lower_case(std::string(trimmed(text)));
    if (kind == ValueKind::number) std::ranges::replace(value, ',', '.');
    if (const auto on = parse_switch(value); on && kind == ValueKind::on_off) return *on ? "1" : "0";
    if (kind != ValueKind::frames && kind != ValueKind::capabilities) return value;
    // Spaces beside a separator go. Others stay, so that "10 200" is never frame 10200.
    std::string list;
    for (const std::string& word : split_list(value, " ")) {
        const bool joins = list.empty() || list.back() == ',' || list.back() == '-' || word[0] == ',' || word[0] == '-';
        list += joins ? word : " " + word;
    }
    return list;
}

// Gives what is wrong with the line, if anything.
std::string read_line(std::string_view line, std::span<const std::string> capabilities, Variables& variables) {
    const std::string_view code = without_comment(line, false);
    if (code.empty() || (code.starts_with('[') && code.ends_with(']'))) return "";
    if (std::ranges::any_of(line, [](unsigned char letter) { return letter < ' '; })) return "this is not text";

    const bool has_value = code.find('=') != nowhere;
    const std::string key(trimmed(code.substr(0, code.find('='))));
    const RunOption* option = find_option(key);
    if (!option) return has_value ? "there is no option '" + key + "'" : "expected NAME = VALUE, not '" + key + "'";
    const std::string name(option->name);
    if (!has_value && option->kind != ValueKind::on_off) return name + " needs '=' and a value";

    const auto text = bare_value(has_value ? line.substr(line.find('=') + 1) : "1", option->kind == ValueKind::folder);
    if (!text) return "the quotes must enclose the whole value of " + name;
    const std::string value = normalised(*text, option->kind);
    if (value.empty()) {
        variables.erase(option->variable());
        return "";
    }
    if (const std::string fault = option->fault(value, capabilities); !fault.empty()) return name + " " + fault;
    variables[option->variable()] = value;
    return "";
}

}  // namespace

Variables read_settings_file(std::string_view bytes, std::span<const std::string> capabilities) {
    if (bytes.size() > max_settings_file_size) {
        say("brume.ini is ignored: it is larger than " + std::to_string(max_settings_file_size / 1024) + " KiB");
        return {};
    }
    std::string text = decode_text(bytes);
    std::ranges::replace(text, '\t', ' ');
    Variables variables;
    std::string_view rest = text;
    for (int number = 1; !rest.empty(); ++number) {
        const std::string_view line = rest.substr(0, rest.find_first_of("\r\n"));
        rest.remove_prefix(line.size());
        if (!rest.empty()) rest.remove_prefix(rest.starts_with("\r\n") ? 2 : 1);
        const std::string fault = read_line(line, capabilities, variables);
        if (!fault.empty()) say("brume.ini line " + std::to_string(number) + ": " + fault + ". The line is ignored.");
    }
    return variables;
}

}  // namespace brume
