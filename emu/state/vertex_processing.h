#pragma once

// The fixed-function vertex stage on the CPU, for the raster position, selection and feedback.

#include "base/settings.h"
#include "state/state.h"

namespace brume::state {

struct ProcessedVertex {
    Vec4 eye, clip;
    std::array<Vec4, 2> colors;  // front and back; x is the index in colour-index mode
    Vec4 secondary_color;
    std::array<Vec4, max_texture_units> texcoords;
    float fog_coord = 0;  // only from a program's own vertex stage
};

class VertexProcessor {
public:
    // It leaves out the texture coordinates past the first `units`.
    explicit VertexProcessor(const State& state, int units = max_texture_units);

    ProcessedVertex process(const AttributeValues& vertex, Materials materials) const;

private:
    Vec4 eye_normal(const Vec4& normal) const;

    const State& state_;
    int units_;
    Mat4 modelview_projection_;
    std::array<Vec4, 3> normal_matrix_;
};

// The view volume's six planes, and then the user's.
class ClipVolume {
public:
    explicit ClipVolume(const State& state)
        : state_(state), user_planes_(state.enables.run<GL_CLIP_PLANE0>()), clamps_depth_(state.on<GL_DEPTH_CLAMP>()) {}

    bool reads_eye() const { return user_planes_ != 0; }
    float distance(int plane, const Vec4& eye, const Vec4& clip) const;

    // A bit for each plane that the vertex is outside.
    uint32_t outside(const Vec4& eye, const Vec4& clip) const {
        const auto pair = [w = clip.w](float value) { return (value >= -w ? 0U : 1U) | (value <= w ? 0U : 2U); };
        uint32_t planes = pair(clip.x) | pair(clip.y) << 2 | pair(clamps_depth_ ? 0 : clip.z) << 4;
        for (const int i : Bits(user_planes_)) planes |= dot(state_.clip_planes[i], eye) >= 0 ? 0 : bit(6 + i);
        return planes;
    }

private:
    const State& state_;
    uint32_t user_planes_;
    bool clamps_depth_;
};

// The program's choice of fog, with the player's choice of distance on top.
fog::Key chosen_fog(fog::FogState fog, FogDistanceOverride choice);

// What glRasterPos makes of a position.
RasterPosition raster_position_at(const State& state, const Vec4& position, FogDistanceOverride choice);

// The same, where a program's own vertex stage has processed it.
RasterPosition raster_position_of(const State& state, const ProcessedVertex& vertex);

// What glWindowPos makes of one.
RasterPosition window_position_at(const State& state, const Vec4& window);

}  // namespace brume::state
