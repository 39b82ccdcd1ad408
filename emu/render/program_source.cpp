#include "render/program_source.h"

#include "shader/sources.h"

namespace brume::render {

namespace {

using state::Bits;
using std::to_string;

constexpr std::string_view version_line = "#version 330 core\n";

constexpr auto choices = std::to_array<std::pair<const char*, uint8_t ProgramKey::*>>({
    {"BRUME_PIXELS", &ProgramKey::pixels},
    {"BRUME_PALETTE_BITS", &ProgramKey::palette_bits},
    {"BRUME_LIGHTING", &ProgramKey::lighting},
    {"BRUME_MATTE", &ProgramKey::matte},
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
    {"BRUME_PRIMITIVES", &ProgramKey::primitives},
    {"BRUME_OUTLINED_FACES", &ProgramKey::outlined_faces},
    {"BRUME_CLOCKWISE", &ProgramKey::clockwise},
    {"BRUME_OUTLINE_OFFSET", &ProgramKey::outline_offset},
    {"BRUME_POINTS", &ProgramKey::points},
    {"BRUME_POINT_ATTENUATION", &ProgramKey::point_attenuation},
    {"BRUME_POINT_SPRITE", &ProgramKey::point_sprite},
    {"BRUME_PROGRAM_POINT_SIZE", &ProgramKey::program_point_size},
    {"BRUME_WIDE_LINES", &ProgramKey::wide_lines},
    {"BRUME_LINE_STIPPLE", &ProgramKey::line_stipple},
    {"BRUME_POLYGON_STIPPLE", &ProgramKey::polygon_stipple},
    {"BRUME_SMOOTH", &ProgramKey::smooth},
    {"BRUME_RIM", &ProgramKey::rim},
    {"BRUME_ALPHA_FAILS", &ProgramKey::alpha_fails},
    {"BRUME_OUTPUTS", &ProgramKey::outputs},
    {"BRUME_FRAG_DATA", &ProgramKey::frag_data},
});

class Macros {
public:
    std::string text;

    void define(const std::string& name, const std::string& value) { text += "#define " + name + " " + value + "\n"; }
    void define(const std::string& name, int value) { define(name, to_string(value)); }

