// A batch's fogs, for the stage that reads them: see BRUME_FOG_TRAVELS.

#if BRUME_FOG_ROWS > 1
layout(std140) uniform BrumeFogs {
    vec4 brume_fogs[2 * BRUME_FOG_ROWS];
};
#else
uniform vec4 brume_fogs[2];
#endif

#define BRUME_FOG_COLOR_AND_MODE(row) brume_fogs[2 * row]
#define BRUME_FOG_CURVE(row) brume_fogs[2 * row + 1]
