// ARB_vertex_program, ARB_fragment_program and EXT_gpu_program_parameters.

#include "api/names.h"
#include "api/programs/programs.h"
#include "render/programs/arb_stage.h"
#include "render/programs/compiler.h"

namespace brume::api {

namespace {

namespace arb = translate::arb;
using translate::Stage;

constexpr Error not_a_target = invalid_enum("not a target of ARB programs");

// Null if `target` is none.
ArbProgram* bound_to(Context& context, GLenum target) {
    const std::optional<size_t> index = arb_index(target);
    return index ? Programs::of(context).arb[*index].bound.get() : nullptr;
}

// Something that a program uses up. Its four names are the count and the limit, and both again as "native".
struct Resource {
    std::array<GLenum, 4> names;
    int count, limit, native_limit = limit;
};

std::vector<Resource> resources(const ArbProgram& program, const translate::Limits& limits) {
    const arb::Counts& counts = program.counts;
    const bool is_vertex = program.stage == Stage::vertex;
    const int uniforms = (is_vertex ? limits.vertex_uniform_components : limits.fragment_uniform_components) / 4;
    constexpr int fragment_attributes = state::max_texture_units + 4;
    std::vector<Resource> all = {
        {{GL_PROGRAM_INSTRUCTIONS_ARB, GL_MAX_PROGRAM_INSTRUCTIONS_ARB, GL_PROGRAM_NATIVE_INSTRUCTIONS_ARB,
          GL_MAX_PROGRAM_NATIVE_INSTRUCTIONS_ARB},
         counts.instructions,
         arb::max_instructions},
        {{GL_PROGRAM_TEMPORARIES_ARB, GL_MAX_PROGRAM_TEMPORARIES_ARB, GL_PROGRAM_NATIVE_TEMPORARIES_ARB,
          GL_MAX_PROGRAM_NATIVE_TEMPORARIES_ARB},
         counts.temporaries,
         arb::max_temporaries},
        {{GL_PROGRAM_PARAMETERS_ARB, GL_MAX_PROGRAM_PARAMETERS_ARB, GL_PROGRAM_NATIVE_PARAMETERS_ARB,
          GL_MAX_PROGRAM_NATIVE_PARAMETERS_ARB},
         counts.parameters,
         arb::max_parameters,
         std::min(arb::max_parameters, uniforms)},
        {{GL_PROGRAM_ATTRIBS_ARB, GL_MAX_PROGRAM_ATTRIBS_ARB, GL_PROGRAM_NATIVE_ATTRIBS_ARB,
          GL_MAX_PROGRAM_NATIVE_ATTRIBS_ARB},
         counts.attributes,
         is_vertex ? limits.vertex_attribs : fragment_attributes},
        {{GL_PROGRAM_ADDRESS_REGISTERS_ARB, GL_MAX_PROGRAM_ADDRESS_REGISTERS_ARB,
          GL_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB, GL_MAX_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB},
         counts.address_registers,
         is_vertex ? arb::max_address_registers : 0},
    };
    if (is_vertex) return all;
    all.push_back({{GL_PROGRAM_ALU_INSTRUCTIONS_ARB, GL_MAX_PROGRAM_ALU_INSTRUCTIONS_ARB,
                    GL_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB, GL_MAX_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB},
                   counts.instructions - counts.texture_instructions,
                   arb::max_instructions});
    all.push_back({{GL_PROGRAM_TEX_INSTRUCTIONS_ARB, GL_MAX_PROGRAM_TEX_INSTRUCTIONS_ARB,
                    GL_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB, GL_MAX_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB},
                   counts.texture_instructions,
                   arb::max_instructions});
    all.push_back({{GL_PROGRAM_TEX_INDIRECTIONS_ARB, GL_MAX_PROGRAM_TEX_INDIRECTIONS_ARB,
                    GL_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB, GL_MAX_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB},
                   counts.texture_indirections,
                   arb::max_instructions});
    return all;
}

bool query(const ArbProgram& program, const translate::Limits& limits, GLenum what, Answer& answer) {
    bool is_native = true;
    for (const auto& [names, count, limit, native_limit] : resources(program, limits)) {
        if (what == names[0] || what == names[2]) return answer.set(count);
        if (what == names[1] || what == names[3]) return answer.set(what == names[1] ? limit : native_limit);
        is_native = is_native && count <= native_limit;
    }
    switch (what) {
        case GL_PROGRAM_UNDER_NATIVE_LIMITS_ARB: return answer.set(is_native);
        case GL_PROGRAM_LENGTH_ARB: return answer.set(program.text.size());
        case GL_PROGRAM_FORMAT_ARB: return answer.set(GL_PROGRAM_FORMAT_ASCII_ARB);
        case GL_PROGRAM_BINDING_ARB: return answer.set(program.name);
        case GL_MAX_PROGRAM_ENV_PARAMETERS_ARB: return answer.set(arb::max_env_parameters);
        case GL_MAX_PROGRAM_LOCAL_PARAMETERS_ARB: return answer.set(arb::max_local_parameters);
        default: return false;
    }
}

Error find_bank(Context& context, Bank bank, GLenum target, GLuint first, int64_t count, state::ParameterBank*& out) {
    const ArbProgram* const program = bound_to(context, target);
    if (!program) return not_a_target;
    if (first + count > (bank == Bank::Env ? arb::max_env_parameters : arb::max_local_parameters)) {
        return invalid_value("there is no such parameter");
    }
    out = bank == Bank::Env ? &context.state.program_env[static_cast<size_t>(program->stage)] : program->locals.get();
    return {};
}

}  // namespace

Error generate_arb_programs(Context& context, Items<GLuint> names) {
    return generate_names(Programs::of(context).shared->arb, names);
}

Error delete_arb_programs(Context& context, Items<const GLuint> names) {
    if (const Error error = names.check()) return error;
    Programs& programs = Programs::of(context);
    for (const GLuint name : names) {
        const std::shared_ptr<ArbProgram> removed = programs.shared->arb.remove(name);
        for (Programs::ArbTarget& target : programs.arb) {
            if (target.bound == removed) target.bound = target.unnamed;
        }
    }
    programs.choose_stages();
    return {};
}

GLboolean is_arb_program(Context& context, GLuint name) {
    return Programs::of(context).shared->arb.find(name) != nullptr;
}

Error bind_arb_program(Context& context, GLenum target, GLuint name) {
    const std::optional<size_t> index = arb_index(target);
    if (!index) return not_a_target;
    Programs& programs = Programs::of(context);
    const auto stage = static_cast<Stage>(*index);
    const auto make = [&] { return std::make_shared<ArbProgram>(ArbProgram{name, stage}); };
    auto program = name == 0 ? programs.arb[*index].unnamed : programs.shared->arb.find_or_make(name, make);
    if (program->stage != stage) return invalid_operation("the program belongs to the other target");
    programs.arb[*index].bound = std::move(program);
    programs.choose_stages();
    return {};
}

Error set_arb_text(Context& context, GLenum target, GLenum format, Items<const char> text) {
    ArbProgram* const program = bound_to(context, target);
    if (!program) return not_a_target;
    if (format != GL_PROGRAM_FORMAT_ASCII_ARB) return invalid_enum("not a format of programs");
    if (const Error error = text.check()) return error;
    Programs& programs = Programs::of(context);
    const std::string_view source(text.data, text.count);
    arb::Translation translation =
        render::compiler.translate_arb(program->stage, source, programs.limits, translate::Form::driver);
    programs.error_position = translation.error_position;
    programs.error_text = translation.error;
    if (translation.error_position >= 0) {
        explain_failure(context, translation.error);
        return invalid_operation("the program has an error");
    }
    const arb::Counts counts = translation.facts.counts;
    auto code = render::make_arb_stage(program->stage, program->name, std::move(translation), program->locals);
    {
        const std::lock_guard lock(programs.shared->mutex);
        program->text = source;
        program->counts = counts;
        program->code = std::move(code);
    }
    programs.choose_stages();
    return {};
}

Error get_arb_text(Context& context, GLenum target, GLenum what, void* out) {
    const ArbProgram* const program = bound_to(context, target);
    if (!program) return not_a_target;
    if (what != GL_PROGRAM_STRING_ARB) return invalid_enum("not GL_PROGRAM_STRING_ARB");
    const std::lock_guard lock(Programs::of(context).shared->mutex);
    if (out) program->text.copy(static_cast<char*>(out), program->text.size());
    return {};
}

Error get_arb_program(Context& context, GLenum target, GLenum what, Answer answer) {
    const ArbProgram* const program = bound_to(context, target);
    if (!program) return not_a_target;
    const Programs& programs = Programs::of(context);
    const std::lock_guard lock(programs.shared->mutex);
    return query(*program, programs.limits, what, answer) ? Error{} : invalid_enum("not a parameter of this target");
}

Error set_parameter(Context& context, Bank bank, GLenum target, GLuint index, const Vec4& value) {
    const std::array floats{value.x, value.y, value.z, value.w};
    return set_parameters(context, bank, target, index, items(floats.data(), floats.size()));
}

Error set_parameters(Context& context, Bank bank, GLenum target, GLuint index, Items<const GLfloat> values) {
    if (const Error error = values.check()) return error;
    state::ParameterBank* parameters = nullptr;
    if (const Error error = find_bank(context, bank, target, index, values.count / 4, parameters)) return error;
    const std::span floats(values.data, values.count);
    if (floats.empty() || parameters->holds(index, floats)) return {};
    context.change(dirty::user_uniforms);
    parameters->store(index, floats);
    return {};
}

Error get_parameter(Context& context, Bank bank, GLenum target, GLuint index, Answer answer) {
    state::ParameterBank* parameters = nullptr;
    if (const Error error = find_bank(context, bank, target, index, 1, parameters)) return error;
    answer.set(parameters->get(index));
    return {};
}

}  // namespace brume::api
