#pragma once

#include <set>

#include "translate/arb/bindings.h"

namespace brume::translate::arb {

// A declaration or an instruction, as GLSL.
struct Statement {
    size_t position;
    std::string text;
};

// An array that an address register indexes. It becomes a function of that name.
struct IndexedArray {
    std::string function;
    std::vector<Parameter> elements;
};

struct Parsed {
    Declarations declarations;
    std::vector<Statement> statements;
    std::vector<IndexedArray> arrays;
    std::vector<Comment> comments;
    std::set<std::string> results;  // the expression of each that is written
    std::set<std::string_view> opcodes;
};

// Throws SyntaxError.
Parsed parse(Stage stage, std::string_view source, const Limits& limits, Form form);

}  // namespace brume::translate::arb
