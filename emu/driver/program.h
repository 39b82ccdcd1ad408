#pragma once

#include <span>
#include <string>
#include <vector>

#include "base/vec.h"
#include "driver/caps.h"
#include "state/programs/uniform_table.h"

namespace brume::driver {

class Device;

// The uniform block bindings that brume uses, from zero.
constexpr int block_bindings = 8;

struct AttributeLocation {
    std::string name;  // empty for the further columns of a matrix
    uint8_t location, attribute;
};

struct ProgramText {
    std::string vertex, fragment;
};

struct ActiveVariable {
    std::string name;  // an array's ends in "[0]"
    GLenum type = 0;
    GLint size = 0;
};

// The shader objects of the latest programs, so that a stage which several have is compiled once.
class CompiledShaders {
public:
    GLuint get(const Gl& gl, GLenum stage, const std::string& text);
    void release(const Gl& gl, size_t kept = 0);

private:
    std::vector<std::pair<std::string, GLuint>> shaders_;  // the one that was used last comes last
};

// A linked program of the driver, or none. Copies name the same one, which lives until `destroy`.
class Program {
public:
    Program() = default;

    // None, with the driver's log, if it does not compile or link. `captured` is for transform feedback.
    static Program link(Device& device, const ProgramText& text, const std::vector<AttributeLocation>& locations,
                        std::string& log, std::span<const char* const> captured = {});
    // None if the driver no longer takes the binary.
    static Program load(Device& device, GLenum format, const std::string& binary);

    explicit operator bool() const { return name_ != 0; }

    // Empty if the driver gives none.
    std::string binary(GLenum& format) const;
    void label(std::string_view text) const;
    void use() const;
    void destroy();

    std::vector<ActiveVariable> active_uniforms() const;
    std::vector<ActiveVariable> active_attributes() const;
    GLint location(const std::string& uniform) const;
    // False if it has no such block.
    bool bind_block(const char* name, GLuint binding) const;

    // Values are floats, or integers for any other kind, column by column. The setters need the program in use.
    void get(GLint location, const state::UniformType& type, uint32_t* values) const;
    void set(GLint location, const state::UniformType& type, GLsizei count, const void* values) const;
    void set(GLint location, GLint value) const;
    void set(GLint location, float value) const;
    void set(GLint location, std::span<const Vec4> values) const;

private:
    Program(Device& device, GLuint name) : device_(&device), name_(name) {}

    Gl& gl() const;

    Device* device_ = nullptr;
    GLuint name_ = 0;
};

}  // namespace brume::driver
