#include "flags.h"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <cstdlib>
#include <stdexcept>

#include "fog_calls.h"
#include "terrain.h"

namespace viewer {
namespace {

constexpr float any = largest_setting;
constexpr const char* right_group = "Right side of the split view";

template <class Value>
using Field = std::function<Value&(Settings&)>;

// Empty unless all of `text` is numbers from `least` to `most`, with `separator` between them.
std::vector<float> numbers_in(const std::string& text, char separator, float least, float most) {
    std::vector<float> numbers;
    const char* const end = text.data() + text.size();
    for (const char* at = text.data();; ++at) {
        // Emscripten's libc++ has no from_chars for floats. The viewer stays in the C locale.
        char* after = nullptr;
        const float number = std::strtof(at, &after);
        if (after == at || !(number >= least && number <= most)) return {};
        numbers.push_back(number);
        at = after;
        if (at == end) return numbers;
        if (*at != separator) return {};
    }
}

std::string joined(std::initializer_list<float> numbers, char separator) {
    std::string text;
    for (const float number : numbers) text += separator + shortest(number);
    return text.substr(1);
}

std::vector<float> hex_color(const std::string& text) {
    const std::string digits = text.substr(text.starts_with('#') ? 1 : 0);
    const auto is_hex = [](unsigned char letter) { return std::isxdigit(letter) != 0; };
    if (digits.size() != 6 || !std::ranges::all_of(digits, is_hex)) return {};
    std::vector<float> color;
    for (const size_t at : {0, 2, 4}) color.push_back(std::stof("0x" + digits.substr(at, 2)) / 255);
    return color;
}

class Table {
public:
    std::vector<Flag> flags;
    std::string prefix;
    std::string group;

    void add(const char* name, const std::string& value, const char* help, decltype(Flag::read) read,
             decltype(Flag::write) write) {
        flags.push_back({prefix + name, value, help, group, std::move(read), std::move(write)});
    }

    void toggle(const char* name, const char* help, const Field<bool>& field) {
        const auto read = [=](Settings& settings, const std::string& text) {
            if (text != "on" && text != "off") throw std::invalid_argument("on or off");
            field(settings) = text == "on";
        };
        add(name, "", help, read, [=](Settings settings) { return field(settings) ? "on" : "off"; });
    }

    void number(const char* name, const char* help, float least, float most, const Field<float>& field) {
        const auto read = [=](Settings& settings, const std::string& text) {
            const auto numbers = numbers_in(text, ',', least, most);
            if (numbers.size() == 1) {
                field(settings) = numbers[0];
                return;
            }
            const std::string lower = least == -any ? "" : " from " + shortest(least);
            throw std::invalid_argument("a number" + lower + (most == any ? "" : " to " + shortest(most)));
        };
        add(name, "N", help, read, [=](Settings settings) { return shortest(field(settings)); });
    }

    void pick(const char* name, const char* help, Choices choices, const std::function<void(Settings&, unsigned)>& set,
              decltype(Flag::write) write) {
        std::string words;
        for (const Choice& choice : choices) words += (words.empty() ? "" : "|") + std::string(choice.word);
        const auto read = [=](Settings& settings, const std::string& text) {
            const auto found = std::ranges::find(choices, text, &Choice::word);
            if (found == choices.end()) throw std::invalid_argument("one of " + words);
            set(settings, found->value);
        };
        add(name, words, help, read, std::move(write));
    }

