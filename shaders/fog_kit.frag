#version 450
#extension GL_GOOGLE_include_directive : require

// The fog kit: fog.glsl fed from the uniform block. emu/shader/compile.cpp defines the upper-case switches.

#include "fog.glsl"
#include "fog_block.glsl"

#if DYNAMIC
// The result goes on as a fog coordinate.
float brume_fog_any_distance(const vec3 eye, const float coord) {
    if (brume_fog_state.source == source_coord) return coord;
    if (brume_fog_state.distance_mode == distance_radial) return brume_fog_radial(eye);
    if (brume_fog_state.distance_mode == distance_signed) return eye.z;
    return abs(eye.z);
}
#define COORD brume_fog_any_distance(eye, coord)
#else
#define COORD coord
#endif

#if COLOR_INDEX
#define Color float
float brume_fog_apply(const float index, const vec3 eye, const float coord, const vec2 pixel) {
    return brume_fog_index(index, brume_fog_state.index, brume_fog_state.curve, brume_fog_state.mode, eye, COORD);
}
#else
#define Color vec4
vec4 brume_fog_apply(const vec4 color, const vec3 eye, const float coord, const vec2 pixel) {
    return brume_fog_rgba(color, brume_fog_state.color.rgb, brume_fog_state.curve, brume_fog_state.mode, eye, COORD,
                          pixel);
}
#endif

#if SNIPPET

// Only keeps the function alive: it is cut from the output.
void main() {
    brume_fog_apply(Color(0), vec3(0), 0.0, vec2(0));
}

#else

layout(location = 0) in Color brume_fog_color;
layout(location = 0) out Color brume_fog_result;

#if READS_EYE
layout(location = 1) in vec3 brume_fog_eye;
#else
const vec3 brume_fog_eye = vec3(0);
#endif

#if READS_COORD
layout(location = 2) in float brume_fog_coord;
#else
const float brume_fog_coord = 0.0;
#endif

#if READS_PIXEL
#define PIXEL gl_FragCoord.xy
#else
#define PIXEL vec2(0)
#endif

void main() {
    brume_fog_result = brume_fog_apply(brume_fog_color, brume_fog_eye, brume_fog_coord, PIXEL);
}

#endif
