#pragma once

// The uniforms of a linked program: their locations and values, which outlast every variant of it in the driver.

#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "base/answer.h"
#include "state/texture_unit.h"

namespace brume::state {

struct UniformType {
    enum Kind : uint8_t { real, integer, boolean, sampler };

    GLenum name;
    Kind kind;
    int rows = 1;
    int columns = 1;
    UnitTarget target{};  // these two, of a sampler
    bool is_shadow = false;

    int components() const { return rows * columns; }
};

std::span<const UniformType> uniform_types();

// Null for a type that GLSL 1.20 lacks.
const UniformType* find_uniform_type(GLenum name);

struct Uniform {
    std::string name;  // without the "[0]" of an array
    std::string driver_name;
    const UniformType* type = nullptr;
    int size = 1;
    bool is_array = false;
    int location = -1;  // of its first element
    size_t offset = 0;
    uint64_t revision = 0;  // the table's, when it was last set
};

// What a glUniform call brings: `count` vectors or matrices of 32-bit values.
struct UniformData {
    const void* values;
    GLsizei count;
    int rows;
    int columns = 1;
    bool is_integer = false;
    bool is_transposed = false;
};

class UniformTable {
public:
    // Gives the uniform its locations. `words` are its first values: floats, or integers for any other kind.
    void add(Uniform uniform, std::span<const uint32_t> words);

    const std::vector<Uniform>& uniforms() const { return uniforms_; }
    const std::vector<size_t>& samplers() const { return samplers_; }
    const uint32_t* words(const Uniform& uniform) const { return words_.data() + uniform.offset; }
    uint64_t revision() const { return revision_; }

    // -1 if the name is not that of an active uniform, or of an element of one.
    int location_of(std::string_view name) const;
    bool is_location(GLint location) const { return static_cast<size_t>(location) < places_.size(); }
    const Uniform& at(GLint location) const { return uniforms_[places_[location].uniform]; }
    int unit_of_sampler(GLint location) const { return static_cast<int>(words_[first_word(location)]); }
    void query(GLint location, Answer& answer) const;

    // The last two need `check` to have passed, and a location other than -1.
    Error check(GLint location, const UniformData& data) const;
    bool holds(GLint location, const UniformData& data) const;
    void store(GLint location, const UniformData& data);

    // Whether samplers of two types point at one texture unit.
    bool samplers_clash() const;
    bool has_set_sampler() const { return has_set_sampler_; }

private:
    struct Place {
        size_t uniform;
        int element;
    };

    size_t first_word(GLint location) const;
    size_t word_count(GLint location, const UniformData& data) const;

    std::vector<Uniform> uniforms_;
    std::vector<size_t> samplers_;
    std::vector<Place> places_;  // by location
    std::unordered_map<std::string, size_t> by_name_;
    std::vector<uint32_t> words_;
    uint64_t revision_ = 0;
    bool has_set_sampler_ = false;
};

}  // namespace brume::state
