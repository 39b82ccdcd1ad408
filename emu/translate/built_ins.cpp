#include "translate/built_ins.h"

#include <map>

#include "shader/sources.h"

namespace brume::translate {
namespace {

enum class Kind : uint8_t {
    structure,
    constant,
    uniform,
    attribute,
    varying,
    color_output,
    wrapped,  // core still has it, but the layer's main() stands between it and the shader
    scratch,  // only the code that follows the shader reads it
};

struct BuiltIn {
    Kind kind;
    std::string_view type;
    bool array = false;
    Feed feed = Feed::position;
    int index = 0;
    int Limits::*limit = nullptr;  // a constant without one is built_in_array_size
};

using Table = std::map<std::string, BuiltIn, std::less<>>;

void add_constants(Table& table) {
    for (const char* name : {"MaxLights", "MaxTextureUnits", "MaxTextureCoords"}) table[name] = {Kind::constant, "int"};
    const std::pair<const char*, int Limits::*> limited[] = {
        {"MaxClipPlanes", &Limits::clip_planes},
        {"MaxDrawBuffers", &Limits::draw_buffers},
        {"MaxVertexAttribs", &Limits::vertex_attribs},
        {"MaxTextureImageUnits", &Limits::texture_image_units},
        {"MaxVertexTextureImageUnits", &Limits::vertex_texture_image_units},
        {"MaxCombinedTextureImageUnits", &Limits::combined_texture_image_units},
        {"MaxVertexUniformComponents", &Limits::vertex_uniform_components},
        {"MaxFragmentUniformComponents", &Limits::fragment_uniform_components},
        {"MaxVaryingFloats", &Limits::varying_floats},
    };
    for (const auto& [name, limit] : limited) table[name] = {.kind = Kind::constant, .type = "int", .limit = limit};
}

void add_uniforms(Table& table) {
    for (const std::string form : {"Matrix", "MatrixInverse", "MatrixTranspose", "MatrixInverseTranspose"}) {
        for (const char* matrix : {"ModelView", "Projection", "ModelViewProjection"}) {
            table[matrix + form] = {Kind::uniform, "mat4"};
        }
        for (const char* matrix : {"Texture", "Program"}) table[matrix + form] = {Kind::uniform, "mat4", true};
    }
    for (const std::string side : {"Front", "Back"}) {
        table[side + "Material"] = {Kind::uniform, "brume_MaterialParameters"};
        table[side + "LightModelProduct"] = {Kind::uniform, "brume_LightModelProducts"};
        table[side + "LightProduct"] = {Kind::uniform, "brume_LightProducts", true};
    }
    for (const std::string plane : {"PlaneS", "PlaneT", "PlaneR", "PlaneQ"}) {
        table["Eye" + plane] = table["Object" + plane] = {Kind::uniform, "vec4", true};
    }
    table["ClipPlane"] = table["TextureEnvColor"] = {Kind::uniform, "vec4", true};
    table["NormalMatrix"] = {Kind::uniform, "mat3"};
    table["NormalScale"] = {Kind::uniform, "float"};
    table["LightSource"] = {Kind::uniform, "brume_LightSourceParameters", true};
    table["LightModel"] = {Kind::uniform, "brume_LightModelParameters"};
    table["DepthRange"] = {Kind::uniform, "brume_DepthRangeParameters"};
    table["Point"] = {Kind::uniform, "brume_PointParameters"};
    table["Fog"] = {Kind::uniform, "brume_FogParameters"};
    // A shader may name the structures too.
    constexpr std::string_view ours = "brume_";
    for (const auto& [name, uniform] : Table(table)) {
        if (!uniform.type.starts_with(ours)) continue;
        table[std::string(uniform.type.substr(ours.size()))] = {Kind::structure, uniform.type};
    }
}

Table make_table(Stage stage) {
    Table table;
    add_constants(table);
    add_uniforms(table);
    table["TexCoord"] = {Kind::varying, "vec4", true};
    table["FogFragCoord"] = {Kind::varying, "float"};
    if (stage == Stage::fragment) {
        table["Color"] = table["SecondaryColor"] = {Kind::varying, "vec4"};
        table["FrontFacing"] = {Kind::wrapped, "bool"};
        table["PointCoord"] = {Kind::wrapped, "vec2"};
        table["FragColor"] = {Kind::color_output, "vec4"};
        table["FragData"] = {Kind::color_output, "vec4", true};
        return table;
    }
    table["Vertex"] = {Kind::attribute, "vec4", false, Feed::position};
    table["Normal"] = {Kind::attribute, "vec3", false, Feed::normal};
    table["Color"] = {Kind::attribute, "vec4", false, Feed::color};
    table["SecondaryColor"] = {Kind::attribute, "vec4", false, Feed::secondary_color};
    table["FogCoord"] = {Kind::attribute, "float", false, Feed::fog_coord};
    for (int i = 0; i < built_in_array_size; ++i) {
        table["MultiTexCoord" + std::to_string(i)] = {Kind::attribute, "vec4", false, Feed::tex_coord, i};
    }
    for (const std::string side : {"Front", "Back"}) {
        table[side + "Color"] = table[side + "SecondaryColor"] = {Kind::varying, "vec4"};
    }
    table["Position"] = {Kind::wrapped, "vec4"};
    table["PointSize"] = {Kind::wrapped, "float"};
    table["ClipVertex"] = {Kind::scratch, "vec4"};
    return table;
}

const BuiltIn* find(std::string_view name, Stage stage) {
    // Never destroyed: a game's thread may still compile while the process exits.
    static const Table* const tables[] = {new Table(make_table(Stage::vertex)), new Table(make_table(Stage::fragment))};
    const Table& table = *tables[static_cast<int>(stage)];
    const auto found = table.find(name);
    return found == table.end() ? nullptr : &found->second;
}

// SPIR-V has no depth range, so in the layer that is a uniform like the others.
bool is_in_core(std::string_view name, const BuiltIn& built_in) {
    return built_in.kind == Kind::wrapped || name.starts_with("DepthRange");
}

std::string structure(std::string_view name) {
    const std::string_view types = shader::source("translate/built_in_types.glsl");
    const size_t begin = types.find("struct " + std::string(name) + " {");
    return std::string(types.substr(begin, types.find('}', begin) - begin)) + "};\n";
}

// The generic attributes that ARB_vertex_program pairs with the conventional ones.
int conventional_location(const BuiltIn& attribute) {
    if (attribute.feed == Feed::position) return 0;
    return attribute.feed == Feed::tex_coord ? 8 + attribute.index : static_cast<int>(attribute.feed) + 1;
}

std::string qualifier(const BuiltIn& built_in, Stage stage, Form form) {
    if (built_in.kind == Kind::constant) return "const ";
    if (built_in.kind == Kind::uniform) return "uniform ";
    if (form == Form::driver) return built_in.kind == Kind::attribute ? "BRUME_ATTRIBUTE " : "";
    switch (built_in.kind) {
        case Kind::attribute: return "layout(location = " + std::to_string(conventional_location(built_in)) + ") in ";
        case Kind::varying: return stage == Stage::vertex ? "out " : "in ";
        case Kind::color_output: return "layout(location = 0) out ";
        default: return "";
    }
}

}  // namespace

std::string built_in_spelling(std::string_view name, Stage stage, Form form) {
    const BuiltIn* built_in = find(name, stage);
    if (!built_in || (form == Form::standalone && is_in_core(name, *built_in))) return "gl_" + std::string(name);
    if (form == Form::standalone) {
        if (name == "Fog") return "brume_Fog()";
        // The two stages must agree on a name.
        if (built_in->kind == Kind::varying && stage == Stage::fragment && name.ends_with("Color")) {
            return "brume_Front" + std::string(name);
        }
    }
    return "brume_" + std::string(name);
}

bool is_built_in_uniform(std::string_view name) {
    const BuiltIn* built_in = find(name, Stage::vertex);
    return built_in && built_in->kind == Kind::uniform;
}

std::string declare_built_ins(const Usage& usage, Stage stage, Form form, const Limits& limits) {
    std::set<std::string_view> structures;
    std::string types;
    std::map<Kind, std::string> groups;
    std::string fog;
    for (const std::string& name : usage.built_ins) {
        const BuiltIn* built_in = find(name, stage);
        if (!built_in || (form == Form::standalone && is_in_core(name, *built_in))) continue;
        if (form == Form::driver && built_in->kind >= Kind::varying) continue;
        if (built_in->type.starts_with("brume_") && structures.insert(built_in->type).second) {
            types += structure(built_in->type);
        }
        if (built_in->kind == Kind::structure) continue;
        if (form == Form::standalone && name == "Fog") {
            fog.append("\n").append(shader::source("fog_block.glsl"));
            fog.append("\n").append(shader::source("translate/fog_parameters.glsl"));
            continue;
        }
        std::string& out = groups[built_in->kind];
        out.append(qualifier(*built_in, stage, form)).append(built_in->type).append(" ");
        out += built_in_spelling(name, stage, form);
        if (built_in->array) {
            const bool exact = form == Form::standalone && built_in->kind == Kind::color_output;
            out += "[" + std::to_string(exact ? usage.frag_data : built_in_array_size) + "]";
        }
        if (built_in->kind == Kind::constant) {
            out += " = " + std::to_string(built_in->limit ? limits.*built_in->limit : built_in_array_size);
        }
        out += ";\n";
    }
    for (const auto& [kind, group] : groups) types += group;
    return types + fog;
}

std::vector<Input> built_in_inputs(const Usage& usage) {
    std::vector<Input> inputs;
    for (const std::string& name : usage.built_ins) {
        const BuiltIn* built_in = find(name, Stage::vertex);
        if (!built_in || built_in->kind != Kind::attribute) continue;
        const int rows = built_in->type == "float" ? 1 : built_in->type.back() - '0';
        inputs.push_back({"brume_" + name, built_in->feed, built_in->index, 1, rows});
    }
    return inputs;
}

std::string standalone_epilogue(Usage& usage, Stage stage) {
    std::string out;
    if (stage == Stage::fragment) return out;
    for (const char* color : {"FrontColor", "BackColor", "FrontSecondaryColor", "BackSecondaryColor"}) {
        if (!usage.has(color)) continue;
        out.append("    brume_").append(color).append(" = clamp(brume_").append(color).append(", 0.0, 1.0);\n");
    }
    if (usage.has("ClipVertex")) {
        usage.built_ins.insert("ClipPlane");
        for (int i = 0; i < built_in_array_size; ++i) {
            const std::string element = "[" + std::to_string(i) + "]";
            out.append("    gl_ClipDistance").append(element);
            out.append(" = dot(brume_ClipVertex, brume_ClipPlane").append(element).append(");\n");
        }
    }
    return out;
}

}  // namespace brume::translate
