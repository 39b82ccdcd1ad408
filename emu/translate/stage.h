#pragma once

// What the GLSL and ARB translators have in common: their limits, and what they give back.

#include <cstdint>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace brume::translate {

enum class Stage : uint8_t { vertex, fragment };

enum class Form : uint8_t {
    // A part of the layer's shader: no #version, brume_main(), and built-in varyings as the globals of shaders/. The
    // layer defines BRUME_ATTRIBUTE, and each type of sampler and each look-up under its old name after "brume_".
    driver,
    standalone,  // a whole core shader, for people to read
};

constexpr size_t max_source_bytes = size_t{2} << 20;

// Lights, texture coordinate sets, clip planes, draw buffers and program matrices all come in eights.
constexpr int built_in_array_size = 8;

// What a shader may assume of the implementation.
struct Limits {
    int clip_planes = built_in_array_size;
    int draw_buffers = built_in_array_size;
    int vertex_attribs = 16;
    int texture_image_units = 16;
    int vertex_texture_image_units = 16;
    int combined_texture_image_units = 32;
    int vertex_uniform_components = 512;
    int fragment_uniform_components = 512;
    int varying_floats = 32;
};

// The built-in variables that a stage names, without their "gl_".
struct Usage {
    std::set<std::string, std::less<>> built_ins;
    std::set<std::string, std::less<>> look_ups;  // such as "texture2DProj"
    uint8_t tex_coords = 0;                       // a bit for each element of TexCoord
    int frag_data = 0;                            // how many elements of FragData

    bool has(std::string_view name) const { return built_ins.contains(name); }
    void merge(const Usage& other) {
        built_ins.insert(other.built_ins.begin(), other.built_ins.end());
        look_ups.insert(other.look_ups.begin(), other.look_ups.end());
        tex_coords |= other.tex_coords;
        if (other.frag_data > frag_data) frag_data = other.frag_data;
    }
};

enum class Feed : uint8_t { position, normal, color, secondary_color, fog_coord, tex_coord, generic };

// A vertex input, by its name in the translation.
struct Input {
    std::string name;
    Feed feed = Feed::generic;
    int index = 0;  // of the texture coordinate set or the generic attribute; -1 until the program is linked
    int columns = 1;
    int rows = 4;
};

// A varying of the user's, by its name in the translation.
struct Varying {
    std::string name;
    std::string type;
    int array_size = 0;  // 0 if it is no array
    bool invariant = false;
    bool centroid = false;
};

struct TranslatedStage {
    std::vector<std::string> units;  // none for a stage left to fixed function
    Usage usage;
    std::vector<Input> inputs;
    std::vector<Varying> varyings;  // of a fragment stage, only those that the vertex stage writes
};

}  // namespace brume::translate
