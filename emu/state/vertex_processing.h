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
    explicit VertexProcessor(const State& state);

    ProcessedVertex process(const AttributeValues& vertex, Materials materials) const;

    // The view volume's six planes come first, then the user's.
    uint32_t clip_planes() const { return 0x3F | state_.enables.run<GL_CLIP_PLANE0>() << 6; }
    float plane_distance(int plane, const ProcessedVertex& vertex) const;
    bool is_inside(const ProcessedVertex& vertex) const;

private:
    Vec4 eye_normal(const Vec4& normal) const;

    const State& state_;
    Mat4 modelview_projection_;
    std::array<Vec4, 3> normal_matrix_;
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
