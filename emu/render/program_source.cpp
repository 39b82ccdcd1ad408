#include "render/program_source.h"

#include "render/generated_code.h"
#include "render/live_lines.h"
#include "render/look_ups.h"
#include "render/programs/compiler.h"
#include "render/text.h"
#include "shader/sources.h"

namespace brume::render {

namespace {

using state::Bits;
using translate::Stage;

constexpr auto choices = std::to_array<std::pair<const char*, uint8_t ProgramKey::*>>({
    {"BRUME_PIXELS", &ProgramKey::pixels},
    {"BRUME_PALETTE_BITS", &ProgramKey::palette_bits},
    {"BRUME_LIGHTING", &ProgramKey::lighting},
    {"BRUME_NO_SPECULAR", &ProgramKey::no_specular},
    {"BRUME_LIGHT_COUNT", &ProgramKey::light_count},
    {"BRUME_POSITIONAL_LIGHTS", &ProgramKey::positional_lights},
    {"BRUME_SPOT_LIGHTS", &ProgramKey::spot_lights},
    {"BRUME_LOCAL_VIEWER", &ProgramKey::local_viewer},
    {"BRUME_SEPARATE_SPECULAR", &ProgramKey::separate_specular},
    {"BRUME_TRACKED_COLORS", &ProgramKey::tracked_colors},
    {"BRUME_NORMALIZE", &ProgramKey::normalize},
    {"BRUME_CLIP_PLANES", &ProgramKey::clip_planes},
    {"BRUME_CLIP_POSITION", &ProgramKey::clip_position},
    {"BRUME_COLOR", &ProgramKey::color},
    {"BRUME_SECONDARY", &ProgramKey::secondary},
    {"BRUME_TWO_SIDE", &ProgramKey::two_side},
    {"BRUME_FLAT", &ProgramKey::flat},
    {"BRUME_FOG_PLACE", &ProgramKey::fog_place},
    {"BRUME_FOG_MODE", &ProgramKey::fog_mode},
    {"SPIRV_CROSS_CONSTANT_ID_0", &ProgramKey::fog_mode},
    {"SPIRV_CROSS_CONSTANT_ID_1", &ProgramKey::fog_source},
    {"SPIRV_CROSS_CONSTANT_ID_2", &ProgramKey::fog_distance},
    {"SPIRV_CROSS_CONSTANT_ID_3", &ProgramKey::fog_dither},
    {"BRUME_ASSEMBLY", &ProgramKey::assembly},
    {"BRUME_DEPTH_CLAMP", &ProgramKey::depth_clamp},
    {"BRUME_OUTLINED_FACES", &ProgramKey::outlined_faces},
    {"BRUME_CLOCKWISE", &ProgramKey::clockwise},
    {"BRUME_OUTLINE_OFFSET", &ProgramKey::outline_offset},
    {"BRUME_POINTS", &ProgramKey::points},
    {"BRUME_POINT_ATTENUATION", &ProgramKey::point_attenuation},
    {"BRUME_POINT_SPRITE", &ProgramKey::point_sprite},
    {"BRUME_FLIPS_DEPTH", &ProgramKey::flips_depth},
    {"BRUME_FLIPS_SPRITE", &ProgramKey::flips_sprite},
    {"BRUME_PROGRAM_POINT_SIZE", &ProgramKey::program_point_size},
    {"BRUME_WIDE_LINES", &ProgramKey::wide_lines},
    {"BRUME_LINE_STIPPLE", &ProgramKey::line_stipple},
    {"BRUME_POLYGON_STIPPLE", &ProgramKey::polygon_stipple},
    {"BRUME_SMOOTH", &ProgramKey::smooth},
    {"BRUME_ANTIALIASED", &ProgramKey::antialiased},
    {"BRUME_ALPHA_FAILS", &ProgramKey::alpha_fails},
    {"BRUME_LOGIC_SOURCE", &ProgramKey::logic_source},
    {"BRUME_OUTPUTS", &ProgramKey::outputs},
    {"BRUME_FRAG_DATA", &ProgramKey::frag_data},
});

std::string define(std::string_view name, int value) {
    return join("#define ", name, " ", value, "\n");
}

// A driver may have room for only 60 floats of varyings, clip distances included. Fog takes up to 11, and a line 7.
bool has_room_for_fog(const ProgramKey& key) {
    const int vectors = (key.color + key.secondary) * (1 + key.two_side) + std::popcount(key.texcoords);
    return 4 * vectors + (key.assembly ? 7 : (key.clip_planes + 3) / 4 * 4) + 11 <= 60;
}

uint8_t fixed_sampling_steps(const ProgramKey& key) {
    uint8_t steps = 0;
    for (const int unit : Bits(key.units_on)) steps |= key.units[unit].sampling.steps;
    return steps;
}

bool generates(const ProgramKey& key, TexGenMode one, TexGenMode other) {
    return std::ranges::any_of(key.units, [&](const UnitKey& unit) {
        return std::ranges::count(unit.texgen, one) + std::ranges::count(unit.texgen, other) > 0;
    });
}

bool reads_unit_color(const ProgramKey& key) {
    const auto is_constant = [](uint8_t argument) { return argument % one_minus == constant; };
    return std::ranges::any_of(key.units, [&](const UnitKey& unit) {
        return std::ranges::any_of(unit.rgb.arguments, is_constant) ||
               std::ranges::any_of(unit.alpha.arguments, is_constant);
    });
}

// Compilers that are built on glslang, which alone has this macro, know gl_DrawIDARB only from GLSL 4.40 on.
constexpr const char* draw_id_prelude = R"(#ifdef GL_GOOGLE_cpp_style_line_directive
uniform int brume_run;
#else
#extension GL_ARB_shader_draw_parameters : require
#define brume_run gl_DrawIDARB
#endif
)";

bool reads_draw_id(const ProgramKey& key, const driver::Caps& caps) {
    return caps.draw_id && !key.assembly && (key.many_transforms || key.many_materials);
}

// The key's own, and those that follow from it.
std::string key_macros(const ProgramKey& key, const StageCodes& stages, const driver::Device& device) {
    std::string text;
    for (const auto& [name, choice] : choices) text += define(name, key.*choice);
    const uint8_t steps = key.sampling_steps | fixed_sampling_steps(key);
    const bool reads_sampling = fixed_sampling_steps(key) & (driver::blends_border | driver::adds_lod_bias);
    const bool has_uniforms = stages.vertex || stages.fragment || reads_unit_color(key) || reads_sampling;
    return join(
        text, define("BRUME_USER_VERTEX", stages.vertex != nullptr),
        define("BRUME_USER_FRAGMENT", stages.fragment != nullptr),
        define("BRUME_HAS_DRAW_ID", reads_draw_id(key, device.caps)),
        define("BRUME_FOG_IN_VARYINGS", key.many_fogs && has_room_for_fog(key)),
        define("BRUME_READS_UNITS", key.texture_matrices || generates(key, TexGenMode::object, TexGenMode::eye)),
        define("BRUME_REFLECTS", generates(key, TexGenMode::sphere, TexGenMode::reflection)),
        define("BRUME_READS_UNIT_COLOR", reads_unit_color(key)), define("BRUME_READS_UNIT_SAMPLING", reads_sampling),
        define("BRUME_CLAMPS", (steps & driver::clamps) != 0),
        define("BRUME_BLENDS_BORDER", (steps & driver::blends_border) != 0),
        define("BRUME_SWIZZLES", (steps & driver::swizzles) != 0),
        define("BRUME_DISCARDS_TO_CLIP", discards_to_clip(key, device.caps)),
        define("BRUME_AVOIDS_LINEAR_PATH", device.quirks.linear_path_misreads && has_uniforms));
}

// Resolves #include, and drops comment lines.
void append_file(std::string& out, std::string_view name, const GeneratedCode& generated) {
    constexpr std::string_view include = "#include \"", folder = "generated/";
    if (const auto part = name.starts_with(folder) ? generated.find(name.substr(folder.size())) : generated.end();
        part != generated.end()) {
        out += part->second;
    }
    for (std::string_view rest = shader::source(name); !rest.empty();) {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(std::min(line.size() + 1, rest.size()));
        if (line.starts_with(include)) {
            append_file(out, line.substr(include.size(), line.rfind('"') - include.size()), generated);
        } else if (!line.starts_with("//")) {
            out.append(line).push_back('\n');
        }
    }
}

class StageWriter {
public:
    StageWriter(const ProgramKey& key, std::string macros, const driver::Device& device, ProgramSource& out)
        : key_(key), macros_(std::move(macros)), device_(device), out_(out) {}

