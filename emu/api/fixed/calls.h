#pragma once

// The handlers that entry_points.table names, by the file that defines them.

#include "api/vertex_calls.h"

namespace brume::api {

// fog_calls.cpp
Error set_fog(Context& context, GLenum name, const Params& params);
Error update_fog(Context& context, const fog::FogState& fog);

// enable_calls.cpp
Error set_enabled(Context& context, GLenum name, bool on);
GLboolean is_enabled(Context& context, GLenum name);
std::optional<bool> find_enabled(Context& context, GLenum name);
Error update_enables(Context& context, int row, uint16_t bits);
Error hint(Context& context, GLenum target, GLenum mode);

// get_calls.cpp, string_calls.cpp
Error get(Context& context, GLenum name, Answer answer);
GLenum get_error(Context& context);
const GLubyte* get_string(Context& context, GLenum name);

// attrib_calls.cpp
Error push_attrib(Context& context, GLbitfield groups);
Error pop_attrib(Context& context);
Error push_client_attrib(Context& context, GLbitfield groups);
Error pop_client_attrib(Context& context);

// transform_calls.cpp
struct CurrentMatrix {
    state::MatrixStack* stack;  // null for a texture unit that has none
    int max_depth;
};
CurrentMatrix current_matrix(state::State& state);
Error matrix_mode(Context& context, GLenum mode);
Error push_matrix(Context& context);
Error pop_matrix(Context& context);
Error load_matrix(Context& context, const state::Mat4& matrix);
Error multiply_matrix(Context& context, const state::Mat4& matrix);
Error translate_matrix(Context& context, float x, float y, float z);
Error scale(Context& context, float x, float y, float z);
Error rotate(Context& context, float degrees, float x, float y, float z);
Error frustum(Context& context, double left, double right, double bottom, double top, double z_near, double z_far);
Error ortho(Context& context, double left, double right, double bottom, double top, double z_near, double z_far);
Error viewport(Context& context, GLint x, GLint y, GLsizei width, GLsizei height);
Error depth_range(Context& context, double z_near, double z_far);
Error clip_plane(Context& context, GLenum plane, const Params& equation);
Error get_clip_plane(Context& context, GLenum plane, Answer answer);
Error raster_position(Context& context, const Vec4& position);
Error window_position(Context& context, const Vec4& position);

// lighting_calls.cpp
Error set_light(Context& context, GLenum light, GLenum name, const Params& params);
Error light_model(Context& context, GLenum name, const Params& params);
Error material(Context& context, GLenum face, GLenum name, const Params& params);
Error color_material(Context& context, GLenum face, GLenum name);
Error shade_model(Context& context, GLenum model);
Error get_light(Context& context, GLenum light, GLenum name, Answer answer);
Error get_material(Context& context, GLenum face, GLenum name, Answer answer);
void settle_tracked_colors(Context& context);

// texture_unit_calls.cpp
Error active_texture(Context& context, GLenum unit);
Error texture_environment(Context& context, GLenum target, GLenum name, const Params& params);
Error texture_generation(Context& context, GLenum coord, GLenum name, const Params& params);
Error get_texture_environment(Context& context, GLenum target, GLenum name, Answer answer);
Error get_texture_generation(Context& context, GLenum coord, GLenum name, Answer answer);

// rasterization_calls.cpp
Error point_size(Context& context, float size);
Error point_parameter(Context& context, GLenum name, const Params& params);
Error line_width(Context& context, float width);
Error line_stipple(Context& context, GLint factor, GLushort pattern);
Error cull_face(Context& context, GLenum face);
Error front_face(Context& context, GLenum winding);
Error polygon_mode(Context& context, GLenum face, GLenum mode);
Error polygon_offset(Context& context, float factor, float units);
Error sample_coverage(Context& context, float value, GLboolean invert);

// fragment_calls.cpp
using StencilFaces = std::optional<GLenum>;
constexpr StencilFaces active_faces;  // those that glActiveStencilFaceEXT chose
Error scissor(Context& context, GLint x, GLint y, GLsizei width, GLsizei height);
Error alpha_function(Context& context, GLenum function, float reference);
Error stencil_function(Context& context, StencilFaces faces, GLenum function, GLint reference, GLuint mask);
Error stencil_operations(Context& context, StencilFaces faces, GLenum on_fail, GLenum on_depth_fail, GLenum on_pass);
Error stencil_mask(Context& context, StencilFaces faces, GLuint mask);
Error active_stencil_face(Context& context, GLenum face);
Error depth_function(Context& context, GLenum function);
Error depth_mask(Context& context, GLboolean writes);
Error blend_function(Context& context, GLenum source_rgb, GLenum destination_rgb, GLenum source_alpha,
                     GLenum destination_alpha);
Error blend_equation(Context& context, GLenum rgb, GLenum alpha);
Error blend_color(Context& context, const Vec4& color);
Error logic_op(Context& context, GLenum operation);
Error color_mask(Context& context, GLboolean red, GLboolean green, GLboolean blue, GLboolean alpha);
Error index_mask(Context& context, GLuint mask);

// frame_calls.cpp
Error clear(Context& context, GLbitfield buffers);
Error clear_color(Context& context, const Vec4& color);
Error clear_index(Context& context, float index);
Error clear_depth(Context& context, double depth);
Error clear_stencil(Context& context, GLint value);
Error flush(Context& context);
Error finish(Context& context);

// array_calls.cpp
inline state::ArrayFormat format(GLint size, GLenum type, GLsizei stride, bool normalized = false) {
    return {type, size, stride, normalized};
}
Error array_pointer(Context& context, int index, const state::ArrayFormat& format, const void* pointer);
Error texcoord_pointer(Context& context, const state::ArrayFormat& format, const void* pointer);
Error generic_pointer(Context& context, GLuint index, const state::ArrayFormat& format, const void* pointer);
Error interleaved_arrays(Context& context, GLenum layout, GLsizei stride, const void* pointer);
std::optional<int> array_attribute(const Context& context, GLenum array);
Error set_array_enabled(Context& context, GLenum array, bool on);
Error set_generic_enabled(Context& context, GLuint index, bool on);
Error client_active_texture(Context& context, GLenum unit);
bool query_arrays(const Context& context, GLenum name, Answer& answer);
Error get_pointer(Context& context, GLenum name, void** out);
Error get_generic(Context& context, GLuint index, GLenum name, Answer answer);
Error get_generic_pointer(Context& context, GLuint index, GLenum name, void** out);
Error lock_arrays(Context& context, GLint first, GLsizei count);
Error unlock_arrays(Context& context);
Error generate_array_objects(Context& context, Items<GLuint> names);
Error delete_array_objects(Context& context, Items<const GLuint> names);
Error bind_array_object(Context& context, GLuint name);
GLboolean is_array_object(Context& context, GLuint name);

// draw_calls.cpp
using Corner = std::optional<std::array<float, 2>>;
template <class T>
Corner corner(const T* values) {
    return values ? Corner({static_cast<float>(values[0]), static_cast<float>(values[1])}) : std::nullopt;
}
Error rectangle(Context& context, float x1, float y1, float x2, float y2);
Error rectangle_of(Context& context, const Corner& first, const Corner& second);
Error array_element(Context& context, GLint index);
Error draw_arrays(Context& context, GLenum mode, GLint first, GLsizei count);
Error draw_elements(Context& context, GLenum mode, GLsizei count, GLenum type, const void* indices);
Error draw_range_elements(Context& context, GLenum mode, GLuint start, GLuint end, GLsizei count, GLenum type,
                          const void* indices);
Error multi_draw_arrays(Context& context, GLenum mode, Items<const GLint> firsts, Items<const GLsizei> counts);
Error multi_draw_elements(Context& context, GLenum mode, Items<const GLsizei> counts, GLenum type,
                          Items<const void* const> indices);

// buffer_calls.cpp
Error generate_buffers(Context& context, Items<GLuint> names);
Error delete_buffers(Context& context, Items<const GLuint> names);
Error bind_buffer(Context& context, GLenum target, GLuint name);
GLboolean is_buffer(Context& context, GLuint name);
Error buffer_data(Context& context, GLenum target, GLsizeiptr size, const void* data, GLenum usage);
Error buffer_sub_data(Context& context, GLenum target, GLintptr offset, GLsizeiptr size, const void* data);
Error get_buffer_sub_data(Context& context, GLenum target, GLintptr offset, GLsizeiptr size, void* data);
void* map_buffer(Context& context, GLenum target, GLenum access);
void* map_buffer_range(Context& context, GLenum target, GLintptr offset, GLsizeiptr length, GLbitfield access);
Error flush_mapped_range(Context& context, GLenum target, GLintptr offset, GLsizeiptr length);
GLboolean unmap_buffer(Context& context, GLenum target);
Error get_buffer_parameter(Context& context, GLenum target, GLenum name, Answer answer);
Error get_buffer_pointer(Context& context, GLenum target, GLenum name, void** out);

// list_calls.cpp
struct ListNames {
    Error problem;
    std::vector<GLuint> offsets;
};
ListNames read_list_names(GLsizei count, GLenum type, const void* data);
Error new_list(Context& context, GLuint name, GLenum mode);
Error end_list(Context& context);
GLuint generate_lists(Context& context, GLsizei range);
Error delete_lists(Context& context, GLuint first, GLsizei range);
GLboolean is_list(Context& context, GLuint name);
Error list_base(Context& context, GLuint base);
Error call_list(Context& context, GLuint name);
Error call_lists(Context& context, const ListNames& names);

// evaluator_calls.cpp
Error set_map(Context& context, const state::MapDefinition& definition);
Error get_map(Context& context, GLenum target, GLenum name, Answer answer);
Error map_grid1(Context& context, GLint segments, float from, float to);
Error map_grid2(Context& context, GLint u_segments, float u_from, float u_to, GLint v_segments, float v_from,
                float v_to);
Error evaluate_coord(Context& context, int dimensions, const Vec4& coord);
Error evaluate_point(Context& context, int dimensions, GLint i, GLint j);
Error evaluate_mesh1(Context& context, GLenum mode, GLint i1, GLint i2);
Error evaluate_mesh2(Context& context, GLenum mode, GLint i1, GLint i2, GLint j1, GLint j2);

// feedback_calls.cpp
GLint render_mode(Context& context, GLenum mode);
Error select_buffer(Context& context, Items<GLuint> buffer);
Error feedback_buffer(Context& context, GLenum type, Items<GLfloat> buffer);
Error pass_marker(Context& context, float value);
Error init_names(Context& context);
Error load_name(Context& context, GLuint name);
Error push_name(Context& context, GLuint name);
Error pop_name(Context& context);

// occlusion_calls.cpp
Error generate_queries(Context& context, Items<GLuint> names);
Error delete_queries(Context& context, Items<const GLuint> names);
GLboolean is_query(Context& context, GLuint name);
Error begin_query(Context& context, GLenum target, GLuint name);
Error end_query(Context& context, GLenum target);
Error get_query(Context& context, GLenum target, GLenum what, Answer answer);
Error get_query_object(Context& context, GLuint name, GLenum what, Answer answer);

}  // namespace brume::api
