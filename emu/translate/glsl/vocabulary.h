#pragma once

// The words of old GLSL, and which of them core GLSL spells differently or keeps for itself.

#include <cstdint>
#include <string_view>

namespace brume::translate::glsl {

enum Extension : uint8_t {
    texture_rectangle = 1,
    draw_buffers = 2,
    shader_texture_lod = 4,
    texture_array = 8,
};

struct ExtensionName {
    std::string_view name;
    Extension extension;
};

constexpr ExtensionName extension_names[] = {
    {"GL_ARB_texture_rectangle", texture_rectangle},
    {"GL_ARB_draw_buffers", draw_buffers},
    {"GL_ARB_shader_texture_lod", shader_texture_lod},
    {"GL_EXT_texture_array", texture_array},
};

struct Dialect {
    int version = 110;
    uint8_t extensions = texture_rectangle | draw_buffers;  // these two need no #extension
    bool all_invariant = false;                             // #pragma STDGL invariant(all)
};

struct TextureFunction {
    std::string_view name;
    std::string_view core_name;
    uint8_t extension = 0;

    bool is_shadow() const { return name.starts_with("shadow"); }
};

const TextureFunction* find_texture_function(std::string_view name, Dialect dialect);

bool is_keyword(std::string_view word, Dialect dialect);

// Reserved by GLSL 1.10, and so an error wherever it stands.
bool is_forbidden(std::string_view word);

// A built-in function that core GLSL has under the same name.
bool is_lasting_function(std::string_view word, Dialect dialect);

// Free in GLSL 1.10, but a keyword, a reserved word or a built-in function of a later version, or a name of brume's.
bool is_taken_later(std::string_view word);

// glslang does not know EXT_texture_array, so it checks a word of that as an older one with the same signatures.
std::string_view checked_as(std::string_view word);

}  // namespace brume::translate::glsl
