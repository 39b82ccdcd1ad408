// What the vertex stage hands on. Each stage defines BRUME_VARYING(type, name) and BRUME_FLAT_VARYING before it
// includes this list, to declare or to copy it. Only what a variant reads is listed.

#if BRUME_FLAT
#define BRUME_COLOR_VARYING BRUME_FLAT_VARYING
#else
#define BRUME_COLOR_VARYING BRUME_VARYING
#endif

#if BRUME_COLOR
BRUME_COLOR_VARYING(vec4, front_color)
#if BRUME_TWO_SIDE
BRUME_COLOR_VARYING(vec4, back_color)
#endif
#endif

#if BRUME_SECONDARY
BRUME_COLOR_VARYING(BRUME_SECONDARY_TYPE, front_secondary)
#if BRUME_TWO_SIDE
BRUME_COLOR_VARYING(BRUME_SECONDARY_TYPE, back_secondary)
#endif
#endif

#undef BRUME_COLOR_VARYING

BRUME_EACH_TEXCOORD(BRUME_TEXCOORD_VARYING)

#if BRUME_FOG_PLACE == BRUME_FOG_EYE
BRUME_VARYING(vec3, fog_place)
#elif BRUME_FOG_PLACE
BRUME_VARYING(float, fog_place)
#endif

#if BRUME_FOG_TRAVELS
BRUME_FLAT_VARYING(vec4, fog_color_and_mode)
BRUME_FLAT_VARYING(vec4, fog_curve)
#elif BRUME_FOG_ROWS > 1
BRUME_FLAT_VARYING(int, fog_row)
#endif

#if BRUME_PIXELS
BRUME_VARYING(vec2, pixel)
#endif

#undef BRUME_VARYING
#undef BRUME_FLAT_VARYING
