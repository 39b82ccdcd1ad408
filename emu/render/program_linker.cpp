#include "render/program_linker.h"

#include "render/driver.h"

namespace brume::render {

namespace {

namespace attribute = state::attribute;

std::string input_name(int index) {
    constexpr std::array names{"position",  "color", "normal",    "secondary_color",
                               "fog_coord", "color", "edge_flag", "stipple_start"};
    if (index == attribute::draw_rows) return "brume_in_rows";
    if (index >= attribute::texcoord0) return "brume_in_texcoord" + std::to_string(index - attribute::texcoord0);
    return std::string("brume_in_") + names[index];
}

// The same in every fixed-function variant, so that a change of program leaves the vertex arrays as they are.
uint8_t fixed_location(int index) {
    if (index == attribute::color_index) return attribute::color;
    return index == attribute::draw_rows ? attribute::color_index : index;
}

template <class GetLength, class GetLog>
std::string info_log(GLuint object, GetLength get_length, GetLog get_log) {
    GLint length = 0;
    get_length(object, GL_INFO_LOG_LENGTH, &length);
    std::string log(std::max(length, 1), '\0');
    get_log(object, static_cast<GLsizei>(log.size()), &length, log.data());
    log.resize(length);
    return log;
}

bool is_linked(Driver& gl, GLuint program) {
    GLint status = GL_FALSE;
    gl.GetProgramiv(program, GL_LINK_STATUS, &status);
    return status;
}

}  // namespace

std::vector<AttributeLocation> attribute_locations(const ProgramKey& key, const StageCode* vertex) {
    std::vector<AttributeLocation> locations;
    const auto add = [&](std::string name, int index) {
        const auto location = vertex ? static_cast<uint8_t>(locations.size()) : fixed_location(index);
        locations.push_back({std::move(name), location, static_cast<uint8_t>(index)});
    };
    state::AttributeMask own = attributes_of(key, vertex);
    if (vertex) {
        own &= state::bit(attribute::edge_flag) | state::bit(attribute::stipple_start);
        for (const StageCode::Input& input : vertex->inputs) {
            for (int column = 0; column < input.columns; ++column) {
                add(column == 0 ? input.name : "", column_attribute(input, column));
            }
        }
    }
    for (const int index : state::Bits(own)) add(input_name(index), index);
    return locations;
}

GLuint link_program(Driver& gl, const std::vector<ShaderText>& shaders, const std::vector<AttributeLocation>& locations,
                    std::string& log, const char* captured) {
    if (locations.size() > state::max_generic_attributes) {
        log = "the vertex shader reads more than 16 attributes";
        return 0;
    }
    const GLuint program = gl.CreateProgram();
    bool compiles = true;
    std::vector<GLuint> objects;
    for (const auto& [stage, text] : shaders) {
        const GLuint shader = objects.emplace_back(gl.CreateShader(stage));
        const char* const source = text.c_str();
        gl.ShaderSource(shader, 1, &source, nullptr);
        gl.CompileShader(shader);
        GLint status = GL_FALSE;
        gl.GetShaderiv(shader, GL_COMPILE_STATUS, &status);
        if (!status) log += info_log(shader, gl.GetShaderiv, gl.GetShaderInfoLog);
        compiles = compiles && status;
        gl.AttachShader(program, shader);
        gl.DeleteShader(shader);
    }
    for (const AttributeLocation& input : locations) {
        if (!input.name.empty()) gl.BindAttribLocation(program, input.location, input.name.c_str());
    }
    if (captured) gl.TransformFeedbackVaryings(program, 1, &captured, GL_INTERLEAVED_ATTRIBS);
    gl.BindFragDataLocation(program, 0, "brume_output");
    if (gl.ARB_get_program_binary) gl.ProgramParameteri(program, GL_PROGRAM_BINARY_RETRIEVABLE_HINT, GL_TRUE);
    if (compiles) gl.LinkProgram(program);
    for (const GLuint shader : objects) gl.DetachShader(program, shader);
    if (compiles && is_linked(gl, program)) return program;
    log += info_log(program, gl.GetProgramiv, gl.GetProgramInfoLog);
    gl.DeleteProgram(program);
    return 0;
}

GLuint load_program(Driver& gl, GLenum format, const std::string& binary) {
    if (!gl.ARB_get_program_binary || binary.empty()) return 0;
    std::vector<GLint> formats(gl.integer(GL_NUM_PROGRAM_BINARY_FORMATS));
    gl.GetIntegerv(GL_PROGRAM_BINARY_FORMATS, formats.data());
    if (std::ranges::count(formats, static_cast<GLint>(format)) == 0) return 0;
    const GLuint program = gl.CreateProgram();
    gl.ProgramBinary(program, format, binary.data(), static_cast<GLsizei>(binary.size()));
    if (is_linked(gl, program)) return program;
    gl.DeleteProgram(program);
    return 0;
}

std::string program_binary(Driver& gl, GLuint program, GLenum& format) {
    GLint length = 0;
    if (gl.ARB_get_program_binary) gl.GetProgramiv(program, GL_PROGRAM_BINARY_LENGTH, &length);
    std::string binary(length, '\0');
    if (length > 0) gl.GetProgramBinary(program, length, &length, &format, binary.data());
    binary.resize(length);
    return binary;
}

uint32_t connect_program(Driver& gl, GLuint program, const ProgramKey& key) {
    gl.UseProgram(program);
    uint32_t blocks = 0;
    for (GLuint binding = 0; binding < block_names.size(); ++binding) {
        const GLuint block = gl.GetUniformBlockIndex(program, block_names[binding]);
        if (block == GL_INVALID_INDEX) continue;
        gl.UniformBlockBinding(program, block, binding);
        blocks |= 1U << binding;
    }
    for (const int unit : state::Bits(key.units_on)) {
        gl.Uniform1i(gl.GetUniformLocation(program, ("brume_sampler" + std::to_string(unit)).c_str()), unit);
    }
    if (key.pixels) gl.Uniform1i(gl.GetUniformLocation(program, "brume_pixels"), pixel_source_unit);
    return blocks;
}

}  // namespace brume::render