    // `file` has main(). `code` may be null.
    std::string text(Stage stage, const StageCode* code, std::string_view file, const GeneratedCode& generated) const {
        std::string head = macros_, rest;
        append_file(head, "choices.glsl", {});
        append_file(head, stage == Stage::vertex ? "vertex_globals.glsl" : "fragment_globals.glsl", {});
        if (code ? key_.sampling_steps : stage == Stage::fragment && fixed_sampling_steps(key_)) {
            append_file(rest, "sampling.glsl", {});
        }
        if (code) {
            const LookUps look_ups = program_look_ups(code->look_ups, stage, key_.sampling_steps, device_.caps);
            head += look_ups.declarations;
            rest += look_ups.definitions;
        }
        append_file(rest, file, generated);

        const std::string prelude = driver::prelude(device_.info.is_embedded, device_.caps);
        const bool has_draw_id = stage == Stage::vertex && reads_draw_id(key_, device_.caps);
        const char* const extension = has_draw_id ? draw_id_prelude : "";
        if (!code) return join(prelude, extension, live_lines(head + rest));
        head.insert(0, driver::prelude(false, device_.caps));
        if (code->units.size() > 1) {
            std::vector<std::string> units{head + rest};
            for (const std::string& unit : code->units) units.push_back(head + unit);
            return prelude + cross_compile(stage, std::move(units));
        }
        const std::string whole = head + code->units[0] + rest;
        return device_.caps.implicit_conversions ? whole : prelude + cross_compile(stage, {whole});
    }

private:
    std::string cross_compile(Stage stage, std::vector<std::string> units) const {
        const auto language = device_.info.is_embedded ? translate::Language::essl : translate::Language::glsl;
        translate::CrossCompiled compiled = compiler.cross_compile(stage, std::move(units), language);
        if (compiled.body.empty())
            out_.log += compiled.log.empty() ? "ERROR: the shader cannot be translated\n" : compiled.log;
        out_.initializers.merge(compiled.initializers);
        return compiled.body;
    }

