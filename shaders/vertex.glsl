// The end of every vertex shader: runs the fixed-function stage or the program's own, then does what OpenGL does after
// either. emu/render/generated_code.cpp writes the generated parts, which repeat a line for each unit, plane or input.

#if BRUME_CLIP_PLANES || BRUME_POINTS || BRUME_ASSEMBLY
#include "raster_block.glsl"
#endif
#if BRUME_FOG_IN_VARYINGS
#include "fog_rows.glsl"
#endif

invariant gl_Position;

#define BRUME_VARYING out
#include "varyings.glsl"
#include "generated/attributes"

#if !BRUME_USER_VERTEX
#include "fixed_vertex.glsl"
#endif

vec4 brume_clamp_color(vec4 color) {
    return BRUME_PALETTE_BITS != 0 ? color : clamp(color, 0.0, 1.0);
}

void brume_run_stage() {
#if BRUME_USER_VERTEX
    // Undefined if the program's shader leaves them alone; games got away with it on drivers that gave these.
    brume_FrontColor = brume_BackColor = vec4(0.0, 0.0, 0.0, 1.0);
    brume_FrontSecondaryColor = brume_BackSecondaryColor = vec4(0.0, 0.0, 0.0, 1.0);
    brume_FogFragCoord = 0.0;
#include "generated/clear_texcoords"
#endif
    brume_main();
#if BRUME_CLIP_POSITION
    brume_ClipVertex = brume_Position;
#endif
}

// The assembly clamps before it interpolates, and may go past a vertex.
vec4 brume_final_color(vec4 color) {
    return BRUME_ASSEMBLY != 0 ? color : brume_clamp_color(color);
}

void brume_write_colors() {
#if BRUME_COLOR
    brume_front_color = brume_final_color(brume_FrontColor);
#if BRUME_TWO_SIDE
    brume_back_color = brume_final_color(brume_BackColor);
#endif
#endif
#if BRUME_SECONDARY
    brume_front_secondary = BRUME_SECONDARY_TYPE(brume_final_color(brume_FrontSecondaryColor));
#if BRUME_TWO_SIDE
    brume_back_secondary = BRUME_SECONDARY_TYPE(brume_final_color(brume_BackSecondaryColor));
#endif
#endif
}

void brume_write_fog() {
#if BRUME_FOG_PLACE == BRUME_FOG_EYE_Z
    brume_fog_place = brume_ClipVertex.z;
#elif BRUME_FOG_PLACE == BRUME_FOG_EYE
    brume_fog_place = brume_ClipVertex.xyz;
#elif BRUME_FOG_PLACE == BRUME_FOG_ABSOLUTE_Z
    brume_fog_place = abs(brume_ClipVertex.z);
#elif BRUME_FOG_PLACE == BRUME_FOG_COORD
    brume_fog_place = brume_FogFragCoord;
#endif
#if BRUME_FOG_IN_VARYINGS
    int row = int(brume_in_rows.y);
    brume_fog_color_and_mode = brume_fogs[2 * row];
    brume_fog_curve = brume_fogs[2 * row + 1];
#elif BRUME_FOG_ROWS > 1
    brume_fog_row = int(brume_in_rows.y);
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
    gl_PointSize = size + 1.0;  // room for the pixels that it covers in part
#elif BRUME_POINT_SPRITE
    gl_PointSize = max(size, 1.0);
#else
    gl_PointSize = max(floor(size + 0.5), 1.0);
#endif
}
#endif

#if BRUME_ASSEMBLY
#include "assembly.glsl"
#endif

void main() {
#if BRUME_ASSEMBLY
    brume_assemble();
#else
    brume_run_stage();
#endif
    gl_Position = brume_Position;
#if BRUME_FLIPS_DEPTH
    gl_Position.z = -gl_Position.z;  // the driver has the depth range the other way round
#endif
    brume_write_colors();
    brume_write_fog();
#include "generated/write_varyings"
#if BRUME_POINTS
    brume_write_point_size();
    // A point goes when its centre is clipped. Drivers of OpenGL ES draw the part that is inside.
    if (any(greaterThan(abs(gl_Position.xy), gl_Position.ww))) gl_Position = vec4(0.0, 0.0, 0.0, -1.0);
#endif
}
