// Wide, smooth and stippled lines, and polygons drawn as edges or vertices.
//
// A vertex of the draw has no attributes. Its number names a segment or a triangle in a block, one edge of that, and a
// corner of what the edge becomes: a point, a thin line, or two triangles. It runs the vertex stage once on each of the
// primitive's vertices, clips the edge, and interpolates the stage's results at its own end. So any vertex stage
// serves.

layout(std140) uniform BrumeVertices {
    uvec4 brume_vertices[BRUME_VERTEX_ROWS];
};

vec4 brume_row(int at) {
    return uintBitsToFloat(brume_vertices[at]);
}

#include "generated/fetch"

const int brume_vertex_count = BRUME_ASSEMBLY == BRUME_SEGMENTS ? 2 : 3;
// A clip plane gives a polygon a new edge. As on Mesa and NVIDIA's drivers, the view volume does not.
const int brume_edge_count = BRUME_ASSEMBLY == BRUME_SEGMENTS ? 1 : 3 + BRUME_CLIP_PLANES;
const int brume_corner_count = BRUME_POINTS != 0 ? 1 : BRUME_WIDE_LINES != 0 ? 4 : 2;

// A column for each vertex.
struct brume_Primitive {
    mat3x4 positions;
    mat3x4 clip_vertices;
};

// The ends are weights of the primitive's vertices.
struct brume_Edge {
    vec3 from, to;
    bool is_drawn;
    float stipple_start;
};

vec3 brume_weights_of(int vertex) {
    return vec3(equal(ivec3(vertex), ivec3(0, 1, 2)));
}

// What an array with a value for each vertex gives at `weights`. Exact at a vertex, whatever the others are.
#define BRUME_LAST(of) of[brume_vertex_count - 1]
#define BRUME_BETWEEN(of) (weights.x * of[0] + weights.y * of[1] + weights.z * BRUME_LAST(of))
#define BRUME_PAST_FIRST(of) (weights.y == 1.0 ? of[1] : weights.z == 1.0 ? BRUME_LAST(of) : BRUME_BETWEEN(of))
#define BRUME_AT(of) (weights.x == 1.0 ? of[0] : BRUME_PAST_FIRST(of))

vec4 brume_position_at(brume_Primitive primitive, vec3 weights) {
    return BRUME_AT(primitive.positions);
}

// `distances` are those of the primitive's vertices from a plane.
void brume_clip(inout brume_Edge edge, vec3 distances) {
    float at_from = dot(distances, edge.from), at_to = dot(distances, edge.to);
    vec3 crossing = mix(edge.from, edge.to, at_from / (at_from - at_to));
    edge.is_drawn = edge.is_drawn && (at_from >= 0.0 || at_to >= 0.0);
    edge.from = at_from < 0.0 ? crossing : edge.from;
    edge.to = at_to < 0.0 ? crossing : edge.to;
}

void brume_clip_to_view(inout brume_Edge edge, brume_Primitive primitive) {
    mat4x3 coords = transpose(primitive.positions);
    for (int axis = 0; axis < (BRUME_DEPTH_CLAMP != 0 ? 2 : 3); ++axis) {
        brume_clip(edge, coords[3] + coords[axis]);
        brume_clip(edge, coords[3] - coords[axis]);
    }
}

// From where the triangle's boundary leaves the plane's half-space to where it comes back.
brume_Edge brume_edge_in_plane(vec3 distances) {
    brume_Edge edge = brume_Edge(vec3(0.0), vec3(0.0), false, 0.0);
    for (int vertex = 0; vertex < 3; ++vertex) {
        float here = distances[vertex], next = distances[(vertex + 1) % 3];
        vec3 crossing = mix(brume_weights_of(vertex), brume_weights_of((vertex + 1) % 3), here / (here - next));
        if (here >= 0.0 && next < 0.0) edge.from = crossing;
        if (here < 0.0 && next >= 0.0) edge = brume_Edge(edge.from, crossing, true, 0.0);
    }
    return edge;
}

brume_Edge brume_edge(brume_Primitive primitive, int first_vertex, int number) {
#if BRUME_CLIP_PLANES && BRUME_ASSEMBLY != BRUME_SEGMENTS
    if (number >= 3) return brume_edge_in_plane(brume_clip_planes[number - 3] * primitive.clip_vertices);
#endif
    brume_fetch(first_vertex + number);
    bool is_boundary = BRUME_ASSEMBLY == BRUME_SEGMENTS || brume_in_edge_flag != 0.0;
    return brume_Edge(brume_weights_of(number), brume_weights_of((number + 1) % 3), is_boundary, brume_in_stipple_start);
}

