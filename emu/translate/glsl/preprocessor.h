#pragma once

// Brume preprocesses for itself. glslang's preprocessor defines the macros of extensions that brume lacks, refuses the
// '##' that drivers took, drops comments, and expands without bound.

#include "translate/glsl/macros.h"
#include "translate/glsl/tokens.h"
#include "translate/glsl/vocabulary.h"

namespace brume::translate::glsl {

struct Preprocessed {
    Tokens tokens;  // ends with one of kind `end`
    Dialect dialect;
    std::string warnings;
};

Preprocessed preprocess(const Tokens& source, TextStore& store);

}  // namespace brume::translate::glsl
