layout(std140) uniform BrumeFog {
    vec4 color;
    vec4 curve;  // linear fog is (x - c / 16) * y + z; w is the density
    float index;
    int mode;
    int source;
    int distance_mode;
} brume_fog_state;
