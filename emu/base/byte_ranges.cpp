#include "base/byte_ranges.h"

#include <algorithm>

namespace brume {

ByteRange ByteRange::joined(const ByteRange& other) const {
    if (empty() || other.empty()) return empty() ? other : *this;
    return {std::min(begin, other.begin), std::max(end, other.end)};
}

size_t ByteRanges::first_ending_after(size_t offset) const {
    const auto is_before = [offset](const ByteRange& piece) { return piece.end <= offset; };
    return std::partition_point(pieces_.begin(), pieces_.end(), is_before) - pieces_.begin();
}

bool ByteRanges::overlaps(const ByteRange& range) const {
    const size_t at = first_ending_after(range.begin);
    return !range.empty() && at < pieces_.size() && pieces_[at].overlaps(range);
}

bool ByteRanges::holds(const ByteRange& range) const {
    const size_t at = first_ending_after(range.begin);
    return at < pieces_.size() && pieces_[at].joined(range) == pieces_[at];
}

void ByteRanges::add(ByteRange range) {
    constexpr size_t most_pieces = 1024;
    if (range.empty()) return;
    auto first = pieces_.begin() + (range.begin == 0 ? 0 : first_ending_after(range.begin - 1));
    auto last = first;
    while (last != pieces_.end() && last->begin <= range.end) range = range.joined(*last++);
    if (first != last) {
        *first = range;
        pieces_.erase(first + 1, last);
    } else if (pieces_.size() < most_pieces) {
        pieces_.insert(first, range);
    } else {
        ByteRange& neighbour = first == pieces_.begin() ? *first : first[-1];
        neighbour = neighbour.joined(range);
    }
}

ByteRange ByteRanges::take(const ByteRange& range) {
    if (!overlaps(range)) return {};
    const auto at = pieces_.begin() + first_ending_after(range.begin);
    const ByteRange taken{std::max(at->begin, range.begin), std::min(at->end, range.end)};
    const ByteRange before{at->begin, taken.begin}, after{taken.end, at->end};
    if (taken == *at) {
        pieces_.erase(at);
    } else if (before.empty() || after.empty()) {
        *at = before.joined(after);
    } else {
        pieces_.insert(at, before)[1] = after;
    }
    return taken;
}

}  // namespace brume
