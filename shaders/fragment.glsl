// The fragment shader of every variant: gathers the inputs, runs the fixed-function stage or the program's own, then
// applies fog, coverage and the alpha test.

#include "choices.glsl"
// llvmpipe saves its whole fragment state anew whenever a stage with blocks sees any block change, so a variant that
// reads none declares none.
#if BRUME_POLYGON_STIPPLE || BRUME_LINE_STIPPLE || (BRUME_WIDE_LINES && BRUME_RIM)
#include "raster_block.glsl"
#endif
#if BRUME_PALETTE_BITS
layout(std140) uniform BrumePalette {
    uvec4 brume_palette[(1 << BRUME_PALETTE_BITS) / 4];
};
#endif
#if BRUME_FOG_MODE && !BRUME_FOG_TRAVELS
#include "fog_rows.glsl"
#endif
#if BRUME_FOG_PLACE
#include "generated/layer_fog.glsl"
#endif

vec4 brume_Color;
vec4 brume_SecondaryColor;
vec4 brume_TexCoord[8];
float brume_FogFragCoord;
bool brume_FrontFacing;
vec4 brume_FragColor;
vec4 brume_FragData[8];

out vec4 brume_output[BRUME_OUTPUTS];

#if BRUME_PRIMITIVES
#define BRUME_IN(name) brume_v1_##name
flat in float brume_is_front;
#else
#define BRUME_IN(name) brume_v0_##name
#endif
#define BRUME_VARYING(type, name) in type BRUME_IN(name);
#define BRUME_FLAT_VARYING(type, name) flat in type BRUME_IN(name);
#include "varyings.glsl"

#if BRUME_LINE_STIPPLE
flat in vec3 brume_stipple_count;
#endif
#if BRUME_SMOOTH && BRUME_WIDE_LINES
flat in vec3 brume_across_line;
#endif
#if BRUME_PIXELS
uniform sampler2D brume_pixels;

vec4 brume_source_pixel() {
    return texelFetch(brume_pixels, clamp(ivec2(BRUME_IN(pixel)), ivec2(0), textureSize(brume_pixels, 0) - 1), 0);
}
#endif

#if BRUME_USER_VERTEX || BRUME_USER_FRAGMENT || defined(BRUME_READS_UNIT_COLOR)
// llvmpipe 22.3 gives a shader that only copies and multiplies to a fast path, which misreads uniforms and varyings
// that are not the first of their kind. Adding this to the result keeps such a shader off that path.
uniform float brume_zero;
#else
const float brume_zero = 0.0;
#endif

#if BRUME_USER_FRAGMENT
void brume_main();
#else
#include "texture_environment.glsl"
#endif

// brume_fog_distance reads whichever of the two its constants choose.
#if BRUME_FOG_PLACE == BRUME_FOG_EYE
#define BRUME_FOG_ARGUMENTS BRUME_IN(fog_place), 0.0
#else
#define BRUME_FOG_ARGUMENTS vec3(0.0, 0.0, BRUME_IN(fog_place)), BRUME_IN(fog_place)
#endif

void brume_read_inputs() {
#if BRUME_PRIMITIVES
    bool is_front = brume_is_front != 0.0;
#else
    bool is_front = BRUME_PIXELS != 0 || gl_FrontFacing;
#endif
    brume_FrontFacing = is_front;
#if BRUME_TWO_SIDE
#define BRUME_SIDE(name) (is_front ? BRUME_IN(front_##name) : BRUME_IN(back_##name))
#else
#define BRUME_SIDE(name) BRUME_IN(front_##name)
#endif
#if BRUME_COLOR
    brume_Color = BRUME_SIDE(color);
#endif
#if BRUME_SECONDARY && BRUME_LIGHTING
    brume_SecondaryColor = vec4(BRUME_SIDE(secondary), 0.0);
#elif BRUME_SECONDARY
    brume_SecondaryColor = BRUME_SIDE(secondary);
#endif
#define BRUME_READ_TEXCOORD(unit) brume_TexCoord[unit] = BRUME_IN(texcoord##unit);
    BRUME_EACH_TEXCOORD(BRUME_READ_TEXCOORD)
#define BRUME_REPLACE_TEXCOORD(unit) brume_TexCoord[unit] = vec4(gl_PointCoord, 0.0, 1.0);
    BRUME_EACH_SPRITE_COORD(BRUME_REPLACE_TEXCOORD)
#if BRUME_FOG_PLACE
    brume_FogFragCoord = brume_fog_distance(BRUME_FOG_ARGUMENTS);
#endif

#if BRUME_PIXELS == BRUME_COLOR_PIXELS
    brume_Color = brume_source_pixel();
#elif BRUME_PIXELS == BRUME_DEPTH_PIXELS
    gl_FragDepth = brume_source_pixel().r;
#endif
}

