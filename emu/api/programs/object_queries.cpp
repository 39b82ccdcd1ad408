// What a program can ask about its GLSL shaders and programs.

#include "api/programs/programs.h"

namespace brume::api {

namespace {

using Variables = std::vector<driver::ActiveVariable>;
using VariableList = Variables render::GlslProgram::*;

// With its terminator, or zero if there is none.
size_t text_size(const std::string& text) {
    return text.empty() ? 0 : text.size() + 1;
}

const Variables& variables(const ProgramObject& program, VariableList list) {
    static const Variables no_variables;
    return program.linked ? *program.linked.*list : no_variables;
}

size_t longest_name(const Variables& list) {
    size_t longest = 0;
    for (const driver::ActiveVariable& variable : list) longest = std::max(longest, text_size(variable.name));
    return longest;
}

bool query_shader(const ShaderObject& shader, GLenum what, Answer& answer) {
    switch (what) {
        case GL_SHADER_TYPE: return answer.set(shader.type);
        case GL_COMPILE_STATUS: return answer.set(shader.unit != nullptr);
        case GL_SHADER_SOURCE_LENGTH: return answer.set(shader.source ? shader.source->size() + 1 : 0);
        default: return false;
    }
}

bool query_program(const ProgramObject& program, GLenum what, Answer& answer) {
    const Variables& uniforms = variables(program, &render::GlslProgram::active_uniforms);
    const Variables& attributes = variables(program, &render::GlslProgram::active_attributes);
    switch (what) {
        case GL_LINK_STATUS: return answer.set(program.linked != nullptr);
        case GL_VALIDATE_STATUS: return answer.set(program.is_valid);
        case GL_ATTACHED_SHADERS: return answer.set(program.shaders.size());
        case GL_ACTIVE_UNIFORMS: return answer.set(uniforms.size());
        case GL_ACTIVE_UNIFORM_MAX_LENGTH: return answer.set(longest_name(uniforms));
        case GL_ACTIVE_ATTRIBUTES: return answer.set(attributes.size());
        case GL_ACTIVE_ATTRIBUTE_MAX_LENGTH: return answer.set(longest_name(attributes));
        default: return false;
    }
}

// `out` stays null if the program is not linked.
Error find_linked(Context& context, GLuint name, std::shared_ptr<const render::GlslProgram>& out) {
    SharedPrograms& shared = *Programs::of(context).shared;
    const std::lock_guard lock(shared.mutex);
    std::shared_ptr<ProgramObject> program;
    if (const Error error = shared.find(name, program)) return error;
    out = program->linked;
    return {};
}

Error require_linked(Context& context, GLuint name, std::shared_ptr<const render::GlslProgram>& out) {
    if (const Error error = find_linked(context, name, out)) return error;
    return out ? Error{} : invalid_operation("the program is not linked");
}

Error get_active(Context& context, GLuint name, VariableList list, GLuint index, TextOut out, GLint* size,
                 GLenum* type) {
    std::shared_ptr<const render::GlslProgram> linked;
    if (const Error error = find_linked(context, name, linked)) return error;
    if (!linked || index >= (*linked.*list).size()) return invalid_value("the program has fewer active variables");
    const driver::ActiveVariable& variable = (*linked.*list)[index];
    if (const Error error = out.write(variable.name)) return error;
    if (size) *size = variable.size;
    if (type) *type = variable.type;
    return {};
}

}  // namespace

Error TextOut::write(std::string_view whole) const {
    if (size < 0) return invalid_value("the buffer's size is negative");
    size_t written = 0;
    if (size > 0 && text) {
        written = whole.copy(text, size - 1);
        text[written] = '\0';
    }
    if (length) *length = static_cast<GLsizei>(written);
    return {};
}

GLuint get_handle(Context& context, GLenum what) {
    if (what != GL_PROGRAM_OBJECT_ARB) context.report(invalid_enum("not GL_PROGRAM_OBJECT_ARB"));
    const auto& current = Programs::of(context).current;
    return current && what == GL_PROGRAM_OBJECT_ARB ? current->name : 0;
}

Error get_object(Context& context, Kind kind, GLuint name, GLenum what, Answer answer) {
    SharedPrograms& shared = *Programs::of(context).shared;
    const std::lock_guard lock(shared.mutex);
    std::shared_ptr<GlslObject> object;
    if (const Error error = shared.find(name, kind, object)) return error;
    const bool is_shader = object->kind == Kind::shader;
    if (what == GL_OBJECT_TYPE_ARB && kind == Kind::either) {
        answer.set(is_shader ? GL_SHADER_OBJECT_ARB : GL_PROGRAM_OBJECT_ARB);
    } else if (what == GL_DELETE_STATUS) {
        answer.set(object->is_deleted);
    } else if (what == GL_INFO_LOG_LENGTH) {
        answer.set(text_size(object->log));
    } else if (is_shader ? !query_shader(static_cast<ShaderObject&>(*object), what, answer)
                         : !query_program(static_cast<ProgramObject&>(*object), what, answer)) {
        return invalid_enum("not a parameter of this kind of object");
    }
    return {};
}

Error get_log(Context& context, Kind kind, GLuint name, TextOut out) {
    SharedPrograms& shared = *Programs::of(context).shared;
    const std::lock_guard lock(shared.mutex);
    std::shared_ptr<GlslObject> object;
    if (const Error error = shared.find(name, kind, object)) return error;
    return out.write(object->log);
}

Error get_shader_source(Context& context, GLuint name, TextOut out) {
    SharedPrograms& shared = *Programs::of(context).shared;
    const std::lock_guard lock(shared.mutex);
    std::shared_ptr<ShaderObject> shader;
    if (const Error error = shared.find(name, shader)) return error;
    return out.write(shader->source.value_or(""));
}

Error get_attached_shaders(Context& context, GLuint name, GLsizei room, GLsizei* count, GLuint* shaders) {
    if (room < 0) return invalid_value("the count is negative");
    SharedPrograms& shared = *Programs::of(context).shared;
    const std::lock_guard lock(shared.mutex);
    std::shared_ptr<ProgramObject> program;
    if (const Error error = shared.find(name, program)) return error;
    const GLsizei given = shaders ? std::min(room, static_cast<GLsizei>(program->shaders.size())) : 0;
    for (GLsizei i = 0; i < given; ++i) shaders[i] = program->shaders[i]->name;
    if (count) *count = given;
    return {};
}

Error get_active_uniform(Context& context, GLuint name, GLuint index, TextOut out, GLint* size, GLenum* type) {
    return get_active(context, name, &render::GlslProgram::active_uniforms, index, out, size, type);
}

Error get_active_attribute(Context& context, GLuint name, GLuint index, TextOut out, GLint* size, GLenum* type) {
    return get_active(context, name, &render::GlslProgram::active_attributes, index, out, size, type);
}

GLint get_attribute_location(Context& context, GLuint name, const GLchar* attribute_name) {
    std::shared_ptr<const render::GlslProgram> linked;
    context.report(require_linked(context, name, linked));
    if (!linked || !attribute_name) return -1;
    const auto found = linked->attribute_locations.find(attribute_name);
    return found == linked->attribute_locations.end() ? -1 : found->second;
}

GLint get_uniform_location(Context& context, GLuint name, const GLchar* uniform_name) {
    std::shared_ptr<const render::GlslProgram> linked;
    context.report(require_linked(context, name, linked));
    return linked && uniform_name ? linked->uniforms->location_of(uniform_name) : -1;
}

Error get_uniform(Context& context, GLuint name, GLint location, Answer answer) {
    std::shared_ptr<const render::GlslProgram> linked;
    if (const Error error = require_linked(context, name, linked)) return error;
    if (!linked->uniforms->is_location(location))
        return invalid_operation("the program has no uniform at this location");
    linked->uniforms->query(location, answer);
    return {};
}

}  // namespace brume::api
