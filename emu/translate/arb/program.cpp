// Puts a parsed program's statements into a shader, with what they need around them.

#include "translate/arb/program.h"

#include <algorithm>

#include "shader/sources.h"
#include "translate/arb/operands.h"
#include "translate/arb/parser.h"
#include "translate/built_ins.h"
#include "translate/source_text.h"

namespace brume::translate::arb {
namespace {

std::string helper_functions(const Parsed& parsed) {
    constexpr std::pair<std::string_view, std::string_view> helpers[] = {{"POW", "float brume_pow("},
                                                                         {"RSQ", "float brume_rsq("},
                                                                         {"LIT", "vec4 brume_lit("},
                                                                         {"LOG", "vec4 brume_log("}};
    const std::string_view all = shader::source("translate/arb_instructions.glsl");
    std::string out;
    for (const auto& [opcode, start] : helpers) {
        if (!parsed.opcodes.contains(opcode)) continue;
        const size_t begin = all.find(start);
        out.append("\n").append(all.substr(begin, all.find("\n}", begin) - begin)).append("\n}\n");
    }
    return out;
}

// One test for each run of elements that come from one table. An index outside the array reads zero.
std::string array_function(const IndexedArray& array) {
    std::vector<Parameter> elements = array.elements;
    std::string constants;
    int constant_count = 0;
    for (Parameter& element : elements) {
        if (!element.constant) continue;
        constants.append(constants.empty() ? "\n        " : ",\n        ").append(element.expression);
        element.table = "brume_constants";
        element.index = constant_count++;
    }
    std::string out = "\nvec4 " + array.function + "(int i) {\n";
    if (constant_count > 0) out += "    const vec4 brume_constants[] = vec4[](" + constants + ");\n";
    for (size_t first = 0, last = 0; first < elements.size(); first = ++last) {
        const Parameter& start = elements[first];
        while (!start.table.empty() && last + 1 < elements.size() && elements[last + 1].table == start.table &&
               elements[last + 1].index == elements[last].index + 1) {
            ++last;
        }
        if (first == last) {
            out += "    if (i == " + std::to_string(first) + ") return " + start.expression + ";\n";
            continue;
        }
        const int shift = start.index - static_cast<int>(first);
        out += "    if (i >= " + std::to_string(first) + " && i <= " + std::to_string(last) + ") return " + start.table;
        out += shift == 0 ? "[i];\n" : (shift > 0 ? "[i + " : "[i - ") + std::to_string(std::abs(shift)) + "];\n";
    }
    return out + "    return vec4(0.0);\n}\n";
}

std::string declare_resources(const Declarations& declared, Stage stage, Form form, std::vector<Input>& inputs) {
    std::string out;
    for (int i = 0; declared.generic_attributes >> i; ++i) {
        if (!(declared.generic_attributes >> i & 1)) continue;
        inputs.push_back({"brume_Attrib" + std::to_string(i), Feed::generic, i});
        if (form == Form::standalone) out += "layout(location = " + std::to_string(i) + ") ";
        out += (form == Form::standalone ? "in vec4 " : "BRUME_ATTRIBUTE vec4 ") + inputs.back().name + ";\n";
    }
    for (const bool local : {false, true}) {
        const int length = local ? declared.facts.local_parameters : declared.facts.env_parameters;
        if (length > 0)
            out += "uniform vec4 " + parameter_array_name(stage, local) + "[" + std::to_string(length) + "];\n";
    }
    for (int unit = 0; unit < max_texture_image_units; ++unit) {
        const Texture texture = declared.facts.textures[unit];
        if (texture.target == TextureTarget::none) continue;
        out += (form == Form::driver ? "uniform brume_" : "uniform ") + sampler_type(texture) + " " +
               sampler_name(unit) + ";\n";
    }
    return out;
}

void append_comment(std::string& out, const Comment& comment) {
    std::string text(comment.text.substr(0, comment.text.find_last_not_of(" \t\\") + 1));
    std::ranges::replace(text, '\0', ' ');
    if (comment.trailing && !out.empty()) {
        out.back() = ' ';
        out += " //" + text + "\n";
    } else {
        out += "    //" + text + "\n";
    }
}

std::string body(const Parsed& parsed, Form form) {
    std::string out;
    auto comment = form == Form::standalone ? parsed.comments.begin() : parsed.comments.end();
    for (const Statement& statement : parsed.statements) {
        for (; comment != parsed.comments.end() && comment->position < statement.position; ++comment) {
            append_comment(out, *comment);
        }
        out += "    " + statement.text + ";\n";
    }
    for (; comment != parsed.comments.end(); ++comment) append_comment(out, *comment);
    return out;
}

std::string prologue(const Parsed& parsed, Form form, Usage& usage) {
    std::string out;
    for (const std::string& result : parsed.results) {
        out += (result.starts_with("brume_result_") ? "    vec4 " : "    ") + result + " = vec4(0.0, 0.0, 0.0, 1.0);\n";
    }
    if (parsed.declarations.facts.position_invariant) {
        usage.built_ins.insert({"Position", "ModelViewProjectionMatrix", "Vertex"});
        out += "    " + built_in_spelling("Position", Stage::vertex, form) +
               " = brume_ModelViewProjectionMatrix * brume_Vertex;\n";
    }
    // In the layer, clip planes apply to such a program as they do to fixed function.
    if (parsed.declarations.facts.position_invariant && form == Form::driver) {
        usage.built_ins.insert({"ClipVertex", "ModelViewMatrix"});
        out += "    brume_ClipVertex = brume_ModelViewMatrix * brume_Vertex;\n";
    }
    return out;
}

std::string standalone_fog(FogOption option, Usage& usage) {
    if (option == FogOption::none || (!usage.has("FragColor") && !usage.has("FragData"))) return "";
    usage.built_ins.insert({"Fog", "FogFragCoord"});
    const char* factor = option == FogOption::linear ? "(brume_Fog().end - brume_FogFragCoord) * brume_Fog().scale"
                         : option == FogOption::exp  ? "exp(-brume_Fog().density * brume_FogFragCoord)"
                                                     : "exp(-pow(abs(brume_Fog().density * brume_FogFragCoord), 2.0))";
    const std::string color = usage.has("FragColor") ? "brume_FragColor.rgb" : "brume_FragData[0].rgb";
    return "    float brume_clear = clamp(" + std::string(factor) + ", 0.0, 1.0);\n    " + color +
           " = mix(brume_Fog().color.rgb, clamp(" + color + ", 0.0, 1.0), brume_clear);\n";
}

std::string epilogue(const Parsed& parsed, Stage stage, Form form, Usage& usage) {
    std::string out;
    const auto copy_out = [&](const char* result, const char* built_in, const char* value) {
        if (parsed.results.contains(result))
            out += "    " + built_in_spelling(built_in, stage, form) + " = " + value + ";\n";
    };
    copy_out("brume_result_fogcoord", "FogFragCoord", "brume_result_fogcoord.x");
    copy_out("brume_result_pointsize", "PointSize", "brume_result_pointsize.x");
    copy_out("brume_result_depth", "FragDepth", "clamp(brume_result_depth.z, 0.0, 1.0)");
    if (form == Form::driver) return out;
    out += standalone_fog(parsed.declarations.facts.fog, usage);
    return out + standalone_epilogue(usage, stage);
}

TranslatedStage write_shader(const Parsed& parsed, Stage stage, const Limits& limits, Form form) {
    TranslatedStage out;
    out.usage = parsed.declarations.usage;
    std::string main = prologue(parsed, form, out.usage);
    main += body(parsed, form);
    main += epilogue(parsed, stage, form, out.usage);
    if (stage == Stage::vertex) out.inputs = built_in_inputs(out.usage);

    std::string text = form == Form::standalone ? "#version 330 core\n\n" : "";
    // The layer declares it for every vertex stage.
    if (form == Form::standalone && parsed.declarations.facts.position_invariant) text += "invariant gl_Position;\n";
    text += declare_resources(parsed.declarations, stage, form, out.inputs);
    text += declare_built_ins(out.usage, stage, form, limits);
    text += helper_functions(parsed);
    for (const IndexedArray& array : parsed.arrays) text += array_function(array);
    text += form == Form::standalone ? "\nvoid main() {\n" : "\nvoid brume_main() {\n";
    out.units.push_back(text + main + "}\n");
    return out;
}

std::string with_line(std::string_view source, const SyntaxError& error) {
    const std::string before = plain_lines(source.substr(0, error.position));
    return "line " + std::to_string(std::ranges::count(before, '\n') + 1) + ": " + error.message;
}

}  // namespace

std::string parameter_array_name(Stage stage, bool local) {
    return std::string(stage == Stage::vertex ? "brume_Vertex" : "brume_Fragment") + (local ? "Local" : "Env");
}

std::string sampler_name(int unit) {
    return "brume_Texture" + std::to_string(unit);
}

Translation translate(Stage stage, std::string_view source, const Limits& limits, Form form) {
    Translation out;
    try {
        if (source.size() > max_source_bytes) throw SyntaxError{0, "the program is larger than 2 MiB"};
        const Parsed parsed = parse(stage, source, limits, form);
        out.facts = parsed.declarations.facts;
        out.stage = write_shader(parsed, stage, limits, form);
    } catch (const SyntaxError& error) {
        out.error_position = static_cast<int>(error.position);
        out.error = with_line(source, error);
    }
    return out;
}

}  // namespace brume::translate::arb
