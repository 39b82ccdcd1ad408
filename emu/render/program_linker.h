#pragma once

// From a variant's text to a program of the driver.

#include "render/program_source.h"

namespace brume::render {

struct AttributeLocation {
    std::string name;  // empty for the further columns of a matrix
    uint8_t location, attribute;
};

// Where a variant's inputs are bound.
std::vector<AttributeLocation> attribute_locations(const ProgramKey& key, const StageCode* vertex);

// Gives zero, and the driver's log, if the program does not compile or link. `captured` is for transform feedback.
GLuint link_program(Driver& gl, const std::vector<ShaderText>& shaders, const std::vector<AttributeLocation>& locations,
                    std::string& log, const char* captured = nullptr);

// Gives zero if the driver no longer takes the binary.
GLuint load_program(Driver& gl, GLenum format, const std::string& binary);

// Empty if the driver gives none.
std::string program_binary(Driver& gl, GLuint program, GLenum& format);

// Points the blocks and samplers of shaders/ at their bindings, and leaves the program in use.
// Gives a bit for each BlockBinding that it has.
uint32_t connect_program(Driver& gl, GLuint program, const ProgramKey& key);

}  // namespace brume::render
