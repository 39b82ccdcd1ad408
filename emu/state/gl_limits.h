#pragma once

// The limits that glGet reports and the setters enforce. docs/support.md lists them.

namespace brume::state {

constexpr int max_lights = 8;
constexpr int max_clip_planes = 8;
constexpr int max_texture_units = 8;  // with an environment, a matrix and coordinates
constexpr int max_image_units = 32;   // that glActiveTexture can name: 16 for each shader stage
constexpr int max_generic_attributes = 16;
constexpr int max_draw_buffers = 8;
constexpr int max_program_matrices = 8;

constexpr int max_modelview_depth = 64;
constexpr int max_other_matrix_depth = 32;
constexpr int max_attrib_depth = 32;
constexpr int max_name_depth = 64;
constexpr int max_list_nesting = 64;
constexpr int max_eval_order = 30;

constexpr int max_names_at_once = 1 << 20;   // of one glGen* call
constexpr int max_draw_vertices = 1 << 26;   // of one draw or evaluated mesh
constexpr int best_draw_vertices = 1 << 16;  // advice only
constexpr int max_buffer_bytes = 0x7FFFFFFF;
constexpr float max_line_width = 255;

}  // namespace brume::state
