#include "image.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "noise.h"

namespace viewer {
namespace {

// Calls `paint` with the image and each texel's centre, from 0 to 1.
template <class Paint>
Image painted(int side, GLenum format, Paint paint) {
    Image image{side, format};
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) paint(image, (glm::vec2(x, y) + 0.5F) / static_cast<float>(side));
    }
    return image;
}

}  // namespace

void Image::add(float value) {
    bytes.push_back(static_cast<uint8_t>(std::lround(255 * std::clamp(value, 0.0F, 1.0F))));
}

GLuint make_texture(const Image& image, GLenum wrap) {
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, static_cast<GLint>(wrap));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, static_cast<GLint>(wrap));
    glTexImage2D(GL_TEXTURE_2D, 0, static_cast<GLint>(image.format), image.side, image.side, 0, image.format,
                 GL_UNSIGNED_BYTE, image.bytes.data());
    return texture;
}

Image cloud_image() {
    return painted(512, GL_LUMINANCE, [](Image& image, glm::vec2 at) {
        const float swirl = 0.25F * fractal_noise(at * 8.0F, 2, 8);
        image.add(0.9F * glm::smoothstep(-0.08F, 0.5F, fractal_noise(at * 5.0F + swirl + 5.0F, 6, 5)));
    });
}

Image grain_image() {
    return painted(256, GL_LUMINANCE,
                   [](Image& image, glm::vec2 at) { image.add(0.8F + 0.3F * fractal_noise(at * 16.0F, 4, 16)); });
}

Image ripple_image() {
    return painted(256, GL_LUMINANCE_ALPHA, [](Image& image, glm::vec2 at) {
        const float wave = fractal_noise(at * 8.0F, 5, 8);
        image.add(0.8F + 0.4F * wave);
        image.add(0.75F + 0.45F * wave);
    });
}

Image spruce_image() {
    return painted(256, GL_LUMINANCE_ALPHA, [](Image& image, glm::vec2 at) {
        const float out = std::abs(2 * at.x - 1);
        const int side = at.x < 0.5F ? 0 : 1;
        // Boughs droop away from the trunk, each to a length of its own.
        const float tiers = 15 * std::pow(at.y + 0.11F * out * (1.6F - out), 1.25F) + 0.4F * static_cast<float>(side);
        const float in_tier = glm::fract(tiers);
        const float length = 0.7F + 0.3F * random_at(static_cast<int>(tiers), side);
        const float needles = noise(at * glm::vec2(46, 70));
        const float reach = 0.98F * (1 - at.y) * length * (1 - 0.5F * in_tier) * (1 + 0.3F * needles);
        const bool bough = out < reach && tiers > 0.9F;
        const bool trunk = out < 0.06F * (1.05F - at.y) && at.y < 0.99F;
        image.add(0.5F + 0.25F * in_tier + 0.2F * needles + 0.35F * std::min(1.0F, out / (1.01F - at.y)));
        image.add(bough || trunk ? 1 : 0);
    });
}

Image glare_image() {
    return painted(256, GL_LUMINANCE, [](Image& image, glm::vec2 at) {
        const float out = std::min(1.0F, glm::length(2.0F * at - 1.0F));
        image.add((1 - out) * (1 - out) * (0.62F + 0.38F * std::exp(-12 * out)));
    });
}

}  // namespace viewer
