#include "cli/diff_pairs.h"

#include <algorithm>
#include <array>
#include <filesystem>
#include <map>
#include <set>
#include <stdexcept>

#include "base/utf8_path.h"
#include "cli/diff.h"
#include "screenshot/screenshot.h"

namespace brume::cli {
namespace {

namespace fs = std::filesystem;

void collect_pictures(const fs::path& root, const fs::path& inside, std::set<std::string>& names) {
    std::error_code error;
    const fs::directory_iterator listing(root / inside, error);
    if (error) throw std::runtime_error(printable((root / inside).string() + ": " + error.message()));
    for (const auto& item : listing) {
        const fs::path name = inside / item.path().filename();
        // macOS leaves a "._NAME" of its own beside each file that it copies to another file system.
        const bool is_finder_data = name.filename().string().starts_with("._");
        if (!item.is_symlink() && item.is_directory()) {
            collect_pictures(root, name, names);
        } else if (!is_finder_data && screenshot::is_picture(item.path())) {
            names.insert(name.generic_string());
        }
    }
}

// "frame.0001" has no ending to lose: its number is its name.
std::string without_ending(const std::string& name) {
    const bool numbered = utf8_path(name).extension().string().find_first_not_of(".0123456789") == std::string::npos;
    return numbered ? name : utf8_path(name).replace_extension().generic_string();
}

}  // namespace

std::vector<NamePair> pair_pictures(const std::string& folder_a, const std::string& folder_b) {
    std::set<std::string> in_a;
    std::set<std::string> in_b;
    collect_pictures(utf8_path(folder_a), "", in_a);
    collect_pictures(utf8_path(folder_b), "", in_b);

    std::vector<NamePair> pairs;
    std::map<std::string, std::array<std::vector<std::string>, 2>> left_over;
    for (const std::string& name : in_a) {
        if (in_b.erase(name)) {
            pairs.emplace_back(name, name);
        } else {
            left_over[without_ending(name)][0].push_back(name);
        }
    }
    for (const std::string& name : in_b) left_over[without_ending(name)][1].push_back(name);

    for (const auto& [stem, sides] : left_over) {
        if (sides[0].size() == 1 && sides[1].size() == 1) {
            pairs.emplace_back(sides[0][0], sides[1][0]);
            continue;
        }
        for (const std::string& name : sides[0]) pairs.emplace_back(name, "");
        for (const std::string& name : sides[1]) pairs.emplace_back("", name);
    }
    std::ranges::sort(pairs, {}, [](const NamePair& pair) { return pair.first.empty() ? pair.second : pair.first; });
    return pairs;
}

}  // namespace brume::cli
