#pragma once

// The values of GLSL's built-in uniforms, which ARB programs' state bindings share.

#include <functional>
#include <string_view>

#include "state/state.h"

namespace brume::state {

struct BuiltInValue {
    DirtyMask changes_with = dirty::none;
    // `index` is the element, if the uniform is an array. A vector or a scalar starts the first column.
    std::function<Mat4(const State&, int index)> read;
};

// The uniform is named without "gl_": ("LightSource", "position"), ("NormalMatrix", ""). `read` is empty if it is none.
BuiltInValue find_built_in_value(std::string_view uniform, std::string_view member);

}  // namespace brume::state
