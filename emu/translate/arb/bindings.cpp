#include "translate/arb/bindings.h"

#include <algorithm>
#include <charconv>

#include "translate/built_ins.h"
#include "translate/source_text.h"

namespace brume::translate::arb {
namespace {

std::string literal(float value) {
    std::array<char, 32> buffer{};
    std::string text(buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), value).ptr);
    return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

std::string element(const std::string& array, int index) {
    return index < 0 ? array : array + "[" + std::to_string(index) + "]";
}

// A vec4 of some members of a structure, and then of `rest`.
std::string gather(const std::string& structure, std::initializer_list<const char*> members, const char* rest = "") {
    std::string text;
    for (const char* member : members)
        text.append(text.empty() ? "vec4(" : ", ").append(structure + ".").append(member);
    return text + rest + ")";
}

std::vector<Parameter> run_of(const std::string& table, std::pair<int, int> range) {
    std::vector<Parameter> run;
    for (int i = range.first; i <= range.second; ++i) run.push_back({element(table, i), table, i});
    return run;
}

}  // namespace

bool Bindings::at_parameter() const {
    const Token& next = in_.peek();
    return next.text == "state" || next.text == "program" || next.text == "{" || next.kind == TokenKind::number;
}

Register Bindings::built_in_register(std::string_view name, int index) const {
    return {element(built_in_spelling(name, stage_, form_), index), name, std::max(index, 0)};
}

bool Bindings::read_secondary() {
    return !in_.accept_member("primary") && in_.accept_member("secondary");
}

std::string Bindings::read_side() {
    return !in_.accept_member("front") && in_.accept_member("back") ? "Back" : "Front";
}

Register Bindings::read_attribute() {
    in_.expect(stage_ == Stage::vertex ? "vertex" : "fragment");
    return stage_ == Stage::vertex ? read_vertex_attribute() : read_fragment_attribute();
}

Register Bindings::read_vertex_attribute() {
    const Token where = in_.peek();
    const std::string name = read_choice({"position", "normal", "color", "fogcoord", "texcoord", "attrib"});
    Register found;
    int alias = 0;
    if (name == "position") {
        found = built_in_register("Vertex");
    } else if (name == "normal") {
        found = {"vec4(brume_Normal, 1.0)", "Normal"};
        alias = 2;
    } else if (name == "color") {
        alias = read_secondary() ? 4 : 3;
        found = built_in_register(alias == 4 ? "SecondaryColor" : "Color");
    } else if (name == "fogcoord") {
        found = {"vec4(brume_FogCoord, 0.0, 0.0, 1.0)", "FogCoord"};
        alias = 5;
    } else if (name == "texcoord") {
        const int set = in_.take_optional_subscript(built_in_array_size, "texture coordinate set");
        found = {"brume_MultiTexCoord" + std::to_string(set), "MultiTexCoord", set};
        alias = 8 + set;
    } else {
        alias = in_.take_subscript(limits_.vertex_attribs, "attribute");
        found = alias == 0 ? built_in_register("Vertex") : Register{"brume_Attrib" + std::to_string(alias), "", alias};
    }
    (name == "attrib" ? generic_bound_ : conventional_bound_) |= 1 << alias;
    if (generic_bound_ & conventional_bound_) {
        fail(where, "vertex.attrib[" + std::to_string(alias) + "] and the attribute that it aliases are both bound");
    }
    return found;
}

Register Bindings::read_fragment_attribute() {
    const std::string name = read_choice({"position", "color", "fogcoord", "texcoord"});
    if (name == "position") return built_in_register("FragCoord");
    if (name == "color") return built_in_register(read_secondary() ? "SecondaryColor" : "Color");
    if (name == "fogcoord") return {"vec4(brume_FogFragCoord, 0.0, 0.0, 1.0)", "FogFragCoord"};
    return built_in_register("TexCoord", in_.take_optional_subscript(built_in_array_size, "texture coordinate set"));
}

