// brume diff: compares the files and writes the outputs.

#include <algorithm>
#include <charconv>
#include <cstdio>
#include <filesystem>
#include <optional>
#include <stdexcept>
#include <tuple>

#include "base/notice.h"
#include "base/utf8_path.h"
#include "cli/command.h"
#include "cli/diff.h"
#include "cli/diff_pairs.h"
#include "cli/output.h"
#include "picture/png.h"
#include "screenshot/screenshot.h"

namespace brume::cli {
namespace {

namespace fs = std::filesystem;
using picture::Picture;

[[noreturn]] void fail(const std::string& message) {
    throw std::runtime_error(printable(message));
}

template <class Number>
Number number_up_to(Number most, const Arguments& arguments, const std::string& option, const char* expected,
                    Number otherwise) {
    if (!arguments.has(option)) return otherwise;
    const std::string text = arguments.get(option);
    Number value{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || *end != '\0' || !(value >= 0 && value <= most)) {
        fail(option + " takes " + expected + ", not '" + text + "'");
    }
    return value;
}

bool is_folder(const std::string& path) {
    std::error_code error;
    const auto status = fs::status(utf8_path(path), error);
    if (error) fail(path + ": " + error.message());
    return fs::is_directory(status);
}

bool has_png_name(const std::string& path) {
    return screenshot::ending(utf8_path(path)) == ".png";
}

bool lies_within(const std::string& path, const std::string& folder) {
    std::error_code error;
    for (fs::path step = fs::weakly_canonical(fs::absolute(utf8_path(path)), error);; step = step.parent_path()) {
        if (fs::equivalent(step, utf8_path(folder), error)) return true;
        if (step == step.parent_path()) return false;
    }
}

// Nothing for a region so large that the whole pictures show it as well.
Views close_up(const picture::Box& region, const Picture& a, const Picture& b, const Picture& heat) {
    const picture::Box box = region.grown(24, a.box());
    if (2 * box.width > a.width || 2 * box.height > a.height) return {};
    return {picture::encode_png(a.part(box)), picture::encode_png(b.part(box)), picture::encode_png(heat.part(box))};
}

class Differ {
public:
    explicit Differ(const Arguments& arguments)
        : heat_path_(arguments.get("--output")), report_path_(arguments.get("--report")) {
        diff_.a = arguments.get("A");
        diff_.b = arguments.get("B");
        diff_.renderers = arguments.has("--renderers");
        diff_.tolerance =
            number_up_to(255, arguments, "--tolerance", "a whole number from 0 to 255", diff_.renderers ? 3 : 0);
        diff_.max_percent = number_up_to(100.0, arguments, "--max-percent", "a number from 0 to 100, such as 0.5",
                                         diff_.renderers ? 100.0 : 0.0);
        diff_.folders = is_folder(diff_.a);
        if (diff_.folders != is_folder(diff_.b)) {
            fail((diff_.folders ? diff_.a : diff_.b) + " is a folder and " + (diff_.folders ? diff_.b : diff_.a) +
                 " is not: give two pictures or two folders");
        }
        protect_inputs(heat_path_);
        if (!diff_.folders || screenshot::is_picture(utf8_path(report_path_))) protect_inputs(report_path_);
    }

    const Diff& run() {
        if (diff_.folders) {
            compare_folders();
        } else {
            diff_.entries.push_back(compare_files({.name = utf8_path(diff_.b).filename().string()}, diff_.a, diff_.b));
        }
        if (worst_heat_) {
            picture::write_png(heat_path_, *worst_heat_);
            if (utf8_path(heat_path_).has_extension() && !has_png_name(heat_path_)) {
                say(printable(heat_path_) + " holds PNG data, whatever its ending: name it .png");
            }
        }
        if (!report_path_.empty()) picture::write_file(report_path_, diff_as_html(diff_));
        return diff_;
    }

private:
    void protect_inputs(const std::string& output) const {
        if (output.empty()) return;
        const std::string& input = lies_within(output, diff_.a) ? diff_.a : diff_.b;
        if (lies_within(output, input))
            fail(output + ": writing it would change the input " + input + "; choose another place");
    }

    void compare_folders() {
        const std::vector<NamePair> pairs = pair_pictures(diff_.a, diff_.b);
        // Two captures that both failed must not pass as equal.
        if (pairs.empty()) fail("no pictures in " + diff_.a + " or " + diff_.b);

        for (const auto& [a, b] : pairs) {
            DiffEntry entry{.name = a.empty() ? b : a};
            if (b != entry.name) entry.name_b = b;
            diff_.entries.push_back(compare_files(std::move(entry),
                                                  a.empty() ? "" : (utf8_path(diff_.a) / utf8_path(a)).string(),
                                                  b.empty() ? "" : (utf8_path(diff_.b) / utf8_path(b)).string()));
        }
    }

