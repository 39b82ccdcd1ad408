#pragma once

// The arguments of a call, freed from the spelling (f, i, v, ...) that brought them.

#include <brume/gl_enums.h>

#include <cstddef>
#include <limits>
#include <type_traits>

#include "base/error.h"
#include "base/vec.h"

namespace brume {

// OpenGL's rule for colours and normals: an integer type's whole range becomes [0, 1] or [-1, 1].
template <class T>
float to_unit(T value) {
    using Real = std::conditional_t<(sizeof(T) < 4), float, double>;
    constexpr auto largest = static_cast<Real>(std::numeric_limits<T>::max());
    if constexpr (std::is_floating_point_v<T>) return static_cast<float>(value);
    if constexpr (std::is_unsigned_v<T>) return static_cast<float>(static_cast<Real>(value) / largest);
    return static_cast<float>((2 * static_cast<Real>(value) + 1) / (2 * largest + 1));
}

// The nearest integer that a GLint holds; zero for NaN.
inline GLint to_int(double value) {
    if (std::isnan(value)) return 0;
    const double held = std::clamp<double>(value, std::numeric_limits<GLint>::min(), std::numeric_limits<GLint>::max());
    return static_cast<GLint>(held < 0 ? held - 0.5 : held + 0.5);
}

// The value of a glFog-like call: one to four numbers.
struct Params {
    std::array<double, 4> values{};
    bool is_integer = false;
    bool is_vector = false;

    template <class T>
    static Params scalar(T value) {
        return {{static_cast<double>(value)}, std::is_integral_v<T>, false};
    }

    // Reads `count` values and no more.
    template <class T>
    static Params vector(const T* source, int count) {
        Params params{{}, std::is_integral_v<T>, true};
        for (int i = 0; i < count; ++i) params.values[i] = source[i];
        return params;
    }

    float number(int i = 0) const { return static_cast<float>(values[i]); }
    GLint integer(int i = 0) const { return to_int(values[i]); }
    GLenum name() const { return static_cast<GLenum>(integer()); }
    bool flag() const { return values[0] != 0; }
    Vec4 numbers() const { return {number(0), number(1), number(2), number(3)}; }
    Vec4 color() const {
        if (!is_integer) return numbers();
        return {to_unit(integer(0)), to_unit(integer(1)), to_unit(integer(2)), to_unit(integer(3))};
    }
};

// A caller's array with the count that the caller gave, which may be wrong.
template <class T>
struct Items {
    T* data = nullptr;
    std::ptrdiff_t count = 0;

    Error check() const {
        if (count < 0) return invalid_value("the count is negative");
        return count > 0 && !data ? invalid_value("the array is null") : Error{};
    }
    T* begin() const { return data; }
    T* end() const { return data && count > 0 ? data + count : data; }
};

template <class T>
Items<T> items(T* data, std::ptrdiff_t count) {
    return {data, count};
}

}  // namespace brume
