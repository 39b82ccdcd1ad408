// What the vertex stage hands on. BRUME_VARYING is `out` there, and `in` in the fragment stage. Only what a variant
// reads is declared.

#if BRUME_FLAT
#define BRUME_COLOR_VARYING flat BRUME_VARYING
#else
#define BRUME_COLOR_VARYING BRUME_VARYING
#endif

#if BRUME_COLOR
BRUME_COLOR_VARYING vec4 brume_front_color;
#if BRUME_TWO_SIDE
BRUME_COLOR_VARYING vec4 brume_back_color;
#endif
#endif

#if BRUME_SECONDARY
BRUME_COLOR_VARYING BRUME_SECONDARY_TYPE brume_front_secondary;
#if BRUME_TWO_SIDE
BRUME_COLOR_VARYING BRUME_SECONDARY_TYPE brume_back_secondary;
#endif
#endif

#include "generated/varyings"

#if BRUME_FOG_PLACE == BRUME_FOG_EYE
BRUME_VARYING vec3 brume_fog_place;
#elif BRUME_FOG_PLACE
BRUME_VARYING float brume_fog_place;
#endif

// Where a batch can hold many fogs, their numbers are varyings, at no cost to the fragment stage; without room for
// that, only their row is. A single fog is a uniform of the fragment stage.
#if BRUME_FOG_IN_VARYINGS
flat BRUME_VARYING vec4 brume_fog_color_and_mode;
flat BRUME_VARYING vec4 brume_fog_curve;
#elif BRUME_FOG_ROWS > 1
flat BRUME_VARYING int brume_fog_row;
#endif

#if BRUME_PIXELS
BRUME_VARYING vec2 brume_pixel;
#endif

// Each is a plane: dot(it, vec3(pixel, 1)) is the stipple's counter, or the distance from the line's middle.
#if BRUME_LINE_STIPPLE
flat BRUME_VARYING vec3 brume_stipple_counter;
#endif
#if BRUME_WIDE_LINES && BRUME_ANTIALIASED
flat BRUME_VARYING vec3 brume_across_line;
#endif
#if BRUME_ASSEMBLY >= BRUME_POLYGON_EDGES
flat BRUME_VARYING float brume_is_front;
#endif
