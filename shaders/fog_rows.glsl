// A batch's fogs, for the stage that reads them. Each is its colour and mode, then its curve.

#if BRUME_FOG_ROWS > 1
layout(std140) uniform BrumeFogs {
    vec4 brume_fogs[2 * BRUME_FOG_ROWS];
};
#else
uniform vec4 brume_fogs[2];
#endif
