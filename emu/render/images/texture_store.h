#pragma once

// The texels and parameters of textures, in the driver. Every argument has been checked, and pending draws are drawn.

#include "render/images/objects.h"
#include "render/images/pixel_traffic.h"

namespace brume::render {

// Makes a driver texture the one that glTex* calls act on, without disturbing any unit that a draw uses.
void bind_for_editing(Driver& gl, GLenum target, GLuint driver_name);

class TextureStore {
public:
    TextureStore(Driver& gl, std::shared_ptr<SharedDriver> shared, bool clamp_to_edge)
        : gl_(gl), shared_(std::move(shared)), clamp_to_edge_(clamp_to_edge) {}

    TexturePointer make(GLuint name, state::TextureTarget target);
    void set_parameters(TextureObject& texture, const state::TextureParameters& parameters);

    // Asks the driver's proxy.
    bool has_room_for(state::ImageAddress address, const state::TextureImage& image);

    // `pixels` has the image's size, and may have no bytes. Here and below, borders are already cut away.
    void define(TextureObject& texture, const state::ImageAddress& address, const state::TextureImage& image,
                const state::ImageView& pixels, const state::Conversion& how);
    void write(TextureObject& texture, const state::ImageAddress& address, state::Offset offset,
               const state::ImageView& pixels, const state::Conversion& how);
    // From the framebuffer that is bound for reading.
    void copy(TextureObject& texture, const state::ImageAddress& address, state::Offset offset,
              const state::Region& source);
    void read(const TextureObject& texture, const state::ImageAddress& address, const state::ImageTarget& pixels);

    // `blocks` may be null.
    void define_compressed(TextureObject& texture, const state::ImageAddress& address, const state::TextureImage& image,
                           const uint8_t* blocks);
    void write_compressed(TextureObject& texture, const state::ImageAddress& address, const state::Region& region,
                          const uint8_t* blocks);
    void read_compressed(const TextureObject& texture, const state::ImageAddress& address, uint8_t* blocks);

    // `attach` makes the driver give the texture that is bound for editing a drawable's pixels, or take them away.
    void adopt(TextureObject& texture, const std::function<void()>& attach);

    // Needs a base image.
    void generate_mipmaps(TextureObject& texture);

    // A *_SIZE or *_TYPE of the stand-in format, as the driver has it.
    GLint ask_about_format(const state::InternalFormat& format, GLenum name);

private:
    void edit(const TextureObject& texture);
    void allocate(const state::ImageAddress& address, const state::InternalFormat& format,
                  const state::ImageView& pixels);
    void allocate_proxy(const state::ImageAddress& proxy, const state::TextureImage& image);
    void update(TextureObject& texture);

    Driver& gl_;
    std::shared_ptr<SharedDriver> shared_;
    bool clamp_to_edge_;
};

}  // namespace brume::render
