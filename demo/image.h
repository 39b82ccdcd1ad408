#pragma once

#include <brume/gl.h>

#include <cstdint>
#include <vector>

namespace viewer {

// A square of texels in GL_LUMINANCE, GL_LUMINANCE_ALPHA or GL_RGB.
struct Image {
    int side = 0;
    GLenum format = GL_LUMINANCE;
    std::vector<uint8_t> bytes;

    void add(float value);
};

// The texture lives as long as its context.
GLuint make_texture(const Image& image, GLenum wrap);

Image cloud_image();
Image grain_image();
Image ripple_image();
Image spruce_image();
Image glare_image();

}  // namespace viewer
