// The uniform blocks of several stages; vertex_blocks.glsl has the rest. emu/render/blocks.h has the same layouts.
// Every global name starts with brume_, because a program's own shaders are linked with these files.

struct BrumeUnit {
    mat4 matrix;
    mat4 planes;  // a column for each generated coordinate
    vec4 color;
};
layout(std140) uniform BrumeUnits {
    BrumeUnit brume_units[8];
};

layout(std140) uniform BrumeRaster {
    vec4 brume_clip_planes[8];  // the enabled ones first
    vec4 brume_viewport;        // centre and half size
    vec4 brume_point_size;      // the size, the least, the most
    vec4 brume_point_attenuation;
    vec2 brume_outline_offset;  // for the slope, and the constant, in normalised depth
    float brume_line_width;
    float brume_alpha_reference;
    float brume_line_stipple_factor;
    int brume_line_stipple_pattern;
    uvec4 brume_polygon_stipple[8];
};

#if BRUME_PALETTE_BITS
layout(std140) uniform BrumePalette {
    uvec4 brume_palette[(1 << BRUME_PALETTE_BITS) / 4];
};
#endif
