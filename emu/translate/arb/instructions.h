#pragma once

// What each instruction takes, and the GLSL that computes it.

#include <string>
#include <string_view>
#include <vector>

#include "translate/stage.h"

namespace brume::translate::arb {

enum class Shape : uint8_t {
    each,    // works on each component alone
    scalar,  // one float, for every component
    vector,  // one vec4
    address,
    extended_swizzle,
    texture,
    kill,
};

struct Opcode {
    std::string_view name;
    std::string_view operands;  // 'v' for a vector, 's' for a scalar
    Shape shape;
    // "$0" is the first operand, and "$0.xy" some of its components.
    std::string_view formula;
};

const Opcode* find_opcode(std::string_view name, Stage stage);

struct Operand {
    std::string expression;  // a vec4
    std::string swizzle = "xyzw";
    bool negated = false;

    // GLSL for these components of the operand.
    std::string select(std::string_view components) const;
};

// A value with as many components as `mask` has.
std::string evaluate(const Opcode& opcode, const std::vector<Operand>& operands, std::string_view mask);

}  // namespace brume::translate::arb
