#include "base/byte_ranges.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>
#include <span>

namespace brume {
namespace {

TEST(ByteRanges, AgreesWithAFlagForEachByte) {
    std::mt19937 random(1);
    std::vector<char> model(200);
    ByteRanges set;
    for (int step = 0; step < 5000; ++step) {
        const size_t begin = random() % (model.size() - 20);
        const ByteRange range{begin, begin + 1 + random() % 20};
        const std::span part(model.data() + range.begin, range.size());
        ASSERT_EQ(set.overlaps(range), std::ranges::count(part, 1) > 0);
        ASSERT_EQ(set.holds(range), std::ranges::count(part, 0) == 0);
        if (random() % 2) {
            set.add(range);
            std::ranges::fill(part, 1);
            continue;
        }
        for (ByteRange piece; !(piece = set.take(range)).empty();) {
            for (size_t at = piece.begin; at < piece.end; ++at) ASSERT_EQ(model[at]--, 1);
        }
        ASSERT_EQ(std::ranges::count(part, 1), 0);
    }
}

TEST(ByteRanges, PastItsLimitItLosesNothing) {
    ByteRanges set;
    constexpr size_t count = 5000;
    for (size_t i = 0; i < count; ++i) set.add({i * 7919 % count * 3, i * 7919 % count * 3 + 1});
    for (size_t i = 0; i < count; ++i) ASSERT_TRUE(set.holds({3 * i, 3 * i + 1}));
}

}  // namespace
}  // namespace brume
