#pragma once

// What follows a register: swizzles, masks and texture targets. Components come back spelled with xyzw.

#include "translate/arb/instructions.h"
#include "translate/arb/program.h"
#include "translate/arb/scanner.h"

namespace brume::translate::arb {

// Always four components.
std::string read_swizzle(Scanner& in, Stage stage, bool scalar);

std::string read_write_mask(Scanner& in, Stage stage);

// Gives the vec4 that SWZ makes of `source`.
std::string read_extended_swizzle(Scanner& in, Stage stage, const std::string& source);

Texture read_texture_target(Scanner& in, bool shadow_allowed);

std::string sampler_type(Texture texture);

// The vec4 that TEX, TXB or TXP reads.
std::string look_up(const Opcode& opcode, const Operand& coordinates, int unit, Texture texture, Form form,
                    Usage& usage);

}  // namespace brume::translate::arb
