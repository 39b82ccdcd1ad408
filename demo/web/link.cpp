#include "link.h"

#include <algorithm>
#include <stdexcept>

#include "../flags.h"

namespace viewer {

std::string fault_in(const std::string& name, const std::string& value) {
    if (name == "size") return "the page follows its window's size";
    const auto flag = std::ranges::find(all_flags(), name, &Flag::name);
    if (flag == all_flags().end()) return "there is no such setting";
    try {
        Settings trial;
        flag->read(trial, value);
        return "";
    } catch (const std::invalid_argument& wanted) {
        return name + " takes " + wanted.what();
    }
}

std::string query_for(Settings settings) {
    settings.size = Settings().size;
    std::string query;
    for (auto [flag, value] : flags_for(settings)) {
        std::erase(value, '+');  // of an exponent; a query reads it as a space
        query += (query.empty() ? "" : "&") + flag->name + "=" + value;
    }
    return query;
}

}  // namespace viewer
