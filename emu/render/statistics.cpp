#include "render/statistics.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace brume::render {

void Statistics::add(const Statistics& more) {
    calls += more.calls;
    draws_in += more.draws_in;
    draws_out += more.draws_out;
    driver_calls += more.driver_calls;
    bytes_uploaded += more.bytes_uploaded;
    frames += more.frames;
    programs_built += more.programs_built;
    programs_from_cache += more.programs_from_cache;
    build_seconds += more.build_seconds;
    cache_seconds += more.cache_seconds;
    for (const auto& [cause, count] : more.batch_breaks) batch_breaks[cause] += count;
}

std::string Statistics::report() const {
    std::string text;
    const auto line = [&](const std::string& label, uint64_t count, const std::string& after = "") {
        text += "brume: " + label + ": " + std::to_string(count) + after + "\n";
    };
    const auto in_time = [](double seconds) { return " in " + std::to_string(std::lround(seconds * 1000)) + " ms"; };
    line("frames", frames);
    line("calls in", calls);
    line("draws in", draws_in);
    line("draws out", draws_out);
    if (driver_calls > 0) line("driver calls", driver_calls);
    line("bytes uploaded", bytes_uploaded);
    line("programs built", programs_built, in_time(build_seconds));
    line("programs from the cache", programs_from_cache, in_time(cache_seconds));

    constexpr size_t causes_shown = 8;
    std::vector<std::pair<std::string_view, uint64_t>> causes(batch_breaks.begin(), batch_breaks.end());
    std::stable_sort(causes.begin(), causes.end(), [](const auto& a, const auto& b) { return a.second > b.second; });
    causes.resize(std::min(causes.size(), causes_shown));
    for (const auto& [cause, count] : causes) line("batches ended by " + std::string(cause), count);
    return text;
}

}  // namespace brume::render
