// The result of `brume diff` in words and as JSON.

#include <algorithm>
#include <cstdio>
#include <nlohmann/json.hpp>

#include "cli/diff.h"

namespace brume::cli {
namespace {

// One pixel in millions must not read as 0%, nor all but one as 100%.
std::string share(double percent) {
    std::array<char, 32> text{};
    const bool near_an_end = (percent > 0 && percent < 0.01) || (percent > 99.99 && percent < 100);
    std::snprintf(text.data(), text.size(), "%.*f%%", near_an_end ? 6 : 2, percent);
    return text.data();
}

std::string dimensions(const std::array<int, 2>& size) {
    return std::to_string(size[0]) + "x" + std::to_string(size[1]);
}

std::string describe_regions(const picture::WrongRegions& regions) {
    if (!regions.worst) return "no wrong region";
    const picture::Box& box = regions.worst->box;
    return std::to_string(regions.count) + (regions.count == 1 ? " wrong region, " : " wrong regions, the worst ") +
           dimensions({box.width, box.height}) + " at " + std::to_string(box.x) + "," + std::to_string(box.y);
}

size_t count(const Diff& diff, Verdict verdict) {
    return std::ranges::count(diff.entries, verdict, &DiffEntry::verdict);
}

}  // namespace

Verdict Diff::verdict() const {
    if (count(*this, Verdict::trouble) > 0) return Verdict::trouble;
    return count(*this, Verdict::same) == entries.size() ? Verdict::same : Verdict::different;
}

const char* verdict_name(Verdict verdict) {
    constexpr std::array names{"same", "different", "only_in_a", "only_in_b", "trouble"};
    return names.at(static_cast<size_t>(verdict));
}

std::string printable(const std::string& text) {
    std::string safe;
    for (const char letter : text) {
        const auto code = static_cast<unsigned char>(letter);
        std::array<char, 5> escape{letter};
        if (code < 0x20 || code == 0x7F) std::snprintf(escape.data(), escape.size(), "\\x%02x", code);
        safe += escape.data();
    }
    return safe;
}

std::string describe_entry(const Diff& diff, const DiffEntry& entry) {
    if (entry.verdict == Verdict::trouble) return "trouble: " + entry.trouble;
    if (!entry.compared()) return "different: only in " + (entry.verdict == Verdict::only_in_a ? diff.a : diff.b);

    const picture::Comparison& found = entry.comparison;
    std::string text = std::string(verdict_name(entry.verdict)) + ": ";
    if (!found.same_size) text += "sizes are " + dimensions(entry.size_a) + " and " + dimensions(entry.size_b) + ", ";
    if (entry.regions) text += describe_regions(*entry.regions) + "; ";
    text += share(found.percent()) + " of pixels differ (" + std::to_string(found.differing) + " of " +
            std::to_string(found.pixels) + "), largest difference " + std::to_string(found.largest);
    if (found.largest > 0) text += " at " + std::to_string(found.largest_x) + "," + std::to_string(found.largest_y);
    return text;
}

std::string describe_totals(const Diff& diff) {
    std::string text =
        std::to_string(count(diff, Verdict::same)) + " of " + std::to_string(diff.entries.size()) + " the same";
    const auto add = [&](size_t number, const char* what) {
        if (number > 0) text += ", " + std::to_string(number) + what;
    };
    add(count(diff, Verdict::different), " different");
    add(count(diff, Verdict::only_in_a) + count(diff, Verdict::only_in_b), " in one folder only");
    add(count(diff, Verdict::trouble), " unreadable");
    return text;
}

std::string diff_as_text(const Diff& diff) {
    std::string text;
    for (const DiffEntry& entry : diff.entries) {
        if (entry.verdict == Verdict::trouble) continue;  // said on stderr
        text += printable((diff.folders ? entry.title() + ": " : "") + describe_entry(diff, entry)) + "\n";
    }
    return diff.folders ? text + describe_totals(diff) + "\n" : text;
}

std::string diff_as_json(const Diff& diff) {
    using Json = nlohmann::ordered_json;
    Json files = Json::array();
    for (const DiffEntry& entry : diff.entries) {
        Json file{{"name", entry.name}, {"result", verdict_name(entry.verdict)}};
        if (!entry.name_b.empty()) file["name_b"] = entry.name_b;
        if (entry.verdict == Verdict::trouble) file["error"] = entry.trouble;
        if (entry.compared()) {
            file["size_a"] = entry.size_a;
            file["size_b"] = entry.size_b;
            file["pixels"] = entry.comparison.pixels;
            file["differing_pixels"] = entry.comparison.differing;
            file["differing_percent"] = entry.comparison.percent();
            file["largest_difference"] = entry.comparison.largest;
        }
        if (entry.regions) file["wrong_regions"] = entry.regions->count;
        if (const picture::Region* worst = entry.worst_region()) {
            const picture::Box& box = worst->box;
            file["worst_region"] = {
                {"x", box.x}, {"y", box.y}, {"width", box.width}, {"height", box.height}, {"pixels", worst->pixels}};
        }
        files.push_back(std::move(file));
    }
    Json whole{{"result", verdict_name(diff.verdict())}, {"a", diff.a},   {"b", diff.b}, {"tolerance", diff.tolerance},
               {"max_percent", diff.max_percent},        {"files", files}};
    if (diff.renderers) whole["renderers"] = true;
    // A file name need not be UTF-8.
    return whole.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace brume::cli
