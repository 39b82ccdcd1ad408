// The fixed-function vertex stage. Like a program's own, it writes the globals of vertex.glsl.

#include "lighting.glsl"

in vec4 brume_in_position;
in vec4 brume_in_color;
in vec3 brume_in_normal;
in vec4 brume_in_secondary_color;
in float brume_in_fog_coord;
#define BRUME_TEXCOORD_INPUT(unit) in vec4 brume_in_texcoord##unit;
BRUME_EACH_TEXCOORD(BRUME_TEXCOORD_INPUT)

// The modes are those of brume::render::TexGenMode.
float brume_generate(int mode, int unit, int axis, float given, vec4 eye, vec3 normal) {
    vec3 reflection = reflect(brume_unit_vector(eye.xyz), normal);
    if (mode == 1) return dot(brume_units[unit].planes[axis], brume_in_position);
    if (mode == 2) return dot(brume_units[unit].planes[axis], eye);
    if (mode == 3) return vec4(brume_unit_vector(reflection + vec3(0.0, 0.0, 1.0)), 0.0)[axis] * 0.5 + 0.5;
    if (mode == 4) return vec4(reflection, 0.0)[axis];
    if (mode == 5) return vec4(normal, 0.0)[axis];
    return given;
}

vec4 brume_texcoord(int unit, ivec4 modes, vec4 given, vec4 eye, vec3 normal) {
    vec4 coord = vec4(brume_generate(modes.x, unit, 0, given.x, eye, normal),
                      brume_generate(modes.y, unit, 1, given.y, eye, normal),
                      brume_generate(modes.z, unit, 2, given.z, eye, normal),
                      brume_generate(modes.w, unit, 3, given.w, eye, normal));
    return (BRUME_TEXTURE_MATRICES & (1 << unit)) != 0 ? brume_units[unit].matrix * coord : coord;
}

void brume_main() {
    int row = BRUME_TRANSFORM_ROWS > 1 ? int(brume_in_rows.x) + gl_InstanceID : 0;
    int material = BRUME_MATERIAL_ROWS > 1 ? int(brume_in_rows.z) : 0;
#if BRUME_PIXELS
    // A pixel rectangle arrives placed and coloured, with its source's coordinates in the normal.
    brume_Position = brume_in_position;
    brume_v0_pixel = brume_in_normal.xy;
#else
    brume_Position = brume_transforms[row].modelview_projection * brume_in_position;
#endif
    vec4 eye = brume_transforms[row].modelview * brume_in_position;
    vec3 normal = brume_transforms[row].normal * brume_in_normal;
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

#define BRUME_MAKE_TEXCOORD(unit) \
    brume_TexCoord[unit] = brume_texcoord(unit, BRUME_TEXGEN##unit, brume_in_texcoord##unit, eye, normal);
    BRUME_EACH_TEXCOORD(BRUME_MAKE_TEXCOORD)
}
