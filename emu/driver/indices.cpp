#include "driver/indices.h"

#include <algorithm>
#include <bit>
#include <cstring>
#include <numeric>
#include <utility>

namespace brume::driver {

namespace {

// A program's indices need not be aligned.
template <class T>
T load(const std::byte* data, size_t i) {
    T value;
    std::memcpy(&value, data + i * sizeof value, sizeof value);
    return value;
}

template <class T>
[[gnu::always_inline]] inline IndexRange scan(const std::byte* data, size_t count) {
    T least = load<T>(data, 0), most = least;
    for (size_t i = 0; i < count; ++i) {
        least = std::min(least, load<T>(data, i));
        most = std::max(most, load<T>(data, i));
    }
    return {least, most};
}

[[gnu::always_inline]] inline IndexRange scan_any(const Indices& indices) {
    if (indices.type == GL_UNSIGNED_SHORT) return scan<uint16_t>(indices.data, indices.count);
    if (indices.type == GL_UNSIGNED_INT) return scan<uint32_t>(indices.data, indices.count);
    return scan<uint8_t>(indices.data, indices.count);
}

#ifdef __x86_64__
// Plain x86-64 has no unsigned minimum of 16 or 32 bits.
[[gnu::target("avx2")]] IndexRange scan_with_avx2(const Indices& indices) {
    return scan_any(indices);
}
#endif

// Whether each block of 2^shift vertices in the range is named. A sample settles that for most meshes.
template <class T>
bool names_every_block(const Indices& indices, IndexRange range, int shift) {
    size_t missing = ((range.size() - 1) >> shift) + 1;
    std::vector<uint8_t> is_named(missing);
    for (const size_t step : {13, 1}) {
        for (size_t i = 0; i < indices.count; i += step) {
            missing -= !std::exchange(is_named[(load<T>(indices.data, i) - range.least) >> shift], 1);
            if (missing == 0) return true;
        }
    }
    return false;
}

template <class T>
void widen_from(const std::byte* data, uint32_t base, std::vector<uint32_t>& out) {
    uint32_t* const to = out.data();
    for (size_t i = 0, count = out.size(); i < count; ++i) to[i] = load<T>(data, i) - base;
}

}  // namespace

IndexRange Indices::range() const {
    if (!data) return {first, first + count - 1};
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2")) return scan_with_avx2(*this);
#endif
    return scan_any(*this);
}

bool Indices::may_skip_a_page(IndexRange range, size_t step) const {
    constexpr size_t smallest_page = 4096;
    if (!data || range.size() * step <= smallest_page) return false;
    // Any page holds a whole block of half its size.
    const int shift = std::countr_zero(std::bit_floor(std::max<size_t>(smallest_page / 2 / step, 1)));
    if (type == GL_UNSIGNED_SHORT) return !names_every_block<uint16_t>(*this, range, shift);
    if (type == GL_UNSIGNED_INT) return !names_every_block<uint32_t>(*this, range, shift);
    return !names_every_block<uint8_t>(*this, range, shift);
}

bool Indices::shift_within_16_bits(int32_t base, std::vector<uint16_t>& out) const {
    if (!data || type != GL_UNSIGNED_SHORT || int64_t{range().most} + base >= 0xFFFF) return false;
    out.resize(count);
    uint16_t* const to = out.data();
    const std::byte* const from = data;
    for (size_t i = 0, end = count; i < end; ++i) to[i] = static_cast<uint16_t>(load<uint16_t>(from, i) + base);
    return true;
}

void Indices::widen(uint32_t base, std::vector<uint32_t>& out) const {
    out.resize(count);
    if (!data) return std::iota(out.begin(), out.end(), first - base);
    if (type == GL_UNSIGNED_SHORT) return widen_from<uint16_t>(data, base, out);
    if (type == GL_UNSIGNED_INT) return widen_from<uint32_t>(data, base, out);
    widen_from<uint8_t>(data, base, out);
}

}  // namespace brume::driver
