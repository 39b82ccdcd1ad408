#pragma once

#include <cstddef>

#include "base/error.h"
#include "state/attribute.h"

namespace brume::state {

// How the elements of one attribute's array lie in memory.
struct ArrayFormat {
    GLenum type = GL_FLOAT;
    GLint size = 4;
    GLsizei stride = 0;  // as the program gave it: zero for tightly packed
    bool normalized = false;

    size_t component_bytes() const {
        if (type == GL_DOUBLE) return 8;
        return type <= GL_UNSIGNED_BYTE ? 1 : type <= GL_UNSIGNED_SHORT ? 2 : 4;
    }
    size_t element_bytes() const { return size * component_bytes(); }
    size_t step() const { return stride != 0 ? stride : element_bytes(); }

    bool operator==(const ArrayFormat&) const = default;
};

ArrayFormat default_array_format(int attribute);

// Checks the arguments of the gl*Pointer call that belongs to an attribute.
Error check_array_format(int attribute, const ArrayFormat& format);

// An array in CPU memory.
struct ArrayView {
    const std::byte* data = nullptr;
    ArrayFormat format;

    Vec4 at(size_t index) const;

    // Converts `count` elements into every `out_step`th row of `out`: those that `indices` names, or else a run from
    // `first`. Reads no other byte.
    void fetch(const uint32_t* indices, size_t first, size_t count, Vec4* out, size_t out_step) const;
};

}  // namespace brume::state
