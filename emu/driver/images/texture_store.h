#pragma once

// The texels and parameters of textures, in the driver. Every argument has been checked, and pending draws are drawn.

#include "driver/images/objects.h"
#include "driver/images/texel_reader.h"

namespace brume::driver {

// Makes a driver texture the one that glTex* calls act on, without disturbing any unit that a draw uses.
void bind_for_editing(Gl& gl, GLenum target, GLuint driver_name);

class TextureStore {
public:
    TextureStore(Device& device, TexelReader& reader, bool clamp_to_edge)
        : device_(device), gl_(device.gl()), reader_(reader), rules_{device.caps, clamp_to_edge} {}

    TexturePointer make(GLuint name, state::TextureTarget target);
    void set_parameters(TextureObject& texture, const state::TextureParameters& parameters);
    Sampling sampling(const TextureObject& texture, float lod_bias) const {
        return shader_sampling(texture, lod_bias, rules_);
    }

    // Asks the driver's proxy, if it has one.
    bool has_room_for(state::ImageAddress address, const state::TextureImage& image);

    // `pixels` has the image's size, and may have no bytes. Here and below, borders are already cut away.
    void define(TextureObject& texture, const state::ImageAddress& address, const state::TextureImage& image,
                const state::ImageView& pixels, const state::Conversion& how);
    void write(TextureObject& texture, const state::ImageAddress& address, state::Offset offset,
               const state::ImageView& pixels, const state::Conversion& how);
    // From the framebuffer that is bound for reading, by a driver that converts formats.
    void copy(TextureObject& texture, const state::ImageAddress& address, state::Offset offset,
              const state::Region& source);
    void read(TextureObject& texture, const state::ImageAddress& address, const state::ImageTarget& pixels);

    // For good, and before anything but an upload writes to it. Images that this changes go by way of the CPU.
    void widen(TextureObject& texture);

    // `blocks` may be null.
    void define_compressed(TextureObject& texture, const state::ImageAddress& address, const state::TextureImage& image,
                           const uint8_t* blocks);
    void write_compressed(TextureObject& texture, const state::ImageAddress& address, const state::Region& region,
                          const uint8_t* blocks);
    void read_compressed(TextureObject& texture, const state::ImageAddress& address, uint8_t* blocks);

    // `attach` makes the driver give the texture that is bound for editing a drawable's pixels, or take them away.
    void adopt(TextureObject& texture, const std::function<void()>& attach);

    // Needs a base image.
    void generate_mipmaps(TextureObject& texture);

    // A *_SIZE or *_TYPE of the format, as the driver has it.
    GLint ask_about_format(const state::InternalFormat& format, GLenum name);

    // While it lives, the driver's texture has this level alone, and samples it as it is stored.
    class OnlyLevel {
    public:
        OnlyLevel(TextureStore& store, TextureObject& texture, int level);
        OnlyLevel(const OnlyLevel&) = delete;
        OnlyLevel& operator=(const OnlyLevel&) = delete;
        ~OnlyLevel();

    private:
        TextureStore& store_;
        TextureObject& texture_;
    };

private:
    GLenum target_of(const TextureObject& texture) const;
    Format format_at(const TextureObject& texture, const state::ImageAddress& address) const;
    void edit(const TextureObject& texture);
    void allocate(const state::ImageAddress& address, GLenum format, const state::ImageView& pixels);
    void allocate_proxy(const state::ImageAddress& proxy, const state::TextureImage& image);
    void send_parameters(TextureObject& texture, const state::TextureParameters& now);
    void update(TextureObject& texture);
    void read_stored(TextureObject& texture, const state::ImageAddress& address, const state::ImageTarget& pixels,
                     const state::Conversion& how);
    void filter_mipmaps(TextureObject& texture);

    Device& device_;
    Gl& gl_;
    TexelReader& reader_;
    SamplingRules rules_;
};

// The image that `layer` of a texture is in the driver.
ImageName image_name(const TextureObject& texture, state::ImageAddress address, int layer, const Caps& caps);

}  // namespace brume::driver
