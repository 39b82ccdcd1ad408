#pragma once

#include <brume/gl.h>

#include <memory>
#include <vector>

#include "settings.h"

struct GLFWwindow;

namespace viewer {

// A window with an OpenGL 3.3 core context, on which two legacy contexts take turns: one RGBA, one colour-index.
class Window {
public:
    Window(const Settings& settings, bool visible);

    GLFWwindow* handle() const { return window_.get(); }
    glm::ivec2 pixel_size() const;
    float monitor_scale() const;

    void use_rgba();
    void use_palette(const std::vector<uint8_t>& palette);
    void swap();

private:
    struct Closer {
        void operator()(GLFWwindow* window) const;
        void operator()(brume_gl* gl) const { brume_gl_destroy(gl); }
    };

    std::unique_ptr<GLFWwindow, Closer> window_;
    std::unique_ptr<brume_gl, Closer> indexed_;
    std::unique_ptr<brume_gl, Closer> rgba_;
};

}  // namespace viewer
