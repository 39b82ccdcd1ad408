#pragma once

namespace brume::test {

// While it lives, `new` fails on this thread, in brume's vendor.
class NoMemory {
public:
    // With the shared libstdc++, as under a sanitizer, brume's `new` cannot be told from the driver's.
    static constexpr bool is_possible = HAS_STATIC_RUNTIME;

    NoMemory();
    NoMemory(const NoMemory&) = delete;
    NoMemory& operator=(const NoMemory&) = delete;
    ~NoMemory();
};

}  // namespace brume::test
