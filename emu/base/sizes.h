#pragma once

// Sizes that come from a program's arguments are worked out in 64 bits, as size_t may have only 32.

#include <cstddef>
#include <cstdint>
#include <new>

namespace brume {

// For bytes that are about to be allocated. Throws std::bad_alloc if no object can be that large.
inline size_t checked_size(uint64_t bytes) {
    if (bytes > PTRDIFF_MAX) throw std::bad_alloc();
    return static_cast<size_t>(bytes);
}

}  // namespace brume
