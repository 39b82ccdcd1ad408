// The uniform blocks of the layer. emu/render/blocks.h has the same layouts.
// Every global name starts with brume_, because a program's own shaders are linked with these files.

struct BrumeTransform {
    mat4 modelview_projection;
    mat4 modelview;
    mat3 normal;
};
layout(std140) uniform BrumeTransforms {
    BrumeTransform brume_transforms[BRUME_TRANSFORM_ROWS];
};

struct BrumeFogRow {
    vec4 color;
    vec4 curve;
    float index;
    int mode;
};
layout(std140) uniform BrumeFogs {
    BrumeFogRow brume_fogs[BRUME_FOG_ROWS];
};

struct BrumeMaterial {
    vec4 ambient;
    vec4 diffuse;
    vec4 specular;
    vec4 emission;
    vec4 shininess_and_indexes;
};
layout(std140) uniform BrumeMaterials {
    BrumeMaterial brume_materials[2 * BRUME_MATERIAL_ROWS];  // front, back
};

struct BrumeLight {
    vec4 ambient;
    vec4 diffuse;
    vec4 specular;
    vec4 position;     // or the unit vector towards a directional light
    vec4 spot;         // the direction, and the cosine of the cutoff
    vec4 attenuation;  // constant, linear, quadratic, and the spot exponent
};
layout(std140) uniform BrumeLights {
    vec4 brume_scene_ambient;
    BrumeLight brume_lights[8];  // the enabled ones first
};

struct BrumeUnit {
    mat4 matrix;
    mat4 planes;  // a column for each generated coordinate
    vec4 color;
};
layout(std140) uniform BrumeUnits {
    BrumeUnit brume_units[8];
};

layout(std140) uniform BrumeRaster {
    vec4 brume_clip_planes[8];  // the enabled ones first
    vec4 brume_viewport;        // centre and half size
    vec4 brume_point_size;      // the size, the least, the most
    vec4 brume_point_attenuation;
    vec2 brume_outline_offset;  // for the slope, and the constant, in normalised depth
    float brume_line_width;
    float brume_alpha_reference;
    float brume_line_stipple_factor;
    int brume_line_stipple_pattern;
    uvec4 brume_polygon_stipple[8];
};

#if BRUME_PALETTE_BITS
layout(std140) uniform BrumePalette {
    uvec4 brume_palette[(1 << BRUME_PALETTE_BITS) / 4];
};
#endif