// A result that GLSL has as one float is a local vec4, which the writer copies out at the end.
Register Bindings::read_result() {
    in_.expect("result");
    const Token where = in_.peek();
    if (stage_ == Stage::fragment) {
        if (read_choice({"color", "depth"}) == "depth") return {"brume_result_depth", "FragDepth"};
        if (!out_.draw_buffers) return built_in_register("FragColor");
        return built_in_register("FragData", in_.take_optional_subscript(limits_.draw_buffers, "draw buffer"));
    }
    const std::string name = read_choice({"position", "color", "fogcoord", "pointsize", "texcoord"});
    if (name == "position") {
        if (out_.facts.position_invariant) fail(where, "a position-invariant program has no result.position");
        return built_in_register("Position");
    }
    if (name == "fogcoord") return {"brume_result_fogcoord", "FogFragCoord"};
    if (name == "pointsize") return {"brume_result_pointsize", "PointSize"};
    if (name == "texcoord") {
        return built_in_register("TexCoord",
                                 in_.take_optional_subscript(built_in_array_size, "texture coordinate set"));
    }
    const bool back = read_side() == "Back";
    if (read_secondary()) return built_in_register(back ? "BackSecondaryColor" : "FrontSecondaryColor");
    return built_in_register(back ? "BackColor" : "FrontColor");
}

void Bindings::use(const Register& used) {
    Usage& usage = out_.usage;
    if (used.built_in.empty()) {
        out_.generic_attributes |= 1 << used.index;
    } else if (used.built_in == "MultiTexCoord") {
        usage.built_ins.insert("MultiTexCoord" + std::to_string(used.index));
    } else {
        usage.built_ins.emplace(used.built_in);
    }
    if (used.built_in == "TexCoord") usage.tex_coords |= 1 << used.index;
    if (used.built_in == "FragData") usage.frag_data = std::max(usage.frag_data, used.index + 1);
}

std::vector<Parameter> Bindings::read_parameters(bool in_array) {
    if (in_.accept("program")) return read_program_parameters(in_array);
    if (!in_.accept("state")) return {read_constant()};
    const Token group = in_.take_member("a kind of state");
    if (group.text == "matrix") return read_matrix(in_array);
    return {{read_state(group)}};
}

float Bindings::read_signed_number() {
    return !in_.accept("+") && in_.accept("-") ? -in_.take_number() : in_.take_number();
}

Parameter Bindings::read_constant() {
    if (!in_.accept("{")) return {.expression = "vec4(" + literal(read_signed_number()) + ")", .constant = true};
    std::array<float, 4> values{0, 0, 0, 1};
    size_t count = 0;
    do {
        values[count++] = read_signed_number();
    } while (count < values.size() && in_.accept(","));
    in_.expect("}");
    std::string text;
    for (const float value : values) text += (text.empty() ? "vec4(" : ", ") + literal(value);
    return {.expression = text + ")", .constant = true};
}

std::pair<int, int> Bindings::read_range(int limit, bool allowed, std::string_view what) {
    in_.expect("[");
    const Token where = in_.peek();
    const int first = in_.take_integer(limit, what);
    const int last = allowed && in_.accept("..") ? in_.take_integer(limit, what) : first;
    if (last < first) fail(where, "the range runs backwards");
    in_.expect("]");
    return {first, last};
}

std::vector<Parameter> Bindings::read_program_parameters(bool in_array) {
    const bool local = read_choice({"env", "local"}) == "local";
    const auto range = read_range(local ? max_local_parameters : max_env_parameters, in_array, "parameter");
    int& length = local ? out_.facts.local_parameters : out_.facts.env_parameters;
    length = std::max(length, range.second + 1);
    return run_of(parameter_array_name(stage_, local), range);
}

std::vector<Parameter> Bindings::read_matrix(bool in_array) {
    const std::string which = read_choice({"modelview", "projection", "mvp", "texture", "program"});
    std::string name = "ModelViewProjection";
    int index = -1;
    if (which == "modelview") {
        name = "ModelView";
        in_.take_optional_subscript(1, "modelview matrix");
    } else if (which == "projection") {
        name = "Projection";
    } else if (which == "texture") {
        name = "Texture";
        index = in_.take_optional_subscript(built_in_array_size, "texture matrix");
    } else if (which == "program") {
        name = "Program";
        index = in_.take_subscript(built_in_array_size, "program matrix");
    }
    // The rows of a matrix are the columns of its transpose.
    name += in_.accept_member("inverse")     ? "MatrixInverseTranspose"
            : in_.accept_member("transpose") ? "Matrix"
            : in_.accept_member("invtrans")  ? "MatrixInverse"
                                             : "MatrixTranspose";
    if (in_.accept_member("row")) return run_of(uniform(name, index), read_range(4, in_array, "row"));
    if (!in_array) in_.unexpected("'.row'");
    return run_of(uniform(name, index), {0, 3});
}

