#pragma once

#include <span>

#include "translate/glsl/tokens.h"

namespace brume::translate::glsl {

// Takes one preprocessor expression, its macros already expanded, off the front of `tokens`.
int64_t take_expression(const Token& directive, std::span<const Token>& tokens);

}  // namespace brume::translate::glsl
