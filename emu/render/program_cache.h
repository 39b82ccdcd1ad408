#pragma once

// The programs that an application used, kept between its runs so that it can build them before play begins.

#include <cstdint>
#include <mutex>
#include <string>
#include <vector>

namespace brume::render {

struct CachedProgram {
    std::string key;      // opaque bytes
    uint32_t format = 0;  // of the binary
    std::string binary;   // empty if the driver gives none

    bool operator==(const CachedProgram&) const = default;
};

struct CacheLimits {
    size_t entries = 256;                // for each identity
    uint64_t total_bytes = 64ULL << 20;  // for all identities together
    uint64_t entry_bytes = 4ULL << 20;   // a larger program is kept without its binary
};

// One checksummed file for each program, under $XDG_CACHE_HOME/brume/programs. Safe for several threads and processes.
// A cache that is damaged, read-only or on a full disk just holds less.
class ProgramCache {
public:
    // `identity` names whatever makes the entries valid: the application, the driver and brume's shaders.
    explicit ProgramCache(std::string identity, CacheLimits limits = {});

    // The most recently added first.
    std::vector<CachedProgram> load() noexcept;

    // On disk at once. Replaces the entry of the same key, and evicts the oldest entries past a limit.
    void add(const CachedProgram& program) noexcept;

private:
    void store(const CachedProgram& program);
    void evict();

    std::string identity_;
    CacheLimits limits_;
    std::string root_;  // empty if the user has no cache folder

    // Upper bounds but for what other processes add, so that most calls of add() need not list the folders.
    std::mutex mutex_;
    bool counted_ = false;
    size_t entries_ = 0;
    uint64_t total_bytes_ = 0;
};

}  // namespace brume::render
