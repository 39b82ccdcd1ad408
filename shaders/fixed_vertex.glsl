// The fixed-function vertex stage. Like a program's own, it writes the globals of vertex.glsl.

#include "vertex_blocks.glsl"

in vec4 brume_in_position;
in vec4 brume_in_color;
in vec3 brume_in_normal;
in vec4 brume_in_secondary_color;
in float brume_in_fog_coord;
#define BRUME_TEXCOORD_INPUT(unit) in vec4 brume_in_texcoord##unit;
BRUME_EACH_TEXCOORD(BRUME_TEXCOORD_INPUT)

vec3 brume_unit_vector(vec3 v) {
    float square = dot(v, v);
    return square > 0.0 ? v * inversesqrt(square) : v;
}

#if BRUME_LIGHTING
#include "lighting.glsl"
#endif

// One coordinate, by the numbers of brume::render::TexGenMode.
#define BRUME_REFLECTION reflect(brume_unit_vector(eye.xyz), normal)
#define BRUME_GENERATE0(unit, axis) brume_in_texcoord##unit[axis]
#define BRUME_GENERATE1(unit, axis) dot(BRUME_PLANE(unit, axis), brume_in_position)
#define BRUME_GENERATE2(unit, axis) dot(BRUME_PLANE(unit, axis), eye)
#define BRUME_GENERATE3(unit, axis) brume_unit_vector(BRUME_REFLECTION + vec3(0.0, 0.0, 1.0))[axis] * 0.5 + 0.5
#define BRUME_GENERATE4(unit, axis) BRUME_REFLECTION[axis]
#define BRUME_GENERATE5(unit, axis) normal[axis]

void brume_main() {
    int row = BRUME_TRANSFORM_ROWS > 1 ? int(brume_in_rows.x) + gl_InstanceID : 0;
    int material = BRUME_MATERIAL_ROWS > 1 ? int(brume_in_rows.z) : 0;
#if BRUME_PIXELS
    // A pixel rectangle arrives placed and coloured, with its source's coordinates in the normal.
    brume_Position = brume_in_position;
    brume_v0_pixel = brume_in_normal.xy;
#else
    brume_Position = BRUME_MODELVIEW_PROJECTION(row) * brume_in_position;
#endif
    vec4 eye = BRUME_MODELVIEW(row) * brume_in_position;
    vec3 normal = BRUME_NORMAL_MATRIX(row) * brume_in_normal;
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

#define BRUME_MAKE_TEXCOORD(unit) brume_TexCoord[unit] = BRUME_TEXGEN##unit;
    BRUME_EACH_TEXCOORD(BRUME_MAKE_TEXCOORD)
#define BRUME_APPLY_MATRIX(unit) brume_TexCoord[unit] = BRUME_TEXTURE_MATRIX(unit) * brume_TexCoord[unit];
    BRUME_EACH_TEXTURE_MATRIX(BRUME_APPLY_MATRIX)
}
