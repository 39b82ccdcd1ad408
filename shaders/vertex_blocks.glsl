// The uniform blocks of the fixed-function vertex stage; emu/render/blocks.h has the same layouts. A variant declares
// only those that it reads. They are plain arrays, because a linker spends milliseconds on naming every member of every
// row of an array of structures.

layout(std140) uniform BrumeTransforms {
    mat4 brume_transforms[3 * BRUME_TRANSFORM_ROWS];
};
const int brume_modelview_projection = 0, brume_modelview = 1, brume_normal_matrix = 2;

#if BRUME_READS_UNITS
layout(std140) uniform BrumeUnits {
    mat4 brume_units[2 * 8];  // the texture matrix, then a plane for each coordinate
};
#endif

#if BRUME_LIGHTING
// A row is the front's material, then the back's.
layout(std140) uniform BrumeMaterials {
    vec4 brume_materials[10 * BRUME_MATERIAL_ROWS];
};
const int brume_ambient = 0, brume_diffuse = 1, brume_specular = 2, brume_emission = 3, brume_shininess_and_indexes = 4;

layout(std140) uniform BrumeLights {
    vec4 brume_scene_ambient;
    vec4 brume_lights[6 * 8];  // the enabled ones first, each starting with its three colours
};
const int brume_position = 3;     // or the unit vector towards a directional light
const int brume_spot = 4;         // the direction, and the cosine of the cutoff
const int brume_attenuation = 5;  // constant, linear, quadratic, and the spot exponent
#endif
