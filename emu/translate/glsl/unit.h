#pragma once

// One shader, parsed and checked, and the texts that can be made of it.

#include <map>

#include "translate/glsl/outline.h"
#include "translate/glsl/preprocessor.h"
#include "translate/stage.h"

namespace brume::translate::glsl {

// A global's initializer that is no constant expression. Drivers forgave these, and core GLSL does not.
struct Initializer {
    size_t name;
    Range value;  // from the '='
};

// An attribute or a varying that a shader declares.
struct Port {
    Varying variable;
    bool is_attribute = false;
    bool used = false;
    int columns = 1;
    int rows = 1;
};

// A uniform array whose elements are or hold samplers.
struct SamplerArray {
    std::string name;
    int size = 0;
    bool of_structures = false;
};

struct Unit {
    Stage stage = Stage::vertex;
    Limits limits;
    TextStore store;  // starts with the source
    Tokens tokens;
    Dialect dialect;
    Outline outline;
    Usage usage;
    std::vector<Port> ports;  // these and the next, under the user's names
    std::vector<SamplerArray> sampler_arrays;
    std::vector<Initializer> initializers;
    std::vector<Initializer> constant_initializers;

    // The layer may run a vertex shader on several vertices in one invocation, so it sets even the constant ones.
    bool initializes() const {
        return !initializers.empty() || (stage == Stage::vertex && !constant_initializers.empty());
    }
};

// The kinds of name that a translation gives a prefix, so that none meets a word of core GLSL or a name of brume's.
enum class Prefix : char { variable = 'u', function = 'f', varying = 'v', unwritten_varying = 'w' };

std::string prefixed(Prefix prefix, std::string_view name);

// A token that is the same in every version of GLSL, or is the user's.
std::string users_spelling(const Token& token, Role role);

Usage find_usage(const Tokens& tokens, const Limits& limits);

// Fills in the ports and sampler arrays of a unit that glslang has passed, and refuses a variable that is too large.
void survey_variables(Unit& unit);

// A token as glslang is given it.
std::string checked_spelling(const Token& token, Role role);

// The shader in its own version of GLSL, with the user's names prefixed, for glslang to check.
std::string text_to_check(const Unit& unit);

// The same, with what drivers take and glslang does not worked around. Empty if the shader has nothing of the kind.
std::string lenient_text_to_check(const Unit& unit);

// What only the whole program knows about a unit.
struct Linkage {
    std::string main_name;
    std::string initializer_name;
    std::map<std::string, Varying, std::less<>> unwritten;  // fragment inputs that no vertex shader writes
    // The vertex stage has the invariant(all) pragma, which suits inputs with the qualifier or without. Linkers differ
    // on that, so neither stage's varyings get it.
    bool drops_invariant = false;
};

std::string text_for_driver(const Unit& unit, const Linkage& linkage);

// What a strict compiler would still object to is added to `log`.
std::string standalone_text(const Unit& unit, std::string& log);

}  // namespace brume::translate::glsl
