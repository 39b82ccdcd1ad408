#include "shader/module.h"

#include <spirv.h>

#include <algorithm>
#include <stdexcept>

namespace brume::shader {
namespace {

constexpr size_t header_words = 5;

// Strings are packed four bytes to a word, lowest first, and end with a zero byte.
void append_string(Words& words, const std::string& text) {
    for (size_t i = 0; i <= text.size(); ++i) {
        if (i % 4 == 0) words.push_back(0);
        words.back() |= static_cast<uint32_t>(static_cast<unsigned char>(text[i])) << (i % 4 * 8);
    }
}

// The operands of OpName are an id and a string. glslang follows a function's name with its signature, from a "(".
std::string name_in(const Words& operands) {
    std::string name;
    for (size_t i = 4; i / 4 < operands.size(); ++i) {
        const auto byte = static_cast<char>(operands[i / 4] >> (i % 4 * 8));
        if (byte == '\0' || byte == '(') break;
        name += byte;
    }
    return name;
}

}  // namespace

Module::Module(const Words& words) : header_(words.begin(), words.begin() + header_words) {
    for (auto word = words.begin() + header_words; word != words.end(); word += *word >> SpvWordCountShift) {
        instructions_.push_back({*word & SpvOpCodeMask, {word + 1, word + (*word >> SpvWordCountShift)}});
    }
}

Words Module::words() const {
    Words words = header_;
    for (const auto& [opcode, operands] : instructions_) {
        words.push_back(static_cast<uint32_t>(operands.size() + 1) << SpvWordCountShift | opcode);
        words.insert(words.end(), operands.begin(), operands.end());
    }
    return words;
}

void Module::bind_block(uint32_t set, uint32_t binding) {
    for (auto& [opcode, operands] : instructions_) {
        if (opcode != SpvOpDecorate) continue;
        if (operands[1] == SpvDecorationDescriptorSet) operands[2] = set;
        if (operands[1] == SpvDecorationBinding) operands[2] = binding;
    }
}

void Module::rename(const std::function<std::string(const std::string&)>& new_name) {
    for (auto& [opcode, operands] : instructions_) {
        if (opcode != SpvOpName) continue;
        const std::string name = new_name(name_in(operands));
        operands.resize(1);
        append_string(operands, name);
    }
}

uint32_t Module::id_of(const std::string& name) const {
    for (const auto& [opcode, operands] : instructions_) {
        if (opcode == SpvOpName && name_in(operands) == name) return operands[0];
    }
    throw std::runtime_error("the fog shader has no " + name);
}

void Module::export_instead_of_main(const std::string& function) {
    const uint32_t main = id_of("main");
    Instruction linkage = {SpvOpDecorate, {id_of(function), SpvDecorationLinkageAttributes}};
    append_string(linkage.operands, function);
    linkage.operands.push_back(SpvLinkageTypeExport);

    std::vector<Instruction> kept = {{SpvOpCapability, {SpvCapabilityLinkage}}};
    bool in_main = false;
    for (const Instruction& instruction : instructions_) {
        const auto& [opcode, operands] = instruction;
        if (opcode == SpvOpFunction) in_main = operands[1] == main;
        const bool names_main = opcode == SpvOpName && operands[0] == main;
        if (in_main || names_main || opcode == SpvOpEntryPoint || opcode == SpvOpExecutionMode) continue;
        kept.push_back(instruction);
    }
    kept.insert(std::ranges::find(kept, SpvOpDecorate, &Instruction::opcode), linkage);
    instructions_ = std::move(kept);
}

}  // namespace brume::shader
