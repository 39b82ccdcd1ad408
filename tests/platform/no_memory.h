#pragma once

namespace brume::test {

// While it lives, `new` fails on this thread, in every library of the process.
class NoMemory {
public:
    // A sanitizer has to keep its own `new`.
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
    static constexpr bool is_possible = false;
#else
    static constexpr bool is_possible = true;
#endif

    NoMemory();
    NoMemory(const NoMemory&) = delete;
    NoMemory& operator=(const NoMemory&) = delete;
    ~NoMemory();
};

}  // namespace brume::test
