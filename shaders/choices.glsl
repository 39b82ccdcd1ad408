// The values that the BRUME_* choices take. emu/render/program_key.h has the same numbers, and says what each means.

#define BRUME_FOG_EYE_Z 1
#define BRUME_FOG_EYE 2
#define BRUME_FOG_ABSOLUTE_Z 3
#define BRUME_FOG_COORD 4

#define BRUME_BITMAP 1
#define BRUME_COLOR_PIXELS 2
#define BRUME_DEPTH_PIXELS 3

#define BRUME_SEGMENTS 1
#define BRUME_POLYGON_EDGES 2
#define BRUME_POLYGON_VERTICES 3

#define BRUME_INVERTED 1
#define BRUME_WHITE 2

// Lighting leaves no alpha in a secondary colour.
#if BRUME_LIGHTING
#define BRUME_SECONDARY_TYPE vec3
#else
#define BRUME_SECONDARY_TYPE vec4
#endif

// Where the shader assembles the primitives, it fetches the attributes too.
#if BRUME_ASSEMBLY
#define BRUME_ATTRIBUTE
#else
#define BRUME_ATTRIBUTE in
#endif
