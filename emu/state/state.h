#pragma once

#include "fog/fog_state.h"
#include "state/attribute.h"
#include "state/enables.h"
#include "state/fragment_ops.h"
#include "state/lighting.h"
#include "state/programs/parameter_bank.h"
#include "state/rasterization.h"
#include "state/texture_unit.h"

namespace brume::state {

inline constexpr auto hint_names = std::to_array<GLenum>(
    {GL_PERSPECTIVE_CORRECTION_HINT, GL_POINT_SMOOTH_HINT, GL_LINE_SMOOTH_HINT, GL_POLYGON_SMOOTH_HINT, GL_FOG_HINT,
     GL_GENERATE_MIPMAP_HINT, GL_TEXTURE_COMPRESSION_HINT, GL_FRAGMENT_SHADER_DERIVATIVE_HINT});

struct Grid {
    GLint segments = 1;
    float from = 0, to = 1;

    float at(GLint i) const { return i == segments ? to : from + static_cast<float>(i) * ((to - from) / segments); }
};

// Everything here can go on the attribute stack.
struct Attributes {
    AttributeValues current = default_attributes();
    RasterPosition raster;
    Enables enables;
    fog::FogState fog;

    GLenum matrix_mode = GL_MODELVIEW;
    std::array<Vec4, max_clip_planes> clip_planes{};  // in eye coordinates
    Viewport viewport;

    std::array<Light, max_lights> lights = default_lights();
    LightModel light_model;
    Materials materials;  // stale where `tracked_colors` follow the current colour: see `current_materials`
    Shading shading;

    int active_texture = 0;
    std::array<TextureUnit, max_texture_units> units;
    std::array<float, max_image_units> lod_biases{};

    PointState point;
    LineState line;
    PolygonState polygon;
    PolygonStipple polygon_stipple;
    SampleCoverage sample_coverage;

    Box scissor;
    AlphaTest alpha_test;
    Stencil stencil;
    DepthTest depth;
    Blend blend;
    ColorWrites color_writes;
    ClearValues clear;

    std::array<GLenum, hint_names.size()> hints;
    GLuint list_base = 0;
    Grid grid1;
    std::array<Grid, 2> grid2;

    Attributes() {
        polygon_stipple.fill(~0U);
        hints.fill(GL_DONT_CARE);
    }

    template <GLenum capability>
    bool on() const {
        return enables.run<capability>() & 1;
    }

    MaterialMask tracked_colors() const {
        return on<GL_COLOR_MATERIAL>() ? material_colors(shading.color_material_face, shading.color_material_name) : 0;
    }

    Materials current_materials() const {
        Materials result = materials;
        result.set_colors(tracked_colors(), current[attribute::color]);
        return result;
    }
};

struct State : Attributes {
    DirtyMask dirty = dirty::all;
    bool index_mode = false;
    // The player's choices: see drawn_fog.
    bool no_fog = false;
    float fog_scale = 1;

    MatrixStack modelview, projection;
    std::array<MatrixStack, max_texture_units> texture_matrices;
    std::array<MatrixStack, max_program_matrices> program_matrices;
    std::array<ParameterBank, 2> program_env;  // vertex, fragment

    // Every path takes its positions through this one product, so that they all give the same depth.
    Mat4 modelview_projection() const { return projection.top * modelview.top; }
};

}  // namespace brume::state
