#pragma once

// As much of a shader's structure as renaming needs, from its preprocessed tokens. glslang does the real parsing.

#include <unordered_set>

#include "translate/glsl/tokens.h"
#include "translate/glsl/vocabulary.h"

namespace brume::translate::glsl {

enum class Role : uint8_t {
    other,
    keyword,
    built_in_variable,  // anything that starts with gl_
    built_in_function,
    variable,  // or the name of a structure
    function,
    member,
};

struct Range {
    size_t begin = 0;
    size_t end = 0;

    bool empty() const { return begin == end; }
};

struct Outline {
    std::vector<Role> roles;
    std::vector<size_t> partners;  // for a bracket, the index of the one that matches it
    std::vector<Range> globals;    // the statements outside functions that end in ';', without it
    std::unordered_set<std::string_view> structures;
    std::unordered_set<std::string_view> functions;    // that the shader declares
    std::unordered_set<std::string_view> definitions;  // those of them that have a body

    // The next index after `at` that is not inside brackets which open there.
    size_t skip(size_t at) const { return (partners[at] > at ? partners[at] : at) + 1; }
};

// Refuses characters and words that GLSL lacks, and brackets that do not match or nest too deep.
Outline make_outline(const Tokens& tokens, Dialect dialect);

// Compilers recurse over expressions, statements and structures. This refuses those that would exhaust a thread's stack
// or take for ever.
void check_complexity(const Tokens& tokens, const Outline& outline);

}  // namespace brume::translate::glsl