std::string Bindings::read_state(const Token& group) {
    const bool vertex = stage_ == Stage::vertex;
    if (group.text == "material") {
        const std::string material = uniform(read_side() + "Material");
        const std::string property = read_choice({"ambient", "diffuse", "specular", "emission", "shininess"});
        return property == "shininess" ? gather(material, {"shininess"}, ", 0.0, 0.0, 1.0") : material + "." + property;
    }
    if (group.text == "light") return read_light();
    if (group.text == "lightmodel") {
        if (in_.accept_member("ambient")) return uniform("LightModel") + ".ambient";
        const std::string side = read_side();
        read_choice({"scenecolor"});
        return uniform(side + "LightModelProduct") + ".sceneColor";
    }
    if (group.text == "lightprod") {
        const int light = in_.take_subscript(built_in_array_size, "light");
        const std::string products = uniform(read_side() + "LightProduct", light);
        return products + "." + read_choice({"ambient", "diffuse", "specular"});
    }
    if (group.text == "fog") {
        if (read_choice({"color", "params"}) == "color") return uniform("Fog") + ".color";
        return gather(uniform("Fog"), {"density", "start", "end", "scale"});
    }
    if (group.text == "texgen" && vertex) return read_texgen();
    if (group.text == "clip" && vertex) {
        const int plane = in_.take_subscript(limits_.clip_planes, "clip plane");
        read_choice({"plane"});
        return uniform("ClipPlane", plane);
    }
    if (group.text == "point" && vertex) {
        if (read_choice({"size", "attenuation"}) == "size") {
            return gather(uniform("Point"), {"size", "sizeMin", "sizeMax", "fadeThresholdSize"});
        }
        return gather(uniform("Point"),
                      {"distanceConstantAttenuation", "distanceLinearAttenuation", "distanceQuadraticAttenuation"},
                      ", 1.0");
    }
    if (group.text == "texenv" && !vertex) {
        const int unit = in_.take_optional_subscript(built_in_array_size, "texture unit");
        read_choice({"color"});
        return uniform("TextureEnvColor", unit);
    }
    if (group.text == "depth" && !vertex) {
        read_choice({"range"});
        return gather("gl_DepthRange", {"near", "far", "diff"}, ", 1.0");
    }
    fail(group, "this kind of program has no state called " + quoted(group.text));
}

std::string Bindings::read_light() {
    const std::string light = uniform("LightSource", in_.take_subscript(built_in_array_size, "light"));
    const std::string property =
        read_choice({"ambient", "diffuse", "specular", "position", "attenuation", "spot", "half"});
    if (property == "attenuation") {
        return gather(light, {"constantAttenuation", "linearAttenuation", "quadraticAttenuation", "spotExponent"});
    }
    if (property == "spot") {
        read_choice({"direction"});
        return gather(light, {"spotDirection", "spotCosCutoff"});
    }
    return light + "." + (property == "half" ? "halfVector" : property);
}

std::string Bindings::read_texgen() {
    const int unit = in_.take_optional_subscript(built_in_array_size, "texture unit");
    const std::string planes = read_choice({"eye", "object"}) == "eye" ? "EyePlane" : "ObjectPlane";
    const char coordinate = read_choice({"s", "t", "r", "q"})[0];
    return uniform(planes + static_cast<char>(coordinate - 'a' + 'A'), unit);
}

std::string Bindings::read_choice(std::initializer_list<std::string_view> choices) {
    for (const std::string_view choice : choices) {
        if (in_.accept_member(choice)) return std::string(choice);
    }
    std::string wanted;
    for (const std::string_view choice : choices) wanted.append(wanted.empty() ? "." : " or .").append(choice);
    in_.accept(".");
    in_.unexpected(wanted);
}

std::string Bindings::uniform(const std::string& name, int index) {
    out_.usage.built_ins.insert(name);
    return element(built_in_spelling(name, stage_, form_), index);
}

}  // namespace brume::translate::arb
