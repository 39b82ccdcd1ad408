#pragma once

// The few edits that the kit makes to its own SPIR-V.

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace brume::shader {

using Words = std::vector<uint32_t>;

class Module {
public:
    explicit Module(const Words& words);

    Words words() const;

    // The module has one resource: the fog block.
    void bind_block(uint32_t set, uint32_t binding);

    // Maps the name of every type, variable and function. A function is known by its name without its signature.
    void rename(const std::function<std::string(const std::string&)>& new_name);

    // Turns the shader into a library for spirv-link.
    void export_instead_of_main(const std::string& function);

private:
    struct Instruction {
        uint32_t opcode;
        Words operands;
    };

    uint32_t id_of(const std::string& name) const;

    Words header_;
    std::vector<Instruction> instructions_;
};

}  // namespace brume::shader
