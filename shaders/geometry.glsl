// The primitives that a core profile lacks: wide and stippled lines, and polygons drawn as edges or corners.

#include "choices.glsl"
#include "raster_block.glsl"

#if BRUME_PRIMITIVES == BRUME_LINES
layout(lines) in;
const int brume_provoking = 1;
#else
layout(triangles) in;
const int brume_provoking = 2;
in float brume_edge_flag[];
#endif

// No more vertices than are needed: all of them together may hold only 1024 floats.
#if BRUME_PRIMITIVES == BRUME_POLYGON_CORNERS
layout(points, max_vertices = 3) out;
#elif BRUME_PRIMITIVES == BRUME_LINES && BRUME_WIDE_LINES
layout(triangle_strip, max_vertices = 4) out;
#elif BRUME_PRIMITIVES == BRUME_LINES
layout(line_strip, max_vertices = 2) out;
#elif BRUME_WIDE_LINES
layout(triangle_strip, max_vertices = 12) out;
#else
layout(line_strip, max_vertices = 6) out;
#endif

invariant gl_Position;

#define BRUME_VARYING(type, name) in type brume_v0_##name[]; out type brume_v1_##name;
#define BRUME_FLAT_VARYING(type, name) flat in type brume_v0_##name[]; flat out type brume_v1_##name;
#include "varyings.glsl"
#define BRUME_USER_VARYING(as_in, as_out, type, name) as_in type name[]; as_out type brume_next_##name;
BRUME_EACH_USER_VARYING(BRUME_USER_VARYING)
#define BRUME_USER_ARRAY(as_in, as_out, type, name, size) as_out type brume_next_##name[size];
BRUME_EACH_USER_ARRAY(BRUME_USER_ARRAY)
#define BRUME_USER_ELEMENT(as_in, as_out, type, name, index) in type brume_element##index##name[];
BRUME_EACH_USER_ELEMENT(BRUME_USER_ELEMENT)

// Each is a plane: dot(it, vec3(pixel, 1)) is the stipple's count, or the distance from the line's middle.
#if BRUME_LINE_STIPPLE
in float brume_stipple_start[];
flat out vec3 brume_stipple_count;
#endif
#if BRUME_SMOOTH && BRUME_WIDE_LINES
flat out vec3 brume_across_line;
#endif
flat out float brume_is_front;

struct BrumeShared {
    vec3 stipple_count;
    vec3 across_line;
    float is_front;
    float depth_offset;
};

// `shift` is in pixels. Scaled by w it is linear in clip space, so a line that passes the eye still clips right.
void brume_emit(int i, vec2 shift, BrumeShared all_vertices) {
    vec4 position = gl_in[i].gl_Position;
    gl_Position = position + vec4(shift / brume_viewport.zw, all_vertices.depth_offset, 0.0) * position.w;
#if BRUME_POINTS
    gl_PointSize = gl_in[i].gl_PointSize;
#endif
#define BRUME_CLIP(plane) gl_ClipDistance[plane] = gl_in[i].gl_ClipDistance[plane];
    BRUME_EACH_CLIP_PLANE(BRUME_CLIP)
#define BRUME_VARYING(type, name) brume_v1_##name = brume_v0_##name[i];
#define BRUME_FLAT_VARYING(type, name) brume_v1_##name = brume_v0_##name[brume_provoking];
#include "varyings.glsl"
#define BRUME_COPY_USER_VARYING(as_in, as_out, type, name) brume_next_##name = name[i];
    BRUME_EACH_USER_VARYING(BRUME_COPY_USER_VARYING)
#define BRUME_COPY_USER_ELEMENT(as_in, as_out, type, name, index) brume_next_##name[index] = brume_element##index##name[i];
    BRUME_EACH_USER_ELEMENT(BRUME_COPY_USER_ELEMENT)
#if BRUME_LINE_STIPPLE
    brume_stipple_count = all_vertices.stipple_count;
#endif
#if BRUME_SMOOTH && BRUME_WIDE_LINES
    brume_across_line = all_vertices.across_line;
#endif
    brume_is_front = all_vertices.is_front;
    EmitVertex();
}

