#pragma once

// ARB_vertex_program and ARB_fragment_program, to GLSL 3.30 core.

#include <array>
#include <string>
#include <string_view>

#include "translate/stage.h"

namespace brume::translate::arb {

constexpr int max_instructions = 16384;
constexpr int max_temporaries = 1024;
constexpr int max_parameters = 1024;
constexpr int max_env_parameters = 256;
constexpr int max_local_parameters = 1024;
constexpr int max_address_registers = 1;
constexpr int max_texture_image_units = 16;

enum class FogOption : uint8_t { none, linear, exp, exp2 };
enum class TextureTarget : uint8_t { none, one_d, two_d, three_d, cube, rectangle };

struct Texture {
    TextureTarget target = TextureTarget::none;
    bool shadow = false;

    bool operator==(const Texture&) const = default;
};

struct Counts {
    int instructions = 0;
    int texture_instructions = 0;
    int texture_indirections = 0;
    int temporaries = 0;
    int parameters = 0;
    int attributes = 0;
    int address_registers = 0;
};

// What a program declares and uses.
struct Facts {
    Counts counts;
    FogOption fog = FogOption::none;
    bool position_invariant = false;
    // The lengths of the two parameter arrays.
    int env_parameters = 0;
    int local_parameters = 0;
    std::array<Texture, max_texture_image_units> textures{};
};

struct Translation {
    int error_position = -1;  // in bytes; -1 if the program is right
    std::string error;
    Facts facts;
    TranslatedStage stage;  // has one unit, in the form that was asked for
};

// The uniforms of a translation, beside the built-in ones.
std::string parameter_array_name(Stage stage, bool local);
std::string sampler_name(int unit);

Translation translate(Stage stage, std::string_view source, const Limits& limits, Form form);

}  // namespace brume::translate::arb
