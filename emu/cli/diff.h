#pragma once

// What `brume diff` finds, and the three ways it says so.

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "picture/compare.h"

namespace brume::cli {

enum class Verdict { same, different, only_in_a, only_in_b, trouble };

// As PNG.
struct Views {
    std::string a;
    std::string b;
    std::string heat;
};

struct DiffEntry {
    std::string name;
    std::string name_b;  // only where its ending is not that of `name`
    Verdict verdict = Verdict::same;
    std::string trouble;
    picture::Comparison comparison;
    std::optional<picture::WrongRegions> regions;  // with --renderers, for pictures of one size
    std::array<int, 2> size_a{};
    std::array<int, 2> size_b{};
    // For the report; empty where it shows none.
    Views whole;
    Views close_up;  // of the worst region

    std::string title() const { return name_b.empty() ? name : name + " and " + name_b; }
    const picture::Region* worst_region() const { return regions && regions->worst ? &*regions->worst : nullptr; }
    bool compared() const { return verdict == Verdict::same || verdict == Verdict::different; }
};

struct Diff {
    std::string a;
    std::string b;
    bool folders = false;
    bool renderers = false;
    int tolerance = 0;
    double max_percent = 0;
    std::vector<DiffEntry> entries;

    // Same, different or trouble: the worst of the entries.
    Verdict verdict() const;
};

const char* verdict_name(Verdict verdict);
std::string describe_entry(const Diff& diff, const DiffEntry& entry);
std::string describe_totals(const Diff& diff);

// Control characters become \xNN, so that a file name cannot steer a terminal.
std::string printable(const std::string& text);

std::string diff_as_text(const Diff& diff);
std::string diff_as_json(const Diff& diff);
std::string diff_as_html(const Diff& diff);

}  // namespace brume::cli
