// The uniform blocks of the fixed-function vertex stage; emu/render/blocks.h has the same layouts. A variant declares
// only those that it reads. They are plain arrays, because a linker spends milliseconds on naming every member of every
// row of an array of structures.

layout(std140) uniform BrumeTransforms {
    mat4 brume_transforms[3 * BRUME_TRANSFORM_ROWS];
};
#define BRUME_MODELVIEW_PROJECTION(row) brume_transforms[3 * row]
#define BRUME_MODELVIEW(row) brume_transforms[3 * row + 1]
#define BRUME_NORMAL_MATRIX(row) mat3(brume_transforms[3 * row + 2])

#if BRUME_READS_UNITS
layout(std140) uniform BrumeUnits {
    mat4 brume_units[2 * 8];
};
#define BRUME_TEXTURE_MATRIX(unit) brume_units[2 * unit]
#define BRUME_PLANE(unit, axis) brume_units[2 * unit + 1][axis]
#endif

#if BRUME_LIGHTING
// A row is the front's material, then the back's.
layout(std140) uniform BrumeMaterials {
    vec4 brume_materials[10 * BRUME_MATERIAL_ROWS];
};
#define BRUME_AMBIENT 0
#define BRUME_DIFFUSE 1
#define BRUME_SPECULAR 2
#define BRUME_EMISSION 3
#define BRUME_SHININESS_AND_INDEXES 4

layout(std140) uniform BrumeLights {
    vec4 brume_scene_ambient;
    vec4 brume_lights[6 * 8];  // the enabled ones first, each starting with its three colours
};
#define BRUME_LIGHT(i, part) brume_lights[6 * i + part]
#define BRUME_POSITION 3     // or the unit vector towards a directional light
#define BRUME_SPOT 4         // the direction, and the cosine of the cutoff
#define BRUME_ATTENUATION 5  // constant, linear, quadratic, and the spot exponent
#endif
