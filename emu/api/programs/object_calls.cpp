// Making, changing and deleting GLSL shaders and programs.

#include <cstring>

#include "api/programs/programs.h"
#include "render/programs/compiler.h"

namespace brume::api {

namespace {

SharedPrograms& shared_of(Context& context) {
    return *Programs::of(context).shared;
}

GLuint add_object(Context& context, std::shared_ptr<GlslObject> object) {
    SharedPrograms& shared = shared_of(context);
    const std::lock_guard lock(shared.mutex);
    const GLuint name = object->name = shared.glsl.reserve();
    if (name == 0) context.report(out_of_memory("no name is free"));
    if (name != 0) shared.glsl.put(name, std::move(object));
    return name;
}

// Calls change(program, shader) under the lock, if both names are right.
template <class Change>
Error with_both(Context& context, GLuint program_name, GLuint shader_name, Change change) {
    SharedPrograms& shared = shared_of(context);
    const std::lock_guard lock(shared.mutex);
    std::shared_ptr<ProgramObject> program;
    std::shared_ptr<ShaderObject> shader;
    if (const Error error = shared.find(program_name, program)) return error;
    if (const Error error = shared.find(shader_name, shader)) return error;
    return change(*program, shader);
}

}  // namespace

GLuint create_shader(Context& context, GLenum type) {
    if (!one_of(type, GL_VERTEX_SHADER, GL_FRAGMENT_SHADER)) {
        context.report(invalid_enum("not a type of shader"));
        return 0;
    }
    auto shader = std::make_shared<ShaderObject>();
    shader->type = type;
    return add_object(context, std::move(shader));
}

GLuint create_program(Context& context) {
    auto program = std::make_shared<ProgramObject>();
    program->kind = Kind::program;
    return add_object(context, std::move(program));
}

Error delete_object(Context& context, Kind kind, GLuint name) {
    if (name == 0) return {};
    SharedPrograms& shared = shared_of(context);
    const std::lock_guard lock(shared.mutex);
    std::shared_ptr<GlslObject> object;
    if (const Error error = shared.find(name, kind, object)) return error;
    object->is_deleted = true;
    shared.collect(*object);
    return {};
}

GLboolean is_object(Context& context, Kind kind, GLuint name) {
    const std::shared_ptr<GlslObject> object = shared_of(context).glsl.find(name);
    return object && object->kind == kind;
}

Error set_shader_source(Context& context, GLuint name, Items<const GLchar* const> strings, const GLint* lengths) {
    SharedPrograms& shared = shared_of(context);
    const std::lock_guard lock(shared.mutex);
    std::shared_ptr<ShaderObject> shader;
    if (const Error error = shared.find(name, shader)) return error;
    if (const Error error = strings.check()) return error;
    std::string source;
    for (std::ptrdiff_t i = 0; i < strings.count; ++i) {
        const char* const text = strings.data[i];
        if (!text) return invalid_operation("a string is null");
        // Programs often count the terminator in, or give the size of a buffer that the text does not fill.
        source.append(text,
                      lengths && lengths[i] >= 0 ? std::find(text, text + lengths[i], '\0') - text : std::strlen(text));
    }
    shader->source = std::move(source);
    return {};
}

Error compile_shader(Context& context, GLuint name) {
    SharedPrograms& shared = shared_of(context);
    std::unique_lock lock(shared.mutex);
    std::shared_ptr<ShaderObject> shader;
    if (const Error error = shared.find(name, shader)) return error;
    const std::optional<std::string> source = shader->source;
    lock.unlock();

    const auto stage = shader->type == GL_VERTEX_SHADER ? translate::Stage::vertex : translate::Stage::fragment;
    translate::glsl::Compiled compiled{nullptr, "ERROR: the shader has no source\n"};
    if (source) compiled = render::compiler.compile_glsl(stage, *source, Programs::of(context).limits);
    if (!compiled.unit) explain_failure(context, compiled.log);

    lock.lock();
    shader->unit = std::move(compiled.unit);
    shader->log = std::move(compiled.log);
    return {};
}

Error attach_shader(Context& context, GLuint program_name, GLuint shader_name) {
    return with_both(context, program_name, shader_name, [](ProgramObject& program, const auto& shader) -> Error {
        if (std::ranges::count(program.shaders, shader) > 0) return invalid_operation("the shader is attached already");
        program.shaders.push_back(shader);
        ++shader->users;
        return {};
    });
}

Error detach_shader(Context& context, GLuint program_name, GLuint shader_name) {
    return with_both(context, program_name, shader_name, [&](ProgramObject& program, const auto& shader) -> Error {
        if (std::erase(program.shaders, shader) == 0) return invalid_operation("the shader is not attached");
        shared_of(context).drop_user(*shader);
        return {};
    });
}

Error bind_attribute_location(Context& context, GLuint name, GLuint index, const GLchar* attribute_name) {
    SharedPrograms& shared = shared_of(context);
    const std::lock_guard lock(shared.mutex);
    std::shared_ptr<ProgramObject> program;
    if (const Error error = shared.find(name, program)) return error;
    if (!attribute_name) return {};
    if (std::string_view(attribute_name).starts_with("gl_")) return invalid_operation("the name starts with gl_");
    if (index >= state::max_generic_attributes) return invalid_value("there is no such attribute");
    program->bindings[attribute_name] = static_cast<int>(index);
    return {};
}

Error link_program(Context& context, GLuint name) {
    Programs& programs = Programs::of(context);
    std::unique_lock lock(programs.shared->mutex);
    std::shared_ptr<ProgramObject> program;
    if (const Error error = programs.shared->find(name, program)) return error;
    const render::AttributeBindings bindings = program->bindings;
    render::GlslUnits units;
    std::string log;
    for (const auto& shader : program->shaders) {
        if (!shader->unit) log += "ERROR: shader " + std::to_string(shader->name) + " is not compiled\n";
        units.push_back(shader->unit);
    }
    lock.unlock();

    const auto linked =
        log.empty() ? render::compiler.link_glsl(context.renderer, name, units, bindings, log) : nullptr;
    if (!linked) explain_failure(context, log);

    lock.lock();
    program->linked = linked;
    program->log = std::move(log);
    program->is_valid = false;
    lock.unlock();
    if (linked && program == programs.current) {
        programs.executable = linked;
        programs.choose_stages();
    }
    return {};
}

Error validate_program(Context& context, GLuint name) {
    SharedPrograms& shared = shared_of(context);
    const std::lock_guard lock(shared.mutex);
    std::shared_ptr<ProgramObject> program;
    if (const Error error = shared.find(name, program)) return error;
    program->is_valid = program->linked && !program->linked->uniforms->samplers_clash();
    if (program->linked) program->log = program->is_valid ? "" : "ERROR: samplers of two types use one texture unit\n";
    return {};
}

Error use_program(Context& context, GLuint name) {
    Programs& programs = Programs::of(context);
    {
        const std::lock_guard lock(programs.shared->mutex);
        std::shared_ptr<ProgramObject> program;
        if (name != 0) {
            if (const Error error = programs.shared->find(name, program)) return error;
            if (!program->linked) return invalid_operation("the program is not linked");
            ++program->users;
        }
        if (programs.current) programs.shared->drop_user(*programs.current);
        programs.executable = program ? program->linked : nullptr;
        programs.current = std::move(program);
    }
    programs.choose_stages();
    return {};
}

}  // namespace brume::api
