// The fixed-function fragment stage up to fog: texturing and the colour sum. Every environment arrives as GL_COMBINE.

// `clamped` has a bit for each axis with GL_CLAMP. The coordinate stops at the edge, where the driver's
// GL_CLAMP_TO_BORDER blends in half the border colour. Bit 3 asks for the level of detail of the unclamped coordinate.
vec3 brume_clamp_coord(vec3 coord, int clamped, vec3 size) {
    bvec3 axes = notEqual(ivec3(clamped) & ivec3(1, 2, 4), ivec3(0));
    // Just short of the far edge, where a nearest fetch would find only border.
    return mix(coord, clamp(coord, vec3(0.0), size * 0.9999999), axes);
}

vec4 brume_sample(sampler1D image, vec4 given, int clamped) {
    vec3 coord = given.xyz / given.w;
    float at = brume_clamp_coord(coord, clamped, vec3(1.0)).x;
    return clamped >= 8 ? textureGrad(image, at, dFdx(coord.x), dFdy(coord.x)) : texture(image, at);
}

vec4 brume_sample(sampler2D image, vec4 given, int clamped) {
    vec3 coord = given.xyz / given.w;
    vec2 at = brume_clamp_coord(coord, clamped, vec3(1.0)).xy;
    return clamped >= 8 ? textureGrad(image, at, dFdx(coord.xy), dFdy(coord.xy)) : texture(image, at);
}

vec4 brume_sample(sampler3D image, vec4 given, int clamped) {
    vec3 coord = given.xyz / given.w;
    vec3 at = brume_clamp_coord(coord, clamped, vec3(1.0));
    return clamped >= 8 ? textureGrad(image, at, dFdx(coord), dFdy(coord)) : texture(image, at);
}

vec4 brume_sample(samplerCube image, vec4 given, int clamped) {
    return texture(image, given.xyz);
}

vec4 brume_sample(sampler2DRect image, vec4 given, int clamped) {
    return texture(image, brume_clamp_coord(given.xyz / given.w, clamped, vec3(textureSize(image), 1.0)).xy);
}

vec4 brume_sample(sampler1DShadow image, vec4 given, int clamped) {
    return vec4(texture(image, brume_clamp_coord(given.xyz / given.w, clamped & 1, vec3(1.0))));
}

vec4 brume_sample(sampler2DShadow image, vec4 given, int clamped) {
    return vec4(texture(image, brume_clamp_coord(given.xyz / given.w, clamped & 3, vec3(1.0))));
}

vec4 brume_sample(sampler2DRectShadow image, vec4 given, int clamped) {
    return vec4(texture(image, brume_clamp_coord(given.xyz / given.w, clamped & 3, vec3(textureSize(image), 1.0))));
}

// The numbers below are those of brume::render's ShadowMode, CombineSource and CombineFunction.
vec4 brume_shadow_color(int mode, vec4 texel) {
    if (mode == 1) return vec4(texel.rgb, 1.0);
    if (mode == 2) return vec4(0.0, 0.0, 0.0, texel.a);
    if (mode == 3) return vec4(texel.r, 0.0, 0.0, 1.0);
    return texel;
}

vec4 brume_texels[8];

// An argument is its source, plus 16 for "one minus" and 32 for its alpha.
vec4 brume_argument(int argument, int unit, vec4 previous) {
    int source = argument & 15;
    vec4 value = brume_texels[source & 7];
    if (source == 8) value = brume_units[unit].color;
    if (source == 9) value = brume_Color;
    if (source == 10) value = previous;
    if (source == 11) value = vec4(0.0);
    if (source == 12) value = vec4(1.0);
    if ((argument & 32) != 0) value = value.aaaa;
    return (argument & 16) != 0 ? 1.0 - value : value;
}

// `how` is the function and its three arguments.
vec4 brume_combine(ivec4 how, int unit, vec4 previous) {
    vec4 a = brume_argument(how.y, unit, previous);
    vec4 b = brume_argument(how.z, unit, previous);
    vec4 c = brume_argument(how.w, unit, previous);
    if (how.x == 1) return a * b;
    if (how.x == 2) return a + b;
    if (how.x == 3) return a + b - 0.5;
    if (how.x == 4) return mix(b, a, c);
    if (how.x == 5) return a - b;
    if (how.x == 6) return vec4(4.0 * dot(a.rgb - 0.5, b.rgb - 0.5));
    if (how.x == 7) return a * c + b;
    if (how.x == 8) return a * c + b - 0.5;
    if (how.x == 9) return a * c - b;
    return a;
}

vec4 brume_apply_unit(int unit, ivec4 rgb, ivec4 alpha, vec2 scale, vec4 previous) {
    vec4 color = vec4(brume_combine(rgb, unit, previous).rgb, brume_combine(alpha, unit, previous).a);
    return clamp(color * scale.xxxy, 0.0, 1.0);
}

#define BRUME_DECLARE_SAMPLER(unit) uniform BRUME_SAMPLER##unit brume_sampler##unit;
BRUME_EACH_UNIT(BRUME_DECLARE_SAMPLER)

void brume_main() {
#define BRUME_SAMPLE(unit)                  \
    brume_texels[unit] = brume_shadow_color( \
        BRUME_SHADOW_MODE##unit, brume_sample(brume_sampler##unit, brume_TexCoord[unit], BRUME_CLAMPED##unit));
    BRUME_EACH_UNIT(BRUME_SAMPLE)

    vec4 color = brume_Color;
#define BRUME_APPLY(unit) color = brume_apply_unit(unit, BRUME_RGB##unit, BRUME_ALPHA##unit, BRUME_SCALE##unit, color);
    BRUME_EACH_UNIT(BRUME_APPLY)
#if BRUME_SECONDARY
    color.rgb = min(color.rgb + brume_SecondaryColor.rgb, 1.0);
#endif
    brume_FragColor = color;
}
