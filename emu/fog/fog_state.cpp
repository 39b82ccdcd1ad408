#include "fog/fog_state.h"

#include <brume/fog.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>

namespace brume::fog {
namespace {

constexpr float largest = std::numeric_limits<float>::max();

// Leaves room for a driver that folds log2(e) into the density: infinity times a zero distance would be NaN.
constexpr float max_density = 0x1p120F;

template <class Choice>
struct Named {
    uint32_t name;
    Choice choice;
};

constexpr Named<Mode> modes[] = {{BRUME_LINEAR, Mode::linear}, {BRUME_EXP, Mode::exp}, {BRUME_EXP2, Mode::exp2}};
constexpr Named<Source> sources[] = {{BRUME_FRAGMENT_DEPTH, Source::depth}, {BRUME_FOG_COORD, Source::coord}};
constexpr Named<Distance> distances[] = {{BRUME_EYE_PLANE_ABSOLUTE, Distance::plane},
                                         {BRUME_EYE_PLANE, Distance::signed_plane},
                                         {BRUME_EYE_RADIAL, Distance::radial}};

template <class Choice, size_t count>
Error choose(const Named<Choice> (&table)[count], float value, Choice& chosen) {
    for (const auto& entry : table) {
        if (value != static_cast<float>(entry.name)) continue;
        chosen = entry.choice;
        return Error::none;
    }
    return Error::invalid_enum;
}

template <class Choice, size_t count>
float name_of(const Named<Choice> (&table)[count], Choice choice) {
    const auto* entry = std::find_if(table, table + count, [&](const auto& e) { return e.choice == choice; });
    return static_cast<float>(entry->name);
}

struct Ramp {
    float pivot;
    float scale;
    float bias;
};
constexpr Ramp no_fog = {0, 0, 1};
constexpr Ramp full_fog = {0, 0, 0};

// Measuring from `end` keeps a narrow range exact when it is far away. An empty range has no slope, so it becomes a
// step at `end`. An infinite bound gives the equation's limit.
Ramp linear_ramp(double start, double end) {
    if (std::isnan(start) || std::isnan(end)) return no_fog;
    if (std::isinf(end)) return start == end && end < 0 ? full_fog : no_fog;
    if (std::isinf(start)) return full_fog;
    const auto pivot = static_cast<float>(end * ramp_unit);
    if (start == end) return {pivot, largest, 1};
    const double scale = 1 / ((end - start) * ramp_unit);
    return {pivot, static_cast<float>(std::clamp<double>(scale, -largest, largest)), 0};
}

}  // namespace

Error FogState::set_density(float density) {
    if (density < 0) return Error::invalid_value;
    density_ = density;
    return Error::none;
}

Error FogState::set(uint32_t name, float value) {
    switch (name) {
        case BRUME_FOG_MODE: return choose(modes, value, mode_);
        case BRUME_FOG_COORD_SRC: return choose(sources, value, source_);
        case BRUME_FOG_DISTANCE_MODE: return choose(distances, value, distance_);
        case BRUME_FOG_DENSITY: return set_density(value);
        case BRUME_FOG_START: start_ = value; return Error::none;
        case BRUME_FOG_END: end_ = value; return Error::none;
        case BRUME_FOG_INDEX: index_ = value; return Error::none;
        default: return Error::invalid_enum;
    }
}

Error FogState::set(uint32_t name, const float* values) {
    if (values == nullptr) return Error::invalid_value;
    if (name != BRUME_FOG_COLOR) return set(name, values[0]);
    for (size_t i = 0; i < color_.size(); ++i) color_[i] = std::clamp(values[i], 0.0F, 1.0F);
    return Error::none;
}

Error FogState::set(uint32_t name, const int32_t* values) {
    if (values == nullptr) return Error::invalid_value;
    if (name != BRUME_FOG_COLOR) return set(name, values[0]);
    constexpr double full_scale = std::numeric_limits<int32_t>::max();
    for (size_t i = 0; i < color_.size(); ++i) color_[i] = static_cast<float>(std::max(values[i], 0) / full_scale);
    return Error::none;
}

int FogState::get(uint32_t name, float out[4]) const {
    switch (name) {
        case BRUME_FOG: out[0] = enabled_ ? 1.0F : 0.0F; return 1;
        case BRUME_FOG_MODE: out[0] = name_of(modes, mode_); return 1;
        case BRUME_FOG_COORD_SRC: out[0] = name_of(sources, source_); return 1;
        case BRUME_FOG_DISTANCE_MODE: out[0] = name_of(distances, distance_); return 1;
        case BRUME_FOG_DENSITY: out[0] = density_; return 1;
        case BRUME_FOG_START: out[0] = start_; return 1;
        case BRUME_FOG_END: out[0] = end_; return 1;
        case BRUME_FOG_INDEX: out[0] = index_; return 1;
        case BRUME_FOG_COLOR: std::copy(color_.begin(), color_.end(), out); return 4;
        default: return 0;
    }
}

Block FogState::block() const {
    const auto number = [](float value) { return std::isnan(value) ? 0.0F : value; };
    const bool draws = enabled_ && !std::isnan(color_[0] + color_[1] + color_[2]);
    const Ramp ramp = draws ? linear_ramp(start_, end_) : no_fog;
    const float density = draws ? std::min(number(density_), max_density) : 0.0F;
    const Key choices = key();
    return {{number(color_[0]), number(color_[1]), number(color_[2]), number(color_[3])},
            {ramp.pivot, ramp.scale, ramp.bias, density},
            std::clamp(number(index_), -largest, largest),
            static_cast<int32_t>(choices.mode),
            static_cast<int32_t>(choices.source),
            static_cast<int32_t>(choices.distance)};
}

}  // namespace brume::fog
