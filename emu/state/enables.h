#pragma once

#include <brume/gl_enums.h>

#include <array>

#include "state/dirty.h"

namespace brume::state {

// What glEnable takes, apart from fog and the texture units' own switches.
struct Capability {
    GLenum name;
    int run;  // how many names in a row, such as the eight lights
    GLbitfield attrib_group;
    DirtyMask dirties;
};

inline constexpr auto capabilities = std::to_array<Capability>({
    {GL_BLEND, 1, GL_COLOR_BUFFER_BIT, dirty::switches},
    {GL_DEPTH_TEST, 1, GL_DEPTH_BUFFER_BIT, dirty::switches},
    {GL_LIGHTING, 1, GL_LIGHTING_BIT, dirty::key},
    {GL_CULL_FACE, 1, GL_POLYGON_BIT, dirty::driver | dirty::key},
    {GL_ALPHA_TEST, 1, GL_COLOR_BUFFER_BIT, dirty::key},
    {GL_LIGHT0, 8, GL_LIGHTING_BIT, dirty::key | dirty::lights},
    {GL_COLOR_MATERIAL, 1, GL_LIGHTING_BIT, dirty::key | dirty::material},
    {GL_NORMALIZE, 1, GL_TRANSFORM_BIT, dirty::key},
    {GL_RESCALE_NORMAL, 1, GL_TRANSFORM_BIT, dirty::transform},
    {GL_SCISSOR_TEST, 1, GL_SCISSOR_BIT, dirty::switches},
    {GL_STENCIL_TEST, 1, GL_STENCIL_BUFFER_BIT, dirty::switches},
    {GL_STENCIL_TEST_TWO_SIDE_EXT, 1, GL_STENCIL_BUFFER_BIT, dirty::driver},
    {GL_POLYGON_OFFSET_FILL, 1, GL_POLYGON_BIT, dirty::switches},
    {GL_POLYGON_OFFSET_POINT, 2, GL_POLYGON_BIT, dirty::key},
    {GL_POLYGON_SMOOTH, 1, GL_POLYGON_BIT, dirty::driver},
    {GL_POLYGON_STIPPLE, 1, GL_POLYGON_BIT, dirty::key},
    {GL_CLIP_PLANE0, 8, GL_TRANSFORM_BIT, dirty::key | dirty::driver | dirty::raster_numbers},
    {GL_DEPTH_CLAMP, 1, GL_TRANSFORM_BIT, dirty::driver | dirty::key},
    {GL_COLOR_SUM, 1, GL_FOG_BIT, dirty::key},
    {GL_DITHER, 1, GL_COLOR_BUFFER_BIT, dirty::driver},
    {GL_INDEX_LOGIC_OP, 2, GL_COLOR_BUFFER_BIT, dirty::driver | dirty::key},
    {GL_FRAMEBUFFER_SRGB, 1, GL_COLOR_BUFFER_BIT, dirty::driver},
    {GL_LINE_SMOOTH, 1, GL_LINE_BIT, dirty::key | dirty::driver | dirty::raster_numbers},
    {GL_LINE_STIPPLE, 1, GL_LINE_BIT, dirty::key},
    {GL_POINT_SMOOTH, 1, GL_POINT_BIT, dirty::key},
    {GL_POINT_SPRITE, 1, GL_POINT_BIT, dirty::key},
    {GL_MULTISAMPLE, 1, GL_MULTISAMPLE_BIT, dirty::driver | dirty::key | dirty::raster_numbers},
    {GL_SAMPLE_ALPHA_TO_COVERAGE, 3, GL_MULTISAMPLE_BIT, dirty::driver},
    {GL_VERTEX_PROGRAM_POINT_SIZE, 2, 0, dirty::key},
    {GL_AUTO_NORMAL, 1, GL_EVAL_BIT, dirty::none},
    {GL_MAP1_COLOR_4, 9, GL_EVAL_BIT, dirty::none},
    {GL_MAP2_COLOR_4, 9, GL_EVAL_BIT, dirty::none},
});

// The row of `capabilities` that holds a name, or -1.
constexpr int find_capability(GLenum name) {
    for (size_t row = 0; row < capabilities.size(); ++row) {
        if (name - capabilities[row].name < static_cast<GLenum>(capabilities[row].run)) return static_cast<int>(row);
    }
    return -1;
}

struct Enables {
    std::array<uint16_t, capabilities.size()> rows{};  // a bit for each name of the row's run

    Enables() { rows[find_capability(GL_DITHER)] = rows[find_capability(GL_MULTISAMPLE)] = 1; }

    // The bits of a run, from `name` on.
    template <GLenum name>
    uint16_t run() const {
        constexpr int row = find_capability(name);
        static_assert(row >= 0);
        return rows[row] >> (name - capabilities[row].name);
    }
};

}  // namespace brume::state
