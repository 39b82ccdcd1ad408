// The vertex shader of every variant: runs the fixed-function stage or the program's own, then does what OpenGL does
// after either. Every global name starts with brume_, because a program's own shaders are linked with these files.

#include "choices.glsl"
#if BRUME_CLIP_PLANES || BRUME_POINTS
#include "raster_block.glsl"
#endif
#if BRUME_FOG_TRAVELS
#include "fog_rows.glsl"
#endif

vec4 brume_Position;
vec4 brume_ClipVertex;
float brume_PointSize;
vec4 brume_FrontColor;
vec4 brume_BackColor;
vec4 brume_FrontSecondaryColor;
vec4 brume_BackSecondaryColor;
vec4 brume_TexCoord[8];
float brume_FogFragCoord;

invariant gl_Position;

#define BRUME_VARYING(type, name) out type brume_v0_##name;
#define BRUME_FLAT_VARYING(type, name) flat out type brume_v0_##name;
#include "varyings.glsl"

#if BRUME_PRIMITIVES
#if BRUME_PRIMITIVES != BRUME_LINES
in float brume_in_edge_flag;
out float brume_edge_flag;
#endif
#if BRUME_LINE_STIPPLE
in float brume_in_stipple_start;
out float brume_stipple_start;
#endif
#endif

#if BRUME_USER_VERTEX
void brume_main();
#else
in vec3 brume_in_rows;
#include "fixed_vertex.glsl"
#endif

#if BRUME_PRIMITIVES || BRUME_PIXELS
#define BRUME_USER_ARRAY(as_in, as_out, type, name, size) as_out type name[size];
BRUME_EACH_USER_ARRAY(BRUME_USER_ARRAY)
#endif
#if BRUME_PIXELS
#define BRUME_USER_VARYING(as_in, as_out, type, name) as_out type name;
BRUME_EACH_USER_VARYING(BRUME_USER_VARYING)
#elif BRUME_PRIMITIVES
#define BRUME_USER_ELEMENT(as_in, as_out, type, name, index) out type brume_element##index##name;
BRUME_EACH_USER_ELEMENT(BRUME_USER_ELEMENT)
#endif

vec4 brume_clamp_color(vec4 color) {
    return BRUME_PALETTE_BITS != 0 ? color : clamp(color, 0.0, 1.0);
}

void brume_write_colors() {
#if BRUME_COLOR
    brume_v0_front_color = brume_clamp_color(brume_FrontColor);
#if BRUME_TWO_SIDE
    brume_v0_back_color = brume_clamp_color(brume_BackColor);
#endif
#endif
#if BRUME_SECONDARY
    brume_v0_front_secondary = BRUME_SECONDARY_TYPE(brume_clamp_color(brume_FrontSecondaryColor));
#if BRUME_TWO_SIDE
    brume_v0_back_secondary = BRUME_SECONDARY_TYPE(brume_clamp_color(brume_BackSecondaryColor));
#endif
#endif
}

void brume_write_fog() {
#if BRUME_FOG_PLACE == BRUME_FOG_EYE_Z
    brume_v0_fog_place = brume_ClipVertex.z;
#elif BRUME_FOG_PLACE == BRUME_FOG_EYE
    brume_v0_fog_place = brume_ClipVertex.xyz;
#elif BRUME_FOG_PLACE == BRUME_FOG_ABSOLUTE_Z
    brume_v0_fog_place = abs(brume_ClipVertex.z);
#elif BRUME_FOG_PLACE == BRUME_FOG_COORD
    brume_v0_fog_place = brume_FogFragCoord;
#endif
#if BRUME_FOG_TRAVELS
    int row = int(brume_in_rows.y);
    brume_v0_fog_color_and_mode = BRUME_FOG_COLOR_AND_MODE(row);
    brume_v0_fog_curve = BRUME_FOG_CURVE(row);
#elif BRUME_FOG_ROWS > 1
    brume_v0_fog_row = int(brume_in_rows.y);
#endif
}

#if BRUME_POINTS
void brume_write_point_size() {
    float size = BRUME_PROGRAM_POINT_SIZE != 0 ? brume_PointSize : brume_point_size.x;
#if BRUME_POINT_ATTENUATION
    // By depth, as Mesa measures it and piglit expects, and not by the distance from the eye.
    float depth = abs(brume_ClipVertex.z);
    size *= inversesqrt(dot(brume_point_attenuation.xyz, vec3(1.0, depth, depth * depth)));
#endif
    size = max(min(size, brume_point_size.z), brume_point_size.y);
#if BRUME_SMOOTH
    gl_PointSize = size + 1.0;  // room for the soft rim
#elif BRUME_POINT_SPRITE
    gl_PointSize = max(size, 1.0);
#else
    gl_PointSize = max(floor(size + 0.5), 1.0);
#endif
}
#endif

void main() {
#if BRUME_USER_VERTEX
    // Undefined if the program's shader leaves them alone; games got away with it on drivers that gave these.
    brume_FrontColor = brume_BackColor = vec4(0.0, 0.0, 0.0, 1.0);
    brume_FrontSecondaryColor = brume_BackSecondaryColor = vec4(0.0, 0.0, 0.0, 1.0);
    brume_FogFragCoord = 0.0;
#define BRUME_CLEAR_TEXCOORD(unit) brume_TexCoord[unit] = vec4(0.0, 0.0, 0.0, 1.0);
    BRUME_EACH_TEXCOORD(BRUME_CLEAR_TEXCOORD)
#endif
    brume_main();
    gl_Position = brume_Position;
    brume_write_colors();
    brume_write_fog();

#define BRUME_WRITE_TEXCOORD(unit) brume_v0_texcoord##unit = brume_TexCoord[unit];
    BRUME_EACH_TEXCOORD(BRUME_WRITE_TEXCOORD)
#define BRUME_CLIP(plane) \
    gl_ClipDistance[plane] = dot(brume_clip_planes[plane], BRUME_CLIP_POSITION != 0 ? brume_Position : brume_ClipVertex);
    BRUME_EACH_CLIP_PLANE(BRUME_CLIP)

#if BRUME_PIXELS
    // A pixel rectangle goes round the program's vertex shader, whose varyings the fragment shader may still read.
#define BRUME_CLEAR_VARYING(as_in, as_out, type, name) name = type(0.0);
    BRUME_EACH_USER_VARYING(BRUME_CLEAR_VARYING)
#define BRUME_CLEAR_ELEMENT(as_in, as_out, type, name, index) name[index] = type(0.0);
    BRUME_EACH_USER_ELEMENT(BRUME_CLEAR_ELEMENT)
#endif
#if BRUME_POINTS
    brume_write_point_size();
#endif
#if BRUME_PRIMITIVES
#define BRUME_WRITE_USER_ELEMENT(as_in, as_out, type, name, index) brume_element##index##name = name[index];
    BRUME_EACH_USER_ELEMENT(BRUME_WRITE_USER_ELEMENT)
#endif
#if BRUME_PRIMITIVES > BRUME_LINES
    brume_edge_flag = brume_in_edge_flag;
#endif
#if BRUME_LINE_STIPPLE
    brume_stipple_start = brume_in_stipple_start;
#endif
}
