#pragma once

// What this driver can do, its limits, and its known bugs. They are read once, so that no query waits on it.

#include <array>
#include <functional>
#include <string>
#include <vector>

#include "state/images/image_limits.h"

namespace brume::driver {

struct Gl;

using Loader = std::function<void (*(const char*))()>;

// What a driver has beyond WebGL 2. docs/drivers.md says which drivers have each.
struct Caps {
    bool base_vertex;       // else it is added to each index
    bool buffer_storage;    // else a stream orphans its buffer
    bool draw_id;           // else runs with their own transforms are a draw each, numbered by a uniform
    bool large_blocks;      // else a uniform block holds 16 KiB
    bool map_buffer;        // else bytes go by glBufferSubData
    bool multi_draw;        // else each run is a draw
    bool optional_restart;  // else a type's largest index restarts the primitive, so indices that have it are widened

    bool clip_distance;         // else the fragment shader discards
    bool draw_buffer_order;     // else the fragment shader writes each colour at its attachment's number
    bool implicit_conversions;  // else a program's own shaders go by way of SPIR-V
    bool program_binary;        // else the cache holds keys alone

    bool depth_clamp;             // else it is not advertised
    bool logic_op;                // else blending comes near
    bool mixed_blend_constants;   // else the constant colour stands for the constant alpha beside it
    bool multisample_control;     // else multisampling stays on, and alpha-to-one off
    bool prompt_queries;          // else a query whose result has not come is taken for visible
    bool reversed_depth_range;    // else the vertex shader turns z over
    bool sample_counts;           // else a query knows only whether any sample passed
    bool separate_stencil_masks;  // else each face takes a pass
    bool smooth_lines;            // else they are drawn as wide ones are
    bool smooth_polygons;         // else their edges stay sharp
    bool sprite_origin;           // else the fragment shader turns the coordinate over
    bool srgb_control;            // else it is not advertised

    bool anisotropy;         // else it is not advertised
    bool border_clamp;       // else the shader blends the border colour in
    bool depth_filtering;    // else a depth texture that is not compared is read at its nearest texel
    bool float_filtering;    // else 32-bit floats are kept as 16-bit ones
    bool float_rendering;    // else a framebuffer with float colours is unsupported
    bool format_conversion;  // else brume converts pixels to a format's own type, and copies by drawing
    bool lod_bias;           // else the shader adds it
    bool norm16;             // else fixed point has 8 bits
    bool rgtc;               // else it is decoded
    bool s3tc;               // else it is decoded
    bool texture_1d;         // else it is a 2D texture of one row
    bool texture_rectangle;  // else it is a 2D texture, and the shader scales the coordinates
    bool texture_swizzle;    // else the shader spreads luminance and alpha

    bool any_blit;       // else a blit from samples, or within one framebuffer, goes by way of a texture
    bool front_buffer;   // else the front and the back take turns in the back buffer
    bool read_depth;     // else depth and stencil are drawn as colours, and those are read
    bool read_textures;  // else a texture is read through a framebuffer
};

// A driver's bugs. Each is off everywhere else.
struct Quirks {
    // llvmpipe, seen in Mesa 22.3 and in 25.0: a fragment shader that only copies and multiplies takes a fast path,
    // which misreads uniforms and varyings that are not the first of their kind.
    bool linear_path_misreads;
};

struct Info {
    std::string vendor, renderer, version;
    bool is_embedded = false;  // OpenGL ES or WebGL
    bool has_canvas = false;   // the window's front is its back, and a page would show through its alpha

    std::array<int, 2> max_viewport{};
    float max_point_size = 1;
    int subpixel_bits = 0;
    int query_counter_bits = 0;
    int uniform_alignment = 256;
    int max_block_size = 0;
    int vertex_uniform_components = 0, fragment_uniform_components = 0, varying_components = 0;
    state::ImageLimits images;

    // A program's samplers have the texture units below this one. Brume keeps it, and the next, for itself.
    int sampler_units = 0;
    int pixel_source_unit() const { return sampler_units; }
    int spare_unit() const { return sampler_units + 1; }
};

// The names that BRUME_DISABLE takes.
std::vector<std::string> capability_names();

// Those that are on, for a message or a cache's identity.
std::string describe(const Caps& caps, const Quirks& quirks);

// The first lines of a shader. What follows them is valid both as GLSL 330 and as ESSL 300.
std::string prelude(bool is_embedded, const Caps& caps);

}  // namespace brume::driver