    const ProgramKey& key_;
    std::string macros_;
    const driver::Device& device_;
    ProgramSource& out_;
};

// The same in every variant that has room for it, so that a change of program leaves the vertex arrays as they are.
uint8_t usual_location(int index, const StageCode* vertex) {
    if (vertex) return index % state::max_generic_attributes;
    if (index == state::attribute::color_index) return state::attribute::color;
    return index == state::attribute::draw_rows ? state::attribute::color_index : index;
}

}  // namespace

ProgramSource program_source(const ProgramKey& key, const StageCodes& stages, const driver::Device& device,
                             const DrawTables& tables) {
    ProgramSource out;
    const StageWriter writer(
        key,
        join(key_macros(key, stages, device),
             define("BRUME_TRANSFORM_ROWS", key.many_transforms ? tables.transforms.capacity() : 1),
             define("BRUME_MATERIAL_ROWS", key.many_materials ? tables.materials.capacity() : 1),
             define("BRUME_FOG_ROWS", key.many_fogs ? tables.fogs.capacity() : 1),
             define("BRUME_VERTEX_ROWS", tables.vertex_rows)),
        device, out);
    out.text.vertex = writer.text(Stage::vertex, stages.vertex, "vertex.glsl", vertex_code(key, stages, device.caps));
    out.text.fragment = writer.text(Stage::fragment, stages.fragment, "fragment.glsl", fragment_code(key, device.caps));
    return out;
}

ProgramSource probe_source(const StageCode& vertex, uint8_t sampling_steps, const driver::Device& device) {
    ProgramKey key{};
    key.sampling_steps = sampling_steps;
    ProgramSource out;
    const StageWriter writer(key, key_macros(key, {&vertex, nullptr}, device), device, out);
    out.text.vertex = writer.text(Stage::vertex, &vertex, "programs/vertex_probe.glsl", {});
    out.text.fragment = driver::prelude(device.info.is_embedded, device.caps) + "void main() {}\n";
    return out;
}

std::vector<driver::AttributeLocation> attribute_locations(const ProgramKey& key, const StageCode* vertex) {
    std::vector<driver::AttributeLocation> locations;
    if (key.assembly) return locations;
    uint32_t taken = 0;
    bool has_clash = false;
    for (const StageCode::Input& input : inputs_of(key, vertex)) {
        for (int column = 0; column < input.columns; ++column) {
            const uint8_t location = usual_location(input.attribute, vertex) + column;
            locations.push_back(
                {column == 0 ? input.name : "", location, static_cast<uint8_t>(column_attribute(input, column))});
            has_clash |= location >= state::max_generic_attributes || (taken & state::bit(location));
            taken |= state::bit(location);
        }
    }
    for (size_t i = 0; has_clash && i < locations.size(); ++i) locations[i].location = static_cast<uint8_t>(i);
    return locations;
}

}  // namespace brume::render
