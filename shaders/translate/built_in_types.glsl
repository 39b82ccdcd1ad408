// The structures of GLSL 1.20's built-in uniforms. A translation copies those that it needs.

struct brume_DepthRangeParameters {
    float near, far, diff;
};

struct brume_FogParameters {
    vec4 color;
    float density, start, end, scale;
};

struct brume_PointParameters {
    float size, sizeMin, sizeMax, fadeThresholdSize;
    float distanceConstantAttenuation, distanceLinearAttenuation, distanceQuadraticAttenuation;
};

struct brume_MaterialParameters {
    vec4 emission, ambient, diffuse, specular;
    float shininess;
};

struct brume_LightSourceParameters {
    vec4 ambient, diffuse, specular, position, halfVector;
    vec3 spotDirection;
    float spotExponent, spotCutoff, spotCosCutoff;
    float constantAttenuation, linearAttenuation, quadraticAttenuation;
};

struct brume_LightModelParameters {
    vec4 ambient;
};

struct brume_LightModelProducts {
    vec4 sceneColor;
};

struct brume_LightProducts {
    vec4 ambient, diffuse, specular;
};
