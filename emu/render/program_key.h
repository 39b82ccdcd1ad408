#pragma once

// The choices that pick a program. Each is a BRUME_* macro in shaders/; one that cannot matter is zero.

#include <cstring>

#include "base/settings.h"
#include "driver/images/framebuffers.h"
#include "render/user_stage.h"

namespace brume::render {

enum class Primitive : uint8_t { points, lines, triangles, bitmaps, color_pixels, depth_pixels };

inline bool is_pixels(Primitive primitive) {
    return primitive >= Primitive::bitmaps;
}

// shaders/choices.glsl has the numbers of these two.
enum FogPlace : uint8_t { no_fog_place, fog_eye_z, fog_eye, fog_absolute_z, fog_from_coord };
enum Assembly : uint8_t { by_driver, segments, polygon_edges, polygon_vertices };

enum class TexGenMode : uint8_t { off, object, eye, sphere, reflection, normal };
enum class CombineFunction : uint8_t {
    replace,
    modulate,
    add,
    add_signed,
    interpolate,
    subtract,
    dot3,
    modulate_add,
    modulate_signed_add,
    modulate_subtract
};
// 0 to 7 are the units' textures.
enum CombineSource : uint8_t { constant = 8, primary, previous, zero, one, one_minus = 16, alpha_of = 32 };

struct CombinerKey {
    CombineFunction function;
    std::array<uint8_t, 3> arguments;
    uint8_t scale;
};

struct UnitKey {
    std::array<TexGenMode, 4> texgen;
    state::UnitTarget target;
    uint8_t is_shadow;
    driver::SamplingChoices sampling;
    CombinerKey rgb, alpha;
};

using driver::back_faces;
using driver::front_faces;

// Bytes alone, so that it can be compared, hashed and cached as it is.
struct ProgramKey {
    uint8_t many_transforms, many_fogs, many_materials;  // they come from the row that the vertex names
    uint8_t no_specular;                                 // no material of the batch has a specular colour
    uint8_t pixels;                                      // 1 to 3 for the kinds of pixel rectangle
    uint8_t palette_bits;

    uint8_t lighting, light_count, positional_lights, spot_lights;
    uint8_t local_viewer, separate_specular, tracked_colors, normalize;
    uint8_t texture_matrices;
    uint8_t clip_planes;    // how many
    uint8_t clip_position;  // clip against the position, for a shader that writes no gl_ClipVertex

    uint8_t color, secondary, two_side, flat;
    uint8_t texcoords, sprite_coords, units_on;
    uint8_t fog_place;  // a FogPlace: what is interpolated for the fog distance
    uint8_t fog_mode, fog_source, fog_distance, fog_dither;

    uint8_t assembly;                 // an Assembly: what shaders/assembly.glsl makes
    std::array<uint8_t, 4> streamed;  // for that, the mask of the attributes that the batch has
    uint8_t depth_clamp, flips_depth;
    uint8_t outlined_faces, clockwise, outline_offset;
    uint8_t points, point_attenuation, point_sprite, flips_sprite, program_point_size;
    uint8_t wide_lines, line_stipple, polygon_stipple;
    uint8_t smooth;
    uint8_t antialiased;  // a smooth edge fades; multisampling makes it a sharp one

    uint8_t alpha_fails;
    uint8_t logic_source;  // a driver::LogicSource
    uint8_t outputs, frag_data;
    std::array<uint8_t, state::max_draw_buffers> output_colors;  // the element of gl_FragData for each

    uint8_t sampling_steps;  // all that any sampler of a program's own needs
    std::array<UnitKey, state::max_texture_units> units;

    bool operator==(const ProgramKey& other) const { return std::memcmp(this, &other, sizeof other) == 0; }
};
static_assert(std::has_unique_object_representations_v<ProgramKey>);

// A polygon takes two passes when its front and back are drawn in different modes.
struct Pass {
    GLenum polygon_mode = GL_FILL;
    uint8_t faces = front_faces | back_faces;
};

struct Passes {
    std::array<Pass, 2> each;
    int count = 1;
};

Passes passes_of(const state::State& state, Primitive primitive);

struct KeyInputs {
    const state::State& state;
    const Settings& settings;
    const driver::Caps& caps;
    const StageCode* vertex;
    const StageCode* fragment;
    const UnitSamplings& sampling;
    uint8_t sampling_steps;
    driver::DrawTarget target;
    int palette_bits;
};

// Leaves `no_specular` and the `many_` choices zero: only the finished batch knows them, and whether it mixes fog
// modes.
ProgramKey make_key(const KeyInputs& inputs, Primitive primitive, Pass pass);

// The vertices of each primitive that a variant assembles, and how many it draws for them.
struct AssemblyCounts {
    int given, drawn;
};
AssemblyCounts assembly_counts(const ProgramKey& key);

// The attributes that a variant reads.
state::AttributeMask attributes_of(const ProgramKey& key, const StageCode* vertex);

}  // namespace brume::render