vec2 brume_window(vec4 clip) {
    return brume_viewport.xy + brume_viewport.zw * clip.xy / clip.w;
}

void brume_line(int from, int to, BrumeShared all_vertices) {
    vec4 a = gl_in[from].gl_Position;
    vec4 b = gl_in[to].gl_Position;
    vec2 run = (b.xy * a.w - a.xy * b.w) * brume_viewport.zw;
    if (run == vec2(0.0)) return;
    vec2 major = abs(run.x) >= abs(run.y) ? vec2(sign(run.x), 0.0) : vec2(0.0, sign(run.y));
    vec2 pace = run / dot(run, major);  // unlike the run's, its square neither overflows nor vanishes
    vec2 along = normalize(pace);

    float near_a = a.z + a.w;
    float near_b = b.z + b.w;
    vec2 start = brume_window(near_a < 0.0 && near_b > 0.0 ? mix(a, b, near_a / (near_a - near_b)) : a);
#if BRUME_LINE_STIPPLE
    vec2 counted = BRUME_SMOOTH != 0 ? along : major;
    all_vertices.stipple_count = vec3(counted, brume_stipple_start[from] - dot(counted, start));
#endif

#if BRUME_WIDE_LINES
#if BRUME_SMOOTH
    vec2 across = vec2(-along.y, along.x);
    all_vertices.across_line = vec3(across, -dot(across, start));
    vec2 side = across * (brume_line_width + BRUME_RIM) * 0.5;
    vec2 shift = vec2(0.0);
#else
    // Columns of pixels, as OpenGL defines them. The shift keeps the first pixel and drops the last, and settles ties.
    // It moves the colours and the fog along with the pixels, so it is slight.
    vec2 side = abs(major.yx) * brume_line_width * 0.5;
    vec2 shift = -pace / 32.0 - abs(major.yx) / 128.0;
#endif
    brume_emit(from, shift - side, all_vertices);
    brume_emit(from, shift + side, all_vertices);
    brume_emit(to, shift - side, all_vertices);
    brume_emit(to, shift + side, all_vertices);
#else
    brume_emit(from, vec2(0.0), all_vertices);
    brume_emit(to, vec2(0.0), all_vertices);
#endif
    EndPrimitive();
}

#if BRUME_PRIMITIVES == BRUME_LINES
void main() {
    brume_line(0, 1, BrumeShared(vec3(0.0), vec3(0.0), 1.0, 0.0));
}
#else
void brume_outline(int corner, int next, BrumeShared all_vertices) {
    if (brume_edge_flag[corner] == 0.0) return;
#if BRUME_PRIMITIVES == BRUME_POLYGON_CORNERS
    brume_emit(corner, vec2(0.0), all_vertices);
    EndPrimitive();
#else
    brume_line(corner, next, all_vertices);
#endif
}

void main() {
    // Facing and depth slope in homogeneous form, which holds for corners behind the eye too.
    mat3 corners = mat3(gl_in[0].gl_Position.xyw, gl_in[1].gl_Position.xyw, gl_in[2].gl_Position.xyw);
    float area = determinant(corners);
    bool is_front = (area > 0.0) != (BRUME_CLOCKWISE != 0);
    if ((BRUME_OUTLINED_FACES & (is_front ? 1 : 2)) == 0) return;

    float depth_offset = 0.0;
#if BRUME_OUTLINE_OFFSET
    vec3 depths = vec3(gl_in[0].gl_Position.z, gl_in[1].gl_Position.z, gl_in[2].gl_Position.z);
    vec2 slope = area != 0.0 ? abs((depths * inverse(corners)).xy) / brume_viewport.zw : vec2(0.0);
    depth_offset = max(slope.x, slope.y) * brume_outline_offset.x + brume_outline_offset.y;
#endif
    BrumeShared all_vertices = BrumeShared(vec3(0.0), vec3(0.0), float(is_front), depth_offset);
    brume_outline(0, 1, all_vertices);
    brume_outline(1, 2, all_vertices);
    brume_outline(2, 0, all_vertices);
}
#endif
