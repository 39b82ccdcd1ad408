#include "render/programs/glsl_program.h"

#include "render/look_ups.h"
#include "render/programs/glsl_stage.h"
#include "render/renderer.h"
#include "shader/sources.h"
#include "translate/built_ins.h"

namespace brume::render {

namespace {

namespace glsl = translate::glsl;
using driver::ActiveVariable;
using translate::Feed;
using translate::Input;

std::string without_subscript(const std::string& name) {
    return name.ends_with(']') ? name.substr(0, name.rfind('[')) : name;
}

// The stages, linked only to be asked about.
struct Trial {
    driver::Program program;
    translate::UniformValues initializers;
    bool knows_all_initializers = false;  // as every stage went by way of SPIR-V
};

// GLSL 1.20 lets a uniform have an initializer, which only a compiler has evaluated.
std::vector<uint32_t> first_values(const Trial& trial, const state::Uniform& uniform) {
    const size_t components = uniform.type->components();
    std::vector<uint32_t> words;
    if (const auto given = trial.initializers.find(uniform.driver_name); given != trial.initializers.end()) {
        words = given->second;
    }
    const bool is_known =
        trial.knows_all_initializers || !words.empty() || uniform.type->kind == state::UniformType::sampler;
    words.resize(components * uniform.size);
    for (int element = 0; element < uniform.size && !is_known; ++element) {
        const std::string name = uniform.driver_name + (uniform.is_array ? "[" + std::to_string(element) + "]" : "");
        const GLint location = trial.program.location(name);
        if (location >= 0) trial.program.get(location, *uniform.type, &words[element * components]);
    }
    return words;
}

// As the program declared them, where the driver has a structure for a sampler.
std::vector<ActiveVariable> declared_uniforms(const driver::Program& program) {
    std::vector<ActiveVariable> uniforms;
    for (ActiveVariable& active : program.active_uniforms()) {
        const size_t member = active.name.find(SamplerMembers::image);
        if (member != std::string::npos) {
            for (const state::UniformType& type : state::uniform_types()) {
                const bool is_it = type.kind == state::UniformType::sampler &&
                                   active.name.ends_with(sampler_type(type.target, type.is_shadow));
                if (is_it) active.type = type.name;
            }
            active.name.resize(member);
        }
        if (member != std::string::npos && active.name.ends_with(']')) {
            const std::string array = without_subscript(active.name);
            active.size = std::stoi(active.name.substr(array.size() + 1)) + 1;
            active.name = array + "[0]";
        }
        const auto known = member == std::string::npos
                               ? uniforms.end()
                               : std::ranges::find(uniforms, active.name, &ActiveVariable::name);
        if (known == uniforms.end()) {
            uniforms.push_back(std::move(active));
        } else {
            known->size = std::max(known->size, active.size);
        }
    }
    return uniforms;
}

void read_uniforms(const Trial& trial, bool has_vertex_stage, GlslProgram& out, std::string& log) {
    for (const ActiveVariable& active : declared_uniforms(trial.program)) {
        const std::string name = glsl::in_users_words(active.name);
        const state::UniformType* type = state::find_uniform_type(active.type);
        if (glsl::is_unwritten_varying(active.name)) {
            if (has_vertex_stage)
                log += "ERROR: no vertex shader writes the varying '" + without_subscript(name) + "'\n";
        } else if (glsl::is_users(active.name) && type) {
            const state::Uniform uniform{without_subscript(name), without_subscript(active.name), type, active.size,
                                         name.ends_with(']')};
            out.uniforms->add(uniform, first_values(trial, uniform));
            out.active_uniforms.push_back({name, active.type, active.size});
        } else if (active.name.starts_with("gl_") ||
                   (name.starts_with("gl_") &&
                    translate::is_built_in_uniform(name.substr(3, name.find_first_of("[.") - 3)))) {
            out.active_uniforms.push_back({name, active.type, active.size});
        }
    }
}

// Drops the inputs that the driver found no use for, so that no array is read for them.
void read_attributes(const driver::Program& trial, std::vector<Input>& inputs, GlslProgram& out) {
    const std::vector<ActiveVariable> active = trial.active_attributes();
    const auto find = [&](const Input& input) { return std::ranges::find(active, input.name, &ActiveVariable::name); };
    std::erase_if(inputs, [&](const Input& input) { return find(input) == active.end(); });
    for (const Input& input : inputs)
        out.active_attributes.push_back({glsl::in_users_words(input.name), find(input)->type, 1});
}

// Those that the program left to the linker go widest first, then in the order declared, from the lowest free location.
// Programs that never ask for a location count on that.
void place_attributes(std::vector<Input>& inputs, const AttributeBindings& bindings, GlslProgram& out,
                      std::string& log) {
    constexpr int count = state::max_generic_attributes;
    const auto span = [](const Input& input) { return (state::bit(input.columns) - 1) << input.index; };
    uint32_t taken = 0;
    for (Input& input : inputs) {
        if (input.feed == Feed::position) taken |= 1;
        const auto bound =
            input.feed == Feed::generic ? bindings.find(glsl::in_users_words(input.name)) : bindings.end();
        if (bound == bindings.end()) continue;
        input.index = bound->second;
        taken |= span(input);
    }
    std::ranges::stable_sort(inputs, std::greater(), &Input::columns);
    for (Input& input : inputs) {
        if (input.feed != Feed::generic) continue;
        if (input.index < 0) {
            for (input.index = 0; input.index < count && (taken & span(input));) ++input.index;
            taken |= span(input);
        }
        const std::string name = glsl::in_users_words(input.name);
        if (input.index + input.columns > count) log += "ERROR: there is no room for the attribute '" + name + "'\n";
        out.attribute_locations[name] = input.index;
    }
}

// The driver may take more than brume has units for.
void check_sampler_count(const state::UniformTable& table, bool has_fragment_stage, int units, std::string& log) {
    const int limit = has_fragment_stage ? units : units - state::max_image_units / 2;
    int count = 0;
    for (const size_t index : table.samplers()) count += table.uniforms()[index].size;
    if (count > limit) log += "ERROR: the program has more than " + std::to_string(limit) + " samplers\n";
}

// Stands for the fixed-function stage in a trial link. That may come to read any built-in varying, so the uniforms
// behind them all are active.
translate::TranslatedStage reader_of_everything() {
    return {{std::string(shader::source("programs/read_everything.glsl"))},
            {{"Color", "SecondaryColor", "FogFragCoord"}, {}, 0xFF}};
}

}  // namespace

std::shared_ptr<const GlslProgram> link_glsl(Renderer& renderer, GLuint name, const GlslUnits& units,
                                             const AttributeBindings& bindings, std::string& log) {
    glsl::Linked linked = glsl::link(units);
    log = linked.log;
    if (!linked.valid) return nullptr;
    auto out = std::make_shared<GlslProgram>();
    out->uniforms = std::make_shared<state::UniformTable>();
    if (units.empty()) return out;

    Trial trial;
    trial.knows_all_initializers = !renderer.device().caps.implicit_conversions;
    trial.program = renderer.trial_link(
        {make_glsl_stage(linked.vertex, {}),
         make_glsl_stage(linked.fragment.units.empty() ? reader_of_everything() : linked.fragment, {})},
        log, trial.initializers);
    if (!trial.program) {
        log = glsl::in_users_words(log);
        return nullptr;
    }
    read_uniforms(trial, !linked.vertex.units.empty(), *out, log);
    read_attributes(trial.program, linked.vertex.inputs, *out);
    trial.program.destroy();
    const int sampler_units = renderer.device().info.sampler_units;
    place_attributes(linked.vertex.inputs, bindings, *out, log);
    check_sampler_count(*out->uniforms, !linked.fragment.units.empty(), sampler_units, log);
    if (!log.empty()) return nullptr;

    auto uniforms =
        std::make_shared<GlslUniforms>(GlslUniforms{out->uniforms, linked.vertex.usage, name, sampler_units});
    uniforms->usage.merge(linked.fragment.usage);
    out->stages.fragment = make_glsl_stage(std::move(linked.fragment), uniforms);
    out->stages.vertex = make_glsl_stage(std::move(linked.vertex), uniforms);
    return out;
}

}  // namespace brume::render
