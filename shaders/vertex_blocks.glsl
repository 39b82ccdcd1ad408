// The uniform blocks that only the vertex stage reads. No other stage may declare them: a declared block counts as
// read, and llvmpipe copies a fragment stage's blocks whole at every draw that changes them.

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
