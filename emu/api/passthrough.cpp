#include <string_view>

#include "api/context.h"
#include "api/routing.h"
#include "base/notice.h"

namespace brume::api {

Passthrough::Passthrough() : table_(entry_points().size()) {}

Proc Passthrough::intercept(const char* name, Proc native) noexcept {
    const std::span all = entry_points();
    const auto name_of = [](const EntryPoint& entry) { return std::string_view(entry.name); };
    const auto found = std::ranges::lower_bound(all, name, {}, name_of);
    if (found == all.end() || name_of(*found) != name) return native;
    // Other threads may be calling through the table, so a place is written once.
    Proc& place = table_[found - all.begin()];
    if (!place && native) place = native;
    return found->function;
}

void report_unrouted(int number) noexcept {
    std::array<char, 200> line{};
    std::snprintf(line.data(), line.size(), "%s was ignored: this thread has no legacy context (see brume_gl_enter)",
                  entry_points()[number].name);
    say_once(line.data());
}

void report_unsupported(Context& context, int number) noexcept {
    const char* const name = entry_points()[number].name;
    std::array<char, 160> line{};
    std::snprintf(line.data(), line.size(), "%s is not supported", name);
    say_once(line.data());
    context.report(name, invalid_operation("not part of the version or the extensions that brume has"));
}

}  // namespace brume::api
