// A fixed-function texture look-up, for each type of sampler that the variant has.

// As brume::state::Clamping has it.
struct brume_Clamping {
    int axes;
    bool keeps_lod;
    bool has_nearest;
    float level_scale;
};

#ifdef BRUME_CLAMPS
// `size` is the base level's, in texels, and zero for an axis that it lacks. A GPU rounds a coordinate to 1/256 of a
// texel, so a nearest filter must stay that far short of the far edge, in the level that it reads, or it finds the border.
vec3 brume_clamped(vec3 coord, brume_Clamping clamping, vec3 size) {
    vec3 far_edge = vec3(1.0);
    if (clamping.has_nearest) {
        float footprint = clamping.level_scale * max(length(dFdx(coord) * size), length(dFdy(coord) * size));
        // Minified, a wide margin costs nothing, and covers a driver's rough level of detail and levels of odd sizes.
        float texels = max(footprint * min(footprint, 4.0), 1.0);
        far_edge -= min(texels / max(size, 1.0), 1.0) / 256.0;
    }
    bvec3 axes = notEqual(ivec3(clamping.axes) & ivec3(1, 2, 4), ivec3(0));
    return mix(coord, clamp(coord, vec3(0.0), far_edge), axes);
}
#else
#define brume_clamped(coord, clamping, size) (coord)
#endif

#ifdef BRUME_USES_sampler1D
vec4 brume_sample(sampler1D image, vec4 given, brume_Clamping clamping) {
    vec3 coord = given.xyz / given.w;
    float at = brume_clamped(coord, clamping, vec3(textureSize(image, 0), 0.0, 0.0)).x;
#ifdef BRUME_KEEPS_LOD
    if (clamping.keeps_lod) return textureGrad(image, at, dFdx(coord.x), dFdy(coord.x));
#endif
    return texture(image, at);
}
#endif

#ifdef BRUME_USES_sampler2D
vec4 brume_sample(sampler2D image, vec4 given, brume_Clamping clamping) {
    vec3 coord = given.xyz / given.w;
    vec2 at = brume_clamped(coord, clamping, vec3(textureSize(image, 0), 0.0)).xy;
#ifdef BRUME_KEEPS_LOD
    if (clamping.keeps_lod) return textureGrad(image, at, dFdx(coord.xy), dFdy(coord.xy));
#endif
    return texture(image, at);
}
#endif

#ifdef BRUME_USES_sampler3D
vec4 brume_sample(sampler3D image, vec4 given, brume_Clamping clamping) {
    vec3 coord = given.xyz / given.w;
    vec3 at = brume_clamped(coord, clamping, vec3(textureSize(image, 0)));
#ifdef BRUME_KEEPS_LOD
    if (clamping.keeps_lod) return textureGrad(image, at, dFdx(coord), dFdy(coord));
#endif
    return texture(image, at);
}
#endif

#ifdef BRUME_USES_samplerCube
vec4 brume_sample(samplerCube image, vec4 given, brume_Clamping clamping) {
    return texture(image, given.xyz);
}
#endif

#ifdef BRUME_USES_sampler1DShadow
vec4 brume_sample(sampler1DShadow image, vec4 given, brume_Clamping clamping) {
    return vec4(texture(image, brume_clamped(given.xyz / given.w, clamping, vec3(textureSize(image, 0), 0.0, 0.0))));
}
#endif

#ifdef BRUME_USES_sampler2DShadow
vec4 brume_sample(sampler2DShadow image, vec4 given, brume_Clamping clamping) {
    return vec4(texture(image, brume_clamped(given.xyz / given.w, clamping, vec3(textureSize(image, 0), 0.0))));
}
#endif

#if defined(BRUME_USES_sampler2DRect) || defined(BRUME_USES_sampler2DRectShadow)
// A rectangle's coordinates count texels, and it has one level.
vec3 brume_in_rectangle(vec4 given, brume_Clamping clamping, ivec2 size) {
    vec3 coord = given.xyz / given.w;
    vec2 far_edge = vec2(size) - (clamping.has_nearest ? 1.0 / 256.0 : 0.0);
    bvec2 axes = notEqual(ivec2(clamping.axes) & ivec2(1, 2), ivec2(0));
    return vec3(mix(coord.xy, clamp(coord.xy, vec2(0.0), far_edge), axes), coord.z);
}
#endif

#ifdef BRUME_USES_sampler2DRect
vec4 brume_sample(sampler2DRect image, vec4 given, brume_Clamping clamping) {
    return texture(image, brume_in_rectangle(given, clamping, textureSize(image)).xy);
}
#endif

#ifdef BRUME_USES_sampler2DRectShadow
vec4 brume_sample(sampler2DRectShadow image, vec4 given, brume_Clamping clamping) {
    return vec4(texture(image, brume_in_rectangle(given, clamping, textureSize(image))));
}
#endif