    // NAME(X) becomes X(i) for each bit of the mask.
    void define_each(const std::string& name, uint32_t mask) {
        std::string calls;
        for (const int i : Bits(mask)) calls += " X(" + to_string(i) + ")";
        define(name + "(X)", calls);
    }
};

// NAMEn(arguments): one of a numbered family of macros in shaders/.
template <class Number>
std::string pick(const char* family, Number number, const std::string& arguments) {
    return family + to_string(static_cast<int>(number)) + "(" + arguments + ")";
}

std::string combiner_call(const CombinerKey& half, const std::string& unit) {
    std::string arguments;
    for (const uint8_t argument : half.arguments) {
        const int source = argument % one_minus;
        const std::string value =
            source < constant ? "BRUME_TEXEL(" + to_string(source) + ")" : pick("BRUME_SOURCE", source, unit);
        arguments.append(arguments.empty() ? "" : ", ").append(pick("BRUME_OPERAND", argument / one_minus, value));
    }
    return pick("BRUME_COMBINE", half.function, arguments);
}

std::string texgen_call(const UnitKey& unit, const std::string& number) {
    std::string call = "vec4(";
    for (int axis = 0; axis < 4; ++axis) {
        call.append(pick("BRUME_GENERATE", unit.texgen[axis], number + ", " + to_string(axis)))
            .append(axis < 3 ? ", " : ")");
    }
    return call;
}

void define_unit(Macros& macros, const UnitKey& unit, const std::string& number) {
    constexpr std::array samplers{"sampler1D", "sampler2D", "sampler2DRect", "sampler3D", "samplerCube"};
    const std::string sampler =
        samplers[static_cast<size_t>(unit.target) % samplers.size()] + std::string(unit.compares ? "Shadow" : "");
    macros.define("BRUME_SAMPLER" + number, sampler);
    macros.define("BRUME_USES_" + sampler, 1);
    macros.define("BRUME_SHADOW_MODE" + number + "(texel)", pick("BRUME_SHADOW", unit.shadow_mode, "texel"));
    const auto is_constant = [](uint8_t argument) { return argument % one_minus == constant; };
    if (std::ranges::any_of(unit.rgb.arguments, is_constant) ||
        std::ranges::any_of(unit.alpha.arguments, is_constant)) {
        macros.define("BRUME_READS_UNIT_COLOR", 1);
    }
    const auto [axes, keeps_lod, has_nearest, level_scale] = unit.clamping;
    if (axes) macros.define("BRUME_CLAMPS", 1);
    if (keeps_lod) macros.define("BRUME_KEEPS_LOD", 1);
    macros.define("BRUME_CLAMPING" + number, "brume_Clamping(" + to_string(axes) + ", bool(" + to_string(keeps_lod) +
                                                 "), bool(" + to_string(has_nearest) + "), " + to_string(level_scale) +
                                                 ".0)");
    macros.define("BRUME_RGB" + number, combiner_call(unit.rgb, number));
    macros.define("BRUME_ALPHA" + number, combiner_call(unit.alpha, number));
    macros.define("BRUME_SCALE" + number,
                  "vec4(vec3(" + to_string(unit.rgb.scale) + "), " + to_string(unit.alpha.scale) + ")");
}

// GLSL 330 has no arrays of arrays, so an array enters the geometry stage as one varying for each element.
void define_user_varyings(Macros& macros, const std::vector<StageCode::Varying>& varyings) {
    std::string singles, arrays, elements;
    for (const auto& [type, name, size, qualifiers] : varyings) {
        std::string start = " X(";
        start.append(qualifiers)
            .append("in, ")
            .append(qualifiers)
            .append("out, ")
            .append(type)
            .append(", ")
            .append(name);
        const auto call = [&](const std::string& more) { return start + more + ")"; };
        if (size == 0) singles += call("");
        if (size > 0) arrays += call(", " + to_string(size));
        for (int i = 0; i < size; ++i) elements += call(", " + to_string(i));
    }
    macros.define("BRUME_EACH_USER_VARYING(X)", singles);
    macros.define("BRUME_EACH_USER_ARRAY(X)", arrays);
    macros.define("BRUME_EACH_USER_ELEMENT(X)", elements);
}

// Resolves #include, joins continued lines, which GLSL 330 lacks, and drops comment lines.
void append_file(std::string& out, std::string_view name) {
    constexpr std::string_view include = "#include \"";
    for (std::string_view rest = shader::source(name); !rest.empty();) {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(std::min(line.size() + 1, rest.size()));
        if (line.starts_with(include)) {
            append_file(out, line.substr(include.size(), line.rfind('"') - include.size()));
        } else if (line.ends_with('\\')) {
            out.append(line.substr(0, line.size() - 1));
        } else if (!line.starts_with("//")) {
            out.append(line).push_back('\n');
        }
    }
}

}  // namespace

std::vector<ShaderText> program_source(const ProgramKey& key, const StageCode* vertex, const StageCode* fragment,
                                       const DrawTables& tables) {
    Macros macros{std::string(version_line)};
    for (const auto& [name, choice] : choices) macros.define(name, key.*choice);
    macros.define("BRUME_USER_VERTEX", vertex != nullptr);
    macros.define("BRUME_USER_FRAGMENT", fragment != nullptr);
    macros.define("BRUME_TRANSFORM_ROWS", key.many_transforms ? tables.transforms.capacity() : 1);
    macros.define("BRUME_MATERIAL_ROWS", key.many_materials ? tables.materials.capacity() : 1);
    macros.define("BRUME_FOG_ROWS", key.many_fogs ? tables.fogs.capacity() : 1);
    macros.define_each("BRUME_EACH_TEXCOORD", key.texcoords);
    macros.define_each("BRUME_EACH_SPRITE_COORD", key.sprite_coords);
    macros.define_each("BRUME_EACH_UNIT", key.units_on);
    macros.define_each("BRUME_EACH_CLIP_PLANE", state::bit(key.clip_planes & 15) - 1);
    macros.define_each("BRUME_EACH_OUTPUT", state::bit(key.outputs & 15) - 1);
    macros.define_each("BRUME_EACH_TEXTURE_MATRIX", key.texture_matrices);
    const auto uses_planes = [](const UnitKey& unit) {
        return std::ranges::count(unit.texgen, TexGenMode::object) + std::ranges::count(unit.texgen, TexGenMode::eye) >
               0;
    };
    macros.define("BRUME_READS_UNITS", key.texture_matrices || std::ranges::any_of(key.units, uses_planes));
    for (const int u : Bits(key.texcoords))
        macros.define("BRUME_TEXGEN" + to_string(u), texgen_call(key.units[u], to_string(u)));
    for (const int u : Bits(key.units_on)) define_unit(macros, key.units[u], to_string(u));

    const std::vector<StageCode::Varying> varyings = fragment ? fragment->varyings : std::vector<StageCode::Varying>();
    define_user_varyings(macros, varyings);

    // A geometry stage's outputs cannot have the names of its inputs, so the fragment stage reads other ones.
    Macros fragment_head{std::string(version_line)};
    for (const StageCode::Varying& varying : varyings) {
        if (key.primitives) fragment_head.define(varying.name, "brume_next_" + varying.name);
    }

    std::vector<ShaderText> shaders;
    const auto add_stage = [&](GLenum stage, const char* file, const StageCode* code, std::string_view head) {
        std::string& own = shaders.emplace_back(ShaderText{stage, macros.text}).text;
        if (code) own += "#define main brume_stage\n";
        append_file(own, file);
        if (!code) return;
        for (const std::string& unit : code->units) shaders.push_back({stage, std::string(head) + unit});
        // A linker keeps all the globals of the unit that has main(), and of the others only those that it reaches. So
        // main() goes where the program put it, lest a uniform lose its initializer.
        if (stage == GL_VERTEX_SHADER) shaders.back().text += "invariant gl_Position;\n";
        shaders.back().text += "void brume_stage();\nvoid main() { brume_stage(); }\n";
    };
    add_stage(GL_VERTEX_SHADER, "vertex.glsl", vertex, version_line);
    if (key.primitives) add_stage(GL_GEOMETRY_SHADER, "geometry.glsl", nullptr, "");
    add_stage(GL_FRAGMENT_SHADER, "fragment.glsl", fragment, fragment_head.text);
    return shaders;
}

}  // namespace brume::render
