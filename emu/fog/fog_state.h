#pragma once

// The state behind glFog, and the two things that a draw makes of it: a key and a block.

#include <array>
#include <cstdint>

namespace brume::fog {

enum class Error : uint32_t { none = 0, invalid_enum = 0x0500, invalid_value = 0x0501 };

// shaders/fog.glsl and <brume/fog.h> use the same numbers.
enum class Mode : uint8_t { off, linear, exp, exp2, dynamic };
enum class Source : uint8_t { depth, coord };
enum class Distance : uint8_t { plane, signed_plane, radial };

// The choices that pick a shader variant. Those that cannot matter are zero.
struct Key {
    Mode mode = Mode::off;
    Source source = Source::depth;
    Distance distance = Distance::plane;

    bool operator==(const Key&) const = default;
};

// The numbers that a variant reads, always finite. With fog off they draw as no fog in every variant.
struct Block {
    float color[4];
    float curve[4];  // pivot, scale, bias, density: linear fog is (pivot - c * ramp_unit) * scale + bias
    float index;
    int32_t mode;
    int32_t source;
    int32_t distance;

    bool operator==(const Block&) const = default;
};
static_assert(sizeof(Block) == 48);

// The ramp counts distance in sixteens, so that the slope of the widest range is still a normal float. Drivers flush
// smaller ones to zero, which would turn an end of FLT_MAX from no fog into full fog.
constexpr float ramp_unit = 0.0625F;

class FogState {
public:
    // glFogf, glFogi, glFogfv and glFogiv. A call that fails changes nothing.
    Error set(uint32_t name, float value);
    Error set(uint32_t name, int32_t value) { return set(name, static_cast<float>(value)); }
    Error set(uint32_t name, const float* values);
    Error set(uint32_t name, const int32_t* values);

    void set_enabled(bool enabled) { enabled_ = enabled; }
    bool enabled() const { return enabled_; }
    Source source() const { return source_; }
    Distance distance() const { return distance_; }

    // Takes the names that `set` takes, and GL_FOG. Gives the number of values: 0 for any other name.
    int get(uint32_t name, float out[4]) const;

    Key key() const {
        if (!enabled_) return {};
        return {mode_, source_, source_ == Source::coord ? Distance::plane : distance_};
    }
    Block block() const;

    bool operator==(const FogState&) const = default;

private:
    Error set_density(float density);

    std::array<float, 4> color_{};
    float density_ = 1;
    float start_ = 0;
    float end_ = 1;
    float index_ = 0;
    Mode mode_ = Mode::exp;
    Source source_ = Source::depth;
    Distance distance_ = Distance::plane;
    bool enabled_ = false;
};

}  // namespace brume::fog
