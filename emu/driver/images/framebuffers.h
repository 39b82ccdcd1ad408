#pragma once

// A context's framebuffers, and the renderbuffers that go into them. Changes reach the driver at once, so every
// argument has been checked and pending draws are drawn.

#include <functional>
#include <span>

#include "base/name_table.h"
#include "driver/images/framebuffer_object.h"
#include "driver/images/front_buffer.h"
#include "driver/images/texel_reader.h"

namespace brume::driver {

// What the window system knows of a context's drawable.
struct Drawable {
    std::function<std::array<int, 2>()> size;  // may be empty
    std::function<void()> show;                // swaps, with no other effect; may be empty
    bool is_double_buffered = true;            // for a driver that cannot be asked
};

// For each of the driver's draw buffers, which of a fragment's colours goes there.
struct DrawTarget {
    std::array<uint8_t, state::max_draw_buffers> colors{};
    int draw_buffers = 1;
    int depth_bits = 24;
    bool is_multisampled = false;

    bool operator==(const DrawTarget&) const = default;
};

struct BlitRectangle {
    int x0, y0, x1, y1;

    bool has_size_of(const BlitRectangle& other) const;
    bool operator==(const BlitRectangle&) const = default;
};

class Framebuffers {
public:
    Framebuffers(Device& device, TexelReader& reader, Drawable drawable);
    Framebuffers(const Framebuffers&) = delete;
    Framebuffers& operator=(const Framebuffers&) = delete;

    NameTable<Framebuffer> names;
    RenderbufferPointer bound_renderbuffer;

    GLuint bound_name(Use use) const { return bound_[static_cast<int>(use)]->name; }
    const Framebuffer& bound(Use use) { return current(use); }
    void bind(Use use, GLuint name);
    void remove(GLuint name);

    void attach(Use use, int point, const Attachment& attachment);
    // From the bound framebuffers.
    void detach(const SharedImage& object);

    // The first is for the framebuffer bound for drawing, the second for the one bound for reading.
    void set_draw_buffers(const state::DrawBuffers& buffers);
    void set_read_buffer(GLenum name);

    const Surface& surface(Use use);
    // Call it before a draw or a clear, when the framebuffer has changed or the window has been shown.
    DrawTarget prepare_to_draw();
    // May ask the window system. Empty if nobody knows.
    std::optional<state::Extent> size(Use use);
    // What the driver says of the image at an attachment point, or of one of the window's buffers.
    GLint ask_about_attachment(Use use, GLenum attachment, GLenum name);

    RenderbufferPointer make_renderbuffer(GLuint name);
    Error allocate(Renderbuffer& renderbuffer, const state::TextureImage& image, int samples);
    GLint ask_about_renderbuffer(const Renderbuffer& renderbuffer, GLenum name);

    // For Conversion::source_base, of the buffer that is read.
    GLenum components_to_keep();
    // Leaves alone the pixels that lie outside the framebuffer.
    void read(state::Offset from, const state::ImageTarget& pixels, const state::Conversion& how);
    // Whether the two below give colours as `read` does.
    bool can_copy_colors();
    // These put `source`, which lies inside the framebuffer, in a texture, and give where it starts there.
    state::Offset copy_colors(ScratchTexture& texture, const state::Region& source);
    state::Offset copy_depth_and_stencil(ScratchTexture& texture, const state::Region& source);

    // Those of the draw buffers that hold integers, which glClear leaves undefined.
    void clear_integers(const std::array<GLuint, 4>& color);
    void blit(const state::State& state, const BlitRectangle& from, const BlitRectangle& to, GLbitfield mask,
              GLenum filter);

    // For glFlush, and before a swap. Each gives whether `prepare_to_draw` is due.
    bool show_front_buffer();
    bool end_frame();

    void forget_driver_state() { knows_window_ = false; }
    void release();

private:
    Framebuffer& current(Use use);
    void learn_window();
    void describe_window(bool is_new);
    bool emulates_front_buffer() const;
    bool make_window_opaque();
    GLenum window_color_buffer() const;
    void send_draw_buffers(const Framebuffer& framebuffer);
    GLuint color_source();
    state::Offset copy_by_blit(ScratchTexture& texture, const state::Region& source, GLenum format);
    void blit_by_copy(const state::State& state, const BlitRectangle& from, const BlitRectangle& to, GLbitfield mask,
                      GLenum filter);
    Surface describe(Use use, const Framebuffer& framebuffer);
    Surface ask_about_object(Use use, const Framebuffer& framebuffer);
    Surface ask_about_buffers(Use use, GLenum color, GLenum depth, GLenum stencil);

    Device& device_;
    Gl& gl_;
    TexelReader& reader_;
    Drawable drawable_;
    FrontBuffer front_;
    ScratchTexture copy_;

    // Whatever a host had bound when it handed the context over, which need not be the driver's framebuffer 0.
    Framebuffer window_;
    bool knows_window_ = false;
    bool has_tried_unlike_depths_ = false;
    std::array<Framebuffer*, 2> bound_{&window_, &window_};

    // What the driver has said so far. Passes that take turns attach other images, but of the same few shapes.
    std::vector<std::pair<FramebufferShape, Surface>> known_;
};

}  // namespace brume::driver
