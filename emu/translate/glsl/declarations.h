#pragma once

// What a valid shader declares, and which declaration each name means. glslang's public interface does not tell.

#include <optional>
#include <unordered_map>

#include "translate/glsl/unit.h"

namespace brume::translate::glsl {

struct Qualifiers {
    std::string_view storage;  // const, attribute, varying, uniform, or empty
    bool invariant = false;
    bool centroid = false;
};

struct Declaration {
    enum class Kind : uint8_t { variable, member, structure };

    Kind kind = Kind::variable;
    size_t name = 0;  // a token, as is `type`; for a structure, its '{'
    size_t type = 0;  // a keyword, or a token that means a structure
    Qualifiers qualifiers;
    std::optional<Range> size;  // between the brackets of an array
    Range initializer;          // from the '='
    std::vector<Range>
        subscripts;           // of an array that has neither size nor initializer, and so takes its size from these
    size_t first_member = 0;  // a structure's members are the declarations from this one up to itself
    bool used = false;
};

struct Declarations {
    std::vector<Declaration> list;                // each comes after all that it refers to
    std::unordered_map<size_t, size_t> meanings;  // from a token to its place in `list`
};

Declarations find_declarations(const Tokens& tokens, const Outline& outline);

// The number of elements of each declaration, or 0 where it is no array.
std::vector<int64_t> array_sizes(const Unit& unit, const Declarations& declarations);

}  // namespace brume::translate::glsl
