#pragma once

// What brume draws and blits by itself, between a program's draws.

#include <map>
#include <string_view>

#include "driver/debug_group.h"
#include "driver/device.h"
#include "driver/images/formats.h"

namespace brume::driver {

// One image of a driver texture.
struct ImageName {
    GLuint texture = 0;
    state::ImageAddress address;  // with the driver's target
    int layer = 0;
    state::Extent size;  // of one layer
};

void attach_texture(const Gl& gl, GLenum framebuffer, GLenum attachment, const ImageName& image);

// While it lives, code of brume's own may change the driver's program, per-fragment state and framebuffer bindings.
// Blending and the tests start off. What it draws counts in no occlusion query. No draw may be pending.
class Pass {
public:
    enum class Writes : bool {
        whole,
        masked,  // by the scissor, the write masks, dithering and sRGB encoding, as the pipeline last applied them
    };

    Pass(Device& device, const char* label, Writes writes);
    Pass(const Pass&) = delete;
    Pass& operator=(const Pass&) = delete;
    ~Pass();

    // Binds brume's own framebuffer, with these images alone. Either may be none. `other` has depth, or stencil too.
    void bind(Use use, const ImageName& color, const ImageName& other = {}, bool has_stencil = false);

private:
    Device& device_;
    DebugGroup group_;
    bool has_attached_ = false;
};

// A fragment shader of shaders/images, which fills rectangles during a pass.
class PassProgram {
public:
    // `head` goes before the file's text.
    PassProgram(Device& device, std::string_view file, std::string head = "")
        : device_(device), file_(file), head_(std::move(head)) {}

    void use();
    // `name` is a literal.
    GLint uniform(const char* name);
    void fill(const state::Region& area) const;
    void release();

private:
    Device& device_;
    std::string_view file_;
    std::string head_;
    std::optional<Program> program_;
    std::map<std::string_view, GLint> locations_;
};

}  // namespace brume::driver