    void choice(const char* name, const char* help, Choices choices, const Field<unsigned>& field) {
        pick(
            name, help, choices, [=](Settings& settings, unsigned value) { field(settings) = value; },
            [=](Settings settings) { return chosen(choices, field(settings)).word; });
    }
};

void add_weather(Table& table, int side) {
    const auto of = [side](auto member) {
        return [=](Settings & settings) -> auto& {
            return settings.sides[side].*member;
        };
    };
    table.pick("preset", "Start from this weather", preset_names,
               [side](Settings& settings, unsigned number) { settings.sides[side] = preset(number); }, {});
    table.toggle("fog", "GL_FOG", of(&Weather::fog));
    table.choice("mode", "GL_FOG_MODE", fog_modes, of(&Weather::mode));
    table.number("density", "GL_FOG_DENSITY, per metre", 0, any, of(&Weather::density));
    table.number("start", "GL_FOG_START, in metres", -any, any, of(&Weather::start));
    table.number("end", "GL_FOG_END, in metres", -any, any, of(&Weather::end));
    table.add(
        "color", "R,G,B[,A]", "GL_FOG_COLOR, each from 0 to 1; or RRGGBB",
        [side](Settings& settings, const std::string& text) {
            auto color = hex_color(text);
            if (color.empty()) color = numbers_in(text, ',', 0, 1);
            if (color.size() == 3) color.push_back(1);
            if (color.size() != 4) throw std::invalid_argument("three or four numbers from 0 to 1, or RRGGBB");
            settings.sides[side].color = {color[0], color[1], color[2], color[3]};
        },
        [side](Settings settings) {
            const glm::vec4 color = settings.sides[side].color;
            return joined({color.r, color.g, color.b, color.a}, ',');
        });
    table.choice("source", "GL_FOG_COORD_SRC", fog_sources, of(&Weather::source));
    table.choice("distance", "GL_FOG_DISTANCE_MODE_NV, for --source depth", fog_distances, of(&Weather::distance));
    table.choice("hint", "GL_FOG_HINT", fog_hints, of(&Weather::hint));
    table.toggle("color-index", "Draw in colour-index mode", of(&Weather::color_index));
    table.number("index", "GL_FOG_INDEX; 31 spans a ramp of the palette", -any, any, of(&Weather::index));
    table.number("mist", "Thickness of the valley mist, for --source coord", 0, 1000, of(&Weather::mist));
    table.number("mist-height", "Its height, in metres", 1, 1000, of(&Weather::mist_height));
    table.choice("light", "Time of day", daylight_names, of(&Weather::daylight));
}

void add_view(Table& table) {
    const auto of = [](auto member) {
        return [=](Settings & settings) -> auto& {
            return settings.*member;
        };
    };
    table.toggle("split", "Compare two settings; any --right- flag turns it on", of(&Settings::split));
    table.number("divider", "Where the sides meet", 0, 1, of(&Settings::divider));
    table.add(
        "position", "X,Y,Z", "Of the camera, in metres; Y is the height above the lake",
        [](Settings& settings, const std::string& text) {
            const auto place = numbers_in(text, ',', -Terrain::reach, Terrain::reach);
            if (place.size() != 3 || place[1] <= 0) {
                throw std::invalid_argument("three numbers within " + shortest(Terrain::reach) +
                                            " of 0, with Y above 0");
            }
            settings.camera.position = {place[0], place[1], place[2]};
        },
        [](Settings settings) {
            const glm::vec3 place = settings.camera.position;
            return joined({place.x, place.y, place.z}, ',');
        });
    table.number("yaw", "Degrees to the right of the sun", -360, 360,
                 [](Settings& settings) -> float& { return settings.camera.yaw; });
    table.number("pitch", "Degrees above level", -90, 90,
                 [](Settings& settings) -> float& { return settings.camera.pitch; });
    table.number("time", "Seconds that the mist and balloons have drifted", 0, 1e7F, of(&Settings::time));
    table.toggle("drift", "Let time run", of(&Settings::drift));
    table.toggle("labels", "The balloons' distances", of(&Settings::labels));
    table.toggle("panel", "The panel", of(&Settings::panel));
    table.choice("code", "The panel's code tab", code_tabs, of(&Settings::code));
    table.add(
        "size", "WxH", "Of the window",
        [](Settings& settings, const std::string& text) {
            const auto size = numbers_in(text, 'x', least_side, largest_side);
            if (size.size() != 2 || size[0] != std::floor(size[0]) || size[1] != std::floor(size[1])) {
                throw std::invalid_argument("a size such as 1280x800, each side from " + std::to_string(least_side) +
                                            " to " + std::to_string(largest_side));
            }
            settings.size = {size[0], size[1]};
        },
        [](Settings settings) { return std::to_string(settings.size.x) + "x" + std::to_string(settings.size.y); });
    table.number("scale", "Of the panel and labels (default: the monitor's)", 1, 4, of(&Settings::scale));
    table.toggle("antialias", "Four samples for each pixel", of(&Settings::antialias));
}

size_t count_changes(const Settings& a, const Settings& b, const std::string& group) {
    return std::ranges::count_if(all_flags(), [&](const Flag& flag) {
        return flag.group == group && flag.write && flag.write(a) != flag.write(b);
    });
}

}  // namespace

const std::vector<Flag>& all_flags() {
    static const std::vector<Flag> flags = [] {
        Table table{.group = "Fog"};
        add_weather(table, 0);
        table.group = "View";
        add_view(table);
        table.prefix = "right-";
        table.group = right_group;
        add_weather(table, 1);
        return table.flags;
    }();
    return flags;
}

Settings settings_from(const std::map<std::string, std::string>& given) {
    Settings settings;
    for (const Flag& flag : all_flags()) {
        const auto value = given.find(flag.name);
        if (value == given.end()) continue;
        try {
            flag.read(settings, value->second);
        } catch (const std::invalid_argument& wanted) {
            throw std::runtime_error("--" + flag.name + " takes " + wanted.what() + ", not '" + value->second + "'");
        }
        if (flag.group != right_group) {
            settings.sides[1] = settings.sides[0];
        } else if (!given.contains("split")) {
            settings.split = true;
        }
    }
    return settings;
}

std::vector<GivenFlag> flags_for(const Settings& settings) {
    std::vector<GivenFlag> in_order;
    std::map<std::string, std::string> given;
    const auto give = [&](const Flag& flag, const std::string& value) {
        given[flag.name] = value;
        in_order.push_back({&flag, value});
    };
    for (const Flag& flag : all_flags()) {
        if (flag.group == right_group && !settings.split) break;
        if (flag.write) {
            if (flag.write(settings) != flag.write(settings_from(given))) give(flag, flag.write(settings));
            continue;
        }
        // A preset is only a starting point: name the one that saves the most flags.
        size_t fewest = count_changes(settings, settings_from(given), flag.group);
        const char* nearest = nullptr;
        for (const Choice& choice : preset_names) {
            Settings start = settings;
            flag.read(start, choice.word);
            const size_t flags = 1 + count_changes(settings, start, flag.group);
            if (flags >= fewest) continue;
            fewest = flags;
            nearest = choice.word;
        }
        if (nearest) give(flag, nearest);
    }
    return in_order;
}

std::string command_for(const Settings& settings) {
    std::string command = "brume-viewer";
    for (const auto& [flag, value] : flags_for(settings)) {
        command +=
            flag->value.empty() ? (value == "on" ? " --" : " --no-") + flag->name : " --" + flag->name + "=" + value;
    }
    return command;
}

}  // namespace viewer
