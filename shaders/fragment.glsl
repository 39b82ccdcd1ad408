// The end of every fragment shader: gathers the inputs, runs the fixed-function stage or the program's own, then
// applies fog, coverage and the alpha test.

// llvmpipe saves its whole fragment state anew whenever a stage with blocks sees any block change, so a variant that
// reads none declares none.
#if BRUME_POLYGON_STIPPLE || BRUME_LINE_STIPPLE || (BRUME_WIDE_LINES && BRUME_ANTIALIASED)
#include "raster_block.glsl"
#endif
#if BRUME_PALETTE_BITS
layout(std140) uniform BrumePalette {
    uvec4 brume_palette[(1 << BRUME_PALETTE_BITS) / 4];
};
#endif
#if BRUME_FOG_MODE && !BRUME_FOG_IN_VARYINGS
#include "fog_rows.glsl"
#endif
#if BRUME_FOG_PLACE
#include "generated/layer_fog.glsl"
#endif

layout(location = 0) out vec4 brume_output[BRUME_OUTPUTS];

#define BRUME_VARYING in
#include "varyings.glsl"

#if BRUME_PIXELS
uniform sampler2D brume_pixels;

vec4 brume_source_pixel() {
    return texelFetch(brume_pixels, clamp(ivec2(brume_pixel), ivec2(0), textureSize(brume_pixels, 0) - 1), 0);
}
#endif

// For Quirks::linear_path_misreads. Adding this to the result keeps a shader off that path.
#if BRUME_AVOIDS_LINEAR_PATH
uniform float brume_zero;
#endif

#if !BRUME_USER_FRAGMENT
#include "texture_environment.glsl"
#endif

// brume_fog_distance reads whichever of the two its constants choose.
#if BRUME_FOG_PLACE == BRUME_FOG_EYE
#define BRUME_FOG_ARGUMENTS brume_fog_place, 0.0
#else
#define BRUME_FOG_ARGUMENTS vec3(0.0, 0.0, brume_fog_place), brume_fog_place
#endif

void brume_read_inputs() {
#if BRUME_ASSEMBLY >= BRUME_POLYGON_EDGES
    brume_FrontFacing = brume_is_front != 0.0;
#else
    brume_FrontFacing = BRUME_PIXELS != 0 || BRUME_ASSEMBLY != 0 || gl_FrontFacing;
#endif
#if BRUME_POINTS
    brume_PointCoord = BRUME_FLIPS_SPRITE != 0 ? vec2(gl_PointCoord.x, 1.0 - gl_PointCoord.y) : gl_PointCoord;
#endif

#if BRUME_COLOR && BRUME_TWO_SIDE
    brume_Color = brume_FrontFacing ? brume_front_color : brume_back_color;
#elif BRUME_COLOR
    brume_Color = brume_front_color;
#endif
#if BRUME_SECONDARY
#if BRUME_TWO_SIDE
    BRUME_SECONDARY_TYPE secondary = brume_FrontFacing ? brume_front_secondary : brume_back_secondary;
#else
    BRUME_SECONDARY_TYPE secondary = brume_front_secondary;
#endif
#if BRUME_LIGHTING
    brume_SecondaryColor = vec4(secondary, 0.0);
#else
    brume_SecondaryColor = secondary;
#endif
#endif
#include "generated/read_texcoords"
#if BRUME_FOG_PLACE
    brume_FogFragCoord = brume_fog_distance(BRUME_FOG_ARGUMENTS);
#endif

#if BRUME_PIXELS == BRUME_COLOR_PIXELS
    brume_Color = brume_source_pixel();
#elif BRUME_PIXELS == BRUME_DEPTH_PIXELS
    gl_FragDepth = brume_source_pixel().r;
#endif
}

// How much of the pixel the primitive covers, after stipples, smoothing and clip planes.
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
    float count = max(floor(dot(brume_stipple_counter, vec3(gl_FragCoord.xy, 1.0)) + 0.499), 0.0);
    coverage *= float((brume_line_stipple_pattern >> (int((count + 0.5) / brume_line_stipple_factor) & 15)) & 1);
#endif
#if BRUME_SMOOTH && BRUME_POINTS
    float size = 1.0 / abs(dFdx(gl_PointCoord.x));
    float inside = size * (0.5 - length(gl_PointCoord - 0.5));
    coverage *= BRUME_ANTIALIASED != 0 ? clamp(inside, 0.0, 1.0) : float(inside >= 0.5);
#elif BRUME_WIDE_LINES && BRUME_ANTIALIASED
    float off_middle = abs(dot(brume_across_line, vec3(gl_FragCoord.xy, 1.0)));
    coverage *= clamp(brume_line_width * 0.5 + 0.5 - off_middle, 0.0, 1.0);
#endif
#include "generated/clip"
    return coverage;
}

vec4 brume_fogged(vec4 color) {
#if BRUME_FOG_MODE
#if BRUME_FOG_IN_VARYINGS
    vec4 fog = brume_fog_color_and_mode;
    vec4 curve = brume_fog_curve;
#elif BRUME_FOG_ROWS > 1
    vec4 fog = brume_fogs[2 * brume_fog_row];
    vec4 curve = brume_fogs[2 * brume_fog_row + 1];
#else
    vec4 fog = brume_fogs[0];
    vec4 curve = brume_fogs[1];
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
    color.a *= coverage;
#if BRUME_AVOIDS_LINEAR_PATH
    color.a += abs(brume_zero);
#endif
    // A variant with no discard in its text keeps the driver's early depth test. It comes last, because a
    // texture's level of detail is undefined after one.
#if BRUME_POLYGON_STIPPLE || BRUME_LINE_STIPPLE || BRUME_SMOOTH || BRUME_PIXELS == BRUME_BITMAP || BRUME_DISCARDS_TO_CLIP
    if (coverage == 0.0) discard;
#endif
#if BRUME_ALPHA_FAILS
    if (brume_fails_alpha_test(color.a)) discard;
#endif
#if BRUME_LOGIC_SOURCE == BRUME_INVERTED
    color = 1.0 - clamp(color, 0.0, 1.0);
#elif BRUME_LOGIC_SOURCE == BRUME_WHITE
    color = vec4(1.0);
#endif
#include "generated/write_outputs"
}
