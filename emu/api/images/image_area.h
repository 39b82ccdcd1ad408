#pragma once

#include "api/images/calls.h"
#include "geometry/images/pixel_drawer.h"

namespace brume::api {

struct SharedImages {
    NameTable<driver::TextureObject> textures;
    NameTable<driver::Renderbuffer> renderbuffers;
};

// A context's textures, pixel state and framebuffers.
class ImageArea : public Area, public driver::Images {
public:
    explicit ImageArea(Context& context);

    SharedImages& shared;
    KnownNames<driver::TextureObject> known_textures;
    geometry::PixelDrawer drawer;
    state::PixelStore pixel_store;
    Vec4 accumulation_clear;
    std::array<GLuint, 4> integer_clear{};  // the bits, signed or not

    driver::TextureObject& active_texture(state::TextureTarget target) {
        return units.bound(context_.state.active_texture, target);
    }
    state::TextureImage& proxy_image(const state::ImageAddress& address) {
        return proxies_[static_cast<int>(address.target)][address.level];
    }

    state::PixelMemory pack_memory() const;
    state::PixelMemory unpack_memory() const;
    // Call it after writing at a place that `pack_memory` gave.
    void note_packed(const state::ImageTarget& pixels) const;

    // Whether pixels of this kind can be taken from, or put into, the bound framebuffer.
    Error check_source(state::PixelKind kind);
    Error check_destination(state::PixelKind kind);

    bool has_accumulation_buffer() const;
    state::Extent window_size();

    bool query(GLenum name, Answer& answer) override;
    Restore push_attrib(GLbitfield groups) override;
    Restore push_client_attrib(GLbitfield groups) override;
    Error check_draw() override { return check_target(driver::Use::draw); }
    void clear(GLbitfield buffers) override;
    void flush() override;
    void end_frame() override;
    void forget_driver_state() override { Images::forget_driver_state(); }
    void release_driver_objects() override;

private:
    bool query_textures(GLenum name, Answer& answer);
    bool query_framebuffers(GLenum name, Answer& answer);
    Error check_buffers(driver::Use use, state::PixelKind kind);

    Context& context_;
    std::array<std::array<state::TextureImage, state::max_texture_levels>, state::texture_target_count> proxies_;
};

inline ImageArea& images_of(Context& context) {
    return static_cast<ImageArea&>(*context.images);
}

// A change to an image shows in what a unit samples, and in any framebuffer that the image is attached to.
constexpr state::DirtyMask image_change = dirty::textures | dirty::framebuffer;

// GL_FRAMEBUFFER stands for drawing.
std::optional<driver::Use> framebuffer_use(GLenum target);

void rebind_texture(Context& context, int unit, state::TextureTarget target, driver::TexturePointer texture);
void update_parameters(Context& context, driver::TextureObject& texture, const state::TextureParameters& parameters);
void update_draw_buffers(Context& context, const state::DrawBuffers& buffers);

}  // namespace brume::api
