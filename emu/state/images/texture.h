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

// GL_CLAMP under a linear filter: the shader holds the coordinate inside the texture, where the driver's
// GL_CLAMP_TO_BORDER blends in half of the border colour.
struct Clamping {
    uint8_t axes = 0;         // a bit for each of s, t and r
    uint8_t keeps_lod = 0;    // the level of detail can change the result, and is that of the unclamped coordinate
    uint8_t has_nearest = 0;  // the other filter is a nearest one, which must stop short of the far edge
    uint8_t level_scale = 0;  // if that reads mipmaps: how many times coarser the LOD bias makes them

    bool operator==(const Clamping&) const = default;
};

// What a shader must know to sample a texture.
struct Sampling {
    bool complete = false;
    bool shadow = false;  // needs a shadow sampler, whose one result the shader spreads by `base_format`
    bool is_integer = false;
    uint8_t clamped_axes = 0;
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

    // Whether the texture is mipmap complete, and this is one of the levels that it then uses.
    bool has_mipmap(int level) const;

    // Records the levels that mipmap generation makes. Needs a base image.
    void derive_mipmaps();

    Sampling sampling(bool clamp_to_edge) const;

    // For the axes that `sampling` gives. On the others, GL_CLAMP comes to GL_CLAMP_TO_EDGE.
    Clamping clamping(uint8_t axes, float unit_lod_bias) const;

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