#if BRUME_ASSEMBLY != BRUME_SEGMENTS
// Facing and the depth slope in homogeneous form, which holds for vertices behind the eye too. Gives the offset.
float brume_set_up_polygon(brume_Primitive primitive, inout brume_Edge edge) {
    mat3x4 positions = primitive.positions;
    mat3 corners = mat3(positions[0].xyw, positions[1].xyw, positions[2].xyw);
    float area = determinant(corners);
    bool is_front = (area > 0.0) != (BRUME_CLOCKWISE != 0);
    brume_is_front = float(is_front);
    if (BRUME_OUTLINED_FACES != 3 && BRUME_OUTLINED_FACES != (is_front ? 1 : 2)) edge.is_drawn = false;
#if BRUME_OUTLINE_OFFSET
    vec3 depths = vec3(positions[0].z, positions[1].z, positions[2].z);
    vec2 slope = area != 0.0 ? abs((depths * inverse(corners)).xy) / brume_viewport.zw : vec2(0.0);
    return max(slope.x, slope.y) * brume_outline_offset.x + brume_outline_offset.y;
#else
    return 0.0;
#endif
}
#endif

#if !BRUME_POINTS
// Takes the ends before clipping, and gives how many pixels this corner lies from its end. `side` is 1 or -1.
vec2 brume_set_up_line(vec4 a, vec4 b, float side, inout brume_Edge edge) {
    vec2 run = (b.xy * a.w - a.xy * b.w) * brume_viewport.zw;
    if (run == vec2(0.0)) edge.is_drawn = false;
    vec2 major = abs(run.x) >= abs(run.y) ? vec2(sign(run.x), 0.0) : vec2(0.0, sign(run.y));
    vec2 pace = run / dot(run, major);  // unlike the run's, its square neither overflows nor vanishes
    vec2 along = normalize(pace);

    float near_a = a.z + a.w, near_b = b.z + b.w;
    vec4 first = near_a < 0.0 && near_b > 0.0 ? mix(a, b, near_a / (near_a - near_b)) : a;
    vec2 start = brume_viewport.xy + brume_viewport.zw * first.xy / first.w;
#if BRUME_LINE_STIPPLE
    vec2 counted = BRUME_SMOOTH != 0 ? along : major;
    brume_stipple_counter = vec3(counted, edge.stipple_start - dot(counted, start));
#endif

#if BRUME_WIDE_LINES && BRUME_SMOOTH
    vec2 across = vec2(-along.y, along.x);
#if BRUME_ANTIALIASED
    brume_across_line = vec3(across, -dot(across, start));
#endif
    return side * across * (brume_line_width + float(BRUME_ANTIALIASED)) * 0.5;
#elif BRUME_WIDE_LINES
    // Columns of pixels, as OpenGL defines them. The slight shift settles ties.
    return abs(major.yx) * (side * brume_line_width * 0.5 - 1.0 / 128.0);
#else
    return vec2(0.0);
#endif
}
#endif

#if BRUME_WIDE_LINES && !BRUME_SMOOTH
// The diamond-exit rule: an end within a pixel's diamond goes back to before that pixel's centre, so that a line has
// its first such column and lacks its last. Moves the weights, so that colours, depth and fog stay in their places, and
// gives the pixels that are left to go where the line is too short for that.
vec2 brume_leave_diamond(brume_Primitive primitive, brume_Edge edge, bool is_at_start, inout vec3 weights) {
    vec3 other_weights = is_at_start ? edge.to : edge.from;
    vec4 own = brume_position_at(primitive, weights), other = brume_position_at(primitive, other_weights);
    vec2 place = brume_viewport.zw * own.xy / own.w;
    vec2 inward = brume_viewport.zw * other.xy / other.w - place;
    vec2 run = is_at_start ? inward : -inward;
    vec2 major = abs(run.x) >= abs(run.y) ? vec2(sign(run.x), 0.0) : vec2(0.0, sign(run.y));
    vec2 from_centre = fract(brume_viewport.xy + place - abs(major.yx) * (brume_line_width - 1.0) * 0.5) - 0.5;
    float past = dot(from_centre, major);
    bool is_in_diamond = abs(from_centre.x) + abs(from_centre.y) < 0.5 + 1.0 / 512.0 && past < 0.5 - 1.0 / 512.0;
    float back = past + 1.0 / 32.0;
    if (!(is_in_diamond && back > 0.0 && run != vec2(0.0))) return vec2(0.0);

    float wanted = -back / dot(inward, major);
    float share = clamp(wanted, -0.5 * min(other.w / own.w, 1.0), 1.0);
    weights = mix(weights, other_weights, share * own.w / mix(other.w, own.w, share));
    return (wanted - share) * inward;
}
#endif

