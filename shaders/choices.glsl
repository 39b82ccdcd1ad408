// The values that the BRUME_* choices take. emu/render/program_key.h has the same numbers, and says what each means.

#define BRUME_FOG_EYE_Z 1
#define BRUME_FOG_EYE 2
#define BRUME_FOG_ABSOLUTE_Z 3
#define BRUME_FOG_COORD 4

#define BRUME_BITMAP 1
#define BRUME_COLOR_PIXELS 2
#define BRUME_DEPTH_PIXELS 3

#define BRUME_LINES 1
#define BRUME_POLYGON_EDGES 2
#define BRUME_POLYGON_CORNERS 3

#define BRUME_TEXCOORD_VARYING(unit) BRUME_VARYING(vec4, texcoord##unit)
