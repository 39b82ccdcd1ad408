#include <string_view>

#include "api/context.h"
#include "api/routing.h"
#include "base/notice.h"

namespace brume::api {

namespace {

constexpr std::string_view removed_commands[]{
#include "removed_commands.inc"
};

const EntryPoint* entry_named(std::string_view name) {
    const std::span all = entry_points();
    const auto name_of = [](const EntryPoint& entry) { return std::string_view(entry.name); };
    const auto found = std::ranges::lower_bound(all, name, {}, name_of);
    return found != all.end() && name_of(*found) == name ? &*found : nullptr;
}

}  // namespace

bool is_legacy_command(const char* name) noexcept {
    return std::ranges::binary_search(removed_commands, std::string_view(name));
}

bool is_built_command(const char* name) noexcept {
    const EntryPoint* const entry = entry_named(name);
    return entry && entry->is_built;
}

Proc find_entry_point(const char* name) noexcept {
    const EntryPoint* const entry = entry_named(name);
    return entry ? entry->function : nullptr;
}

Passthrough::Passthrough() : table_(entry_points().size()) {}

Proc Passthrough::intercept(const char* name, Proc native) noexcept {
    const EntryPoint* const entry = entry_named(name);
    if (!entry) return native;
    // Other threads may be calling through the table, so a place is written once.
    Proc& place = table_[entry - entry_points().data()];
    if (!place && native) place = native;
    return entry->function;
}

Proc find_unrouted(int number) noexcept {
    const auto find = last_resort.load(std::memory_order_relaxed);
    if (const Proc found = find ? find(number) : nullptr) return found;
    std::array<char, 200> line{};
    std::snprintf(line.data(), line.size(), "%s was ignored: this thread has no legacy context (see brume_gl_enter)",
                  entry_points()[number].name);
    say_once(line.data());
    return nullptr;
}

void report_unsupported(Context& context, int number) noexcept {
    const char* const name = entry_points()[number].name;
    std::array<char, 160> line{};
    std::snprintf(line.data(), line.size(), "%s is not supported", name);
    say_once(line.data());
    context.report(name, invalid_operation("not part of the version or the extensions that brume has"));
}

}  // namespace brume::api
