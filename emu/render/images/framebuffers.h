#pragma once

// A context's framebuffers, and the renderbuffers that go into them. Changes reach the driver at once, so every
// argument has been checked and pending draws are drawn.

#include <functional>
#include <span>

#include "base/name_table.h"
#include "render/images/framebuffer_object.h"
#include "render/images/pixel_traffic.h"

namespace brume::render {

enum class Use : uint8_t { draw, read };

struct BlitRectangle {
    int x0, y0, x1, y1;

    bool has_size_of(const BlitRectangle& other) const;
};

class Framebuffers {
public:
    // `window_size` may be empty.
    Framebuffers(Driver& gl, std::shared_ptr<SharedDriver> shared, std::function<std::array<int, 2>()> window_size)
        : gl_(gl), shared_(std::move(shared)), window_size_(std::move(window_size)) {}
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
    // May ask the window system. Empty if nobody knows.
    std::optional<state::Extent> size(Use use);
    // What the driver says of the image at an attachment point, or of one of the window's buffers.
    GLint ask_about_attachment(Use use, GLenum attachment, GLenum name);

    RenderbufferPointer make_renderbuffer(GLuint name);
    Error allocate(Renderbuffer& renderbuffer, const state::TextureImage& image, int samples);
    GLint ask_about_renderbuffer(const Renderbuffer& renderbuffer, GLenum name);

    // Leaves alone the pixels that lie outside the framebuffer.
    void read(state::Offset from, const state::ImageTarget& pixels, const state::Conversion& how);
    // Those of the draw buffers that hold integers, which glClear leaves undefined.
    void clear_integers(const std::array<GLuint, 4>& color);
    void blit(const BlitRectangle& from, const BlitRectangle& to, GLbitfield mask, GLenum filter);

    // After a pass that drew into a framebuffer of brume's own.
    void restore_bindings();
    void forget_driver_state() { knows_window_ = false; }
    void release();

private:
    Framebuffer& current(Use use);
    void learn_window();
    void describe_window();
    Surface describe(Use use, const Framebuffer& framebuffer);
    Surface ask_about_object(Use use, const Framebuffer& framebuffer);
    Surface ask_about_buffers(Use use, GLenum color, GLenum depth, GLenum stencil);

    Driver& gl_;
    std::shared_ptr<SharedDriver> shared_;
    std::function<std::array<int, 2>()> window_size_;

    // Whatever a host had bound when it handed the context over, which need not be the driver's framebuffer 0.
    Framebuffer window_;
    bool knows_window_ = false;
    bool has_tried_unlike_depths_ = false;
    std::array<Framebuffer*, 2> bound_{&window_, &window_};

    // What the driver has said so far. Passes that take turns attach other images, but of the same few shapes.
    std::vector<std::pair<FramebufferShape, Surface>> known_;
};

}  // namespace brume::render
