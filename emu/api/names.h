#pragma once

#include "base/name_table.h"
#include "base/params.h"
#include "state/gl_limits.h"

namespace brume::api {

// The body of a glGen* call.
template <class Object>
Error generate_names(NameTable<Object>& table, Items<GLuint> names) {
    if (const Error error = names.check()) return error;
    if (names.count == 0) return {};
    GLuint next = names.count <= state::max_names_at_once ? table.reserve(names.count) : 0;
    if (next == 0) return out_of_memory("too many names at once");
    for (GLuint& name : names) name = next++;
    return {};
}

}  // namespace brume::api
