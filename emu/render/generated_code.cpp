#include "render/generated_code.h"

#include "render/look_ups.h"
#include "render/text.h"
#include "render/vertex_layout.h"

namespace brume::render {

namespace {

namespace attribute = state::attribute;
using state::Bits;

// The rows of `draw_rows` are bytes.
StageCode::Input fixed_input(int index) {
    if (index == attribute::draw_rows) return {"brume_in_rows", index, 1, 3};
    if (index >= attribute::texcoord0) return {join("brume_in_texcoord", index - attribute::texcoord0), index};
    constexpr std::pair<const char*, int> inputs[]{{"position", 4},        {"color", 4},        {"normal", 3},
                                                   {"secondary_color", 4}, {"fog_coord", 1},    {"color", 4},
                                                   {"edge_flag", 1},       {"stipple_start", 1}};
    return {join("brume_in_", inputs[index].first), index, 1, inputs[index].second};
}

std::string declare_input(const StageCode::Input& input) {
    const std::string type = input.columns > 1 ? join("mat", input.columns, "x", input.rows) : float_type(input.rows);
    return join("BRUME_ATTRIBUTE ", type, " ", input.name, ";\n");
}

// Those that the files of shaders/ name, read or not, and a program's own where its units are compiled apart.
std::string declare_inputs(const ProgramKey& key, const StageCode* vertex) {
    state::AttributeMask own =
        key.assembly ? state::bit(attribute::edge_flag) | state::bit(attribute::stipple_start) : 0;
    if (!vertex) {
        own |= (state::bit(attribute::fog_coord + 1) - 1) | state::bit(attribute::draw_rows) |
               key.texcoords << attribute::texcoord0;
    }
    std::string text;
    for (const int index : Bits(own)) text += declare_input(fixed_input(index));
    if (!vertex || vertex->units.size() == 1) return text;
    for (const StageCode::Input& input : vertex->inputs) text += declare_input(input);
    return text;
}

std::string fetch_function(const ProgramKey& key, const StageCode* vertex) {
    const VertexLayout layout(std::bit_cast<state::AttributeMask>(key.streamed));
    std::string text = join("void brume_fetch(int vertex) {\n    int at = vertex * ", layout.rows(), ";\n");
    for (const StageCode::Input& input : inputs_of(key, vertex)) {
        for (int column = 0; column < input.columns; ++column) {
            const int row = layout.row_of(column_attribute(input, column));
            const std::string value =
                !vertex && input.attribute == attribute::draw_rows
                    ? join("vec3(uvec3(brume_vertices[at + ", row, "].w) >> uvec3(0, 8, 16) & 255u)")
                    : join("brume_row(at + ", row, ")", components(input.rows));
            text += join("    ", input.name, input.columns > 1 ? join("[", column, "]") : "", " = ", value, ";\n");
        }
    }
    return text + "}\n";
}

std::string declare_varyings(const ProgramKey& key, const driver::Caps& caps) {
    std::string text;
    for (const int unit : Bits(key.texcoords)) text += join("BRUME_VARYING vec4 brume_texcoord", unit, ";\n");
    for (int plane = 0; plane < key.clip_planes && discards_to_clip(key, caps); plane += 4) {
        text += join("BRUME_VARYING vec4 brume_clip_distances", plane / 4, ";\n");
    }
    return text;
}

std::string clip_distance(int plane, bool is_varying) {
    return is_varying ? join("brume_clip_distances", plane / 4, "[", plane % 4, "]")
                      : join("gl_ClipDistance[", plane, "]");
}

// Calls visit(type, name) for each varying of the program's that the fragment stage reads, element by element.
template <class Visit>
void for_each_user_varying(const StageCodes& stages, Visit visit) {
    if (!stages.fragment) return;
    for (const translate::Varying& varying : stages.fragment->varyings) {
        if (varying.array_size == 0) visit(varying.type, varying.name);
        for (int i = 0; i < varying.array_size; ++i) visit(varying.type, join(varying.name, "[", i, "]"));
    }
}

std::string declare_user_varyings(const std::vector<translate::Varying>& varyings) {
    std::string text;
    for (const auto& [name, type, size, invariant, centroid] : varyings) {
        text += join(invariant ? "invariant " : "", centroid ? "centroid " : "", "out ", type, " ", name,
                     size > 0 ? join("[", size, "]") : "", ";\n");
    }
    return text;
}

void add_results(GeneratedCode& code, const ProgramKey& key, const StageCodes& stages) {
    int count = 0;
    const auto add = [&](const std::string& type, const std::string& name) {
        const std::string results = join("brume_results", count++);
        code["declare_results"] += join("    ", type, " ", results, "[brume_vertex_count];\n");
        code["keep_results"] += join("        ", results, "[vertex] = ", name, ";\n");
        code["interpolate_results"] += join("    ", name, " = BRUME_AT(", results, ");\n");
    };
    for (const int unit : Bits(key.texcoords)) add("vec4", join("brume_TexCoord[", unit, "]"));
    for_each_user_varying(stages, add);
}

std::string generated_coordinate(TexGenMode mode, int unit) {
    switch (mode) {
        case TexGenMode::object: return join("brume_linear_map(", unit, ", brume_in_position)");
        case TexGenMode::eye: return join("brume_linear_map(", unit, ", eye)");
        case TexGenMode::sphere: return "brume_sphere_map(eye, normal)";
        case TexGenMode::reflection: return "brume_reflection_map(eye, normal)";
        default: return "normal";
    }
}

std::string make_texcoord(const ProgramKey& key, int unit) {
    const std::string coord = join("brume_TexCoord[", unit, "]");
    std::string text = join("    ", coord, " = brume_in_texcoord", unit, ";\n");
    for (int axis = 0; axis < 4; ++axis) {
        const TexGenMode mode = key.units[unit].texgen[axis];
        if (mode == TexGenMode::off) continue;
        text += join("    ", coord, "[", axis, "] = ", generated_coordinate(mode, unit), "[", axis, "];\n");
    }
    if (key.texture_matrices & state::bit(unit))
        text += join("    ", coord, " = brume_texture_matrix(", unit, ") * ", coord, ";\n");
    return text;
}

std::string combiner_argument(uint8_t argument, int unit) {
    const int source = argument % one_minus;
    std::string value = source < constant    ? join("texel", source)
                        : source == constant ? join("brume_unit_colors[", unit, "]")
                        : source == primary  ? "brume_Color"
                        : source == previous ? "previous"
                                             : (source == zero ? "vec4(0.0)" : "vec4(1.0)");
    if (argument & alpha_of) value += ".aaaa";
    return argument & one_minus ? "1.0 - " + value : value;
}

std::string combiner_call(const CombinerKey& half, int unit) {
    // By CombineFunction, with the number of arguments.
    constexpr auto functions = std::to_array<std::pair<const char*, int>>({{"replace", 1},
                                                                           {"modulate", 2},
                                                                           {"add", 2},
                                                                           {"add_signed", 2},
                                                                           {"interpolate", 3},
                                                                           {"subtract", 2},
                                                                           {"dot3", 2},
                                                                           {"modulate_add", 3},
                                                                           {"modulate_signed_add", 3},
                                                                           {"modulate_subtract", 3}});
    const auto [name, count] = functions[static_cast<size_t>(half.function) % functions.size()];
    std::string call = join("brume_", name, "(");
    for (int i = 0; i < count; ++i) call += join(i > 0 ? ", " : "", combiner_argument(half.arguments[i], unit));
    return call + ")";
}

}  // namespace

std::vector<StageCode::Input> inputs_of(const ProgramKey& key, const StageCode* vertex) {
    state::AttributeMask own = attributes_of(key, vertex);
    std::vector<StageCode::Input> inputs;
    if (vertex) {
        own &= state::bit(attribute::edge_flag) | state::bit(attribute::stipple_start);
        inputs = vertex->inputs;
    }
    for (const int index : Bits(own)) inputs.push_back(fixed_input(index));
    return inputs;
}

GeneratedCode vertex_code(const ProgramKey& key, const StageCodes& stages, const driver::Caps& caps) {
    GeneratedCode code{{"attributes", declare_inputs(key, stages.vertex)}, {"varyings", declare_varyings(key, caps)}};
    std::string& write = code["write_varyings"];
    for (const int unit : Bits(key.texcoords)) {
        if (!stages.vertex) code["make_texcoords"] += make_texcoord(key, unit);
        code["clear_texcoords"] += join("    brume_TexCoord[", unit, "] = vec4(0.0, 0.0, 0.0, 1.0);\n");
        write += join("    brume_texcoord", unit, " = brume_TexCoord[", unit, "];\n");
    }
    for (int plane = 0; plane < key.clip_planes && !key.assembly; ++plane) {
        write += join("    ", clip_distance(plane, !caps.clip_distance), " = dot(brume_clip_planes[", plane,
                      "], brume_ClipVertex);\n");
    }
    if (key.assembly) {
        code["fetch"] = fetch_function(key, stages.vertex);
        add_results(code, key, stages);
    }
    if (stages.vertex && stages.vertex->units.size() > 1)
        code["varyings"] += declare_user_varyings(stages.vertex->varyings);
    // A pixel rectangle goes round the program's vertex shader, whose varyings the fragment shader may still read.
    if (key.pixels && stages.fragment) {
        code["varyings"] += declare_user_varyings(stages.fragment->varyings);
        for_each_user_varying(stages,
                              [&](auto& type, auto&& name) { write += join("    ", name, " = ", type, "(0.0);\n"); });
    }
    return code;
}

GeneratedCode fragment_code(const ProgramKey& key, const driver::Caps& caps) {
    GeneratedCode code{{"varyings", declare_varyings(key, caps)}};
    for (const int unit : Bits(key.texcoords | key.sprite_coords)) {
        const bool is_replaced = key.sprite_coords & state::bit(unit);
        code["read_texcoords"] +=
            join("    brume_TexCoord[", unit,
                 "] = ", is_replaced ? "vec4(brume_PointCoord, 0.0, 1.0)" : join("brume_texcoord", unit), ";\n");
    }
    std::string& apply = code["apply_units"];
    for (const int unit : Bits(key.units_on)) {
        const UnitKey& one = key.units[unit];
        code["units"] += unit_look_up(unit, one.target, one.is_shadow, one.sampling, caps);
        apply += join("    vec4 texel", unit, " = brume_sample", unit, "(brume_TexCoord[", unit, "]);\n");
    }
    for (const int unit : Bits(key.units_on)) {
        const UnitKey& one = key.units[unit];
        apply += join("    previous = clamp(vec4(", combiner_call(one.rgb, unit), ".rgb * ", one.rgb.scale, ".0, ",
                      combiner_call(one.alpha, unit), ".a * ", one.alpha.scale, ".0), 0.0, 1.0);\n");
    }
    for (int plane = 0; plane < key.clip_planes && discards_to_clip(key, caps); ++plane) {
        code["clip"] += join("    if (", clip_distance(plane, true), " < 0.0) coverage = 0.0;\n");
    }
    for (int i = 0; i < std::min<int>(key.outputs, state::max_draw_buffers); ++i) {
        const int color = key.output_colors[i];
        code["write_outputs"] +=
            join("    brume_output[", i, "] = ", color > 0 ? join("brume_FragData[", color, "]") : "color", ";\n");
    }
    return code;
}

}  // namespace brume::render
