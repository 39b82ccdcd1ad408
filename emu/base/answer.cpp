#include "base/answer.h"

namespace brume {

void Answer::add(double value) {
    std::visit(
        [&]<class T>(T*& out) {
            if (!out) return;
            if constexpr (std::is_same_v<T, GLboolean>) {
                *out = value != 0;
            } else if constexpr (std::is_floating_point_v<T>) {
                *out = static_cast<T>(value);
            } else if (unit_) {
                *out = to_int(std::trunc(value * std::numeric_limits<GLint>::max()));
            } else if (std::is_unsigned_v<T> && value > 0) {
                *out = static_cast<T>(std::min<double>(value, std::numeric_limits<T>::max()));
            } else {
                *out = to_int(value);
            }
            ++out;
        },
        out_);
}

}  // namespace brume
