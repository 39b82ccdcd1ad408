// A batch's table of fogs. The vertex stage reads it, or in a crowded variant the fragment stage.

layout(std140) uniform BrumeFogs {
    vec4 brume_fogs[2 * BRUME_FOG_ROWS];
};

#define BRUME_FOG_COLOR_AND_MODE(row) brume_fogs[2 * row]
#define BRUME_FOG_CURVE(row) brume_fogs[2 * row + 1]
