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

// A driver may have room for only 60 floats of varyings, clip distances included. Fog takes up to 11, and the edge flag
// with the point size or the stipple's start 2.
#define BRUME_PLUS_ONE(index) + 1
#define BRUME_VECTORS ((BRUME_COLOR + BRUME_SECONDARY) * (1 + BRUME_TWO_SIDE) BRUME_EACH_TEXCOORD(BRUME_PLUS_ONE))
#define BRUME_CROWDED (4 * BRUME_VECTORS + BRUME_CLIP_PLANES > 60 - 11 - 2)

// Where a batch can hold many fogs, their numbers travel with the vertex, at no cost to the fragment stage; in a crowded
// variant only their row does. A single fog is a uniform of the fragment stage.
#define BRUME_FOG_TRAVELS (BRUME_FOG_ROWS > 1 && !BRUME_CROWDED)

// Lighting leaves no alpha in a secondary colour.
#if BRUME_LIGHTING
#define BRUME_SECONDARY_TYPE vec3
#else
#define BRUME_SECONDARY_TYPE vec4
#endif

#define BRUME_TEXCOORD_VARYING(unit) BRUME_VARYING(vec4, texcoord##unit)
