#version 450
#extension GL_GOOGLE_include_directive : require

// Calls what the layer needs of fog.glsl, since only called functions survive the trip through SPIR-V.
// The build drops this main again, and embeds the rest as generated/layer_fog.glsl.

#include "fog.glsl"

void main() {
    brume_fog_rgba(vec4(0), vec3(0), vec4(0), 0, vec3(0), 0.0, vec2(0));
    brume_fog_index(0.0, 0.0, vec4(0), 0, vec3(0), 0.0);
}
