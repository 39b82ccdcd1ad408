#pragma once

// The parts of a program that name OpenGL state: vertex.*, fragment.*, result.*, state.*, program.* and constants.

#include <string>
#include <vector>

#include "translate/arb/program.h"
#include "translate/arb/scanner.h"

namespace brume::translate::arb {

// One vec4 of program parameters.
struct Parameter {
    std::string expression;
    // Where it is an element of an array or a column of a matrix, so that a run of them can be indexed.
    std::string table;
    int index = 0;
    bool constant = false;
};

// An attribute or a result.
struct Register {
    std::string expression;     // a vec4
    std::string_view built_in;  // the variable behind it; empty for a generic attribute
    int index = 0;              // into that variable if it is an array, or of the attribute
};

// What a program's bindings have to be declared as.
struct Declarations {
    Usage usage;
    Facts facts;
    uint16_t generic_attributes = 0;
    bool draw_buffers = false;  // the option that allows result.color[n]
};

class Bindings {
public:
    Bindings(Stage stage, Form form, const Limits& limits, Scanner& in, Declarations& out)
        : stage_(stage), form_(form), limits_(limits), in_(in), out_(out) {}

    bool at_attribute() const { return in_.peek().text == (stage_ == Stage::vertex ? "vertex" : "fragment"); }
    bool at_parameter() const;

    Register read_attribute();
    Register read_result();

    // Only in an array may a binding give several vectors.
    std::vector<Parameter> read_parameters(bool in_array);

    // An attribute that is only declared needs no array behind it.
    void use(const Register& used);

private:
    Register read_vertex_attribute();
    Register read_fragment_attribute();
    Register built_in_register(std::string_view name, int index = -1) const;
    bool read_secondary();
    std::string read_side();
    Parameter read_constant();
    float read_signed_number();
    std::pair<int, int> read_range(int limit, bool allowed, std::string_view what);
    std::vector<Parameter> read_program_parameters(bool in_array);
    std::vector<Parameter> read_matrix(bool in_array);
    std::string read_state(const Token& group);
    std::string read_light();
    std::string read_texgen();
    std::string read_choice(std::initializer_list<std::string_view> choices);
    std::string uniform(const std::string& name, int index = -1);

    Stage stage_;
    Form form_;
    const Limits& limits_;
    Scanner& in_;
    Declarations& out_;
    uint16_t conventional_bound_ = 0;  // by the generic attribute that each aliases
    uint16_t generic_bound_ = 0;
};

}  // namespace brume::translate::arb
