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

class Texture {
public:
    explicit Texture(TextureTarget target);

    TextureParameters parameters;
    bool is_widened = false;  // its images keep alpha where RGBA has it, as drawing into them needs

    TextureTarget target() const { return target_; }
    TextureImage& image(int level, int face = 0) { return images_[level * face_count(target_) + face]; }
    const TextureImage& image(int level, int face = 0) const { return images_[level * face_count(target_) + face]; }

    // Null unless every face has the same image, with texels, at the base level.
    const TextureImage* base_image() const;

    // Whether the texture is mipmap complete, and this is one of the levels that it then uses.
    bool has_mipmap(int level) const;

    // Records the levels that mipmap generation makes. Needs a base image.
    void derive_mipmaps();

    bool is_complete() const;
    // The coarsest level that a mipmap filter may read. Needs a base image.
    int last_level() const;

private:
    TextureTarget target_;
    std::vector<TextureImage> images_;
};

}  // namespace brume::state
