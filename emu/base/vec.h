#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <type_traits>

namespace brume {

struct alignas(16) Vec4 {
    float x = 0, y = 0, z = 0, w = 0;

    float& operator[](int i) { return i == 0 ? x : i == 1 ? y : i == 2 ? z : w; }
    float operator[](int i) const { return i == 0 ? x : i == 1 ? y : i == 2 ? z : w; }
    bool operator==(const Vec4&) const = default;
};

// Quicker than ==, for state that seldom changes. Equal values can have other bytes, in their padding or as -0.
template <class T>
bool has_same_bytes(const T& a, const T& b) {
    static_assert(std::is_trivially_copyable_v<T>);
    return std::memcmp(&a, &b, sizeof a) == 0;  // NOLINT(bugprone-suspicious-memory-comparison)
}

// One 16-byte store. An assignment may become several, and a load of the whole then stalls until they have all retired.
inline void store_whole(Vec4& place, const Vec4& value) {
    using Lanes [[gnu::vector_size(16), gnu::may_alias]] = float;
    *reinterpret_cast<Lanes*>(&place) = Lanes{value.x, value.y, value.z, value.w};
}

inline Vec4 operator+(const Vec4& a, const Vec4& b) {
    return {a.x + b.x, a.y + b.y, a.z + b.z, a.w + b.w};
}
inline Vec4 operator-(const Vec4& a, const Vec4& b) {
    return {a.x - b.x, a.y - b.y, a.z - b.z, a.w - b.w};
}
inline Vec4 operator*(const Vec4& a, const Vec4& b) {
    return {a.x * b.x, a.y * b.y, a.z * b.z, a.w * b.w};
}
inline Vec4 operator*(const Vec4& a, float s) {
    return {a.x * s, a.y * s, a.z * s, a.w * s};
}
inline float dot3(const Vec4& a, const Vec4& b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}
inline float dot(const Vec4& a, const Vec4& b) {
    return dot3(a, b) + a.w * b.w;
}
inline Vec4 cross(const Vec4& a, const Vec4& b) {
    return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x, 0};
}
inline float length3(const Vec4& v) {
    return std::sqrt(dot3(v, v));
}

// The direction of xyz, with w zero. A zero vector stays zero.
inline Vec4 normalized3(const Vec4& v) {
    const float length = length3(v);
    return length > 0 ? Vec4{v.x / length, v.y / length, v.z / length, 0} : Vec4{};
}

// Clamps to [0, 1], NaN to 0.
template <class Real>
Real saturate(Real value) {
    return value > 0 ? std::min(value, Real{1}) : 0;
}
inline Vec4 saturate(const Vec4& v) {
    return {saturate(v.x), saturate(v.y), saturate(v.z), saturate(v.w)};
}

}  // namespace brume
