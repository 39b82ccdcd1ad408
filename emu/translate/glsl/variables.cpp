// What the translation needs to know of a shader's variables.

#include <algorithm>

#include "translate/glsl/declarations.h"
#include "translate/source_text.h"

namespace brume::translate::glsl {
namespace {

constexpr double max_variable_numbers = 1 << 20;

struct Dimensions {
    int columns = 1;
    int rows = 1;
};

Dimensions dimensions(std::string_view type) {
    if (type.starts_with("mat")) return {type[3] - '0', type.back() - '0'};
    return {1, type.find("vec") == std::string_view::npos ? 1 : type.back() - '0'};
}

struct Contents {
    double numbers = 0;
    bool has_sampler = false;
};

Contents built_in_contents(std::string_view type) {
    constexpr int largest_structure = 29;  // gl_LightSourceParameters
    if (type.starts_with("gl_")) return {largest_structure};
    const auto [columns, rows] = dimensions(type);
    return {static_cast<double>(columns * rows), type.starts_with("sampler")};
}

// Attributes and varyings are all made of floats.
Port make_port(const Tokens& tokens, const Declaration& declaration, int size) {
    std::string type(tokens[declaration.type].text);
    const auto [columns, rows] = dimensions(type);
    if (columns > 1) type = "mat" + std::to_string(columns) + "x" + std::to_string(rows);
    const Qualifiers& qualifiers = declaration.qualifiers;
    return {{std::string(tokens[declaration.name].text), type, size, qualifiers.invariant, qualifiers.centroid},
            qualifiers.storage == "attribute",
            declaration.used,
            columns,
            rows};
}

}  // namespace

void survey_variables(Unit& unit) {
    const Declarations declarations = find_declarations(unit.tokens, unit.outline);
    const std::vector<int64_t> sizes = array_sizes(unit, declarations);
    std::vector<Contents> contents(sizes.size());
    for (size_t i = 0; i < sizes.size(); ++i) {
        const Declaration& declaration = declarations.list[i];
        Contents& whole = contents[i];
        if (declaration.kind == Declaration::Kind::structure) {
            for (size_t member = declaration.first_member; member < i; ++member) {
                whole.numbers += contents[member].numbers;
                whole.has_sampler |= contents[member].has_sampler;
            }
            continue;
        }
        const auto structure = declarations.meanings.find(declaration.type);
        const bool is_structure = structure != declarations.meanings.end();
        whole = is_structure ? contents[structure->second] : built_in_contents(unit.tokens[declaration.type].text);
        whole.numbers *= static_cast<double>(std::max<int64_t>(sizes[i], 1));

        const Token& name = unit.tokens[declaration.name];
        if (declaration.kind == Declaration::Kind::member || name.text.starts_with("gl_")) continue;
        if (whole.numbers > max_variable_numbers) fail(name, quoted(name.text) + " holds over a million numbers");
        const int size = static_cast<int>(sizes[i]);
        const std::string_view storage = declaration.qualifiers.storage;
        if (storage == "attribute" || storage == "varying") {
            unit.ports.push_back(make_port(unit.tokens, declaration, size));
        } else if (storage == "uniform" && size > 0 && whole.has_sampler) {
            unit.sampler_arrays.push_back({std::string(name.text), size, is_structure});
        }
    }
}

}  // namespace brume::translate::glsl
