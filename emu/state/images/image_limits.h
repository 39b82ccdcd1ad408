#pragma once

namespace brume::state {

constexpr int max_texture_levels = 15;
constexpr int max_texture_size = 1 << (max_texture_levels - 1);
constexpr int max_color_attachments = 8;

// What the driver can hold. The defaults are the least that OpenGL 3.3 promises.
struct ImageLimits {
    int texture_size = 1024;
    int volume_size = 256;
    int cube_size = 1024;
    int rectangle_size = 1024;
    int layers = 256;
    int renderbuffer_size = 1024;
    int samples = 4;
    int integer_samples = 1;
    int draw_buffers = max_color_attachments;  // and colour attachments
    float lod_bias = 2;
    float anisotropy = 0;  // 0 without EXT_texture_filter_anisotropic
};

}  // namespace brume::state
