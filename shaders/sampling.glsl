// What a texture look-up does where the driver cannot. emu/render/look_ups.cpp writes the look-ups that call these.
// A `size` is the base level's, in texels, and zero for an axis that it lacks.

// As brume::driver::Sampling has it.
struct brume_Sampling {
    ivec4 swizzle;
    int clamped_axes, border_axes, linear_filters;
    float level_scale;
    vec4 border;
    float lod_bias, min_lod, max_lod, last_level;
};
const int brume_minification = 1, brume_magnification = 2, brume_between_levels = 4;

brume_Sampling brume_sampling(mat4 how) {
    return brume_Sampling(ivec4(how[0]), int(how[1].x), int(how[1].y), int(how[1].z), how[1].w, how[2], how[3].x,
                          how[3].y, how[3].z, how[3].w);
}

#if BRUME_CLAMPS || BRUME_BLENDS_BORDER
bvec3 brume_axes(int bits) {
    return notEqual(ivec3(bits) & ivec3(1, 2, 4), ivec3(0));
}

bool brume_is_linear(brume_Sampling how, int which) {
    return (how.linear_filters & which) != 0;
}

// Texels of the base level for each pixel.
float brume_scale_factor(vec3 dx, vec3 dy, vec3 size) {
    return max(length(dx * size), length(dy * size));
}
#endif

#if BRUME_CLAMPS
// GL_CLAMP. A GPU rounds a coordinate to 1/256 of a texel, so a nearest filter must stay that far short of the far
// edge, in the level that it reads, or it finds the border.
vec3 brume_clamped(vec3 coord, brume_Sampling how, vec3 size, float scale_factor) {
    vec3 far_edge = vec3(1.0);
    if (brume_is_linear(how, brume_minification) != brume_is_linear(how, brume_magnification)) {
        float footprint = how.level_scale * scale_factor;
        // Minified, a wide margin costs nothing, and covers a driver's rough level of detail and levels of odd sizes.
        float texels = max(footprint * min(footprint, 4.0), 1.0);
        far_edge -= min(texels / max(size, 1.0), 1.0) / 256.0;
    }
    return mix(coord, clamp(coord, vec3(0.0), far_edge), brume_axes(how.clamped_axes));
}
#endif

#if BRUME_BLENDS_BORDER
float brume_inside_level(vec3 at, brume_Sampling how, vec3 size, float level, bool is_linear) {
    vec3 texels_inside = min(at, 1.0 - at) * max(floor(size * exp2(-level)), 1.0);
    vec3 share = is_linear ? clamp(texels_inside + 0.5, 0.0, 1.0) : step(0.0, at) - step(1.0, at);
    share = mix(vec3(1.0), share, brume_axes(how.border_axes));
    return share.x * share.y * share.z;
}

// The share of a filter's weight that falls on texels. The border has the rest.
float brume_inside(vec3 at, brume_Sampling how, vec3 size, float scale_factor) {
    float lod = clamp(log2(max(scale_factor, 1.0e-9)) + how.lod_bias, how.min_lod, how.max_lod);
    if (lod <= 0.0) return brume_inside_level(at, how, size, 0.0, brume_is_linear(how, brume_magnification));

    float level = min(brume_is_linear(how, brume_between_levels) ? lod : ceil(lod - 0.5), how.last_level);
    bool is_linear = brume_is_linear(how, brume_minification);
    return mix(brume_inside_level(at, how, size, floor(level), is_linear),
               brume_inside_level(at, how, size, floor(level) + 1.0, is_linear), fract(level));
}

float brume_compared_with_border(float reference, brume_Sampling how) {
    float held = clamp(reference, 0.0, 1.0);
    return held < how.border.x ? how.border.y : held == how.border.x ? how.border.z : how.border.w;
}
#endif

#if BRUME_SWIZZLES
// A source is a component, or 4 for zero and 5 for one.
float brume_pick(vec4 texel, int source) {
    return source < 2 ? (source == 0 ? texel.r : texel.g) : source < 4 ? (source == 2 ? texel.b : texel.a) : float(source - 4);
}

vec4 brume_swizzled(vec4 texel, brume_Sampling how) {
    return vec4(brume_pick(texel, how.swizzle.r), brume_pick(texel, how.swizzle.g), brume_pick(texel, how.swizzle.b),
                brume_pick(texel, how.swizzle.a));
}
#endif
