// Fog, for the layer and the fog kit alike. emu/fog/equations.cpp is its twin on the CPU.
// Parameters are const so that they are passed by value, which keeps SPIRV-Cross's output free of copies.

// The values of brume::fog::Mode, Source and Distance.
const int mode_linear = 1;
const int mode_exp = 2;
const int mode_exp2 = 3;
const int mode_dynamic = 4;
const int source_coord = 1;
const int distance_signed = 1;
const int distance_radial = 2;

layout(constant_id = 0) const int brume_fog_key_mode = 0;
layout(constant_id = 1) const int brume_fog_key_source = 0;
layout(constant_id = 2) const int brume_fog_key_distance = 0;
layout(constant_id = 3) const int brume_fog_key_dither = 0;

// Each has a name so that SPIRV-Cross does not invent one that could clash.
const bool brume_fog_is_linear = brume_fog_key_mode == mode_linear;
const bool brume_fog_is_exp = brume_fog_key_mode == mode_exp;
const bool brume_fog_is_exp2 = brume_fog_key_mode == mode_exp2;
const bool brume_fog_is_dynamic = brume_fog_key_mode == mode_dynamic;
const bool brume_fog_is_coord = brume_fog_key_source == source_coord;
const bool brume_fog_is_signed = brume_fog_key_distance == distance_signed;
const bool brume_fog_is_radial = brume_fog_key_distance == distance_radial;
const bool brume_fog_is_dithered = brume_fog_key_dither != 0;

// length(), without squares that overflow or vanish.
float brume_fog_radial(const vec3 eye) {
    float size = clamp(abs(eye.x) + abs(eye.y) + abs(eye.z), exp2(-64.0), exp2(96.0));
    return length(eye / size) * size;
}

float brume_fog_distance(const vec3 eye, const float coord) {
    if (brume_fog_is_coord) return coord;
    if (brume_fog_is_radial) return brume_fog_radial(eye);
    if (brume_fog_is_signed) return eye.z;
    return abs(eye.z);
}

// curve.xyz is a pivot, a scale and a bias; brume::fog::ramp_unit explains the sixteenth.
float brume_fog_ramp(const vec4 curve, const float c) {
    return (curve.x - c * 0.0625) * curve.y + curve.z;
}

// Selects instead of branching, with one exp() for both exponential modes.
float brume_fog_any_factor(const vec4 curve, const int mode, const float c) {
    float depth = curve.w * c;
    float power = depth * mix(1.0, depth, mode == mode_exp2);
    float decay = exp(-mix(0.0, power, mode >= mode_exp));
    return mix(decay, brume_fog_ramp(curve, c), mode == mode_linear);
}

float brume_fog_factor(const vec4 curve, const int mode, const float c) {
    if (brume_fog_is_linear) return brume_fog_ramp(curve, c);
    if (brume_fog_is_exp) return exp(-(curve.w * c));
    if (brume_fog_is_exp2) {
        float depth = curve.w * c;
        return exp(-(depth * depth));
    }
    if (brume_fog_is_dynamic) return brume_fog_any_factor(curve, mode, c);
    return 1.0;
}

// 1 - f. Clamping this rather than f makes a NaN distance no fog, as drivers saturate NaN to zero.
float brume_fog_amount(const vec4 curve, const int mode, const vec3 eye, const float coord) {
    return clamp(1.0 - brume_fog_factor(curve, mode, brume_fog_distance(eye, coord)), 0.0, 1.0);
}

// A 4x4 Bayer matrix, from -15/32 to 15/32.
float brume_fog_noise(const vec2 pixel) {
    ivec2 cell = ivec2(pixel);
    int diagonal = cell.x ^ cell.y;
    int rank = (diagonal & 1) * 8 + (cell.y & 1) * 4 + (diagonal & 2) + ((cell.y & 2) >> 1);
    return (float(rank) - 7.5) / 16.0;
}

vec4 brume_fog_rgba(const vec4 color, const vec3 fog_color, const vec4 curve, const int mode, const vec3 eye,
                    const float coord, const vec2 pixel) {
    float amount = brume_fog_amount(curve, mode, eye, coord);
    vec3 rgb = mix(color.rgb, fog_color, amount);
    // The noise grows with the first 8-bit step of fog, so that clear pixels get none.
    if (brume_fog_is_dithered) rgb += brume_fog_noise(pixel) * min(amount, 1.0 / 256.0);
    return vec4(rgb, color.a);
}

float brume_fog_index(const float index, const float fog_index, const vec4 curve, const int mode, const vec3 eye,
                      const float coord) {
    return index + brume_fog_amount(curve, mode, eye, coord) * fog_index;
}
