#pragma once

// A texture object without its texels: which images it has, and what follows from them and its parameters.

#include <vector>

#include "state/images/internal_format.h"
#include "state/images/texture_parameters.h"

namespace brume::state {

struct TextureImage {
    const InternalFormat* format = nullptr;  // null until the image is given
    Extent size{0, 0, 0};                    // without the border, whose texels are not kept
    int border = 0;

    bool operator==(const TextureImage&) const = default;
};

// What a shader must know to sample a texture.
struct Sampling {
    bool complete = false;
    bool shadow = false;  // needs a shadow sampler, whose one result the shader spreads by `base_format`
    bool is_integer = false;
    uint8_t clamped_axes = 0;      // a bit for each coordinate that the shader holds inside the texture, for GL_CLAMP
    GLenum base_format = GL_RGBA;  // of a depth texture, its depth mode

    bool operator==(const Sampling&) const = default;
};

class Texture {
public:
    explicit Texture(TextureTarget target);

    TextureParameters parameters;

    TextureTarget target() const { return target_; }
    TextureImage& image(int level, int face = 0) { return images_[level * face_count(target_) + face]; }
    const TextureImage& image(int level, int face = 0) const { return images_[level * face_count(target_) + face]; }

    // Null unless every face has the same image, with texels, at the base level.
    const TextureImage* base_image() const;

    // Records the levels that mipmap generation makes. Needs a base image.
    void derive_mipmaps();

    // GL_CLAMP becomes GL_CLAMP_TO_BORDER on the `clamped_axes`; on the others it comes to GL_CLAMP_TO_EDGE.
    Sampling sampling(bool clamp_to_edge) const;

    // The parameters that make a core driver sample the stand-in format as the program expects.
    TextureParameters core_parameters(bool clamp_to_edge) const;

private:
    int last_level(const TextureImage& base) const;
    bool is_complete() const;
    bool clamp_reaches_border(bool clamp_to_edge) const;

    TextureTarget target_;
    std::vector<TextureImage> images_;
};

}  // namespace brume::state
