#pragma once

#include <variant>

#include "base/params.h"

namespace brume {

// Where a glGet-like call wants its values. Converts them to the caller's type by OpenGL's rules.
class Answer {
public:
    template <class T>
    explicit Answer(T* out) : out_(out) {}

    // Numbers, names and flags, in order. Gives true, for `return answer.set(...)` in a query that may not know a name.
    template <class... Values>
    bool set(const Values&... values) {
        (add(values), ...);
        return true;
    }

    // Colours, normals and depths, which an integer query spreads over its whole range.
    template <class... Values>
    bool set_unit(const Values&... values) {
        unit_ = true;
        return set(values...);
    }

private:
    void add(double value);
    void add(const Vec4& v) { set(v.x, v.y, v.z, v.w); }
    template <class Range>
    auto add(const Range& range) -> decltype(void(range.begin())) {
        for (const auto& value : range) add(value);
    }

    std::variant<GLboolean*, GLint*, GLuint*, GLfloat*, GLdouble*> out_;
    bool unit_ = false;
};

}  // namespace brume
