#pragma once

#include <string>
#include <utility>
#include <vector>

namespace brume::cli {

// Paths inside the two folders. One is empty where that folder lacks the picture.
using NamePair = std::pair<std::string, std::string>;

// Every picture under the two folders, in order. They pair by path, or else by path without the ending, where that
// leaves no choice.
std::vector<NamePair> pair_pictures(const std::string& folder_a, const std::string& folder_b);

}  // namespace brume::cli
