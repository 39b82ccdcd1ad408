#include "translate/arb/instructions.h"

#include <span>

namespace brume::translate::arb {
namespace {

constexpr Opcode shared_opcodes[] = {
    {"ABS", "v", Shape::each, "abs($0)"},
    {"ADD", "vv", Shape::each, "$0 + $1"},
    {"DP3", "vv", Shape::scalar, "dot($0.xyz, $1.xyz)"},
    {"DP4", "vv", Shape::scalar, "dot($0, $1)"},
    {"DPH", "vv", Shape::scalar, "dot($0.xyz, $1.xyz) + $1.w"},
    {"DST", "vv", Shape::vector, "vec4(1.0, $0.y * $1.y, $0.z, $1.w)"},
    {"EX2", "s", Shape::scalar, "exp2($0.x)"},
    {"FLR", "v", Shape::each, "floor($0)"},
    {"FRC", "v", Shape::each, "fract($0)"},
    {"LG2", "s", Shape::scalar, "log2(abs($0.x))"},
    {"LIT", "v", Shape::vector, "brume_lit($0)"},
    {"MAD", "vvv", Shape::each, "$0 * $1 + $2"},
    {"MAX", "vv", Shape::each, "max($0, $1)"},
    {"MIN", "vv", Shape::each, "min($0, $1)"},
    {"MOV", "v", Shape::each, "$0"},
    {"MUL", "vv", Shape::each, "$0 * $1"},
    {"POW", "ss", Shape::scalar, "brume_pow($0.x, $1.x)"},
    {"RCP", "s", Shape::scalar, "1.0 / $0.x"},
    {"RSQ", "s", Shape::scalar, "brume_rsq($0.x)"},
    {"SGE", "vv", Shape::vector, "vec4(greaterThanEqual($0, $1))"},
    {"SLT", "vv", Shape::vector, "vec4(lessThan($0, $1))"},
    {"SUB", "vv", Shape::each, "$0 - $1"},
    {"SWZ", "", Shape::extended_swizzle, "$0"},
    {"XPD", "vv", Shape::vector, "vec4(cross($0.xyz, $1.xyz), 1.0)"},
};

constexpr Opcode vertex_opcodes[] = {
    {"ARL", "s", Shape::address, "int(floor($0.x))"},
    {"EXP", "s", Shape::vector, "vec4(exp2(floor($0.x)), fract($0.x), exp2($0.x), 1.0)"},
    {"LOG", "s", Shape::vector, "brume_log($0.x)"},
};

constexpr Opcode fragment_opcodes[] = {
    {"CMP", "vvv", Shape::vector, "mix($2, $1, lessThan($0, vec4(0.0)))"},
    {"COS", "s", Shape::scalar, "cos($0.x)"},
    {"KIL", "v", Shape::kill, "if (any(lessThan($0, vec4(0.0)))) discard"},
    {"LRP", "vvv", Shape::each, "mix($2, $1, $0)"},
    {"SCS", "s", Shape::vector, "vec4(cos($0.x), sin($0.x), 0.0, 1.0)"},
    {"SIN", "s", Shape::scalar, "sin($0.x)"},
    {"TEX", "v", Shape::texture, "$0"},
    {"TXB", "v", Shape::texture, "$0"},
    {"TXP", "v", Shape::texture, "$0"},
};

const Opcode* find_in(std::span<const Opcode> opcodes, std::string_view name) {
    for (const Opcode& opcode : opcodes) {
        if (opcode.name == name) return &opcode;
    }
    return nullptr;
}

std::string fill(std::string_view formula, const std::vector<Operand>& operands, std::string_view whole) {
    std::string out;
    for (size_t mark = formula.find('$'); mark != std::string_view::npos; mark = formula.find('$')) {
        out += formula.substr(0, mark);
        const Operand& operand = operands[static_cast<size_t>(formula[mark + 1] - '0')];
        formula.remove_prefix(mark + 2);
        std::string_view components = whole;
        if (formula.starts_with('.')) {
            formula.remove_prefix(1);
            components = formula.substr(0, formula.find_first_not_of("xyzw"));
            formula.remove_prefix(components.size());
        }
        out += operand.select(components);
    }
    return out.append(formula);
}

}  // namespace

const Opcode* find_opcode(std::string_view name, Stage stage) {
    if (const Opcode* shared = find_in(shared_opcodes, name)) return shared;
    return stage == Stage::vertex ? find_in(vertex_opcodes, name) : find_in(fragment_opcodes, name);
}

std::string Operand::select(std::string_view components) const {
    std::string chosen;
    for (const char component : components) chosen += swizzle[std::string_view("xyzw").find(component)];
    return (negated ? "-" : "") + expression + (chosen == "xyzw" ? "" : "." + chosen);
}

std::string evaluate(const Opcode& opcode, const std::vector<Operand>& operands, std::string_view mask) {
    if (opcode.shape == Shape::each) return fill(opcode.formula, operands, mask);
    std::string value = fill(opcode.formula, operands, "xyzw");
    if (opcode.shape != Shape::scalar) return mask.size() == 4 ? value : value.append(".").append(mask);
    return mask.size() == 1 ? value : "vec" + std::to_string(mask.size()) + "(" + value + ")";
}

}  // namespace brume::translate::arb
