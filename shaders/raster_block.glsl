// The numbers of clipping and rasterisation; emu/render/blocks.h has the same layout.

layout(std140) uniform BrumeRaster {
    vec4 brume_clip_planes[8];  // the enabled ones first
    vec4 brume_viewport;        // centre and half size
    vec4 brume_point_size;      // the size, the least, the most
    vec4 brume_point_attenuation;
    vec2 brume_outline_offset;  // for the slope, and the constant, in normalised depth
    float brume_line_width;
    float brume_line_stipple_factor;
    int brume_line_stipple_pattern;
    uvec4 brume_polygon_stipple[8];
};
