#pragma once

#include <cstddef>
#include <vector>

namespace brume {

struct ByteRange {
    size_t begin = 0, end = 0;

    size_t size() const { return end - begin; }
    bool empty() const { return begin == end; }
    bool overlaps(const ByteRange& other) const { return begin < other.end && other.begin < end; }
    // The least range that holds both.
    ByteRange joined(const ByteRange& other) const;
    bool operator==(const ByteRange&) const = default;
};

// A set of bytes. Past a limit on its pieces, what is added takes in the gap to a neighbour.
class ByteRanges {
public:
    bool empty() const { return pieces_.empty(); }
    bool overlaps(const ByteRange& range) const;
    bool holds(const ByteRange& range) const;

    void add(ByteRange range);
    void clear() { pieces_.clear(); }

    // Removes the first piece of the set that lies within `range`, and gives it. Empty if there is none.
    ByteRange take(const ByteRange& range);

private:
    size_t first_ending_after(size_t offset) const;

    std::vector<ByteRange> pieces_;  // in order, with gaps between them
};

}  // namespace brume
