#pragma once

// The variants of the fog kit, and the words that the command line and the manifest have for their choices.

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "fog/fog_state.h"

namespace brume::shader {

enum class Target : uint8_t { glsl, essl, spirv, hlsl, msl };

// Each in the order of its enum.
constexpr std::array<std::string_view, 5> target_words = {"glsl", "essl", "spirv", "hlsl", "msl"};
constexpr std::array<std::string_view, 5> mode_words = {"off", "linear", "exp", "exp2", "dynamic"};
constexpr std::array<std::string_view, 2> source_words = {"depth", "coord"};
constexpr std::array<std::string_view, 3> distance_words = {"plane", "signed", "radial"};
constexpr std::array<std::string_view, 2> color_words = {"rgba", "index"};

template <class Choice, size_t count>
std::string word(const std::array<std::string_view, count>& words, Choice choice) {
    return std::string(words.at(static_cast<size_t>(choice)));
}

struct Variant {
    fog::Key key;
    bool color_index = false;
    bool dither = false;

    bool is_dynamic() const { return key.mode == fog::Mode::dynamic; }
    bool reads_eye() const { return key.mode != fog::Mode::off && key.source == fog::Source::depth; }
    bool reads_coord() const { return is_dynamic() || key.source == fog::Source::coord; }

    bool operator==(const Variant&) const = default;
};

// With every choice that cannot matter set to zero.
Variant normalised(Variant variant);

// Each normalised variant, once.
std::vector<Variant> all_variants();

// Such as "exp2-depth-radial-rgba-dither", of a normalised variant.
std::string name_of(const Variant& variant);

}  // namespace brume::shader
