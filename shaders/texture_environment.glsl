// The fixed-function fragment stage up to fog: texturing and the colour sum. Every environment arrives as GL_COMBINE.

// `clamped` has a bit for each axis with GL_CLAMP. The coordinate stops at the edge, where the driver's
// GL_CLAMP_TO_BORDER blends in half the border colour. Bit 3 asks for the level of detail of the unclamped coordinate.
vec3 brume_clamp_coord(vec3 coord, int clamped, vec3 size) {
    bvec3 axes = notEqual(ivec3(clamped) & ivec3(1, 2, 4), ivec3(0));
    // Just short of the far edge, where a nearest fetch would find only border.
    return mix(coord, clamp(coord, vec3(0.0), size * 0.9999999), axes);
}

#ifdef BRUME_USES_sampler1D
vec4 brume_sample(sampler1D image, vec4 given, int clamped) {
    vec3 coord = given.xyz / given.w;
    float at = brume_clamp_coord(coord, clamped, vec3(1.0)).x;
#if BRUME_EXACT_LOD
    if (clamped >= 8) return textureGrad(image, at, dFdx(coord.x), dFdy(coord.x));
#endif
    return texture(image, at);
}
#endif

#ifdef BRUME_USES_sampler2D
vec4 brume_sample(sampler2D image, vec4 given, int clamped) {
    vec3 coord = given.xyz / given.w;
    vec2 at = brume_clamp_coord(coord, clamped, vec3(1.0)).xy;
#if BRUME_EXACT_LOD
    if (clamped >= 8) return textureGrad(image, at, dFdx(coord.xy), dFdy(coord.xy));
#endif
    return texture(image, at);
}
#endif

#ifdef BRUME_USES_sampler3D
vec4 brume_sample(sampler3D image, vec4 given, int clamped) {
    vec3 coord = given.xyz / given.w;
    vec3 at = brume_clamp_coord(coord, clamped, vec3(1.0));
#if BRUME_EXACT_LOD
    if (clamped >= 8) return textureGrad(image, at, dFdx(coord), dFdy(coord));
#endif
    return texture(image, at);
}
#endif

#ifdef BRUME_USES_samplerCube
vec4 brume_sample(samplerCube image, vec4 given, int clamped) {
    return texture(image, given.xyz);
}
#endif

#ifdef BRUME_USES_sampler2DRect
vec4 brume_sample(sampler2DRect image, vec4 given, int clamped) {
    return texture(image, brume_clamp_coord(given.xyz / given.w, clamped, vec3(textureSize(image), 1.0)).xy);
}
#endif

#ifdef BRUME_USES_sampler1DShadow
vec4 brume_sample(sampler1DShadow image, vec4 given, int clamped) {
    return vec4(texture(image, brume_clamp_coord(given.xyz / given.w, clamped & 1, vec3(1.0))));
}
#endif

#ifdef BRUME_USES_sampler2DShadow
vec4 brume_sample(sampler2DShadow image, vec4 given, int clamped) {
    return vec4(texture(image, brume_clamp_coord(given.xyz / given.w, clamped & 3, vec3(1.0))));
}
#endif

#ifdef BRUME_USES_sampler2DRectShadow
vec4 brume_sample(sampler2DRectShadow image, vec4 given, int clamped) {
    return vec4(texture(image, brume_clamp_coord(given.xyz / given.w, clamped & 3, vec3(textureSize(image), 1.0))));
}
#endif

// By the numbers of brume::render's ShadowMode, CombineSource and CombineFunction. They are macros because a driver
// takes several times as long to inline functions and fold their branches away.
#define BRUME_SHADOW0(texel) texel
#define BRUME_SHADOW1(texel) vec4(texel.rgb, 1.0)
#define BRUME_SHADOW2(texel) vec4(0.0, 0.0, 0.0, texel.a)
#define BRUME_SHADOW3(texel) vec4(texel.r, 0.0, 0.0, 1.0)

#define BRUME_TEXEL(unit) texel##unit
#define BRUME_SOURCE8(unit) brume_unit_colors[unit]
#define BRUME_SOURCE9(unit) brume_Color
#define BRUME_SOURCE10(unit) color
#define BRUME_SOURCE11(unit) vec4(0.0)
#define BRUME_SOURCE12(unit) vec4(1.0)

#define BRUME_OPERAND0(value) value
#define BRUME_OPERAND1(value) (1.0 - value)
#define BRUME_OPERAND2(value) value.aaaa
#define BRUME_OPERAND3(value) (1.0 - value.aaaa)

#define BRUME_COMBINE0(x, y, z) x
#define BRUME_COMBINE1(x, y, z) (x * y)
#define BRUME_COMBINE2(x, y, z) (x + y)
#define BRUME_COMBINE3(x, y, z) (x + y - 0.5)
#define BRUME_COMBINE4(x, y, z) mix(y, x, z)
#define BRUME_COMBINE5(x, y, z) (x - y)
#define BRUME_COMBINE6(x, y, z) vec4(4.0 * dot(x.rgb - 0.5, y.rgb - 0.5))
#define BRUME_COMBINE7(x, y, z) (x * z + y)
#define BRUME_COMBINE8(x, y, z) (x * z + y - 0.5)
#define BRUME_COMBINE9(x, y, z) (x * z - y)

#ifdef BRUME_READS_UNIT_COLOR
uniform vec4 brume_unit_colors[8];
#endif

#define BRUME_DECLARE_SAMPLER(unit) uniform BRUME_SAMPLER##unit brume_sampler##unit;
BRUME_EACH_UNIT(BRUME_DECLARE_SAMPLER)

void brume_main() {
#define BRUME_SAMPLE(unit) \
    vec4 texel##unit = BRUME_SHADOW_MODE##unit(brume_sample(brume_sampler##unit, brume_TexCoord[unit], BRUME_CLAMPED##unit));
    BRUME_EACH_UNIT(BRUME_SAMPLE)

    vec4 color = brume_Color;
#define BRUME_APPLY(unit) color = clamp(vec4((BRUME_RGB##unit).rgb, (BRUME_ALPHA##unit).a) * BRUME_SCALE##unit, 0.0, 1.0);
    BRUME_EACH_UNIT(BRUME_APPLY)
#if BRUME_SECONDARY
    color.rgb = min(color.rgb + brume_SecondaryColor.rgb, 1.0);
#endif
    brume_FragColor = color;
}
