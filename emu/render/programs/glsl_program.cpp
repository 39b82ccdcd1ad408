#include "render/programs/glsl_program.h"

#include <cstring>

#include "render/driver.h"
#include "render/programs/glsl_stage.h"
#include "render/renderer.h"
#include "shader/sources.h"
#include "translate/built_ins.h"

namespace brume::render {

namespace {

namespace glsl = translate::glsl;
using translate::Feed;
using translate::Input;

std::string without_subscript(const std::string& name) {
    return name.ends_with(']') ? name.substr(0, name.rfind('[')) : name;
}

// GLSL 1.20 lets a uniform have an initializer, which only the driver has evaluated.
std::vector<uint32_t> first_values(Driver& gl, GLuint program, const state::Uniform& uniform) {
    const size_t components = uniform.type->components();
    std::vector<uint32_t> words(components * uniform.size);
    for (int element = 0; element < uniform.size; ++element) {
        const std::string name = uniform.driver_name + (uniform.is_array ? "[" + std::to_string(element) + "]" : "");
        const GLint location = gl.GetUniformLocation(program, name.c_str());
        if (location < 0) continue;
        uint32_t* out = &words[element * components];
        if (uniform.type->kind == state::UniformType::real) {
            std::array<GLfloat, 16> floats{};
            gl.GetUniformfv(program, location, floats.data());
            std::memcpy(out, floats.data(), components * sizeof *out);
        } else {
            gl.GetUniformiv(program, location, reinterpret_cast<GLint*>(out));
        }
    }
    return words;
}

void read_uniforms(Driver& gl, GLuint trial, bool has_vertex_stage, GlslProgram& out, std::string& log) {
    for (const ActiveVariable& active : active_uniforms(gl, trial)) {
        const std::string name = glsl::in_users_words(active.name);
        const state::UniformType* type = state::find_uniform_type(active.type);
        if (glsl::is_unwritten_varying(active.name)) {
            if (has_vertex_stage)
                log += "ERROR: no vertex shader writes the varying '" + without_subscript(name) + "'\n";
        } else if (glsl::is_users(active.name) && type) {
            const state::Uniform uniform{without_subscript(name), without_subscript(active.name), type, active.size,
                                         name.ends_with(']')};
            out.uniforms->add(uniform, first_values(gl, trial, uniform));
            out.active_uniforms.push_back({name, active.type, active.size});
        } else if (active.name.starts_with("gl_") ||
                   (name.starts_with("gl_") &&
                    translate::is_built_in_uniform(name.substr(3, name.find_first_of("[.") - 3)))) {
            out.active_uniforms.push_back({name, active.type, active.size});
        }
    }
}

// Drops the inputs that the driver found no use for, so that no array is read for them.
void read_attributes(Driver& gl, GLuint trial, std::vector<Input>& inputs, GlslProgram& out) {
    const std::vector<ActiveVariable> active = active_attributes(gl, trial);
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
void check_sampler_count(const state::UniformTable& table, bool has_fragment_stage, std::string& log) {
    const int limit = has_fragment_stage ? state::max_image_units : state::max_image_units / 2;
    int count = 0;
    for (const size_t index : table.samplers()) count += table.uniforms()[index].size;
    if (count > limit) log += "ERROR: the program has more than " + std::to_string(limit) + " samplers\n";
}

// A look-up through a function's parameter takes the depth mode of the program's first shadow sampler.
int shadow_sampler_location(const state::UniformTable& table, const std::string& sampler) {
    const int named = table.location_of(sampler);
    if (named >= 0 && table.at(named).type->is_shadow) return named;
    for (const state::Uniform& uniform : table.uniforms()) {
        if (uniform.type->is_shadow) return uniform.location;
    }
    return -1;
}

// Stands for the fixed-function stage in a trial link. That may come to read any built-in varying, so the uniforms
// behind them all are active.
translate::TranslatedStage reader_of_everything() {
    return {{std::string(shader::source("programs/read_everything.glsl"))},
            {{"Color", "SecondaryColor", "FogFragCoord"}, 0xFF}};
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

    const GLuint trial = renderer.trial_link(
        {make_glsl_stage(linked.vertex, {}),
         make_glsl_stage(linked.fragment.units.empty() ? reader_of_everything() : linked.fragment, {})},
        log);
    if (!trial) {
        log = glsl::in_users_words(log);
        return nullptr;
    }
    Driver& gl = renderer.driver();
    read_uniforms(gl, trial, !linked.vertex.units.empty(), *out, log);
    read_attributes(gl, trial, linked.vertex.inputs, *out);
    gl.DeleteProgram(trial);
    place_attributes(linked.vertex.inputs, bindings, *out, log);
    check_sampler_count(*out->uniforms, !linked.fragment.units.empty(), log);
    if (!log.empty()) return nullptr;

    auto uniforms = std::make_shared<GlslUniforms>(GlslUniforms{out->uniforms, linked.vertex.usage, name});
    uniforms->usage.merge(linked.fragment.usage);
    for (const std::string& sampler : linked.shadow_samplers) {
        uniforms->shadow_samplers.push_back(shadow_sampler_location(*out->uniforms, sampler));
    }
    out->stages.fragment = make_glsl_stage(std::move(linked.fragment), uniforms);
    out->stages.vertex = make_glsl_stage(std::move(linked.vertex), uniforms);
    return out;
}

}  // namespace brume::render
