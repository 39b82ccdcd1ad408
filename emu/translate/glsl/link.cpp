#include <algorithm>
#include <optional>

#include "translate/built_ins.h"
#include "translate/glsl/shader.h"
#include "translate/glsl/unit.h"
#include "translate/source_text.h"

namespace brume::translate::glsl {
namespace {

using Units = std::vector<const Unit*>;
using Ports = std::map<std::string, Port, std::less<>>;

[[noreturn]] void refuse(const std::string& message) {
    throw SourceError{"ERROR: " + message + "\n"};
}

std::string stage_name(Stage stage) {
    return stage == Stage::vertex ? "vertex" : "fragment";
}

bool has_main(const Unit* unit) {
    return unit->outline.definitions.contains("main");
}

// The driver compares the declarations of one name with each other.
Ports merge_ports(const Units& units) {
    Ports merged;
    for (const Unit* unit : units) {
        for (const Port& port : unit->ports) {
            Port& known = merged.try_emplace(port.variable.name, port).first->second;
            known.used |= port.used;
            known.variable.array_size = std::max(known.variable.array_size, port.variable.array_size);
        }
    }
    return merged;
}

// The numbers of an initializer that holds nothing but they and constructors. Other values are not worked out.
std::optional<std::vector<float>> literal_values(const Unit& unit, Range range) {
    std::vector<float> values;
    for (size_t i = range.begin + 1; i < range.end; ++i) {
        const Token& token = unit.tokens[i];
        if (token.kind == TokenKind::number) {
            const int64_t integer = integer_value(token.text);
            values.push_back(integer >= 0 ? static_cast<float>(integer) : decimal_value(token.text));
        } else if (!token.text.starts_with("vec") && token != "(" && token != ")" && token != ",") {
            return std::nullopt;
        }
    }
    return values;
}

// glslang does not compare them, and the driver sees one text.
void compare_constant_initializers(const Units& units) {
    std::map<std::string_view, std::vector<float>> known;
    for (const Unit* unit : units) {
        for (const Initializer& initializer : unit->constant_initializers) {
            const std::string_view name = unit->tokens[initializer.name].text;
            const auto values = literal_values(*unit, initializer.value);
            if (!values) continue;
            const std::vector<float>& first = known.try_emplace(name, *values).first->second;
            if (first.size() == values->size() && first != *values) {
                refuse("'" + std::string(name) + "' has initializers that differ");
            }
        }
    }
}

void check_stage(const Units& units, Stage stage, const Usage& usage) {
    if (std::ranges::none_of(units, has_main)) {
        refuse("no " + stage_name(stage) + " shader has a main()");
    }
    if (stage == Stage::vertex && !usage.has("Position")) refuse("the vertex shader does not write gl_Position");
    if (usage.has("FragColor") && usage.has("FragData")) refuse("both gl_FragColor and gl_FragData are used");
    compare_constant_initializers(units);
    std::set<std::string_view> initialized;
    for (const Unit* unit : units) {
        for (const Initializer& initializer : unit->initializers) {
            const std::string_view name = unit->tokens[initializer.name].text;
            if (!initialized.insert(name).second) {
                refuse("'" + std::string(name) + "' has more than one initializer that is not constant");
            }
        }
    }
}

TranslatedStage translate_stage(const Units& units, const Ports& ports, Linkage linkage) {
    TranslatedStage out;
    if (units.empty()) return out;
    const Stage stage = units[0]->stage;
    for (const Unit* unit : units) out.usage.merge(unit->usage);
    check_stage(units, stage, out.usage);

    // Initializers run inside brume_main(), since only by then has the layer filled the built-in varyings.
    const bool initializes = std::ranges::any_of(units, &Unit::initializes);
    linkage.main_name = initializes ? prefixed(Prefix::function, "main") : "brume_main";
    std::string prototypes;
    std::string calls;
    const auto call = [&](const std::string& function) {
        prototypes += "void " + function + "();\n";
        calls += "    " + function + "();\n";
    };
    for (const Unit* unit : units) {
        const std::string number = std::to_string(out.units.size());
        linkage.initializer_name = "brume_initialize" + number;
        if (unit->initializes()) call(linkage.initializer_name);
        out.units.push_back(text_for_driver(*unit, linkage));
    }
    call(linkage.main_name);
    if (initializes) out.units.back() += prototypes + "void brume_main() {\n" + calls + "}\n";

    if (stage == Stage::vertex) out.inputs = built_in_inputs(out.usage);
    for (const auto& [name, port] : ports) {
        if (port.is_attribute || linkage.unwritten.contains(name)) continue;
        out.varyings.push_back(port.variable);
        out.varyings.back().name = prefixed(Prefix::varying, name);
        if (linkage.drops_invariant) out.varyings.back().invariant = false;
    }
    // In the order declared.
    std::set<std::string_view> listed;
    for (const Unit* unit : units) {
        for (const Port& port : unit->ports) {
            if (!port.is_attribute || !port.used || !listed.insert(port.variable.name).second) continue;
            out.inputs.push_back(
                {prefixed(Prefix::variable, port.variable.name), Feed::generic, -1, port.columns, port.rows});
        }
    }
    return out;
}

}  // namespace

Linked link(const std::vector<std::shared_ptr<const Unit>>& units) {
    Units vertex;
    Units fragment;
    for (const auto& unit : units) (unit->stage == Stage::vertex ? vertex : fragment).push_back(unit.get());
    const Ports outputs = merge_ports(vertex);
    const Ports inputs = merge_ports(fragment);

    Linked linked;
    Linkage linkage;
    linkage.drops_invariant = std::ranges::any_of(vertex, [](const Unit* unit) { return unit->dialect.all_invariant; });
    try {
        linked.vertex = translate_stage(vertex, outputs, linkage);
        for (const auto& [name, input] : inputs) {
            const auto output = outputs.find(name);
            const bool written = output != outputs.end() && !output->second.is_attribute && output->second.used;
            if (!written) linkage.unwritten[name] = input.variable;
        }
        linked.fragment = translate_stage(fragment, inputs, linkage);
        linked.valid = true;
    } catch (const SourceError& error) {
        linked.log = error.log;
    }
    return linked;
}

}  // namespace brume::translate::glsl