// Not with the operator, which SwiftShader gets wrong for a constant 1.
int brume_remainder(int dividend, int divisor) {
    return dividend - dividend / divisor * divisor;
}

void brume_assemble() {
    int corner = brume_remainder(gl_VertexID, brume_corner_count);
    int number = brume_remainder(gl_VertexID / brume_corner_count, brume_edge_count);
    int first_vertex = gl_VertexID / (brume_corner_count * brume_edge_count) * brume_vertex_count;
    bool is_at_start = BRUME_WIDE_LINES != 0 ? corner < 2 : corner == 0;

    brume_Primitive primitive = brume_Primitive(mat3x4(0.0), mat3x4(0.0));
    vec4 clip_vertices[brume_vertex_count];
    mat4 colors[brume_vertex_count];
    vec2 fog_and_size[brume_vertex_count];
#include "generated/declare_results"
    for (int vertex = 0; vertex < brume_vertex_count; ++vertex) {
        brume_fetch(first_vertex + vertex);
        brume_run_stage();
        primitive.positions[vertex] = brume_Position;
        primitive.clip_vertices[vertex] = BRUME_CLIP_PLANES != 0 ? brume_ClipVertex : vec4(0.0);
        clip_vertices[vertex] = brume_ClipVertex;
        colors[vertex] = mat4(brume_clamp_color(brume_FrontColor), brume_clamp_color(brume_BackColor),
                              brume_clamp_color(brume_FrontSecondaryColor), brume_clamp_color(brume_BackSecondaryColor));
        fog_and_size[vertex] = vec2(brume_FogFragCoord, brume_PointSize);
#include "generated/keep_results"
    }

    brume_Edge edge = brume_edge(primitive, first_vertex, number);
    vec3 shift = vec3(0.0);
#if BRUME_ASSEMBLY != BRUME_SEGMENTS
    shift.z = brume_set_up_polygon(primitive, edge);
#endif
#if !BRUME_POINTS
    shift.xy = brume_set_up_line(brume_position_at(primitive, edge.from), brume_position_at(primitive, edge.to),
                                 corner % 2 == 0 ? -1.0 : 1.0, edge) / brume_viewport.zw;
#endif
    for (int plane = 0; plane < BRUME_CLIP_PLANES; ++plane) {
        if (plane != number - 3) brume_clip(edge, brume_clip_planes[plane] * primitive.clip_vertices);
    }
    // The driver can clip a thin line by itself.
    if (BRUME_WIDE_LINES != 0 || BRUME_POINTS != 0) brume_clip_to_view(edge, primitive);

    vec3 weights = !edge.is_drawn ? brume_weights_of(0) : is_at_start ? edge.from : edge.to;
#if BRUME_WIDE_LINES && !BRUME_SMOOTH
    shift.xy += brume_leave_diamond(primitive, edge, is_at_start, weights) / brume_viewport.zw;
#endif
    brume_ClipVertex = BRUME_AT(clip_vertices);
    mat4 color = BRUME_FLAT != 0 ? BRUME_LAST(colors) : BRUME_AT(colors);
    brume_FrontColor = color[0];
    brume_BackColor = color[1];
    brume_FrontSecondaryColor = color[2];
    brume_BackSecondaryColor = color[3];
    brume_FogFragCoord = BRUME_AT(fog_and_size).x;
    brume_PointSize = BRUME_AT(fog_and_size).y;
#include "generated/interpolate_results"

    vec4 position = brume_position_at(primitive, weights);
#if BRUME_POINTS
    // Rounding must not put a point that clipping made outside again.
    vec3 bounds = vec3(position.ww, BRUME_DEPTH_CLAMP != 0 ? abs(position.z) : position.w);
    position.xyz = clamp(position.xyz, -bounds, bounds);
#endif
    brume_Position = edge.is_drawn ? position + vec4(shift * position.w, 0.0) : vec4(4.0, 4.0, 0.0, 1.0);
}