    // Gives nothing for an empty path, or after noting the trouble in the entry.
    std::optional<Picture> read(const std::string& path, DiffEntry& entry) const {
        if (path.empty()) return {};
        try {
            // A pipe named on the command line has a writer; one found in a folder would block for ever.
            std::error_code ignored;
            if (diff_.folders && fs::is_other(utf8_path(path), ignored)) fail(path + ": not a regular file");
            return screenshot::read(path);
        } catch (const std::runtime_error& error) {
            entry.verdict = Verdict::trouble;
            entry.trouble += (entry.trouble.empty() ? "" : "; ") + std::string(error.what());
            return {};
        }
    }

    DiffEntry compare_files(DiffEntry entry, const std::string& path_a, const std::string& path_b) {
        const auto a = read(path_a, entry);
        const auto b = read(path_b, entry);
        std::optional<picture::RegionMap> found;
        if (a && b) {
            entry.comparison = picture::compare(*a, *b, diff_.tolerance);
            if (diff_.renderers && entry.comparison.same_size) {
                found = picture::find_wrong_regions(*a, *b, diff_.tolerance);
                entry.regions = found->regions;
            }
            const bool same = entry.comparison.passes(diff_.max_percent) && !entry.worst_region();
            entry.verdict = same ? Verdict::same : Verdict::different;
            entry.size_a = {a->width, a->height};
            entry.size_b = {b->width, b->height};
        } else if (entry.verdict != Verdict::trouble) {
            entry.verdict = a ? Verdict::only_in_a : Verdict::only_in_b;
        }

        const bool identical = entry.verdict == Verdict::same && entry.comparison.largest == 0;
        const bool shown = !report_path_.empty() && !(diff_.folders && identical);
        if (shown && a) entry.whole.a = picture::encode_png(*a);
        if (shown && b) entry.whole.b = picture::encode_png(*b);
        if (a && b && (shown || !heat_path_.empty())) {
            Picture heat =
                found ? picture::heat_map(*a, *b, diff_.tolerance, *found) : picture::heat_map(*a, *b, diff_.tolerance);
            if (shown) entry.whole.heat = picture::encode_png(heat);
            if (shown && entry.worst_region()) entry.close_up = close_up(entry.worst_region()->box, *a, *b, heat);
            if (!heat_path_.empty()) keep_heat_map(entry, std::move(heat));
        }
        return entry;
    }

    void keep_heat_map(const DiffEntry& entry, Picture heat) {
        if (!diff_.folders || has_png_name(heat_path_)) {
            const uint64_t weight = entry.worst_region() ? entry.worst_region()->weight : 0;
            const std::tuple badness(entry.verdict == Verdict::different, weight, entry.comparison.percent());
            if (worst_heat_ && badness <= worst_badness_) return;
            worst_heat_ = std::move(heat);
            worst_badness_ = badness;
        } else if (entry.verdict == Verdict::different) {
            const fs::path path =
                utf8_path(heat_path_) / utf8_path(has_png_name(entry.name) ? entry.name : entry.name + ".png");
            protect_inputs(path.string());
            std::error_code error;
            fs::create_directories(path.parent_path(), error);
            if (error) fail(path.parent_path().string() + ": cannot make the folder: " + error.message());
            picture::write_png(path.string(), heat);
        }
    }

    Diff diff_;
    std::string heat_path_;
    std::string report_path_;
    std::optional<Picture> worst_heat_;
    std::tuple<bool, uint64_t, double> worst_badness_;
};

int run_diff(const Arguments& arguments) {
    Differ differ(arguments);
    const Diff& diff = differ.run();
    for (const DiffEntry& entry : diff.entries) {
        if (entry.verdict == Verdict::trouble) std::fprintf(stderr, "brume: %s\n", printable(entry.trouble).c_str());
    }
    write_output("-", arguments.has("--json") ? diff_as_json(diff) : diff_as_text(diff));
    if (diff.verdict() == Verdict::trouble) return 2;
    return diff.verdict() == Verdict::same ? 0 : 1;
}

Command diff_command() {
    return {
        .name = "diff",
        .help = "Compare two pictures, or two folders of them. Status 0: same, 1: different, 2: trouble",
        .options =
            {
                {.names = "A",
                 .value = "PATH",
                 .help = "A PNG, BMP, TGA, JPEG or PPM file, or a folder of them",
                 .required = true},
                {.names = "B", .value = "PATH", .help = "The file or folder to compare it with", .required = true},
                {"--renderers", "",
                 "For two renderers: forgive edges one pixel out and stray pixels, and fail on a wrong region"},
                {"--tolerance", "N", "Let a channel be up to N of 255 apart (default 0; 3 with --renderers)"},
                {"--max-percent", "P",
                 "Let up to P percent of a picture's pixels differ (default 0; 100 with --renderers)"},
                {"-o,--output", "HEATMAP.png",
                 "Write the heat map. For folders: that of the worst pair, or all into a folder of this name"},
                {"--report", "FILE.html", "Write one self-contained page with the pictures and heat maps"},
                {"--json", "", "Print the result as JSON"},
            },
        .run = run_diff,
    };
}

const Registration diff_registration(diff_command);

}  // namespace
}  // namespace brume::cli