// How much of the pixel the primitive covers, after stipples and smoothing.
float brume_coverage() {
    float coverage = 1.0;
#if BRUME_PIXELS == BRUME_BITMAP
    coverage = float(brume_source_pixel().r != 0.0);
#endif
#if BRUME_POLYGON_STIPPLE
    ivec2 cell = ivec2(gl_FragCoord.xy) & 31;
    coverage *= float((brume_polygon_stipple[cell.y >> 2][cell.y & 3] >> uint(31 - cell.x)) & 1u);
#endif
#if BRUME_LINE_STIPPLE
    float count = max(floor(dot(brume_stipple_count, vec3(gl_FragCoord.xy, 1.0)) + 0.499), 0.0);
    coverage *= float((brume_line_stipple_pattern >> (int((count + 0.5) / brume_line_stipple_factor) & 15)) & 1);
#endif
#if BRUME_SMOOTH && BRUME_POINTS
    float size = 1.0 / abs(dFdx(gl_PointCoord.x));
    float inside = size * (0.5 - length(gl_PointCoord - 0.5));
    coverage *= BRUME_RIM != 0 ? clamp(inside, 0.0, 1.0) : float(inside >= 0.5);
#elif BRUME_SMOOTH && BRUME_WIDE_LINES && BRUME_RIM
    float off_middle = abs(dot(brume_across_line, vec3(gl_FragCoord.xy, 1.0)));
    coverage *= clamp(brume_line_width * 0.5 + 0.5 - off_middle, 0.0, 1.0);
#endif
    return coverage;
}

vec4 brume_fogged(vec4 color) {
#if BRUME_FOG_MODE
#if BRUME_FOG_TRAVELS
    vec4 fog = BRUME_IN(fog_color_and_mode);
    vec4 curve = BRUME_IN(fog_curve);
#elif BRUME_FOG_ROWS > 1
    vec4 fog = BRUME_FOG_COLOR_AND_MODE(BRUME_IN(fog_row));
    vec4 curve = BRUME_FOG_CURVE(BRUME_IN(fog_row));
#else
    vec4 fog = BRUME_FOG_COLOR_AND_MODE(0);
    vec4 curve = BRUME_FOG_CURVE(0);
#endif
#if BRUME_PALETTE_BITS
    color.x = brume_fog_index(color.x, fog.x, curve, int(fog.w), BRUME_FOG_ARGUMENTS);
#else
    if (BRUME_USER_FRAGMENT != 0) color = clamp(color, 0.0, 1.0);
    color = brume_fog_rgba(color, fog.rgb, curve, int(fog.w), BRUME_FOG_ARGUMENTS, gl_FragCoord.xy);
#endif
#endif
#if BRUME_PALETTE_BITS
    int index = int(floor(color.x + 0.5)) & ((1 << BRUME_PALETTE_BITS) - 1);
    color = vec4((uvec4(brume_palette[index >> 2][index & 3]) >> uvec4(0, 8, 16, 24)) & 255u) / 255.0;
#endif
    return color;
}

// BRUME_ALPHA_FAILS has a bit each for less, equal and greater. Both sides are rounded to 8 bits, as OpenGL asks.
#if BRUME_ALPHA_FAILS
uniform float brume_alpha_reference;

bool brume_fails_alpha_test(float alpha) {
    float level = floor(clamp(alpha, 0.0, 1.0) * 255.0 + 0.5);
    return ((BRUME_ALPHA_FAILS & 1) != 0 && level < brume_alpha_reference) ||
           ((BRUME_ALPHA_FAILS & 2) != 0 && level == brume_alpha_reference) ||
           ((BRUME_ALPHA_FAILS & 4) != 0 && level > brume_alpha_reference);
}
#endif

void main() {
    brume_read_inputs();
    float coverage = brume_coverage();
    brume_main();

    vec4 color = brume_fogged(BRUME_FRAG_DATA != 0 ? brume_FragData[0] : brume_FragColor);
    color.a = color.a * coverage + abs(brume_zero);
    // A variant with no discard in its text keeps the driver's early depth test. It comes last, because a
    // texture's level of detail is undefined after one.
#if BRUME_POLYGON_STIPPLE || BRUME_LINE_STIPPLE || BRUME_SMOOTH || BRUME_PIXELS == BRUME_BITMAP
    if (coverage == 0.0) discard;
#endif
#if BRUME_ALPHA_FAILS
    if (brume_fails_alpha_test(color.a)) discard;
#endif
#define BRUME_WRITE_OUTPUT(i) brume_output[i] = i > 0 && BRUME_FRAG_DATA != 0 ? brume_FragData[i] : color;
    BRUME_EACH_OUTPUT(BRUME_WRITE_OUTPUT)
}
