#pragma once

// What shaders/fog.glsl computes, on the CPU.

#include "fog/fog_state.h"

namespace brume::fog {

// The distance c of a point, from its eye coordinates or its fog coordinate.
float distance(const Block& block, const float eye[3], float coord);

// The factor f: 1 is clear, 0 is all fog.
float factor(const Block& block, float c);

void blend(const Block& block, float c, float rgb[3]);
float blend_index(const Block& block, float c, float index);

// The least distance, not below zero, beyond which the factor is at most `visible`. Infinity if there is none.
float opaque_distance(const Block& block, float visible);

}  // namespace brume::fog
