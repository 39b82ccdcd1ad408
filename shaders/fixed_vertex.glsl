// The fixed-function vertex stage. Like a program's own, it writes the globals of vertex_globals.glsl.

#include "vertex_blocks.glsl"

vec3 brume_unit_vector(vec3 v) {
    float square = dot(v, v);
    return square > 0.0 ? v * inversesqrt(square) : v;
}

#if BRUME_LIGHTING
#include "lighting.glsl"
#endif

#if BRUME_READS_UNITS
mat4 brume_texture_matrix(int unit) {
    return brume_units[2 * unit];
}

// GL_OBJECT_LINEAR or GL_EYE_LINEAR, by the point that it is given.
vec4 brume_linear_map(int unit, vec4 point) {
    return point * brume_units[2 * unit + 1];
}
#endif

#if BRUME_REFLECTS
vec3 brume_reflection_map(vec4 eye, vec3 normal) {
    return reflect(brume_unit_vector(eye.xyz), normal);
}

vec3 brume_sphere_map(vec4 eye, vec3 normal) {
    return brume_unit_vector(brume_reflection_map(eye, normal) + vec3(0.0, 0.0, 1.0)) * 0.5 + 0.5;
}
#endif

// A streamed vertex names its rows. In a direct batch, they are those of its run or its instance.
#if BRUME_HAS_DRAW_ID
// The prelude has it.
#elif (BRUME_TRANSFORM_ROWS > 1 || BRUME_MATERIAL_ROWS > 1) && !BRUME_ASSEMBLY
uniform int brume_run;
#else
const int brume_run = 0;
#endif

void brume_main() {
    int transform = BRUME_TRANSFORM_ROWS > 1 ? 3 * (int(brume_in_rows.x) + gl_InstanceID + brume_run) : 0;
    int material = BRUME_MATERIAL_ROWS > 1 ? int(brume_in_rows.z) + brume_run : 0;
#if BRUME_PIXELS
    // A pixel rectangle arrives placed and coloured, with its source's coordinates in the normal.
    brume_Position = brume_in_position;
    brume_pixel = brume_in_normal.xy;
#else
    brume_Position = brume_transforms[transform + brume_modelview_projection] * brume_in_position;
#endif
    vec4 eye = brume_transforms[transform + brume_modelview] * brume_in_position;
    vec3 normal = mat3(brume_transforms[transform + brume_normal_matrix]) * brume_in_normal;
#if BRUME_NORMALIZE
    normal = brume_unit_vector(normal);
#endif
    brume_ClipVertex = eye;
    brume_FogFragCoord = brume_in_fog_coord;

#if BRUME_LIGHTING
    vec3 point = eye.w != 0.0 ? eye.xyz / eye.w : eye.xyz;
    brume_light(0, material, brume_in_color, point, normal, brume_FrontColor, brume_FrontSecondaryColor);
#if BRUME_TWO_SIDE
    brume_light(1, material, brume_in_color, point, -normal, brume_BackColor, brume_BackSecondaryColor);
#endif
#else
    brume_FrontColor = brume_in_color;
    brume_FrontSecondaryColor = brume_in_secondary_color;
#endif

#include "generated/make_texcoords"
}
