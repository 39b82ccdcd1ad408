#include "state/programs/uniform_table.h"

#include <bit>
#include <charconv>
#include <cstring>

#include "state/gl_limits.h"

namespace brume::state {

namespace {

using enum UniformType::Kind;

constexpr auto types = std::to_array<UniformType>({
    {GL_FLOAT, real},
    {GL_FLOAT_VEC2, real, 2},
    {GL_FLOAT_VEC3, real, 3},
    {GL_FLOAT_VEC4, real, 4},
    {GL_INT, integer},
    {GL_INT_VEC2, integer, 2},
    {GL_INT_VEC3, integer, 3},
    {GL_INT_VEC4, integer, 4},
    {GL_BOOL, boolean},
    {GL_BOOL_VEC2, boolean, 2},
    {GL_BOOL_VEC3, boolean, 3},
    {GL_BOOL_VEC4, boolean, 4},
    {GL_FLOAT_MAT2, real, 2, 2},
    {GL_FLOAT_MAT3, real, 3, 3},
    {GL_FLOAT_MAT4, real, 4, 4},
    {GL_FLOAT_MAT2x3, real, 3, 2},
    {GL_FLOAT_MAT2x4, real, 4, 2},
    {GL_FLOAT_MAT3x2, real, 2, 3},
    {GL_FLOAT_MAT3x4, real, 4, 3},
    {GL_FLOAT_MAT4x2, real, 2, 4},
    {GL_FLOAT_MAT4x3, real, 3, 4},
    {GL_SAMPLER_1D, sampler, 1, 1, UnitTarget::one_d},
    {GL_SAMPLER_2D, sampler, 1, 1, UnitTarget::two_d},
    {GL_SAMPLER_3D, sampler, 1, 1, UnitTarget::three_d},
    {GL_SAMPLER_CUBE, sampler, 1, 1, UnitTarget::cube},
    {GL_SAMPLER_2D_RECT, sampler, 1, 1, UnitTarget::rectangle},
    {GL_SAMPLER_1D_ARRAY, sampler, 1, 1, UnitTarget::one_d_array},
    {GL_SAMPLER_2D_ARRAY, sampler, 1, 1, UnitTarget::two_d_array},
    {GL_SAMPLER_1D_SHADOW, sampler, 1, 1, UnitTarget::one_d, true},
    {GL_SAMPLER_2D_SHADOW, sampler, 1, 1, UnitTarget::two_d, true},
    {GL_SAMPLER_2D_RECT_SHADOW, sampler, 1, 1, UnitTarget::rectangle, true},
    {GL_SAMPLER_1D_ARRAY_SHADOW, sampler, 1, 1, UnitTarget::one_d_array, true},
    {GL_SAMPLER_2D_ARRAY_SHADOW, sampler, 1, 1, UnitTarget::two_d_array, true},
});

// The word that the table keeps at `index`, counting column by column.
uint32_t word_at(const UniformData& data, const UniformType& type, size_t index) {
    if (data.is_transposed) {
        const size_t within = index % type.components();
        index += within % type.rows * type.columns + within / type.rows - within;
    }
    uint32_t word = 0;
    std::memcpy(&word, static_cast<const char*>(data.values) + index * sizeof word, sizeof word);
    if (type.kind != boolean) return word;
    return data.is_integer ? word != 0 : std::bit_cast<float>(word) != 0;
}

}  // namespace

std::span<const UniformType> uniform_types() {
    return types;
}

const UniformType* find_uniform_type(GLenum name) {
    const auto found = std::ranges::find(types, name, &UniformType::name);
    return found == types.end() ? nullptr : &*found;
}

void UniformTable::add(Uniform uniform, std::span<const uint32_t> words) {
    uniform.location = static_cast<int>(places_.size());
    uniform.offset = words_.size();
    for (int element = 0; element < uniform.size; ++element) places_.push_back({uniforms_.size(), element});
    if (uniform.type->kind == sampler) samplers_.push_back(uniforms_.size());
    // The initializer may stand in a stage that some variant leaves out.
    if (std::ranges::any_of(words, [](uint32_t word) { return word != 0; })) uniform.revision = ++revision_;
    words_.insert(words_.end(), words.begin(), words.end());
    by_name_.emplace(uniform.name, uniforms_.size());
    uniforms_.push_back(std::move(uniform));
}

int UniformTable::location_of(std::string_view name) const {
    unsigned element = 0;
    const size_t open = name.rfind('[');
    const bool is_subscripted = name.ends_with(']') && open != std::string_view::npos;
    if (is_subscripted) {
        const auto [end, error] = std::from_chars(name.data() + open + 1, &name.back(), element);
        if (error != std::errc() || end != &name.back()) return -1;
        name = name.substr(0, open);
    }
    const auto found = by_name_.find(std::string(name));
    if (found == by_name_.end()) return -1;
    const Uniform& uniform = uniforms_[found->second];
    if (is_subscripted && (!uniform.is_array || element >= static_cast<unsigned>(uniform.size))) return -1;
    return uniform.location + static_cast<int>(element);
}

void UniformTable::query(GLint location, Answer& answer) const {
    const UniformType& type = *at(location).type;
    for (const uint32_t word : std::span(words_).subspan(first_word(location), type.components())) {
        answer.set(type.kind == real ? double{std::bit_cast<float>(word)} : static_cast<int32_t>(word));
    }
}

Error UniformTable::check(GLint location, const UniformData& data) const {
    if (data.count < 0) return invalid_value("the count is negative");
    if (location == -1) return {};
    if (!is_location(location)) return invalid_operation("the program has no uniform at this location");
    const Uniform& uniform = at(location);
    const UniformType& type = *uniform.type;
    if (data.count > 1 && !uniform.is_array) return invalid_operation("the uniform is not an array");
    if (type.rows != data.rows || type.columns != data.columns)
        return invalid_operation("the uniform has another size");
    if (type.kind != boolean && data.is_integer == (type.kind == real)) {
        return invalid_operation("the uniform has another type");
    }
    if (data.count > 0 && !data.values) return invalid_value("the array is null");
    for (size_t i = 0; type.kind == sampler && i < word_count(location, data); ++i) {
        if (word_at(data, type, i) >= max_image_units) return invalid_value("there is no such texture unit");
    }
    return {};
}

bool UniformTable::holds(GLint location, const UniformData& data) const {
    const UniformType& type = *at(location).type;
    const uint32_t* held = &words_[first_word(location)];
    for (size_t i = 0, count = word_count(location, data); i < count; ++i) {
        if (held[i] != word_at(data, type, i)) return false;
    }
    return true;
}

void UniformTable::store(GLint location, const UniformData& data) {
    Uniform& uniform = uniforms_[places_[location].uniform];
    uint32_t* held = &words_[first_word(location)];
    for (size_t i = 0, count = word_count(location, data); i < count; ++i) held[i] = word_at(data, *uniform.type, i);
    uniform.revision = ++revision_;
    has_set_sampler_ |= uniform.type->kind == sampler;
}

bool UniformTable::samplers_clash() const {
    std::array<const UniformType*, max_image_units> used{};
    for (const size_t index : samplers_) {
        const Uniform& uniform = uniforms_[index];
        for (const uint32_t unit : std::span(words(uniform), uniform.size)) {
            if (used[unit] && used[unit]->target != uniform.type->target) return true;
            used[unit] = uniform.type;
        }
    }
    return false;
}

size_t UniformTable::first_word(GLint location) const {
    const Uniform& uniform = at(location);
    return uniform.offset + static_cast<size_t>(places_[location].element) * uniform.type->components();
}

// Values past the end of an array are ignored.
size_t UniformTable::word_count(GLint location, const UniformData& data) const {
    const Uniform& uniform = at(location);
    return static_cast<size_t>(std::min(data.count, uniform.size - places_[location].element)) *
           uniform.type->components();
}

}  // namespace brume::state
