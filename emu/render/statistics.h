#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>

namespace brume::render {

// What --stats reports.
struct Statistics {
    uint64_t calls = 0;
    uint64_t draws_in = 0;
    uint64_t draws_out = 0;
    uint64_t driver_calls = 0;
    uint64_t bytes_uploaded = 0;
    uint64_t frames = 0;
    uint64_t programs_built = 0;
    uint64_t programs_from_cache = 0;
    double build_seconds = 0;
    double cache_seconds = 0;
    std::map<std::string_view, uint64_t> batch_breaks;  // by cause; the texts are literals

    void add(const Statistics& more);
    std::string report() const;
};

}  // namespace brume::render
