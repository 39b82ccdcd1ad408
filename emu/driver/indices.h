#pragma once

#include <brume/gl_enums.h>

#include <cstddef>
#include <vector>

namespace brume::driver {

struct IndexRange {
    uint32_t least = 0, most = 0;

    uint64_t size() const { return uint64_t{most} - least + 1; }
};

// The vertices that an array draw names, in order: a program's indices, or a plain run.
struct Indices {
    uint32_t count = 0;
    const std::byte* data = nullptr;  // null for a run
    GLenum type = GL_UNSIGNED_INT;
    uint32_t first = 0;  // of a run

    static size_t size_of(GLenum type) { return type == GL_UNSIGNED_BYTE ? 1 : type == GL_UNSIGNED_SHORT ? 2 : 4; }
    size_t bytes() const { return count * size_of(type); }

    // There must be at least one.
    IndexRange range() const;

    // False only if every page that the range covers, in an array of this step, has an element that is named.
    bool may_skip_a_page(IndexRange range, size_t step) const;

    // Each less `base`.
    void widen(uint32_t base, std::vector<uint32_t>& out) const;

    // Each plus `base`. False unless they have 16 bits, and still fit in those below the index that restarts.
    bool shift_within_16_bits(int32_t base, std::vector<uint16_t>& out) const;
};

}  // namespace brume::driver
